import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'test/window',
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
});
