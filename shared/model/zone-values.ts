import type { Values } from './parameter-spec';
import type { ZoneModel } from './types';

export function zoneValues(zone: ZoneModel): Values {
  const values: Record<string, number> = {};
  for (const name in zone.parameters) values[name] = zone.parameters[name].value;
  return values;
}

export interface Beaming {
  doppler: number;
  bulk: number;
  /** Speed in units of c. */
  beta: number;
  /** 1 − β, without cancellation. */
  lag: number;
  /** 1 − cos θ between the line of sight and the jet's axis, in the source frame. A zone at rest has none. */
  versine: number | undefined;
}

const AT_REST: Beaming = { doppler: 1, bulk: 1, beta: 0, lag: 1, versine: undefined };

export function zoneBeaming({ type, options, parameters }: ZoneModel): Beaming {
  if (type === 'GalacticUnbeamed') return AT_REST;
  const byDoppler = options.beaming === 'delta';
  const bulk = byDoppler ? Math.max(parameters.beam_obj.value, 1) : parameters.BulkFactor.value;
  const beta = Math.sqrt(1 - 1 / bulk ** 2);
  const lag = 1 / (bulk ** 2 * (1 + beta));
  // δ = Γ is seen at cos θ = β.
  if (byDoppler)
    return { doppler: parameters.beam_obj.value, bulk, beta, lag, versine: beta > 0 ? lag : undefined };
  const versine = 2 * Math.sin((parameters.theta.value * Math.PI) / 360) ** 2;
  return { doppler: 1 / (bulk * (lag + beta * versine)), bulk, beta, lag, versine };
}

/** Inner over outer radius: 0 for a sphere. */
export function cavityFraction({ options, parameters }: ZoneModel): number {
  return options.geometry === 'shell' ? 1 - parameters.h_sh.value : 0;
}
