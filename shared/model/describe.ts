import { zonesOf } from './address';
import { isOn } from './components';
import { DISTRIBUTION_CHOICES } from './distributions';
import { describeLosses, OPTIONS } from './options';
import { brief } from './problem';
import type { Model, ZoneModel } from './types';

export interface DescriptionSection {
  title: string;
  /** Label and text. */
  rows: [string, string][];
}

function describeZone(zone: ZoneModel, prefix: string): DescriptionSection[] {
  const { emitters, parameters, options } = zone;
  const { label, formula } = DISTRIBUTION_CHOICES.find(({ name }) => name === emitters.distribution)!;
  const settings = Object.entries(OPTIONS)
    .filter(([key, spec]) => key === 'external_field_transform' || spec.applies(zone))
    .map(([key, spec]): [string, string] => {
      const value = options[key as keyof typeof OPTIONS];
      return [
        spec.label,
        spec.choices?.find((choice) => choice.value === value)?.label ?? (value ? 'on' : 'off'),
      ];
    });
  const components = Object.entries(zone.components).filter(([name]) => isOn(zone, name));
  return [
    {
      title: `${prefix}Distribution of the ${emitters.type}`,
      rows: [
        ['Type', `${emitters.distribution}: ${label}`],
        ['Shape', emitters.expression ?? (emitters.table ? `${emitters.table.n.length} points` : formula)],
        ['Lorentz factors', `${brief(parameters.gmin.value)} to ${brief(parameters.gmax.value)}`],
        ['Losses', describeLosses(zone)],
      ],
    },
    { title: `${prefix}Spectral components`, rows: [['Sum', 'on'], ...components] },
    {
      title: `${prefix}Options`,
      rows: [...settings, ['γγ absorption on the way', options.absorption_path.join(', ') || 'off']],
    },
  ];
}

/** The model in words, like JetSeT's `show_model`. */
export function describeModel(model: Model): DescriptionSection[] {
  const { nu_min, nu_max, nu_size } = model.output;
  const about: [string, string][] = [
    ['Type', model.type],
    ['Name', model.name],
  ];
  if (model.type === 'Composite') {
    about.push(['Zones', model.zones.map(({ name, type }) => `${name} (${type})`).join(', ')]);
    about.push(['Cospatial', model.options.cospatial ? 'yes' : 'no']);
  }
  return [
    { title: 'Model', rows: about },
    ...zonesOf(model).flatMap((zone) => describeZone(zone, zone === model ? '' : `${zone.name}: `)),
    {
      title: 'SED',
      rows: [
        ['Frequencies', String(nu_size)],
        ['Range', `${brief(nu_min)} to ${brief(nu_max)} Hz`],
      ],
    },
  ];
}
