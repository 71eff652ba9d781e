import { integrate, type Curve } from './integrate';

export type Values = Record<string, number>;

/** n(γ) in 1/cm³ on [min, max]. */
export interface Particles {
  n: Curve;
  min: number;
  max: number;
  kinks: number[];
}

const { log, log10, min, max } = Math;

const brokenPowerLaw = (g: number, v: Values): number =>
  -(g < v.gamma_break ? v.p : v.p_1) * log(g / v.gamma_break);
const cutOff = (g: number, v: Values): number => -((g / v.gamma_cut) ** v.a) / v.a;

const LOG_SHAPES: Record<string, (gamma: number, values: Values) => number> = {
  pl: (g, v) => -v.p * log(g),
  plc: (g, v) => -v.p * log(g) - g / v.gamma_cut,
  superexp: (g, v) => -v.p * log(g) + cutOff(g, v),
  bkn: brokenPowerLaw,
  bknc: (g, v) => brokenPowerLaw(g, v) + cutOff(g, v),
  lp: (g, v) => -(v.s + v.r * log10(g / v.gamma0_log_parab)) * log(g / v.gamma0_log_parab),
  lppl: (g, v) => -(v.s + v.r * max(0, log10(g / v.gamma0_log_parab))) * log(g / v.gamma0_log_parab),
  lpep: (g, v) => -v.r * log10(g / v.gamma_p) ** 2 * Math.LN10,
};

export const SHAPE_NAMES = Object.keys(LOG_SHAPES);

export function primaries(distribution: string, values: Values): Particles {
  const { gmin, gmax, N } = values;
  const logShape = (gamma: number): number => LOG_SHAPES[distribution](gamma, values);
  const probes = Array.from({ length: 401 }, (_, i) => gmin * (gmax / gmin) ** (i / 400));
  const peak = max(...probes.map(logShape));
  // A steep shape lives in a sliver at either end.
  const slivers = [1e-4, 1e-3, 1e-2, 1e-1].flatMap((part) => [gmin * (1 + part), gmax * (1 - part)]);
  const kinks = [...slivers, values.gamma_break, values.gamma0_log_parab, values.gamma_cut].filter(Boolean);
  const shape = (gamma: number): number => Math.exp(logShape(gamma) - peak);
  const scale = N / integrate(shape, gmin, gmax, kinks);
  const lastAlive = probes.reduce((last, gamma, i) => (shape(gamma) > 1e-200 ? i : last), 0);
  return { n: (gamma) => scale * shape(gamma), min: gmin, max: probes[min(400, lastAlive + 1)], kinks };
}

/** ∫ n(γ) f(γ) dγ. */
export function over(particles: Particles, f: Curve, from = 0): number {
  return integrate((g) => particles.n(g) * f(g), max(from, particles.min), particles.max, particles.kinks);
}

/** The same above an energy ε, in the variable γ − ε, for kernels that change quickly as γ → ε. */
export function overAbove(
  { n, min: gmin, max: gmax, kinks }: Particles,
  energy: number,
  smallestExcess: number,
  f: (gamma: number, excess: number) => number,
): number {
  return integrate(
    (excess) => n(energy + excess) * f(energy + excess, excess),
    max(gmin - energy, smallestExcess),
    gmax - energy,
    kinks.map((gamma) => gamma - energy),
  );
}
