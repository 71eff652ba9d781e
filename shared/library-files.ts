/** Tells the files that belong in the library from all others, such as flux points. */

export const ARCHIVE_EXTENSION = 'plerion-library';
export const MODEL_EXTENSIONS = ['json', 'pkl', 'pickle'];
export const SQLITE_SIGNATURE = 'SQLite format 3\0';

const PICKLE_PROTOCOL_MARK = 0x80;

export function hasArchiveSignature(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, SQLITE_SIGNATURE.length)) === SQLITE_SIGNATURE;
}

export function extensionOf(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1).toLowerCase();
}

export function isLibraryFile(name: string, bytes: Uint8Array): boolean {
  // Skipping all but printable ASCII passes over a byte-order mark and the zeros of UTF-16.
  const firstSign = bytes.subarray(0, 256).find((byte) => byte > 0x20 && byte < 0x7f);
  return (
    [ARCHIVE_EXTENSION, ...MODEL_EXTENSIONS].includes(extensionOf(name)) ||
    hasArchiveSignature(bytes) ||
    bytes[0] === PICKLE_PROTOCOL_MARK ||
    firstSign === '{'.charCodeAt(0)
  );
}
