import { C, ELECTRON_ERG, H, K_B, SIGMA_T } from './constants';
import { integrate, tabulate, type Curve } from './integrate';
import { overAbove, type Particles } from './particles';

/** n(ε) in 1/cm³ on [min, max], with ε in electron rest energies. */
export interface Photons {
  n: Curve;
  min: number;
  max: number;
}

export function blackBodyEnergyDensity(T: number): number {
  return (8 * Math.PI ** 5 * (K_B * T) ** 4) / (15 * (H * C) ** 3);
}

export function greyBody(T: number, U: number): Photons {
  const theta = (K_B * T) / ELECTRON_ERG;
  const scale = (15 * U) / (ELECTRON_ERG * (Math.PI * theta) ** 4);
  return { n: (e) => (scale * e * e) / Math.expm1(e / theta), min: 1e-7 * theta, max: 80 * theta };
}

/** An isotropic field as a moving zone sees it, averaged over angle. n/ε² is invariant. */
export function boosted(field: Photons, bulk: number): Photons {
  if (bulk === 1) return field;
  const momentum = Math.sqrt(bulk ** 2 - 1);
  const shift = bulk + momentum;
  const n = (e: number): number =>
    (e / (2 * momentum)) * integrate((s) => field.n(s) / s ** 2, e / shift, Math.min(e * shift, field.max));
  const [min, max] = [field.min / shift, field.max * shift];
  return { n: tabulate(n, min, max, 120), min, max };
}

/** ν P_ν per unit volume for a kernel in q = ε_min/ε and z = ε₁/γ, where ε_min = ε₁/(reach γ (γ − ε₁)). */
function scattering(
  electrons: Particles,
  field: Photons,
  reach: number,
  smallestQ: Curve,
  kernel: (q: number, recoil: number) => number,
): Curve {
  return (nu) => {
    const energy = (H * nu) / ELECTRON_ERG;
    // γ (γ − ε₁) has to exceed this for the hardest seed photon to do.
    const least = energy / (reach * field.max);
    const smallestExcess = (2 * least) / (energy + Math.sqrt(energy ** 2 + 4 * least));
    const rate = overAbove(electrons, energy, smallestExcess, (gamma, excess) => {
      const softest = energy / (reach * gamma * excess);
      const recoil = energy ** 2 / (2 * gamma * excess);
      const seeds = integrate(
        (e) => (field.n(e) / e) * kernel(softest / e, recoil),
        Math.max(softest, field.min),
        Math.min(softest / smallestQ(gamma), field.max),
      );
      return seeds / gamma ** 2;
    });
    return 0.75 * SIGMA_T * C * ELECTRON_ERG * energy ** 2 * rate;
  };
}

/** Blumenthal & Gould 1970, eq. 2.48, for 1/(4γ²) ≤ q ≤ 1; `recoil` is (Γq)²/(2(1 + Γq)). */
export function isotropicCompton(electrons: Particles, field: Photons): Curve {
  const kernel = (q: number, recoil: number): number => 2 * q * Math.log(q) + (1 + 2 * q + recoil) * (1 - q);
  return scattering(electrons, field, 4, (gamma) => 1 / (4 * gamma ** 2), kernel);
}

/** A beam of photons turned through `angle`: Aharonian & Atoyan 1981, eq. 20. */
export function beamCompton(electrons: Particles, field: Photons, angle: number): Curve {
  const kernel = (q: number, recoil: number): number => 1 + recoil - 2 * q * (1 - q);
  return scattering(electrons, field, 2 * (1 - Math.cos(angle)), () => 0, kernel);
}
