/** Parameters are unbounded above, so magnitudes are carried as logarithms and saturate here on the way out. */
export const LARGEST = 1e300;
const LN_LARGEST = Math.log(LARGEST);
const LN_SMALLEST = -700;

const STEPS_PER_UNIT = 16;
const EXPONENTIALS = new Float64Array(1400 * STEPS_PER_UNIT);
for (let index = 0; index < EXPONENTIALS.length; index++)
  EXPONENTIALS[index] = Math.exp(LN_SMALLEST + index / STEPS_PER_UNIT);

/** eˣ to 3e-10, several times faster than Math.exp. It is 0 below e⁻⁷⁰⁰ and for NaN, and at most about LARGEST. */
export function fastExp(x: number): number {
  if (!(x > LN_SMALLEST)) return 0;
  const position = ((x < LN_LARGEST ? x : LN_LARGEST) - LN_SMALLEST) * STEPS_PER_UNIT;
  const index = (position + 0.5) | 0;
  const rest = (position - index) * (1 / STEPS_PER_UNIT);
  return EXPONENTIALS[index] * (1 + rest * (1 + rest * (1 / 2 + rest * (1 / 6 + rest * (1 / 24)))));
}

export function saturatingExp(x: number): number {
  return Math.exp(Math.min(x, LN_LARGEST));
}

/** A product of finite factors ≥ 0 that never overflows. */
export function saturatingProduct(...factors: number[]): number {
  return factors.reduce((product, factor) => Math.min(product * factor, LARGEST), 1);
}

const SOFTPLUS_REACH = 36;
/** ln(1 + eˣ) and its slope, at steps from −SOFTPLUS_REACH up to 0. */
const SOFTPLUS = new Float64Array(2 * (SOFTPLUS_REACH * STEPS_PER_UNIT + 1));
for (let index = 0; 2 * index < SOFTPLUS.length; index++) {
  const power = Math.exp(index / STEPS_PER_UNIT - SOFTPLUS_REACH);
  SOFTPLUS.set([Math.log1p(power), power / (1 + power)], 2 * index);
}

/** ln(1 + eˣ) to 5e-8, from Taylor's series about a table's rows. NaN gives 0. */
export function softplus(x: number): number {
  const position = (SOFTPLUS_REACH - Math.abs(x)) * STEPS_PER_UNIT;
  const linear = x > 0 ? x : 0;
  if (!(position > 0)) return linear;
  const index = (position + 0.5) | 0;
  const rest = (position - index) * (1 / STEPS_PER_UNIT);
  const slope = SOFTPLUS[2 * index + 1];
  return (
    linear +
    SOFTPLUS[2 * index] +
    slope * rest * (1 + (1 - slope) * rest * (1 / 2 + (1 - 2 * slope) * rest * (1 / 6)))
  );
}

/** ln(eᵃ + eᵇ). */
export function lnSum(a: number, b: number): number {
  const larger = a > b ? a : b;
  return larger + softplus(-Math.abs(a - b));
}

/** ln(1 − z), by its series (good to 2e-7) where that is short. */
export function lnOneMinus(z: number): number {
  return z < 0.1 ? -z * (1 + z * (1 / 2 + z * (1 / 3 + z * (1 / 4 + z * (1 / 5))))) : Math.log(1 - z);
}
