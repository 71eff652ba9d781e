const CURVE_POINTS = 240;
const MARGIN = 2;

/** The whole decades round a range of frequencies. */
export function decadesAround(low: number, high: number): [first: number, last: number] {
  return [10 ** Math.floor(Math.log10(low / MARGIN)), 10 ** Math.ceil(Math.log10(high * MARGIN))];
}

/** The whole decades round the data; where the data are few, their own frequencies too. */
export function curveFrequencies(observed: Float64Array): Float64Array {
  const [first, last] = decadesAround(observed[0], observed[observed.length - 1]);
  const span = last / first;
  const grid = Array.from({ length: CURVE_POINTS }, (_, i) => first * span ** (i / (CURVE_POINTS - 1)));
  return Float64Array.from(
    new Set([...grid, ...(observed.length <= 2 * CURVE_POINTS ? observed : [])]),
  ).sort();
}
