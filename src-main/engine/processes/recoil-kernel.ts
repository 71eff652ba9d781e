export const BATCH_SIZE = 512;

/** Electrons that can emit a photon of energy ε. */
export class Electrons {
  count = 0;
  /** Each one's share of the electrons, times γ to the kernel's `gammaPower`. */
  readonly weight = new Float64Array(BATCH_SIZE);
  /** 1 − ε/γ: the share of its energy that the electron keeps. */
  readonly kept = new Float64Array(BATCH_SIZE);
  /** ln of ε/(4γ(γ − ε)): the least energy of a seed photon, real or virtual. */
  readonly lnLeastSeed = new Float64Array(BATCH_SIZE);
  readonly gamma = new Float64Array(BATCH_SIZE);
}

/** The rate at which an electron emits photons that may take nearly all of its energy. */
export interface RecoilKernel {
  /** The kernel is 0 where the least seed energy is above this. */
  readonly lnHighestSeed: number;
  /** The kernel is γ to this power times what `sum` applies. */
  readonly gammaPower: 0 | -2;
  /** Roughly ln of what `sum` applies, at steps down from `lnHighestSeed`: it tells which electrons can be left out. */
  readonly envelope: readonly number[];
  readonly envelopeStep: number;
  /** Called before the sums for each photon energy. */
  prepare(lnEnergy: number): void;
  /** Electrons come in batches, so that the loop over them stays free of calls. */
  sum(electrons: Electrons): number;
}
