/** The four-point Gauss-Legendre rule on [0, 1] (Abramowitz & Stegun 1964, table 25.4). */
export const GAUSS_ORDER = 4;
export const GAUSS_NODES = Float64Array.of(
  0.06943184420297371,
  0.33000947820757187,
  0.6699905217924281,
  0.9305681557970262,
);
export const GAUSS_WEIGHTS = Float64Array.of(
  0.17392742256872692,
  0.3260725774312731,
  0.3260725774312731,
  0.17392742256872692,
);

/** Visits the nodes of `panels` equal panels from `low` to `high`. For sums that are not in an inner loop. */
export function forEachGaussNode(
  low: number,
  high: number,
  panels: number,
  visit: (x: number, weight: number) => void,
): void {
  const width = (high - low) / panels;
  for (let panel = 0; panel < panels; panel++) {
    for (let k = 0; k < GAUSS_ORDER; k++)
      visit(low + (panel + GAUSS_NODES[k]) * width, GAUSS_WEIGHTS[k] * width);
  }
}

export function integrate(f: (x: number) => number, low: number, high: number, panels: number): number {
  let sum = 0;
  forEachGaussNode(low, high, panels, (x, weight) => (sum += weight * f(x)));
  return sum;
}
