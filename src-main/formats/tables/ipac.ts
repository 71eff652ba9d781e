import { splitWords, toColumns, wrongWidth, type Line, type Row } from './lines';
import { checkSize, type RawTable } from './raw-table';

const isHeader = ({ text }: Line): boolean => text.trimStart().startsWith('|');
const isRemark = ({ text }: Line): boolean => /^\s*[\\#]/.test(text);

/** One to four lines between bars, above rows that have none. */
export function isIpac(lines: readonly Line[]): boolean {
  const first = lines.findIndex(isHeader);
  if (first < 0) return false;
  const below = lines.slice(first, first + 5).find((line) => !isHeader(line));
  return below ? !below.text.includes('|') : lines.length - first <= 4 && lines.some(isRemark);
}

/** Dashes may stand for the blanks of a header. */
function headerCells(line: Line | undefined): string[] {
  const cells = line?.text.trim().split('|').slice(1) ?? [];
  if (cells.at(-1) === '') cells.pop();
  return cells.map((cell) => cell.slice(0, 300).replace(/^[\s-]+|[\s-]+$/g, ''));
}

/** Values lie between the bars; a row typed out of line is split at its blanks instead. */
function splitRow({ number, text }: Line, bars: readonly number[], width: number): Row {
  const aligned = !text.includes('\t') && bars.every((bar) => (text[bar] ?? ' ') === ' ');
  const words = { line: number, cells: splitWords(text) };
  if (aligned && !text.slice(bars[width] ?? Infinity).trim()) {
    const cells = bars.slice(0, width).map((bar, column) => text.slice(bar, bars[column + 1]).trim());
    if (!cells.some((cell) => /^[\d.e+-]+ +[\d.+-]/i.test(cell))) return { line: number, cells };
  }
  if (words.cells.length !== width) throw wrongWidth(words, width);
  return words;
}

/** The IPAC table format: `\keyword = value` lines, then names, types, units and null values between bars. */
export function readIpac(lines: readonly Line[]): RawTable {
  const keywords = new Map<string, string>();
  for (const { text } of lines.filter(isRemark)) {
    const pair = /^\\(\w+) *=(.*)$/.exec(text.trim());
    if (pair) keywords.set(pair[1].toLowerCase(), pair[2].trim().replace(/^(['"])(.*)\1$/, '$2'));
  }

  const header = lines.filter(isHeader);
  const [names, , units] = [0, 1, 2].map((index) => headerCells(header[index]));
  const nullTexts = header[3]?.text.trim().split('|').slice(1) ?? [];
  const body = lines.filter((line) => line.number > header[0].number && !isHeader(line) && !isRemark(line));
  checkSize(body.length, names.length);
  const bars = Array.from(header[0].text.matchAll(/\|/g), ({ index }) => index);
  const rows = body.map((line) => splitRow(line, bars, names.length));
  const heads = names.map((name, column) => ({ name, unit: units[column] ?? '' }));
  const columns = toColumns(heads, rows).map((column, index) => {
    const nullText = nullTexts[index]?.trim();
    return { ...column, cells: column.cells.map((cell) => (cell === nullText ? '' : cell)) };
  });
  return { format: 'IPAC', columns, keywords, lines: rows.map(({ line }) => line), warnings: [] };
}
