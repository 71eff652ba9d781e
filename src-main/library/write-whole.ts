import { closeSync, fsyncSync, openSync, renameSync, rmSync } from 'node:fs';

/** Has `write` make a file beside `file` and only then moves it there, so no half-written file has that name. */
export function writeWhole(file: string, write: (partial: string) => void): void {
  const partial = `${file}.partial`;
  try {
    rmSync(partial, { force: true });
    write(partial);
    const descriptor = openSync(partial, 'r+');
    try {
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(partial, file);
  } finally {
    rmSync(partial, { force: true });
  }
}
