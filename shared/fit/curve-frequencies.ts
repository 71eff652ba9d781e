const CURVE_POINTS = 240;
const MARGIN = 2;

/** The whole decades round the data; where the data are few, their own frequencies too. */
export function curveFrequencies(observed: Float64Array): Float64Array {
  const first = 10 ** Math.floor(Math.log10(observed[0] / MARGIN));
  const span = 10 ** Math.ceil(Math.log10(observed[observed.length - 1] * MARGIN)) / first;
  const grid = Array.from({ length: CURVE_POINTS }, (_, i) => first * span ** (i / (CURVE_POINTS - 1)));
  return Float64Array.from(
    new Set([...grid, ...(observed.length <= 2 * CURVE_POINTS ? observed : [])]),
  ).sort();
}
