import type { ModelReference } from '../../shared/library';
import { navigation } from '../state/navigation.svelte';
import { comparison } from './comparison.svelte';
import { EMPTY_SPEC, withEntries } from './spec';

/** Shows a new comparison of these models or revisions, the first as its baseline. */
export function compareModels(references: readonly ModelReference[]): void {
  comparison.start(withEntries(EMPTY_SPEC, references));
  navigation.show('compare');
}
