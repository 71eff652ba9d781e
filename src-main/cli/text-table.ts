export type Cell = string | number | boolean | null | undefined;

/** Five significant digits: plain between 0.001 and 100,000, in scientific notation beyond. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  if (size === 0 || (size >= 1e-3 && size < 1e5)) return String(Number(value.toPrecision(5)));
  return value.toExponential(4);
}

function formatCell(cell: Cell): string {
  if (typeof cell === 'number') return formatNumber(cell);
  if (typeof cell === 'boolean') return cell ? 'yes' : 'no';
  return cell ?? '';
}

/** Aligned columns under a rule. A column that holds numbers is aligned to the right. */
export function formatTable(header: readonly string[], rows: readonly (readonly Cell[])[]): string {
  const body = rows.map((row) => row.map(formatCell));
  const columns = header.map((title, column) => ({
    width: body.reduce((width, row) => Math.max(width, row[column]?.length ?? 0), title.length),
    numeric: rows.some((row) => typeof row[column] === 'number'),
  }));
  const rule = columns.map(({ width }) => '-'.repeat(width));
  return [header, rule, ...body]
    .map((row) =>
      columns
        .map(({ width, numeric }, column) => {
          const text = row[column] ?? '';
          return numeric ? text.padStart(width) : text.padEnd(width);
        })
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}
