import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { test as base, expect } from '@playwright/test';
import { RunningApp, type LaunchOptions } from './app';

interface Fixtures {
  /** An empty folder for the test's own files. */
  folder: string;
  /** The user's data folder, the same for every launch of one test. */
  userData: string;
  /** Starts the app; close it and call this again to restart. A console error fails the test. */
  launch(options?: Partial<LaunchOptions>): Promise<RunningApp>;
}

// eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
async function temporaryFolder({}, use: (folder: string) => Promise<void>) {
  const folder = mkdtempSync(path.join(tmpdir(), 'plerion-test-'));
  await use(folder);
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}

export const test = base.extend<Fixtures>({
  folder: temporaryFolder,
  userData: temporaryFolder,
  launch: async ({ userData }, use, info) => {
    const apps: RunningApp[] = [];
    await use(async (options) => {
      apps.push(await RunningApp.launch({ userData, ...options }));
      return apps[apps.length - 1];
    });
    const page = apps.at(-1)?.page;
    if (info.status !== info.expectedStatus && page && !page.isClosed()) {
      await page.screenshot({ path: info.outputPath('failure.png'), timeout: 5000 }).catch(() => undefined);
    }
    for (const app of apps) await app.close();
    expect(
      apps.flatMap(({ errors }) => errors),
      'errors in the console',
    ).toEqual([]);
  },
});

export { expect, type RunningApp };
