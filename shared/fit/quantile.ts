/** The fractions of a normal distribution that lie below −1σ and +1σ: the ends of a 68% interval. */
export const ONE_SIGMA = [0.158655, 0.841345] as const;

export function quantile(sorted: ArrayLike<number>, fraction: number): number {
  const place = fraction * (sorted.length - 1);
  const below = sorted[Math.floor(place)];
  return below + (place % 1) * (sorted[Math.ceil(place)] - below);
}
