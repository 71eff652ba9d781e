import type { Outcome } from './failure';

/** The three Electron channels that carry the whole contract. */
export const wires = {
  request: 'plerion:request',
  event: 'plerion:event',
  enginePort: 'plerion:engine-port',
} as const;

/** All that the preload script gives the page, as `window.plerion`. */
export interface Bridge {
  platform: string;
  request(name: string, request: unknown): Promise<Outcome>;
  listen(listener: (name: string, payload: unknown) => void): void;
}
