import { toColumns, type Line } from './lines';
import { checkSize, DataError, type RawTable } from './raw-table';

const SPACED_RULER = /^ *[-=]+(?: +[-=]+)+ *$/;
const BYTE_DESCRIPTION = /^\s*Byte-by-byte Description/i;
const BYTE_RANGE = /^ *(\d+)(?:- *(\d+))? +[AIFE]\d+(?:\.\d+)? +(\S+) +(\S+)/;

/**
 * Puts tabs between the columns that a ruler such as `----- ---` marks, as astropy and VizieR print them,
 * so that an empty cell keeps its place. Other text comes back as it is.
 */
export function separateAtRuler(lines: readonly Line[]): readonly Line[] {
  const at = lines.slice(0, 200).findIndex(({ text }) => text.length < 5000 && SPACED_RULER.test(text));
  if (at < 0) return lines;
  const starts = Array.from(lines[at].text.matchAll(/[-=]+/g), ({ index }) => index);
  const fits = ({ text }: Line): boolean =>
    !text.includes('\t') && starts.every((start) => (text[start - 1] ?? ' ') === ' ');
  checkSize(lines.length - at - 2, starts.length);
  if (!lines.slice(at).every(fits)) return lines;
  return lines.map((line) => {
    if (!fits(line) || line.text.startsWith('#')) return line;
    return {
      ...line,
      text: starts.map((start, column) => line.text.slice(start, starts[column + 1])).join('\t'),
    };
  });
}

export function isJournalTable(lines: readonly Line[]): boolean {
  return lines.slice(0, 200).some(({ text }) => BYTE_DESCRIPTION.test(text));
}

/** The machine-readable tables of the AAS journals: a byte-by-byte description, and rows below the last rule. */
export function readJournalTable(lines: readonly Line[]): RawTable {
  const lastRule = lines.map(({ text }) => /^[-=]{20,}$/.test(text.trim())).lastIndexOf(true);
  const fields = lines.slice(0, Math.max(lastRule, 0)).flatMap(({ text }) => {
    const [, first, last = first, unit, name] = BYTE_RANGE.exec(text) ?? [];
    return name ? [{ from: Number(first) - 1, to: Number(last), name, unit: cdsUnit(unit) }] : [];
  });
  if (fields.length === 0) throw new DataError('The byte-by-byte description of the table names no columns.');
  const body = lines.slice(lastRule + 1);
  checkSize(body.length, fields.length);
  const rows = body.map(({ number, text }) => ({
    line: number,
    cells: fields.map(({ from, to }) => text.slice(from, to).trim()),
  }));
  const columns = toColumns(
    fields.map(({ name, unit }) => ({ name, unit })),
    rows,
  );
  return {
    format: 'Journal table (MRT)',
    columns,
    keywords: new Map(),
    lines: body.map(({ number }) => number),
    warnings: [],
  };
}

/** CDS writes no unit as dashes, and a logarithm as its unit in square brackets. */
export function cdsUnit(unit: string): string {
  return unit.replace(/^-+$/, '').replace(/^\[(.+)\]$/, 'log10($1)');
}
