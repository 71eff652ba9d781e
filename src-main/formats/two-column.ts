import { findDecimalMark, looksNumeric, readCell, unreadableReason } from './tables/numbers';
import { DataError, placeOf } from './tables/raw-table';
import { readTables } from './tables/read-tables';

export interface NumberColumn {
  /** Empty where the file gives none. */
  name: string;
  unit: string;
  values: number[];
}

/** A curve from a table in any format that flux points may have. Every row must be complete. */
export function readTwoColumns(bytes: Uint8Array): [NumberColumn, NumberColumn] {
  const [table] = readTables(bytes);
  const numeric = table.columns.flatMap(({ cells }, index) => (cells.some(looksNumeric) ? [index] : []));
  if (numeric.length !== 2) {
    throw new DataError(`The table must have two columns of numbers, but it has ${numeric.length}.`);
  }
  const mark = findDecimalMark(table, numeric);
  const [x, y] = numeric.map((index): NumberColumn => {
    const { name, unit, cells } = table.columns[index];
    const values = cells.map((cell, row) => {
      const reading = readCell(cell, mark);
      if (reading && !reading.limit && !Number.isNaN(reading.value)) return reading.value;
      const reason = reading ? 'A value is missing.' : unreadableReason(cell);
      throw new DataError(`At ${placeOf(table, row)}, in column ${index + 1}: ${reason}`);
    });
    return { name, unit, values };
  });
  return [x, y];
}
