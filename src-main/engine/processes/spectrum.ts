import { ELECTRON_REST_ENERGY, PLANCK } from '../../../shared/constants';
import { AdaptiveCurve } from '../numerics/adaptive-curve';
import { fastExp, largestOf, lnSum } from '../numerics/logarithms';

/** Photon energies are ε = hν/(m_e c²) throughout the engine: ln ε = ln ν + LN_ENERGY_PER_HERTZ. */
export const LN_ENERGY_PER_HERTZ = Math.log(PLANCK / ELECTRON_REST_ENERGY);

/** Largest fourth difference of ln νL_ν in a piece. The interpolation error is some thirty times smaller. */
const TOLERANCE = 0.02;
const INTEGRATION_STEP = 0.3;
const FEWEST_INTEGRATION_STEPS = 40;

export interface SpectrumDomain {
  /** Below this ln ε the spectrum is a power law. */
  lnLow: number;
  /** The highest value of the sampled coordinate: ln ε, or ln(ε/(edge − ε)) if there is an edge. */
  top: number;
  /** ln of an energy that no photon exceeds. Sampling crowds towards it. */
  lnEdge?: number;
  /** dN/dε is symmetric in ln ε about `lnLow`, as for photons from a decay into two. */
  mirrored?: boolean;
}

/** A component's comoving ln(νL_ν), in erg/s, against ln ε. */
export class Spectrum {
  readonly lnLow: number;
  readonly lnHigh: number;
  private readonly lnEdge: number;
  private readonly mirrored: boolean;
  private readonly curve: AdaptiveCurve;

  /** `lnPower` is the process's own integral, which is sampled only as densely as its shape needs. */
  constructor(
    lnPower: (lnEnergy: number) => number,
    private readonly lnScale: number,
    { lnLow, top, lnEdge = Infinity, mirrored = false }: SpectrumDomain,
  ) {
    this.lnEdge = lnEdge;
    this.mirrored = mirrored;
    this.lnLow = mirrored ? lnLow : Math.min(lnLow, this.lnEnergyAt(top - 1));
    this.lnHigh = this.lnEnergyAt(top);
    const sample = (coordinate: number): number => lnPower(this.lnEnergyAt(coordinate));
    this.curve = new AdaptiveCurve(sample, this.coordinateOf(this.lnLow), top, TOLERANCE, 1);
  }

  /** Replaces each ln ε by ln(νL_ν). */
  replaceByLnPower(values: number[]): void {
    const { lnLow, lnHigh, lnScale, mirrored } = this;
    const original = mirrored ? values.slice() : values;
    for (let index = 0; index < values.length; index++) {
      const lnEnergy = mirrored ? lnLow + Math.abs(values[index] - lnLow) : values[index];
      values[index] = lnEnergy > lnHigh ? Infinity : Math.min(this.coordinateOf(lnEnergy), this.curve.high);
    }
    this.curve.replaceByValues(values);
    for (let index = 0; index < values.length; index++) {
      values[index] += mirrored ? lnScale + 4 * Math.min(original[index] - lnLow, 0) : lnScale;
    }
  }

  /** ln ∫L_ν dν, by the midpoint rule, which converges fast for a smooth curve that vanishes at both ends. */
  lnLuminosity(): number {
    const { low, high } = this.curve;
    const step = Math.min(INTEGRATION_STEP, (high - low) / FEWEST_INTEGRATION_STEPS);
    const values: number[] = [];
    for (let coordinate = low + step / 2; coordinate < high; coordinate += step) values.push(coordinate);
    this.curve.replaceByValues(values);
    const peak = largestOf(values);
    let sum = 0;
    for (let index = 0; index < values.length; index++) {
      const coordinate = low + (index + 0.5) * step;
      let power = fastExp(values[index] - peak);
      if (this.lnEdge < Infinity) power /= 1 + fastExp(coordinate);
      if (this.mirrored) power *= 1 + fastExp(4 * (this.lnLow - this.lnEnergyAt(coordinate)));
      sum += power;
    }
    return this.lnScale + peak + Math.log(sum * step);
  }

  private coordinateOf(lnEnergy: number): number {
    if (this.lnEdge === Infinity) return lnEnergy;
    const lnFraction = lnEnergy - this.lnEdge;
    return (
      lnFraction -
      (lnFraction < -4 ? lnOneMinusSmall(fastExp(lnFraction)) : Math.log(-Math.expm1(lnFraction)))
    );
  }

  private lnEnergyAt(coordinate: number): number {
    return this.lnEdge === Infinity ? coordinate : this.lnEdge - lnSum(0, -coordinate);
  }
}

/** ln(1 − z) to 1e-6 for z up to 0.1. */
export function lnOneMinusSmall(z: number): number {
  return -z * (1 + z * (1 / 2 + z * (1 / 3 + z * (1 / 4 + z * (1 / 5)))));
}
