import type { Database } from './database';

export interface Table {
  name: string;
  columns: string[];
}

/** The tables that hold the user's work, in the order the migrations made them. */
export function contentTables(database: Database): Table[] {
  const columnsOf = database.prepare<[string], string>('SELECT name FROM pragma_table_info(?)').pluck();
  return database
    .prepare<[], string>(
      `SELECT name FROM sqlite_schema
       WHERE type = 'table' AND name != 'workspace' AND name NOT GLOB 'sqlite_*' ORDER BY rowid`,
    )
    .pluck()
    .all()
    .map((name) => ({ name, columns: columnsOf.all(name) }));
}

export function columnList(columns: string[]): string {
  return columns.map((column) => `"${column}"`).join(', ');
}

/** Links one model to whatever another is linked to. A link is a row with a `model_id` and no `id`. */
export function copyAttachments(database: Database, fromId: string, toId: string): void {
  for (const { name, columns } of contentTables(database)) {
    if (name === 'revisions' || columns.includes('id') || !columns.includes('model_id')) continue;
    const others = columnList(columns.filter((column) => column !== 'model_id'));
    database
      .prepare(
        `INSERT INTO "${name}" (model_id, ${others})
         SELECT ?, ${others} FROM "${name}" WHERE model_id = ?`,
      )
      .run(toId, fromId);
  }
}
