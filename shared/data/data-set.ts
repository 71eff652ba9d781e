import { plural } from './plural';

/** One observed point, in Hz and erg/(cm² s). The names are those of `plerion data --json`. */
export interface FluxPoint {
  readonly nu: number;
  /** The measured value, which may be zero or negative, or the limit of an upper limit. */
  readonly nuFnu: number;
  /** Distance down to the lower end of the 1σ bar; null where the file gives none, and for limits. */
  readonly err_lo: number | null;
  readonly err_hi: number | null;
  readonly upper_limit: boolean;
  /** The instrument or catalogue; empty where the file names none. */
  readonly label: string;
  readonly nu_min?: number;
  readonly nu_max?: number;
  /** Confidence level of an upper limit, between 0 and 1, where the file states it. */
  readonly confidence?: number;
}

/** How the points of a data set enter plots and the statistic. */
export interface DataSettings {
  /** Percentage of each measured value, added to its errors in quadrature. */
  readonly systematicPercent: number;
  /** Indices into `points`. */
  readonly excludedPoints: readonly number[];
  readonly excludedLabels: readonly string[];
}

/** All that the statistic needs, so a file read by the command serves as well as a stored data set. */
export interface Observations extends DataSettings {
  readonly name: string;
  readonly points: readonly FluxPoint[];
}

/** A data set of the library. Its points never change once imported. */
export interface DataSet extends Observations {
  readonly id: string;
  /** The file it came from, or how it was made. */
  readonly source: string;
  readonly simulated: boolean;
  /** What the reader said on import. */
  readonly warnings: readonly string[];
}

export interface DataSetSummary extends Omit<DataSet, 'points'> {
  readonly pointCount: number;
  /** How many models it is attached to. */
  readonly modelCount: number;
}

export interface DataSetChange {
  name?: string;
  systematicPercent?: number;
  excludedPoints?: number[];
  excludedLabels?: string[];
}

export const MAX_SYSTEMATIC_PERCENT = 100;

export const DEFAULT_DATA_SETTINGS: DataSettings = {
  systematicPercent: 0,
  excludedPoints: [],
  excludedLabels: [],
};

/** For each point, whether the user has left it in. */
export function includedFlags(data: Observations): boolean[] {
  const points = new Set(data.excludedPoints);
  const labels = new Set(data.excludedLabels);
  return data.points.map((point, index) => !points.has(index) && !labels.has(point.label));
}

/** The number of points of each instrument, in order of first appearance. */
export function countByLabel(points: readonly FluxPoint[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { label } of points) counts.set(label, (counts.get(label) ?? 0) + 1);
  return counts;
}

/** "28 points, including 1 upper limit". */
export function describePoints(points: readonly FluxPoint[]): string {
  const limits = points.filter((point) => point.upper_limit).length;
  return plural(points.length, 'point') + (limits > 0 ? `, including ${plural(limits, 'upper limit')}` : '');
}

/** "26 of 28 points · 10% systematic". */
export function describeUse(data: Observations): string {
  const used = includedFlags(data).filter(Boolean).length;
  const share = used < data.points.length ? `${used.toLocaleString('en-US')} of ` : '';
  const systematic = data.systematicPercent > 0 ? ` · ${data.systematicPercent}% systematic` : '';
  return share + plural(data.points.length, 'point') + systematic;
}
