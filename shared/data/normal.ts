/** Φ(z), by the series of Abramowitz & Stegun 26.2.11, which is accurate in double precision for |z| ≤ 8. */
export function normalProbability(z: number): number {
  let term = z;
  let sum = z;
  for (let n = 3; Math.abs(term) > 1e-17 * Math.abs(sum); n += 2) {
    term *= (z * z) / n;
    sum += term;
  }
  return 0.5 + (sum * Math.exp(-0.5 * z * z)) / Math.sqrt(2 * Math.PI);
}

/** The z at which Φ(z) equals a probability between 0.5 and 1. */
export function normalQuantile(probability: number): number {
  let [low, high] = [0, 8];
  while (high - low > 1e-12) {
    const middle = (low + high) / 2;
    if (normalProbability(middle) < probability) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}
