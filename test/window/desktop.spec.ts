import { expect, test } from '../support/window';

test('remembers the theme and the window size', async ({ launch }) => {
  const first = await launch({ size: { width: 1300, height: 760 } });
  await first.screenshots('boot');
  await first.expectAccessible();
  await first.setTheme('dark');
  await expect.poll(() => first.engineMetrics()).toBeDefined();
  await first.close();

  const { page } = await launch({ size: null });
  await expect.poll(() => page.evaluate(() => [innerWidth, innerHeight])).toEqual([1300, 760]);
  expect(await page.evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches)).toBe(true);
});
