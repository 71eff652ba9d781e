import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const folder = fileURLToPath(new URL('../../../shared', import.meta.url));

/** A path in the folder of third-party test material that lies beside the checkout. */
export function sharedPath(...parts: string[]) {
  return path.join(folder, ...parts);
}

/** For `describe.skipIf(sharedIsMissing('flux-points'))`. Throws when CI is set, where a skip would hide it. */
export function sharedIsMissing(...parts: string[]) {
  if (existsSync(sharedPath(...parts))) return false;
  const message = `../shared/${parts.join('/')} is absent`;
  if (process.env.CI) throw new Error(`${message}, which is a failure when CI is set.`);
  console.warn(`SKIPPED: ${message}, so the tests that read it do not run.`);
  return true;
}
