import type { ModelSummary } from '../../shared/library';

export const TYPE_LABELS: Record<ModelSummary['type'], string> = {
  GalacticUnbeamed: 'Unbeamed',
  GalacticBeamed: 'Beamed',
  Composite: 'Composite',
};

export const PARTICLE_LABELS: Record<ModelSummary['particles'], string> = {
  electrons: 'Leptonic',
  protons: 'Hadronic',
  mixed: 'Lepto-hadronic',
};

const day = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium' });
const clock = new Intl.DateTimeFormat('en-GB', { timeStyle: 'short' });

export function timeText(time: number): string {
  const date = day.format(time);
  return `${date === day.format(Date.now()) ? 'Today' : date}, ${clock.format(time)}`;
}
