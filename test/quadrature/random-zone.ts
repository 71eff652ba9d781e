import { readModel } from '../../shared/model/read';
import type { ZoneModel } from '../../shared/model/types';
import { seededRandom } from '../support/seeded-random';
import { SHAPE_NAMES } from './direct/particles';

/** A zone of any shape and species. Every fourth has indices and curvatures from their whole physical bounds. */
export function randomZone(seed: number): ZoneModel {
  const { uniform, logUniform, pick } = seededRandom(seed);
  const distribution = SHAPE_NAMES[seed % SHAPE_NAMES.length];
  const hadronic = seed % 3 === 2;
  const beamed = pick([true, false]);
  const extreme = uniform(0, 4) < 1;

  const gmin = pick([1, 2, logUniform(1, 1e3), logUniform(1, hadronic ? 1e5 : 1e9)]);
  const gmax = Math.min(gmin * logUniform(hadronic ? 3 : 1.05, 1e10), hadronic ? 1e10 : 1e13);
  const turnOver = (): number => Math.max(1, logUniform(gmin / 2, gmax * 2));
  const index = (): number => (extreme ? uniform(-10, 10) : uniform(0.5, 4.5));
  const r = extreme ? uniform(-2, 15) : logUniform(0.03, 3);
  const cutOff = { gamma_cut: turnOver(), a: logUniform(0.2, extreme ? 30 : 4) };
  const broken = { p: index(), p_1: index(), gamma_break: turnOver() };
  const parabola = { s: index(), r, gamma0_log_parab: turnOver() };
  const shapes: Record<string, object> = {
    pl: { p: index() },
    plc: { p: index(), gamma_cut: turnOver() },
    superexp: { p: index(), ...cutOff },
    bkn: broken,
    bknc: { ...broken, ...cutOff },
    lp: parabola,
    lppl: parabola,
    lpep: { r, gamma_p: turnOver() },
  };

  const R = logUniform(1e8, 1e21);
  const star = { L_Star: 1e38, T_Star: logUniform(3e3, 1e5), R_H_Star: 1e13, theta_Star: uniform(5, 180) };
  const parameters = {
    ...{ R, B: logUniform(1e-7, 1e4), N: logUniform(1e4, 1e24) / R, gmin, gmax, ...shapes[distribution] },
    ...{ NH_pp: logUniform(1e-2, 1e6), T_IR: logUniform(3, 1e7), U_IR: logUniform(1e-14, 1e-2) },
    ...(beamed ? { beam_obj: logUniform(0.3, 50) } : star),
    ...(hadronic && pick([true, false]) && { T_esc_e_second: logUniform(1e2, 1e14) }),
  };
  return readModel({
    format: 'plerion-model',
    name: `random ${seed}`,
    type: beamed ? 'GalacticBeamed' : 'GalacticUnbeamed',
    emitters: { type: hadronic ? 'protons' : 'electrons', distribution },
    components: {
      Sync: pick(['self-abs', 'self-abs', 'on']),
      EC_CMB: 'on',
      Bremss_ep: 'on',
      EC_Star: beamed ? 'off' : 'on',
    },
    thermal_fields: ['IR'],
    options: { external_field_transform: pick(['disk', 'blob']) },
    parameters,
  }) as ZoneModel;
}
