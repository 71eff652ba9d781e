import { C, CHARGE, ELECTRON_ERG } from './constants';
import { tabulate, type Curve } from './integrate';
import { over, type Particles } from './particles';

const MASS = ELECTRON_ERG / C ** 2;
const [SMALLEST_X, LARGEST_X] = [1e-12, 700];

/** e^y K_order(y), from K = ∫ exp(−y cosh t) cosh(order t) dt. */
function scaledBessel(order: number, y: number): number {
  const step = 0.1 / Math.sqrt(1 + y);
  let sum = 0.5;
  for (let t = step; y * (Math.cosh(t) - 1) < 60; t += step) {
    sum += Math.exp(-y * (Math.cosh(t) - 1)) * Math.cosh(order * t);
  }
  return sum * step;
}

/** e^x R(x), exactly: Crusius & Schlickeiser 1986 in Bessel functions (Ghisellini, Guilbert & Svensson 1988). */
function scaledKernel(x: number): number {
  const y = x / 2;
  const [k43, k13] = [scaledBessel(4 / 3, y), scaledBessel(1 / 3, y)];
  return 2 * y * y * (k43 * k13 - 0.6 * y * (k43 * k43 - k13 * k13));
}

const kernelTable = tabulate(scaledKernel, SMALLEST_X, LARGEST_X);
/** 1 − d ln R/d ln x. */
const steepnessTable = tabulate(
  (x) => 1 + x - Math.log(scaledKernel(x * 1.01) / scaledKernel(x / 1.01)) / (2 * Math.log(1.01)),
  SMALLEST_X,
  LARGEST_X,
);

function kernel(x: number): number {
  return x < SMALLEST_X ? kernelTable(SMALLEST_X) * Math.cbrt(x / SMALLEST_X) : kernelTable(x) * Math.exp(-x);
}

function escapingFraction(tau: number): number {
  if (tau < 1e-2) return 1 - (3 * tau) / 8 + tau ** 2 / 10;
  return (3 / tau) * (0.5 + Math.exp(-tau) / tau + Math.expm1(-tau) / tau ** 2);
}

export function criticalFrequency(B: number, gamma: number): number {
  return (3 * CHARGE * B * gamma ** 2) / (4 * Math.PI * MASS * C);
}

/** The escaping ν P_ν per unit volume, from a sphere of radius R. */
export function synchrotron(electrons: Particles, B: number, R: number, absorbed: boolean): Curve {
  const amplitude = (Math.sqrt(3) * CHARGE ** 3 * B) / ELECTRON_ERG;
  return (nu) => {
    const x = (gamma: number): number => nu / criticalFrequency(B, gamma);
    const slowest = Math.sqrt(x(1) / LARGEST_X);
    const thin = nu * amplitude * over(electrons, (g) => kernel(x(g)), slowest);
    if (!absorbed) return thin;
    // ∂(γ²P)/∂γ = 2γP (1 − d ln R/d ln x)
    const derivative = (g: number): number =>
      2 * g * kernel(x(g)) * steepnessTable(Math.max(x(g), SMALLEST_X));
    const alpha =
      (amplitude * over(electrons, (g) => derivative(g) / g ** 2, slowest)) / (8 * Math.PI * MASS * nu ** 2);
    return thin * escapingFraction(2 * alpha * R);
  };
}
