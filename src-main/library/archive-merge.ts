/**
 * Adds an archive's content to the library, changing nothing that is there.
 *
 * Tables are merged by their shape, so a new one travels without code of its own:
 * - a row with an `id` (from `newId`) is skipped if the library has it, and comes in
 *   under a new id if the library has changed it;
 * - any other row is added unless its primary key is taken;
 * - ids that changed are replaced in all text, JSON included.
 */
import { isDeepStrictEqual } from 'node:util';
import type { FileImport } from '../../shared/library';
import { listComparisons, saveComparison } from './comparisons';
import { newId, type Database } from './database';
import { getModel, saveModel } from './models';
import { modelNameTaken, renamingNote } from './names';
import { columnList, contentTables, type Table } from './tables';

type Row = Record<string, unknown>;
type Outcome = Pick<FileImport, 'models' | 'notes'>;

const ID = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/g;

export function mergeArchive(database: Database, archive: Database): Outcome {
  return database.transaction(() => new Merge(database, archive).run())();
}

class Merge {
  private readonly newIds = new Map<string, string>();
  private readonly outcome: Outcome = { models: [], notes: [] };
  /** Models whose name is taken. They wait in the trash until their revisions are in. */
  private readonly namesakes: string[] = [];

  constructor(
    private readonly database: Database,
    private readonly archive: Database,
  ) {}

  run(): Outcome {
    this.database.pragma('defer_foreign_keys = ON');
    for (const table of contentTables(this.database)) {
      if (table.name === 'models') this.mergeModels(table);
      else if (table.name !== 'comparisons') this.mergeTable(table);
    }
    this.renameNamesakes();
    this.mergeComparisons();
    return this.outcome;
  }

  private mergeModels(table: Table): void {
    const insert = this.inserter(table);
    const isNameTaken = modelNameTaken(this.database);
    const findHolder = this.historyHolder();
    const hasId = this.database.prepare('SELECT 1 FROM models WHERE id = ?');
    let known = 0;
    for (const row of this.rowsOf(table)) {
      const { id: theirId, name } = row as { id: string; name: string };
      const holder = findHolder(theirId, row.example as string | null);
      if (holder) {
        if (holder !== theirId) this.newIds.set(theirId, holder);
        known++;
        continue;
      }
      if (hasId.get(theirId)) this.newIds.set(theirId, newId());
      const id = this.newIds.get(theirId) ?? theirId;
      const isLive = row.trashed_at === null;
      const isNamesake = isLive && isNameTaken(name);
      insert({ ...row, id, trashed_at: isNamesake ? Date.now() : row.trashed_at });
      if (isNamesake) this.namesakes.push(id);
      else if (isLive) this.outcome.models.push({ id, name });
    }
    if (known > 0) {
      const count = known === 1 ? '1 model was' : `${known} models were`;
      this.outcome.notes.push(`${count} already in the library or its trash.`);
    }
  }

  /** Finds our model that has all the revisions of one of theirs: itself, or the same example. */
  private historyHolder(): (theirId: string, example: string | null) => string | undefined {
    const [ourHistory, theirHistory] = [this.database, this.archive].map((database) =>
      database
        .prepare<[string], string>('SELECT document FROM revisions WHERE model_id = ? ORDER BY revision')
        .pluck(),
    );
    const examples = this.database
      .prepare<[], { id: string; example: string }>('SELECT id, example FROM models WHERE example NOT NULL')
      .all();
    return (theirId, example) => {
      const theirs = theirHistory.all(theirId);
      const sameExample = examples.filter((ours) => ours.example === example).map(({ id }) => id);
      return [theirId, ...sameExample].find((id) => {
        const ours = ourHistory.all(id);
        return theirs.every((document, index) => document === ours[index]);
      });
    };
  }

  private renameNamesakes(): void {
    for (const id of this.namesakes) {
      const { model } = getModel(this.database, { id });
      const { name } = saveModel(this.database, id, model, 'Renamed on import').model;
      this.outcome.models.push({ id, name });
      this.outcome.notes.push(renamingNote(model.name, name));
    }
  }

  private mergeTable(table: Table): void {
    const insert = this.inserter(table);
    const byId = table.columns.includes('id')
      ? this.database.prepare<[unknown], Row>(`SELECT * FROM "${table.name}" WHERE id = ?`)
      : null;
    for (const theirs of this.rowsOf(table)) {
      const row = Object.fromEntries(
        Object.entries(theirs).map(([column, value]) => [
          column,
          typeof value === 'string' ? this.withNewIds(value) : value,
        ]),
      );
      const ours = byId?.get(row.id);
      if (ours && !isDeepStrictEqual({ ...ours }, row)) {
        row.id = newId();
        this.newIds.set(String(theirs.id), String(row.id));
      }
      insert(row);
    }
  }

  private mergeComparisons(): void {
    const ours = new Map(listComparisons(this.database).map(({ id, spec }) => [id, spec]));
    for (const { id, name, spec: theirSpec } of listComparisons(this.archive).reverse()) {
      const spec: unknown = JSON.parse(this.withNewIds(JSON.stringify(theirSpec)));
      if (isDeepStrictEqual(ours.get(id), spec)) continue;
      saveComparison(this.database, { id: ours.has(id) ? newId() : id, name, spec });
    }
  }

  private withNewIds(text: string): string {
    return this.newIds.size === 0 ? text : text.replace(ID, (id) => this.newIds.get(id) ?? id);
  }

  private rowsOf({ name }: Table): IterableIterator<Row> {
    return this.archive.prepare<[], Row>(`SELECT * FROM "${name}"`).iterate();
  }

  private inserter({ name, columns }: Table): (row: Row) => void {
    const insert = this.database.prepare(
      `INSERT INTO "${name}" (${columnList(columns)}) VALUES (${columns.map(() => '?').join(', ')})
       ON CONFLICT DO NOTHING`,
    );
    return (row) => void insert.run(columns.map((column) => row[column]));
  }
}
