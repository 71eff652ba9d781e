import { interpretFully } from '../../src-main/formats/flux-points/read';
import { readTables } from '../../src-main/formats/tables/read-tables';

/** Reads a file's bytes as `plerion data` does. */
export function readFluxPoints(bytes, mapping?) {
  const { points, warnings } = interpretFully(readTables(bytes), mapping);
  return { points, warnings };
}
