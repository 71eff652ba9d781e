import type { Database } from './database';
import { addSimulatedData } from './simulated-data';

/**
 * What an example brings besides its model, by the example's key. Each runs whenever
 * the examples are restored, so it adds only what is missing.
 */
export const EXAMPLE_EXTRAS: Partial<Record<string, (database: Database, modelId: string) => void>> = {
  pwn: addSimulatedData,
};
