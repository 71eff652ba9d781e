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

/** Shakura & Sunyaev 1973, scaled to L_Disk. A BB disc is the default one whose hottest ring has T_Disk. */
function discRings(v: Values, multiple: boolean, count: number): Ring[] {
  const profile = (x: number): number => (1 - x ** -0.5) / x ** 3;
  const [inner, outer, efficiency] = multiple ? [v.R_inner_Sw, v.R_ext_Sw, v.accr_eff] : [3, 500, 0.08];
  // σT⁴ = scale · profile / R_S²
  const scale = (3 * v.L_Disk) / (16 * Math.PI * efficiency * inner ** 3);
  const schwarzschild = multiple
    ? (2 * GRAVITATION * v.M_BH * SOLAR_MASS) / C ** 2
    : Math.sqrt((scale * profile(49 / 36)) / (STEFAN_BOLTZMANN * v.T_Disk ** 4));
  const radii = midpoints(count).map((part) => (outer / inner) ** part);
  const total = radii.reduce((sum, x) => sum + profile(x) * x * x, 0);
  return radii.map((x) => ({
    radius: x * inner * schwarzschild,
    T: multiple ? ((scale * profile(x)) / (STEFAN_BOLTZMANN * schwarzschild ** 2)) ** 0.25 : v.T_Disk,
    power: (v.L_Disk * profile(x) * x * x) / total,
  }));
}

function fromRing({ radius, T, power }: Ring, height: number): Beam {
  const distance = Math.hypot(radius, height);
  return { T, U: power / (4 * Math.PI * C * distance ** 2), mu: height / distance };
}

/** A shell of even density lit from its centre: the light from a direction goes with ∫ ds/r² through it. */
function fromShell({ T, power }: Ring, v: Values): Beam[] {
  const scattered = (v.tau_BLR * power) / (4 * Math.PI * (v.R_BLR_out - v.R_BLR_in));
  const widest = v.R_H > v.R_BLR_out ? Math.asin(v.R_BLR_out / v.R_H) : Math.PI;
  return midpoints(STEPS).map((part) => {
    const [mu, sine] = [Math.cos(part * widest), Math.sin(part * widest)];
    const [along, across] = [v.R_H * mu, v.R_H * sine];
    const columnInside = (radius: number): number => {
      const half = Math.sqrt(Math.max(0, radius ** 2 - across ** 2));
      const [near, far] = [-half, half].map((s) => Math.atan(Math.max(s, -along) / across));
      return (far - near) / across;
    };
    const column = columnInside(v.R_BLR_out) - columnInside(v.R_BLR_in);
    return { T, U: (scattered * column * sine * widest) / (2 * C * STEPS), mu };
  });
}

export const ACCRETION_FIELDS: Record<string, (v: Values, multiple: boolean) => Beam[]> = {
  Disk: (v, multiple) => discRings(v, multiple, STEPS).map((ring) => fromRing(ring, v.R_H)),
  BLR: (v, multiple) => discRings(v, multiple, multiple ? 60 : 1).flatMap((ring) => fromShell(ring, v)),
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
