const CURVE_POINTS = 240;
const MARGIN = 10;

/** The span of the data and a decade on each side; where the data are few, their own frequencies too. */
export function curveFrequencies(observed: Float64Array): Float64Array {
  const first = observed[0] / MARGIN;
  const span = (observed[observed.length - 1] * MARGIN) / first;
  const grid = Array.from({ length: CURVE_POINTS }, (_, i) => first * span ** (i / (CURVE_POINTS - 1)));
  return Float64Array.from(
    new Set([...grid, ...(observed.length <= 2 * CURVE_POINTS ? observed : [])]),
  ).sort();
}
