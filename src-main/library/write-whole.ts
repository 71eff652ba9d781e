import { closeSync, fsyncSync, openSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Has `write` make a file beside `file` and only then moves it there, so no half-written file has that name. */
export function writeWhole(file: string, write: (partial: string) => void): void {
  // One name for a whole folder, so that what a crash leaves behind is cleared by the next write.
  const partial = join(dirname(file), '.plerion-library.partial');
  try {
    for (const leftover of [partial, `${partial}-journal`]) rmSync(leftover, { force: true });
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
