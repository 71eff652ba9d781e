import { greyBody, type Photons } from './compton';
import { C, GRAVITATION, SOLAR_MASS, STEFAN_BOLTZMANN } from './constants';
import { tabulate } from './integrate';
import type { Values } from './particles';

const STEPS = 400;

/** A black body's light arriving at the zone, travelling at the angle acos(mu) to the jet. */
interface Beam {
  T: number;
  U: number;
  mu: number;
}

interface Ring {
  radius: number;
  T: number;
  power: number;
}

const midpoints = (count: number): number[] => Array.from({ length: count }, (_, i) => (i + 0.5) / count);

/** Shakura & Sunyaev 1973, scaled to L_Disk. A single-temperature disc is a point. */
function discRings(v: Values, multiple: boolean, count: number): Ring[] {
  if (!multiple) return [{ radius: 0, T: v.T_Disk, power: v.L_Disk }];
  const gravity = GRAVITATION * v.M_BH * SOLAR_MASS;
  const inner = (v.R_inner_Sw * 2 * gravity) / C ** 2;
  const rings = midpoints(count).map((part) => {
    const radius = inner * (v.R_ext_Sw / v.R_inner_Sw) ** part;
    const flux =
      (3 * gravity * v.L_Disk * (1 - Math.sqrt(inner / radius))) /
      (8 * Math.PI * v.accr_eff * C ** 2 * radius ** 3);
    return { radius, T: (flux / STEFAN_BOLTZMANN) ** 0.25, power: flux * radius ** 2 };
  });
  const total = rings.reduce((sum, { power }) => sum + power, 0);
  return rings.map((ring) => ({ ...ring, power: (v.L_Disk * ring.power) / total }));
}

function fromRing({ radius, T, power }: Ring, height: number): Beam {
  const distance = Math.hypot(radius, height);
  return { T, U: power / (4 * Math.PI * C * distance ** 2), mu: height / distance };
}

/** A shell of even emissivity: the light from a direction goes with the path through the shell. */
function fromShell({ T, power }: Ring, v: Values): Beam[] {
  const emissivity = (v.tau_BLR * power) / ((4 / 3) * Math.PI * (v.R_BLR_out ** 3 - v.R_BLR_in ** 3));
  const widest = v.R_H > v.R_BLR_out ? Math.asin(v.R_BLR_out / v.R_H) : Math.PI;
  return midpoints(STEPS).map((part) => {
    const [mu, sine] = [Math.cos(part * widest), Math.sin(part * widest)];
    const pathInside = (radius: number): number => {
      const half = Math.sqrt(Math.max(0, radius ** 2 - (v.R_H * sine) ** 2));
      return Math.max(0, v.R_H * mu + half) - Math.max(0, v.R_H * mu - half);
    };
    const path = pathInside(v.R_BLR_out) - pathInside(v.R_BLR_in);
    return { T, U: (emissivity * path * sine * widest) / (2 * C * STEPS), mu };
  });
}

export const ACCRETION_FIELDS: Record<string, (v: Values, multiple: boolean) => Beam[]> = {
  Disk: (v, multiple) => discRings(v, multiple, STEPS).map((ring) => fromRing(ring, v.R_H)),
  BLR: (v, multiple) => discRings(v, multiple, 30).flatMap((ring) => fromShell(ring, v)),
  DT: (v) => [fromRing({ radius: v.R_DT, T: v.T_DT, power: v.tau_DT * v.L_Disk }, v.R_H)],
};

/** The beams as a moving zone sees them, averaged over angle, with their energy density. */
export function inZoneFrame(beams: Beam[], bulk: number): Photons & { U: number } {
  const seen = beams.map(({ T, U, mu }) => {
    const shift = bulk - Math.sqrt(bulk ** 2 - 1) * mu;
    return { ...greyBody(T * shift, U * shift ** 2), U: U * shift ** 2 };
  });
  const min = Math.min(...seen.map((field) => field.min));
  const max = Math.max(...seen.map((field) => field.max));
  const n = tabulate((e) => seen.reduce((sum, field) => sum + field.n(e), 0), min, max, 40);
  return { n, min, max, U: seen.reduce((sum, { U }) => sum + U, 0) };
}
