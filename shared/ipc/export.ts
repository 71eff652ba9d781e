import * as v from 'valibot';
import { accepts, bytes } from './channel';

const title = v.string();
/** In CSS pixels. */
const pageSide = v.pipe(v.number(), v.minValue(1), v.maxValue(20_000));

/** Each asks where to save, and returns the path written, or null if the user cancels. */
export const exportChannels = {
  'export:file': accepts(
    v.strictObject({
      title,
      format: v.picklist(['png', 'svg', 'ecsv', 'csv', 'latex']),
      content: v.union([v.string(), bytes]),
    }),
  ).returns<string | null>(),
  'export:pdf': accepts(
    v.strictObject({ title, svg: v.string(), width: pageSide, height: pageSide }),
  ).returns<string | null>(),
};
