import type { Cell } from './raw-table';

/** How FITS and VOTable store one element. Both are big-endian. */
export interface BinaryType {
  bytes: number;
  /** Absent for a type that can hold no flux or energy, such as a complex number. */
  read?: (view: DataView, offset: number) => Cell;
}

function readLogical(view: DataView, offset: number): Cell {
  const letter = String.fromCharCode(view.getUint8(offset)).toUpperCase();
  if ('T1'.includes(letter)) return 'true';
  return 'F0'.includes(letter) ? 'false' : '';
}

export const BINARY_TYPES = {
  logical: { bytes: 1, read: readLogical },
  /** Eight to a byte, from the top. */
  bit: { bytes: 1 / 8, read: (view, offset) => view.getUint8(offset) >> 7 },
  byte: { bytes: 1, read: (view, offset) => view.getUint8(offset) },
  int16: { bytes: 2, read: (view, offset) => view.getInt16(offset) },
  int32: { bytes: 4, read: (view, offset) => view.getInt32(offset) },
  int64: { bytes: 8, read: (view, offset) => Number(view.getBigInt64(offset)) },
  float32: { bytes: 4, read: (view, offset) => view.getFloat32(offset) },
  float64: { bytes: 8, read: (view, offset) => view.getFloat64(offset) },
  opaque8: { bytes: 8 },
  opaque16: { bytes: 16 },
} satisfies Record<string, BinaryType>;

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

const UTF8 = new TextDecoder();

/** A string field ends at its first NUL. */
export function readString(bytes: Uint8Array, offset: number, length: number, decoder = UTF8): string {
  return decoder
    .decode(bytes.subarray(offset, offset + length))
    .split('\0', 1)[0]
    .trim();
}
