import { JETSET_EXAMPLES } from './examples-jetset';
import { SOURCE_EXAMPLES } from './examples-sources';
import { readModel } from './read';
import { MODEL_FORMAT, type Model } from './types';

export interface Example {
  /** Never changes, so a library can tell which examples it has. */
  id: string;
  model: Model;
}

/** The PWN comes first: a first launch opens on it. */
export function listExamples(): Example[] {
  return Object.entries({ ...JETSET_EXAMPLES, ...SOURCE_EXAMPLES }).map(([id, document]) => ({
    id,
    model: readModel({ format: MODEL_FORMAT, ...document }),
  }));
}

export function exampleModel(id: string): Model {
  const example = listExamples().find((each) => each.id === id);
  if (!example) throw new Error(`There is no example ${id}.`);
  return example.model;
}
