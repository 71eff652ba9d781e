/** What a fit returns. `plerion fit --json` prints a `FitResult` as it is, so these names are permanent. */

export type FitMethod = 'lm' | 'mcmc';

/** A CGS value with its 68% interval, as distances from the value; null where the data set no limit. */
export interface Estimate {
  value: number;
  err_lo: number | null;
  err_hi: number | null;
  unit: string;
}

/** `value` is the best fit for `lm` and the posterior median for `mcmc`. */
export interface FittedParameter extends Estimate {
  best: number;
  /** Whether the parameter was fitted, and is drawn, in logarithms. */
  log: boolean;
  at_bound: 'lower' | 'upper' | null;
}

export interface DerivedEstimate extends Estimate {
  label: string;
}

/** Parameters that the data cannot tell apart, or a single one that they do not constrain. */
export interface Degeneracy {
  parameters: string[];
  /** Freezing all of these lifts the degeneracy. */
  freeze: string[];
  explanation: string;
}

export interface PosteriorInfo {
  seed: number;
  walkers: number;
  /** Steps that each walker took, burn-in included. */
  steps: number;
  burn_in: number;
  /** Every `thin`-th step is kept in the chain. */
  thin: number;
  acceptance: number;
  /** Integrated autocorrelation time of each parameter, in steps. */
  autocorrelation: Record<string, number>;
  effective_samples: number;
}

export interface FitScore {
  converged: boolean;
  /** At the best fit, over detections only. */
  chi2: number;
  /** Detections minus free parameters. */
  dof: number;
  /** −2 ln L at the best fit: `chi2` plus the upper limits' terms. */
  statistic: number;
  aic: number;
  bic: number;
  detections: number;
  upper_limits: number;
}

export interface FitResult extends FitScore {
  method: FitMethod;
  /** The free parameters, by address. */
  parameters: Record<string, FittedParameter>;
  derived: Record<string, DerivedEstimate>;
  /** In the order of `parameters`, on the scale on which each was fitted; null where undetermined. */
  correlation: (number | null)[][];
  degeneracies: Degeneracy[];
  warnings: string[];
  posterior: PosteriorInfo | null;
}

/** The best-fit νF_ν in erg/(cm² s), with the median and central intervals of the curves the fit allows. */
export interface FitCurves {
  nu: number[];
  best: number[];
  band: { lo95: number[]; lo68: number[]; median: number[]; hi68: number[]; hi95: number[] } | null;
}

/** The thinned chain, burn-in included: `values[(step * walkers + walker) * columns.length + column]`. */
export interface Chain {
  /** The free parameters in CGS, then `log_posterior`. */
  columns: string[];
  walkers: number;
  values: Float64Array;
}

export function chainColumnNames(addresses: string[]): string[] {
  return [...addresses, 'log_posterior'];
}

export interface FitOutcome {
  result: FitResult;
  curves: FitCurves;
  chain: Chain | null;
}

/** A stored fit, as lists and the comparison show it. */
export interface FitSummary extends FitScore {
  id: string;
  /** Milliseconds since 1970. */
  createdAt: number;
  method: FitMethod;
  freeParameters: number;
  /** Equal for fits to the same points and systematics, in any order. Only those have comparable AIC and BIC. */
  dataKey: string;
  /** What has changed since the fit was made. */
  stale: 'model' | 'data' | null;
}

export interface FitProgress {
  stage: 'best-fit' | 'sampling' | 'summary';
  /** Of this stage, from 0 to 1. */
  fraction: number;
  /** Of this stage; null until there is something to go by. */
  secondsLeft: number | null;
  /** At the best position so far. */
  chi2: number;
  samples: number;
  /** The best curve so far, and while sampling the curves of a few walkers. */
  nu: number[];
  best: number[];
  walkers: number[][];
}
