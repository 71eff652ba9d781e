import type { PhotonDensity } from '../fields/photon-density';
import { photonNodes } from '../fields/photon-nodes';
import { fastExp } from '../numerics/logarithms';

const TINY = 1e-300;
/** The scattered spectrum is followed down to where this share of the seeds is still softer than it. */
const SOFTEST_SHARE = 0.02;

/**
 * A Compton kernel integrated over the seed photons, once for all electrons and scattered energies.
 *
 * A kernel depends on a seed's energy only through q = e/ε_seed, where e is the least seed energy that serves.
 * It has the form f(q) + g(q) z²/(2(1 − z)), with z = ε/γ:
 * - isotropic seeds (Jones 1968, eq. 9; Blumenthal & Gould 1970, eq. 2.48): f = 1 + q − 2q² + 2q ln q, g = 1 − q;
 * - seeds from one direction (Aharonian & Atoyan 1981, eq. 20): f = 1 − 2q + 2q², g = 1.
 * So running sums of 1, q, q² and q ln q over the seeds above e replace the innermost integral.
 * Row i holds e = lnHigh − i·step.
 */
export class SeedTable {
  readonly lnHigh: number;
  readonly step: number;
  readonly lnScale: number;
  /** ln ∫ n f d ln ε_seed. */
  readonly lnElastic: number[] = [];
  /** ∫ n g over ∫ n f. */
  readonly recoilRatio: number[] = [];
  readonly sum1: number[] = [];
  readonly sumQ: number[] = [];
  readonly sumQ2: number[] = [];
  readonly sumQLnQ: number[] = [];

  constructor(
    seeds: PhotonDensity,
    readonly isotropic: boolean,
  ) {
    const { step, cells, lnEnergy, weight, lnScale } = photonNodes(seeds);
    this.lnHigh = seeds.lnHigh - step;
    this.step = step;
    this.lnScale = lnScale;
    const shrink = Math.exp(-step);
    let [one, q1, q2, qLnQ] = [0, 0, 0, 0];
    let node = 0;
    for (let row = 0; row < cells; row++) {
      const lnLeast = this.lnHigh - row * step;
      qLnQ = shrink * (qLnQ - step * q1);
      q1 *= shrink;
      q2 *= shrink * shrink;
      for (; node < weight.length && lnEnergy[node] > lnLeast; node++) {
        const lnQ = lnLeast - lnEnergy[node];
        const q = fastExp(lnQ);
        one += weight[node];
        q1 += weight[node] * q;
        q2 += weight[node] * q * q;
        qLnQ += weight[node] * q * lnQ;
      }
      const elastic = Math.max(isotropic ? one + q1 - 2 * q2 + 2 * qLnQ : one - 2 * q1 + 2 * q2, TINY);
      this.lnElastic.push(Math.log(elastic));
      this.recoilRatio.push((isotropic ? Math.max(one - q1, 0) : one) / elastic);
      this.sum1.push(one);
      this.sumQ.push(q1);
      this.sumQ2.push(q2);
      this.sumQLnQ.push(qLnQ);
    }
  }

  /** The ln ε below which lie only the softest few of the seeds. */
  lnSoftest(): number {
    const { sum1 } = this;
    const level = (1 - SOFTEST_SHARE) * sum1[sum1.length - 1];
    let row = sum1.length - 1;
    while (row > 1 && sum1[row - 1] > level) row--;
    const fraction = (sum1[row] - level) / (sum1[row] - sum1[row - 1] || 1);
    return this.lnHigh - (row - Math.min(fraction, 1)) * this.step;
  }
}
