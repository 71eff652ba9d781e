import { toColumns, wrongWidth, type Line, type Row } from './lines';
import { looksNumeric } from './numbers';
import { checkSize, type RawTable } from './raw-table';

const HEADER = /^\s*#\s*(?:frequency|energy)\b.{0,80}\bbin\b.{0,80}nufnu/i;
const CATALOGUE = /^#(.*)\(id ?= ?(\d+)\)$/i;
const VALUES = 4;

export function isSsdc(lines: readonly Line[]): boolean {
  return lines.slice(0, 50).some(({ text }) => HEADER.test(text));
}

/** The ASI SSDC SED Builder's export: a block of frequency, bin, νFν, error and dates for each catalogue. */
export function readSsdc(lines: readonly Line[]): RawTable {
  const header = lines.find(({ text }) => HEADER.test(text)) ?? lines[0];
  const [frequencyUnit = '', fluxUnit = ''] = Array.from(
    header.text.slice(0, 300).matchAll(/\(([^()]*)\)/g),
    (match) => match[1],
  );
  const idsByName = new Map<string, Set<string>>();
  const found: { row: Row; name: string; id: string }[] = [];
  let [name, id] = ['', ''];

  for (const line of lines) {
    const text = line.text.trim();
    const catalogue = CATALOGUE.exec(text);
    if (catalogue) [name, id] = [catalogue[1].trim(), catalogue[2]];
    const isTitle = line.number < header.number && !/^[\d.]+\S*\s+\d/.test(text);
    if (text.startsWith('#') || isTitle) continue;
    const limit = /upper\s*limit/i.test(text);
    const cells = text.split(/[\s;]+/);
    const row = { line: line.number, cells };
    if (cells.filter(looksNumeric).length < VALUES - 1 || cells.length < VALUES)
      throw wrongWidth(row, VALUES + 2);
    row.cells = [...cells.slice(0, VALUES), limit ? 'UPPER LIMIT' : ''];
    idsByName.set(name, (idsByName.get(name) ?? new Set<string>()).add(id));
    checkSize(found.push({ row, name, id }), 1);
  }

  const rows = found.map(({ row, name, id }) => {
    const shared = (idsByName.get(name)?.size ?? 0) > 1;
    return { ...row, cells: [...row.cells, shared ? `${name} (id ${id})` : name] };
  });
  const heads = [
    { name: 'frequency', unit: frequencyUnit },
    { name: 'frequency_error', unit: frequencyUnit },
    { name: 'nufnu', unit: fluxUnit },
    { name: 'nufnu_error', unit: fluxUnit },
    { name: 'upper_limit', unit: '' },
    { name: 'catalogue', unit: '' },
  ];
  const columns = toColumns(heads, rows);
  return {
    format: 'SSDC export',
    columns,
    keywords: new Map(),
    lines: rows.map(({ line }) => line),
    warnings: [],
  };
}
