import * as v from 'valibot';
import type { FitOutcome } from './result';

const numbers = v.array(v.number());
const names = v.array(v.string());
const estimate = {
  value: v.number(),
  err_lo: v.nullable(v.number()),
  err_hi: v.nullable(v.number()),
  unit: v.string(),
};

const numberEntries = <Key extends string>(...keys: Key[]): Record<Key, v.NumberSchema<undefined>> =>
  Object.fromEntries(keys.map((key) => [key, v.number()])) as Record<Key, v.NumberSchema<undefined>>;

const result = v.strictObject({
  method: v.picklist(['lm', 'mcmc']),
  converged: v.boolean(),
  ...numberEntries('chi2', 'dof', 'statistic', 'aic', 'bic', 'detections', 'upper_limits'),
  parameters: v.record(
    v.string(),
    v.strictObject({
      ...estimate,
      best: v.number(),
      log: v.boolean(),
      at_bound: v.nullable(v.picklist(['lower', 'upper'])),
    }),
  ),
  derived: v.record(v.string(), v.strictObject({ ...estimate, label: v.string() })),
  correlation: v.array(v.array(v.nullable(v.number()))),
  degeneracies: v.array(v.strictObject({ parameters: names, freeze: names, explanation: v.string() })),
  warnings: names,
  posterior: v.nullable(
    v.strictObject({
      ...numberEntries('seed', 'walkers', 'steps', 'burn_in', 'thin', 'acceptance', 'effective_samples'),
      autocorrelation: v.record(v.string(), v.number()),
    }),
  ),
});

/** Checks an outcome on its way from the window into the library. */
export const fitOutcomeSchema: v.GenericSchema<FitOutcome> = v.strictObject({
  result,
  curves: v.strictObject({
    nu: numbers,
    best: numbers,
    band: v.nullable(
      v.strictObject({ lo95: numbers, lo68: numbers, median: numbers, hi68: numbers, hi95: numbers }),
    ),
  }),
  chain: v.nullable(
    v.strictObject({
      columns: names,
      walkers: v.number(),
      values: v.custom<Float64Array>((input) => input instanceof Float64Array, 'Expected a Float64Array'),
    }),
  ),
});
