import {
  closeSync,
  copyFileSync,
  chmodSync,
  mkdtempSync,
  openSync,
  readSync,
  rmSync,
  statSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { readModel } from '../../shared/model/read';
import { assertIntact, openDatabase, type Database } from './database';
import { explainFailure, LibraryError } from './errors';
import { writeWhole } from './write-whole';

export const MAX_ARCHIVE_BYTES = 2e9;

const SQLITE_SIGNATURE = 'SQLite format 3\0';
const DAMAGED = 'The archive is damaged or cut short. Copy or export it again.';

/** An archive is a copy of the database, so it holds every table and is migrated like one. */
export function writeArchive(database: Database, file: string): void {
  try {
    writeWhole(file, (partial) => {
      database.prepare('VACUUM INTO ?').run(partial);
      const archive = new Sqlite(partial);
      try {
        archive.exec('PRAGMA secure_delete = ON; DELETE FROM workspace');
      } finally {
        archive.close();
      }
    });
  } catch (error) {
    throw explainFailure(error, dirname(file));
  }
}

export function hasArchiveSignature(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, SQLITE_SIGNATURE.length)) === SQLITE_SIGNATURE;
}

export function isArchiveFile(file: string): boolean {
  const head = new Uint8Array(SQLITE_SIGNATURE.length);
  const descriptor = openSync(file, 'r');
  try {
    readSync(descriptor, head);
  } finally {
    closeSync(descriptor);
  }
  return hasArchiveSignature(head);
}

/** Lends `use` a checked, up-to-date copy of an archive. The file itself is only read. */
export function withArchive<Result>(file: string, use: (archive: Database) => Result): Result {
  if (statSync(file).size > MAX_ARCHIVE_BYTES) {
    throw new LibraryError(
      'request',
      `The archive is larger than the limit of ${MAX_ARCHIVE_BYTES / 1e9} GB.`,
    );
  }
  if (!isArchiveFile(file)) throw new LibraryError('request', 'This is not a Plerion library archive.');
  const scratch = mkdtempSync(join(tmpdir(), 'plerion-archive-'));
  let archive: Database | undefined;
  try {
    archive = openCopy(file, scratch);
    return use(archive);
  } finally {
    archive?.close();
    rmSync(scratch, { recursive: true, force: true });
  }
}

function openCopy(file: string, scratch: string): Database {
  const copy = join(scratch, 'archive.sqlite');
  let archive: Database | undefined;
  try {
    copyFileSync(file, copy);
    chmodSync(copy, 0o600);
    archive = openDatabase(copy);
    assertIntact(archive);
    assertSound(archive);
    return archive;
  } catch (error) {
    archive?.close();
    const failure = explainFailure(error, scratch);
    const isExplained = failure instanceof LibraryError && failure.reason !== 'damaged';
    throw new LibraryError('request', isExplained ? failure.message : DAMAGED);
  }
}

/** Throws unless the archive has exactly our tables, and all that is in them can be opened. */
function assertSound(archive: Database): void {
  const blank = openDatabase(':memory:');
  const expectedSchema = schemaOf(blank);
  blank.close();
  const isBroken =
    schemaOf(archive) !== expectedSchema ||
    archive.prepare('SELECT 1 FROM pragma_foreign_key_check').get() ||
    archive
      .prepare(
        `SELECT 1 FROM models LEFT JOIN revisions ON model_id = id AND revisions.revision = models.revision
         WHERE model_id IS NULL OR NOT json_valid(tags)
         UNION ALL SELECT 1 FROM comparisons WHERE NOT json_valid(spec)`,
      )
      .get();
  if (isBroken) throw new LibraryError('request', DAMAGED);

  const revisions = archive.prepare<[], { name: string; revision: number; document: string }>(
    'SELECT name, revisions.revision, document FROM revisions JOIN models ON id = model_id',
  );
  for (const { name, revision, document } of revisions.iterate()) {
    try {
      readModel(JSON.parse(document));
    } catch (error) {
      const cause = (error as Error).message;
      throw new LibraryError('request', `Revision ${revision} of “${name}” cannot be read: ${cause}`);
    }
  }
}

function schemaOf(database: Database): string {
  return database
    .prepare<[], string>("SELECT sql FROM sqlite_schema WHERE name NOT GLOB 'sqlite_*' ORDER BY name")
    .pluck()
    .all()
    .join(';')
    .replace(/\s+/g, ' ');
}
