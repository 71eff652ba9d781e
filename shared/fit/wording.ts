import type { FitProgress } from './result';

/** `a`, `a and b`, `a, b and c`. */
export function listNames(names: readonly string[]): string {
  return names.length < 2 ? names.join('') : `${names.slice(0, -1).join(', ')} and ${names.at(-1)}`;
}

export const STAGE_NAMES: Record<FitProgress['stage'], string> = {
  'best-fit': 'Searching for the best fit',
  sampling: 'Sampling the posterior',
  summary: 'Summarising',
};

export function timeLeftText(seconds: number | null): string {
  if (seconds === null) return 'estimating the time left';
  if (seconds < 90) return `about ${Math.max(1, Math.round(seconds))} s left`;
  if (seconds < 90 * 60) return `about ${Math.round(seconds / 60)} min left`;
  return `about ${Math.round(seconds / 3600)} h left`;
}
