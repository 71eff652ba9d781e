import { GAUSS_NODES, GAUSS_ORDER, GAUSS_WEIGHTS } from '../numerics/gauss';
import { fastExp } from '../numerics/logarithms';
import type { Distribution } from '../particles/population';
import { lnOneMinusSmall, Spectrum } from './spectrum';

const LN_4 = Math.log(4);
const BATCH_SIZE = 256;
/** Widths in ln(γ − ε) of the panels that close in on γ = ε. */
const FIRST_STEP = 0.5;
const WIDEST_STEP = 2;
const CONVERGED = 1e-4;
/** Photons closer than e⁻⁹ of the distribution's width to its top carry no power worth counting. */
const CLOSEST_TO_EDGE = 9;

/** Electrons that can emit a photon of energy ε. */
export class Electrons {
  count = 0;
  readonly weight = new Float64Array(BATCH_SIZE);
  readonly inverseGamma = new Float64Array(BATCH_SIZE);
  /** 1 − ε/γ: the share of its energy that the electron keeps. */
  readonly kept = new Float64Array(BATCH_SIZE);
  /** ln of ε/(4γ(γ − ε)): the least energy of a seed photon, real or virtual. */
  readonly lnLeastSeed = new Float64Array(BATCH_SIZE);
}

export interface RecoilKernel {
  /** The kernel is 0 where the least seed energy is above this. */
  readonly lnHighestSeed: number;
  /** Called before the sums for each photon energy. */
  prepare(lnEnergy: number): void;
  /** Σ weight × kernel. Electrons come in batches so that the loop over them stays free of calls. */
  sum(electrons: Electrons): number;
}

const batch = new Electrons();

function flush(kernel: RecoilKernel): number {
  const sum = kernel.sum(batch);
  batch.count = 0;
  return sum;
}

/** A panel far enough above ε for the distribution's own nodes to serve. */
function addStoredNodes(
  { weight, gamma, lnGamma }: Distribution,
  panel: number,
  lnEnergy: number,
  energy: number,
): void {
  for (let node = panel * GAUSS_ORDER; node < (panel + 1) * GAUSS_ORDER; node++) {
    const slot = batch.count++;
    const inverseGamma = 1 / gamma[node];
    const z = energy * inverseGamma;
    batch.weight[slot] = weight[node];
    batch.inverseGamma[slot] = inverseGamma;
    batch.kept[slot] = 1 - z;
    batch.lnLeastSeed[slot] =
      lnEnergy - LN_4 - 2 * lnGamma[node] - (z < 0.1 ? lnOneMinusSmall(z) : Math.log(1 - z));
  }
}

/** Fresh nodes in ln(γ − ε), in which the Klein-Nishina peak at γ → ε is smooth. */
function addCloseNodes(
  distribution: Distribution,
  high: number,
  width: number,
  lnEnergy: number,
  energy: number,
): void {
  for (let k = 0; k < GAUSS_ORDER; k++) {
    const slot = batch.count++;
    const lnGap = high - GAUSS_NODES[k] * width;
    const gap = fastExp(lnGap);
    const lnGamma = Math.log(energy + gap);
    batch.weight[slot] = GAUSS_WEIGHTS[k] * width * gap * distribution.densityAt(lnGamma);
    batch.inverseGamma[slot] = 1 / (energy + gap);
    batch.kept[slot] = gap / (energy + gap);
    batch.lnLeastSeed[slot] = lnEnergy - LN_4 - lnGamma - lnGap;
  }
}

/** ∫ n(γ) kernel dγ over γ > ε. */
function integrateAbove(distribution: Distribution, kernel: RecoilKernel, lnEnergy: number): number {
  const { edges } = distribution;
  const energy = Math.exp(lnEnergy);
  // The kernel starts where γ(γ − ε) reaches this.
  const product = fastExp(lnEnergy - LN_4 - kernel.lnHighestSeed);
  const leastGap = (2 * product) / (energy + Math.sqrt(energy * energy + 4 * product));
  const lnLeastGamma = Math.max(Math.log(energy + leastGap), lnEnergy);
  const lnGapAt = (lnGamma: number): number =>
    lnEnergy + Math.log(Math.expm1(Math.max(lnGamma - lnEnergy, 0)));
  kernel.prepare(lnEnergy);
  let sum = 0;
  let step = FIRST_STEP;
  for (let panel = 0; panel + 1 < edges.length && edges[panel] > lnLeastGamma; panel++) {
    const bottom = edges[panel + 1];
    if (batch.count + GAUSS_ORDER > BATCH_SIZE / 2) sum += flush(kernel);
    if (bottom - lnEnergy >= (edges[panel] - bottom) / 2) {
      addStoredNodes(distribution, panel, lnEnergy, energy);
      step = Math.min(2 * step, WIDEST_STEP);
      continue;
    }
    const lowest = Math.max(lnGapAt(bottom), Math.log(leastGap), lnEnergy - 100);
    sum += flush(kernel);
    for (let high = lnGapAt(edges[panel]); high > lowest; step = Math.min(2 * step, WIDEST_STEP)) {
      const width = Math.min(step, high - lowest);
      addCloseNodes(distribution, high, width, lnEnergy, energy);
      const part = flush(kernel);
      sum += part;
      high = width < step ? lowest : high - step;
      if (part < CONVERGED * sum && bottom <= lnEnergy) break;
    }
  }
  return sum + flush(kernel);
}

/** The spectrum ε² ∫ n(γ) kernel dγ, times e^lnScale. */
export function recoilSpectrum(
  distribution: Distribution,
  kernel: RecoilKernel,
  lnScale: number,
  lnLow: number,
): Spectrum {
  const { lnHigh } = distribution;
  const closest = CLOSEST_TO_EDGE - Math.log(Math.min(lnHigh - distribution.lnLow, 1));
  // A little short of the seeds' end, where the logarithm would be singular.
  const top = Math.min(LN_4 + lnHigh + kernel.lnHighestSeed - 0.05, closest);
  const lnPower = (lnEnergy: number): number =>
    2 * lnEnergy + Math.log(integrateAbove(distribution, kernel, lnEnergy));
  return new Spectrum(lnPower, lnScale, { lnLow, top, lnEdge: lnHigh });
}
