import { parseExpression } from '../expression/parse';
import { namesIn } from '../expression/tree';
import { EXPRESSION_CONSTANTS } from '../expression/vocabulary';
import { isOn } from './components';
import { DISTRIBUTIONS, EXPRESSION_VARIABLE } from './distributions';
import * as fields from './field-parameters';
import { hasDisk } from './options';
import { parameter, type ParameterSpec } from './parameter-spec';
import type { Emitters, ZoneStructure } from './types';
import { BEAMING, DISTANCE, GAMMA_REF, MATTER, PARTICLES, REGION } from './zone-parameters';

/** What any zone may hold, in use or not. */
const GENERAL = new Map(
  [
    ...[REGION, BEAMING, PARTICLES, MATTER].flatMap((declared) => Object.values(declared)),
    ...[fields.L_DISK, fields.T_DISK, ...fields.DISK_GEOMETRY_PARAMETERS],
    ...[...fields.STAR_PARAMETERS, ...fields.BLR_PARAMETERS, ...fields.TORUS_PARAMETERS],
    ...[GAMMA_REF.electrons, DISTANCE],
  ].map((spec) => [spec.name, spec]),
);

export const GENERAL_PARAMETER_NAMES: readonly string[] = [...GENERAL.keys()];

/** The parameters of the built-in shapes, each as it is first declared. */
export const SHAPE_PARAMETERS: ReadonlyMap<string, ParameterSpec> = new Map(
  Object.values(DISTRIBUTIONS)
    .flatMap(({ parameters }) => parameters)
    .reverse()
    .map((spec) => [spec.name, spec]),
);

function customParameter(name: string): ParameterSpec {
  const base = { name, label: name, group: 'Particles', type: 'user_defined' } as const;
  const help = 'A parameter of the custom distribution.';
  return /^gamma[_\d]/.test(name)
    ? parameter({ ...base, help, quantity: 'lorentz-factor', default: 1e4, slider: [1, 1e11] })
    : parameter({ ...base, help, min: -Infinity, default: 1, scale: 'linear', slider: [-5, 5] });
}

/** A custom expression brings in the names that it uses. */
export function shapeParameters(emitters: Emitters): readonly ParameterSpec[] {
  if (emitters.expression === undefined) return DISTRIBUTIONS[emitters.distribution]?.parameters ?? [];
  const names = new Set(namesIn(parseExpression(emitters.expression)).map(({ name }) => name));
  return [...names]
    .filter((name) => name !== EXPRESSION_VARIABLE && !GENERAL.has(name) && !EXPRESSION_CONSTANTS.has(name))
    .map((name) => SHAPE_PARAMETERS.get(name) ?? customParameter(name));
}

function regionParameters(zone: ZoneStructure): ParameterSpec[] {
  const beamed = zone.type === 'GalacticBeamed';
  const specs = [REGION.R];
  if (zone.options.geometry === 'shell') specs.push(REGION.h_sh);
  if (beamed || hasDisk(zone)) specs.push(REGION.R_H);
  specs.push(REGION.B);
  if (!beamed) return specs;
  return specs.concat(
    zone.options.beaming === 'delta' ? BEAMING.beam_obj : [BEAMING.BulkFactor, BEAMING.theta],
  );
}

function normalizationParameters(zone: ZoneStructure): ParameterSpec[] {
  if (zone.options.normalization === 'density') return [PARTICLES.N];
  if (zone.options.normalization === 'energy') return [PARTICLES.W, PARTICLES.gamma_W];
  return [PARTICLES.A_ref, GAMMA_REF[zone.emitters.type]];
}

function matterParameters(zone: ZoneStructure): ParameterSpec[] {
  if (zone.emitters.type === 'protons') return [MATTER.NH_pp, MATTER.T_esc_e_second];
  const hasTarget = isOn(zone, 'Bremss_ep') || isOn(zone, 'Bremss_ee');
  return hasTarget ? [MATTER.NH_cold_to_rel_e, MATTER.NH_pp] : [MATTER.NH_cold_to_rel_e];
}

function fieldParameters(zone: ZoneStructure): ParameterSpec[] {
  const specs: ParameterSpec[] = [];
  for (const name of zone.thermal_fields) specs.push(...fields.greyBodyParameters(name));
  for (const { name } of zone.tabulated_fields) specs.push(fields.tabulatedFieldParameter(name));
  if (isOn(zone, 'EC_Star') || isOn(zone, 'Star')) specs.push(...fields.STAR_PARAMETERS);
  if (!hasDisk(zone)) return specs;
  specs.push(fields.L_DISK);
  specs.push(...(zone.options.disk_type === 'BB' ? [fields.T_DISK] : fields.DISK_GEOMETRY_PARAMETERS));
  if (isOn(zone, 'EC_BLR')) specs.push(...fields.BLR_PARAMETERS);
  if (isOn(zone, 'EC_DT') || isOn(zone, 'DT')) specs.push(...fields.TORUS_PARAMETERS);
  return specs;
}

const activeByComponents = new WeakMap<ZoneStructure['components'], readonly ParameterSpec[]>();

/** The parameters that the zone uses now, in the order of its table. */
export function activeParameters(zone: ZoneStructure): readonly ParameterSpec[] {
  // Reading a model makes a new `components`, and changing values keeps it: so it identifies the structure.
  let specs = activeByComponents.get(zone.components);
  if (!specs) {
    specs = regionParameters(zone).concat(
      [PARTICLES.gmin, PARTICLES.gmax],
      normalizationParameters(zone),
      shapeParameters(zone.emitters),
      matterParameters(zone),
      fieldParameters(zone),
      DISTANCE,
    );
    activeByComponents.set(zone.components, specs);
  }
  return specs;
}

/** The declaration of a parameter that the zone uses or may keep for later. */
export function findParameter(zone: ZoneStructure, name: string): ParameterSpec | undefined {
  if (name === 'gamma_ref') return GAMMA_REF[zone.emitters.type];
  return GENERAL.get(name) ?? activeParameters(zone).find((spec) => spec.name === name);
}
