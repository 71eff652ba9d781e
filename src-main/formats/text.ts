export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | 'windows-1252';

const BYTE_ORDER_MARKS: readonly (readonly [Encoding, readonly number[]])[] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** The characters of bytes 0x80 to 0x9F, where Windows-1252 differs from Latin-1. */
const WINDOWS_1252_EXTRAS = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** UTF-16 without a mark shows in mostly-ASCII text as a zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): Encoding | undefined {
  const pairs = Math.min(bytes.length >> 1, 512);
  let [even, odd] = [0, 0];
  for (let i = 0; i < pairs; i++) {
    if (bytes[2 * i] === 0) even++;
    if (bytes[2 * i + 1] === 0) odd++;
  }
  if (odd > pairs / 2 && even < pairs / 8) return 'utf-16le';
  if (even > pairs / 2 && odd < pairs / 8) return 'utf-16be';
  return undefined;
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return Array.from({ length: bytes.length >> 2 }, (_, i) => {
    const code = view.getUint32(4 * i, littleEndian);
    return String.fromCodePoint(code <= 0x10ffff ? code : 0xfffd);
  }).join('');
}

/** Windows-1252, keeping any UTF-8 in it: a file edited on two systems has both. */
function decodeLegacy(bytes: Uint8Array): string {
  const utf8OrByte = /[\xc2-\xdf][\x80-\xbf]|[\xe1-\xef][\x80-\xbf]{2}|[\x80-\x9f]/g;
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
    .toString('latin1')
    .replace(utf8OrByte, (found) =>
      found.length > 1
        ? Buffer.from(found, 'latin1').toString()
        : WINDOWS_1252_EXTRAS[found.charCodeAt(0) - 0x80],
    );
}

function decodeAnyEncoding(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte));
  const encoding = marked?.[0] ?? unmarkedUtf16(bytes);
  if (encoding?.startsWith('utf-32')) return { text: decodeUtf32(bytes, encoding === 'utf-32le'), encoding };
  if (encoding) return { text: new TextDecoder(encoding).decode(bytes), encoding };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'utf-8' };
  } catch {
    return { text: decodeLegacy(bytes), encoding: 'windows-1252' };
  }
}

/** As `decodeText`, and says which encoding it used: `windows-1252` is an assumption that a user may need to know. */
export function decodeTextWithEncoding(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const { text, encoding } = decodeAnyEncoding(bytes);
  return { text: text.replace(/^\ufeff+/, '').replace(/\r\r\n|\r\n?/g, '\n'), encoding };
}

/** The text of a file in UTF-8, UTF-16, UTF-32 or else Windows-1252, without its byte-order mark and with \n line ends. */
export function decodeText(bytes: Uint8Array): string {
  return decodeTextWithEncoding(bytes).text;
}
