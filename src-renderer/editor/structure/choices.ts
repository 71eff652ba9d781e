import { DISTRIBUTION_CHOICES } from '../../../shared/model/distributions';
import type { Species, ZoneType } from '../../../shared/model/types';
import type { Choice } from '../../ui/types';

export const TYPE_CHOICES: Choice<ZoneType>[] = [
  {
    value: 'GalacticUnbeamed',
    label: 'Unbeamed',
    hint: 'GalacticUnbeamed: a source at rest, such as a nebula or a remnant.',
  },
  {
    value: 'GalacticBeamed',
    label: 'Beamed',
    hint: 'GalacticBeamed: a zone in relativistic motion, such as a jet.',
  },
];

export const SPECIES_CHOICES: Choice<Species>[] = [
  { value: 'electrons', label: 'Electrons', hint: 'Leptonic: synchrotron and inverse Compton emission.' },
  {
    value: 'protons',
    label: 'Protons',
    hint: 'Hadronic: pion decay, neutrinos and the light of secondary pairs.',
  },
];

export const SHAPE_CHOICES: Choice<string>[] = DISTRIBUTION_CHOICES.map(({ name, label, formula }) => ({
  value: name,
  label: label.toLowerCase() === name ? label : `${name}: ${label}`,
  hint: formula,
}));

export function hintOf<Value>(choices: readonly Choice<Value>[], value: Value): string {
  return choices.find((choice) => choice.value === value)?.hint ?? '';
}
