import type { Database } from './database';
import { columnList, contentTables, isAttachment } from './tables';

/**
 * Returns a search for the library's model that has all there is to one of the archive's:
 * every revision, data set and fit. That can be the model itself, or the same example.
 */
export function twinFinder(
  database: Database,
  archive: Database,
): (id: string, example: string | null) => string | undefined {
  const [ourParts, theirParts] = [database, archive].map(partsReader);
  const examples = database
    .prepare<[], { id: string; example: string }>('SELECT id, example FROM models WHERE example NOT NULL')
    .all();
  return (theirId, example) => {
    const theirs = theirParts(theirId);
    const sameExample = examples.filter((ours) => ours.example === example).map(({ id }) => id);
    return [theirId, ...sameExample].find((id) => {
      const ours = new Set(ourParts(id));
      return theirs.every((part) => ours.has(part));
    });
  };
}

/** A model's revisions by their content and its attachments by their keys, each as one text. */
function partsReader(database: Database): (modelId: string) => string[] {
  const selections = contentTables(database)
    .filter(isAttachment)
    .map(({ name, key }) => {
      const ownKey = columnList(key.filter((column) => column !== 'model_id'));
      return `SELECT json_array('${name}', ${ownKey}) FROM "${name}" WHERE model_id = :modelId`;
    });
  const revisions = 'SELECT revision || document FROM revisions WHERE model_id = :modelId';
  const parts = database
    .prepare<{ modelId: string }, string>([revisions, ...selections].join(' UNION ALL '))
    .pluck();
  return (modelId) => parts.all({ modelId });
}
