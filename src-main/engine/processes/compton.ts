import { ELECTRON_REST_ENERGY, SPEED_OF_LIGHT, THOMSON_CROSS_SECTION } from '../../../shared/constants';
import type { Copy } from '../fields/photon-density';
import { cubicAt } from '../numerics/cubic';
import { fastExp } from '../numerics/logarithms';
import type { Population } from '../particles/population';
import type { Electrons, RecoilKernel } from './recoil-kernel';
import { recoilSpectrum } from './recoil-spectrum';
import { CELL_SIZE, type SeedTable } from './seed-table';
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
  readonly gammaPower = -2;
  readonly envelope: readonly number[];
  readonly envelopeStep: number;
  /** Jones's kernel stops at q = 1/(4γ²), a seed as energetic as the scattered photon. The sums over those beyond: */
  private lnCeiling = 0.5;
  private readonly beyond = [0.5, 0.5, 0.5, 0.5];

  constructor(private readonly seeds: Seeds) {
    this.lnHighestSeed = seeds.table.lnHigh + seeds.lnShift;
    this.envelope = seeds.table.lnElastic;
    this.envelopeStep = seeds.table.step;
  }

  prepare(lnEnergy: number): void {
    const { table, lnFrameDoppler } = this.seeds;

    this.lnCeiling = lnEnergy + 2 * lnFrameDoppler;
    const position = Math.min((this.lnHighestSeed - this.lnCeiling) / table.step, table.sum1.length - 1);
    if (!table.isotropic || position < 0) {
      this.beyond[0] = 0;
      return;
    }
    this.beyond[0] = cubicAt(table.sum1, position);
    this.beyond[1] = cubicAt(table.sumQ, position);
    this.beyond[2] = cubicAt(table.sumQ2, position);
    this.beyond[3] = cubicAt(table.sumQLnQ, position);
  }

  sum({ count, weight, kept, lnLeastSeed }: Electrons): number {
    const { lnHighestSeed, lnCeiling, beyond } = this;
    const { cells, step } = this.seeds.table;
    const rowsPerUnit = 1 / step;
    const last = cells.length / CELL_SIZE - 1;
    let sum = 0;
    for (let index = 0; index < count; index++) {
      const position = (lnHighestSeed - lnLeastSeed[index]) * rowsPerUnit;
      if (position < 0) continue;
      const cell = position < last ? position | 0 : last;
      const t = position - cell;
      const at = cell * CELL_SIZE;
      let kernel = fastExp(cells[at] + t * (cells[at + 1] + t * (cells[at + 2] + t * cells[at + 3])));
      const z = 1 - kept[index];
      const recoil = z < 1e-3 ? 0 : (z * z) / (2 * kept[index]);
      kernel *= 1 + recoil * (cells[at + 4] + t * cells[at + 5]);
      if (beyond[0] > 1e-5 * kernel) {
        const lnQ = lnLeastSeed[index] - lnCeiling;
        if (lnQ >= 0) continue;
        const q = fastExp(lnQ);
        const elastic = beyond[0] + q * (beyond[1] * (1 + 2 * lnQ) + 2 * beyond[3] - 2 * q * beyond[2]);
        kernel -= elastic + recoil * (beyond[0] - q * beyond[1]);
        if (kernel < 0) continue;
      }
      sum += weight[index] * kernel;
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
