import { GAUSS_NODES, GAUSS_ORDER, GAUSS_WEIGHTS } from '../numerics/gauss';
import { fastExp, lnOneMinus } from '../numerics/logarithms';
import type { Distribution } from '../particles/population';
import { Spectrum } from './spectrum';
import type { BandLimits } from './spectrum-band';

const LN_4 = Math.log(4);
const BATCH_SIZE = 256;
/** Panels closer above ε than this many of their widths get fresh nodes. */
const CLEARANCE = 0.7;
/** Widths, in ln of the least seed energy, of the panels that close in on γ = ε. */
const FIRST_STEP = 0.5;
const WIDEST_STEP = 1.7;
const CONVERGED = 1e-4;
/** Photons closer than e⁻⁹ of the distribution's width to its top carry no power worth counting. */
const CLOSEST_TO_EDGE = 9;
/** A corner of n shows in the spectrum, at ε = γ, if photons can take nearly all of the electron's energy. */
const CUSP_REACH = 2;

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
    batch.lnLeastSeed[slot] = lnEnergy - LN_4 - 2 * lnGamma[node] - lnOneMinus(z);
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
    if (bottom - lnEnergy >= CLEARANCE * (edges[panel] - bottom)) {
      addStoredNodes(distribution, panel, lnEnergy, energy);
      step = Math.min(2 * step, WIDEST_STEP);
      continue;
    }
    const lowest = Math.max(lnGapAt(bottom), Math.log(leastGap), lnEnergy - 100);
    sum += flush(kernel);
    for (let high = lnGapAt(edges[panel]); high > lowest; step = Math.min(2 * step, WIDEST_STEP)) {
      const gap = fastExp(high);
      const next = Math.max(high - step / (1 + gap / (energy + gap)), lowest);
      addCloseNodes(distribution, high, high - next, lnEnergy, energy);
      const part = flush(kernel);
      sum += part;
      high = next;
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
  // The highest ln(ε/(γ − ε)), a little short of the seeds' end, where the logarithm would be singular.
  const reach = (lnGamma: number): number => LN_4 + lnGamma + kernel.lnHighestSeed - 0.05;
  const lnLast = lnHigh - 2 * Math.exp(-reach(lnHigh));
  const bands = distribution.corners
    .filter(({ lnGamma }) => lnGamma > lnLow + 1 && lnGamma < lnLast && reach(lnGamma) > CUSP_REACH)
    .map(({ lnGamma: lnEnd, jumps }): BandLimits =>
      jumps
        ? { top: closest, lnEdge: lnEnd, lnEnd }
        : { top: -Math.log(Math.expm1(lnHigh - lnEnd)), lnEdge: lnHigh, lnEnd },
    );
  bands.push({ top: Math.min(reach(lnHigh), closest), lnEdge: lnHigh });

  const lnPower = (lnEnergy: number): number =>
    2 * lnEnergy + Math.log(integrateAbove(distribution, kernel, lnEnergy));
  return new Spectrum(lnPower, lnScale, { lnLow, bands });
}
