import * as v from 'valibot';

function count(subject: string, least: number, most: number): v.GenericSchema<number> {
  const message = `${subject} must be a whole number from ${least} to ${most}.`;
  return v.pipe(v.number(message), v.integer(message), v.minValue(least, message), v.maxValue(most, message));
}

export const fitSettingsSchema = v.strictObject({
  method: v.picklist(['lm', 'mcmc'], 'The method must be lm or mcmc.'),
  seed: count('The seed', 0, Number.MAX_SAFE_INTEGER),
  /** Walkers times steps after burn-in: the sampler goes on until it has this many. */
  minSamples: count('The number of samples', 0, 100_000_000),
  /** The sampler gives up after this many steps, or after those that `minSamples` takes if they are more. */
  maxSteps: count('The step limit', 100, 10_000_000),
  /** Null picks a number to suit the free parameters. */
  walkers: v.nullable(count('The number of walkers', 8, 512)),
});

export type FitSettings = v.InferOutput<typeof fitSettingsSchema>;

export const DEFAULT_FIT_SETTINGS: FitSettings = {
  method: 'lm',
  seed: 1,
  minSamples: 20_000,
  maxSteps: 20_000,
  walkers: null,
};

/** Why the settings cannot be used, or null if they can. */
export function settingsProblem(settings: unknown): string | null {
  return v.safeParse(fitSettingsSchema, settings).issues?.[0].message ?? null;
}

export function walkerCount({ walkers }: FitSettings, freeParameters: number): number {
  // Each half of the ensemble has to span the whole space.
  const least = 2 * (freeParameters + 1);
  if (walkers !== null && walkers < least)
    throw new Error(`${freeParameters} free parameters need at least ${least} walkers, not ${walkers}.`);
  return walkers ?? Math.max(32, 4 * freeParameters);
}
