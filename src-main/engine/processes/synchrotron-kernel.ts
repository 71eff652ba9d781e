import { fastExp } from '../numerics/logarithms';
import type { Distribution } from '../particles/population';

const LN_X_LOW = -14;
const LN_X_HIGH = 3.25;
/** Electrons whose x exceeds the top one's by this much add nothing. */
const X_SPAN = 80;
const CELLS_PER_UNIT = 48;

/** R(x) → SMALL_X_EMISSION x^(1/3), and R − xR′ is two thirds of that. */
const SMALL_X_EMISSION = 1.808418021;
export const SMALL_X_ABSORPTION = (2 / 3) * SMALL_X_EMISSION;

const BESSEL_STEP = 0.15;
const besselNodes = Array.from({ length: 140 }, (_, index) => index * BESSEL_STEP);
const [COSH, COSH_THIRD, COSH_FOUR_THIRDS] = [1, 1 / 3, 4 / 3].map((order) =>
  besselNodes.map((t) => Math.cosh(order * t)),
);

/**
 * The pitch-angle average R(x) of Crusius & Schlickeiser 1986, in the closed form of Aharonian, Kelner &
 * Prosekin 2010, eq. D5, and R − xR′, which is ∂(γ²R)/∂γ over 2γ.
 */
function exactKernels(x: number): [emission: number, absorption: number] {
  // K_ν(z) = ∫exp(−z cosh t) cosh νt dt (Abramowitz & Stegun 1964, eq. 9.6.24); the trapezoid rule is exact for it.
  let [third, fourThirds] = [0, 0];
  for (let node = 0; node < COSH.length; node++) {
    const term = (node === 0 ? BESSEL_STEP / 2 : BESSEL_STEP) * fastExp((-x / 2) * COSH[node]);
    third += term * COSH_THIRD[node];
    fourThirds += term * COSH_FOUR_THIRDS[node];
  }
  const absorption = (3 / 20) * x ** 3 * (fourThirds ** 2 - third ** 2);
  return [(x ** 2 / 2) * fourThirds * third - absorption, absorption];
}

/** For each cell in ln x, the four coefficients of a cubic for each kernel. */
function tabulate(): Float64Array {
  const cells = (LN_X_HIGH - LN_X_LOW) * CELLS_PER_UNIT + 1;
  const exact = Array.from({ length: cells + 3 }, (_, row) =>
    exactKernels(Math.exp(LN_X_LOW + (row - 1) / CELLS_PER_UNIT)),
  );
  const table = new Float64Array(8 * cells);
  for (let entry = 0; entry < 2 * cells; entry++) {
    const [before, here, next, after] = exact
      .slice(entry >> 1, (entry >> 1) + 4)
      .map((row) => row[entry & 1]);
    const quadratic = (before + next) / 2 - here;
    const cubic = (after - before) / 6 + (here - next) / 2;
    table.set([here, next - here - quadratic - cubic, quadratic, cubic], 4 * entry);
  }
  return table;
}

const TABLE = tabulate();

/** ∫n R dγ and ∫n (R − xR′)/γ dγ, where x = e^lnRatio/γ². Written into `sums`, to spare an allocation. */
export function sumKernels(
  { lnGamma, inverseGamma, weight }: Distribution,
  lnRatio: number,
  sums: Float64Array,
): void {
  const highestX = fastExp(lnRatio - 2 * lnGamma[0]) + X_SPAN;
  let emission = 0;
  let absorption = 0;
  for (let node = 0; node < weight.length; node++) {
    const lnX = lnRatio - 2 * lnGamma[node];
    let emitted: number;
    let absorbed: number;
    if (lnX < LN_X_LOW) {
      const cubeRoot = fastExp(lnX * (1 / 3));
      emitted = SMALL_X_EMISSION * cubeRoot;
      absorbed = SMALL_X_ABSORPTION * cubeRoot;
    } else if (lnX < LN_X_HIGH) {
      const position = (lnX - LN_X_LOW) * CELLS_PER_UNIT;
      const t = position - (position | 0);
      const at = 8 * (position | 0);
      emitted = TABLE[at] + t * (TABLE[at + 1] + t * (TABLE[at + 2] + t * TABLE[at + 3]));
      absorbed = TABLE[at + 4] + t * (TABLE[at + 5] + t * (TABLE[at + 6] + t * TABLE[at + 7]));
    } else {
      const x = fastExp(lnX);
      if (x > highestX) break;
      emitted = (Math.PI / 2) * fastExp(-x) * (1 - 11 / (18 * x));
      absorbed = emitted * (x + 1);
    }
    emission += weight[node] * emitted;
    absorption += weight[node] * absorbed * inverseGamma[node];
  }
  sums[0] = emission;
  sums[1] = absorption;
}
