import { ELECTRON_REST_ENERGY, SPEED_OF_LIGHT, THOMSON_CROSS_SECTION } from '../../../shared/constants';
import type { Copy } from '../fields/photon-density';
import { cubicAt } from '../numerics/cubic';
import { fastExp } from '../numerics/logarithms';
import type { Population } from '../particles/population';
import { recoilSpectrum, type Electrons, type RecoilKernel } from './recoil-integral';
import type { SeedTable } from './seed-table';
import type { Spectrum } from './spectrum';

/** dN/(dt dε) = 3σ_T c/(4γ²) ∫ n(ε_seed) kernel d ln ε_seed for each electron. */
const LN_POWER_SCALE = Math.log((3 / 4) * THOMSON_CROSS_SECTION * SPEED_OF_LIGHT * ELECTRON_REST_ENERGY);

/** The seeds of a scattering: a shifted and weighted copy of a table's field. */
export interface Seeds extends Copy {
  table: SeedTable;
  /** ln δ if the scattering is done in the source's frame; 0 if in the zone's. */
  lnFrameDoppler: number;
}

class ComptonKernel implements RecoilKernel {
  readonly lnHighestSeed: number;
  private energy = 0.5;
  /** Jones's kernel stops at q = 1/(4γ²), a seed as energetic as the scattered photon. The sums over those beyond: */
  private lnCeiling = 0.5;
  private readonly beyond = new Float64Array(4);

  constructor(private readonly seeds: Seeds) {
    this.lnHighestSeed = seeds.table.lnHigh + seeds.lnShift;
  }

  prepare(lnEnergy: number): void {
    const { table, lnFrameDoppler } = this.seeds;
    this.energy = Math.exp(lnEnergy);
    this.lnCeiling = lnEnergy + 2 * lnFrameDoppler;
    const position = Math.min((this.lnHighestSeed - this.lnCeiling) / table.step, table.sum1.length - 1);
    if (!table.isotropic || position < 0) {
      this.beyond.fill(0);
      return;
    }
    this.beyond[0] = cubicAt(table.sum1, position);
    this.beyond[1] = cubicAt(table.sumQ, position);
    this.beyond[2] = cubicAt(table.sumQ2, position);
    this.beyond[3] = cubicAt(table.sumQLnQ, position);
  }

  sum({ count, weight, inverseGamma, kept, lnLeastSeed }: Electrons): number {
    const { lnHighestSeed, energy, lnCeiling, beyond } = this;
    const { lnElastic, recoilRatio, step } = this.seeds.table;
    const rowsPerUnit = 1 / step;
    const last = lnElastic.length - 1;
    let sum = 0;
    for (let index = 0; index < count; index++) {
      const position = (lnHighestSeed - lnLeastSeed[index]) * rowsPerUnit;
      if (position < 0) continue;
      let lnIntegral: number;
      let ratio: number;
      if (position < last) {
        const row = position | 0;
        lnIntegral = Math.min(cubicAt(lnElastic, position), lnElastic[row + 1] + 1);
        ratio = recoilRatio[row] + (position - row) * (recoilRatio[row + 1] - recoilRatio[row]);
      } else {
        lnIntegral = lnElastic[last] + (position - last) * (lnElastic[last] - lnElastic[last - 1]);
        ratio = recoilRatio[last];
      }
      const z = energy * inverseGamma[index];
      const recoil = (z * z) / (2 * kept[index]);
      let kernel = fastExp(lnIntegral) * (1 + recoil * ratio);
      if (beyond[0] > 1e-7 * kernel) {
        const lnQ = lnLeastSeed[index] - lnCeiling;
        if (lnQ >= 0) continue;
        const q = fastExp(lnQ);
        const elastic = beyond[0] + q * (beyond[1] * (1 + 2 * lnQ) + 2 * beyond[3] - 2 * q * beyond[2]);
        kernel = Math.max(kernel - elastic - recoil * (beyond[0] - q * beyond[1]), 0);
      }
      sum += weight[index] * inverseGamma[index] * inverseGamma[index] * kernel;
    }
    return sum;
  }
}

/** Seeds from one direction have no ceiling, and their ε² tail is reached this many e-folds lower. */
const DIRECTED_MARGIN = 3;

export function comptonSpectrum(electrons: Population, lnVolume: number, seeds: Seeds): Spectrum {
  const { table, lnShift, lnWeight, lnFrameDoppler } = seeds;
  const lnScale = LN_POWER_SCALE + lnVolume + electrons.lnDensity + lnWeight + table.lnScale;
  const lnLow = table.lnSoftest() + lnShift - (table.isotropic ? 2 * lnFrameDoppler : DIRECTED_MARGIN);
  return recoilSpectrum(electrons.distribution, new ComptonKernel(seeds), lnScale, lnLow);
}
