import { readFileSync } from 'node:fs';
import { expect, test, type RunningApp } from '../support/window';
import { cells, compare, legend } from './compare-helpers';
import { row, showLibrary } from './library-helpers';

const NAME = 'My nebula';
const HADRONIC = 'gal_hadronic_unbeamed';
/** The PWN of JetSeT's documentation, in an order that keeps gmin below gmax. */
const TYPED = {
  R: '2 pc',
  B: '100 uG',
  gmax: '8e9',
  gamma_break: '1e8',
  gmin: '5e5',
  p: '3.2',
  p_1: '3.8',
  N: '1e-8',
  DL_cm: '2 kpc',
};

function reference(name: string): { report: Record<string, number>; report_tolerance: number } {
  return JSON.parse(readFileSync(`test/engine/reference/${name}.json`, 'utf8'));
}

function expectNear(value: number, model: string, name: string) {
  const { report, report_tolerance } = reference(model);
  expect(Math.abs(value / report[name] - 1), `${name} of ${model}`).toBeLessThan(report_tolerance);
}

async function readReport({ page }: RunningApp, modelName: string) {
  await expect(page.getByRole('heading', { name: modelName, level: 1 })).toBeVisible();
  const sed = page.getByRole('region', { name: 'Spectral energy distribution' });
  await expect(sed).toHaveAttribute('aria-busy', 'false');
  await expect(sed.locator('canvas').first()).toBeVisible();
  const values: Record<string, number> = {};
  for (const name of Object.keys(reference('pwn').report)) {
    values[name] = Number(await page.locator(`[data-row="${name}"] .value data`).getAttribute('value'));
  }
  return values;
}

test('builds the PWN from a blank model, saves it, restarts, reopens it and compares it', async ({
  launch,
}) => {
  const first = await launch();
  const { page } = first;

  await test.step('the first launch shows the PWN example', async () => {
    expectNear((await readReport(first, 'pwn')).L_Sync, 'pwn', 'L_Sync');
  });

  await test.step('type the model', async () => {
    await first.menu('model.new');
    const dialog = page.getByRole('dialog');
    await dialog.getByLabel('Name').fill(NAME);
    await dialog.getByLabel('Distribution').selectOption('bkn');
    await dialog.getByRole('button', { name: 'Create' }).click();
    await expect(page.getByRole('heading', { name: NAME, level: 1 })).toBeVisible();
    for (const [name, text] of Object.entries(TYPED)) {
      await page.getByLabel(name, { exact: true }).fill(text);
      await page.keyboard.press('Enter');
    }
    await first.menu('sidebar.model');
    await page.getByRole('switch', { name: 'EC_CMB', exact: true }).click();
    await expect(legend(first).filter({ hasText: 'EC_CMB' })).toBeVisible();
    await first.menu('sidebar.parameters');
  });

  const report = await readReport(first, NAME);
  for (const [name, value] of Object.entries(report)) expectNear(value, 'pwn', name);
  await first.screenshots('main-job-typed');

  await test.step('save, and leave with another model open', async () => {
    await page.keyboard.press('ControlOrMeta+S');
    await expect(page.getByText('Saved · revision 1')).toBeVisible();
    await showLibrary(first);
    await row(first, HADRONIC).dblclick();
    await expect(page.getByRole('heading', { name: HADRONIC, level: 1 })).toBeVisible();
    await first.close();
  });

  const second = await launch();
  await test.step('reopen it unchanged', async () => {
    await expect(second.page.getByRole('heading', { name: HADRONIC, level: 1 })).toBeVisible();
    await showLibrary(second);
    await row(second, NAME).dblclick();
    expect(await readReport(second, NAME)).toEqual(report);
  });

  await test.step('compare it with the hadronic example', async () => {
    await compare(second, NAME, HADRONIC);
    for (const name of [NAME, HADRONIC]) await expect(legend(second).filter({ hasText: name })).toBeVisible();
    await expect(cells(second, 'particles')).toHaveText([/electrons/, /protons/]);
    await second.page.getByRole('tab', { name: 'Report' }).click();
    const luminosities = cells(second, 'L_Sync').locator('data');
    await expect(luminosities).toHaveCount(2);
    expectNear(Number(await luminosities.first().getAttribute('value')), 'pwn', 'L_Sync');
    expectNear(Number(await luminosities.last().getAttribute('value')), HADRONIC, 'L_Sync');
    await second.screenshots('main-job-compared');
  });
});
