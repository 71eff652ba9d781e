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

const dayText = (time: number): string => new Date(time).toLocaleDateString('en-GB', { dateStyle: 'medium' });

export function timeText(time: number): string {
  const day = dayText(time);
  const clock = new Date(time).toLocaleTimeString('en-GB', { timeStyle: 'short' });
  return `${day === dayText(Date.now()) ? 'Today' : day}, ${clock}`;
}
