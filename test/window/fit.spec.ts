import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { sharedIsMissing, sharedPath } from '../support/shared-folder';
import { expect, test, type RunningApp } from '../support/window';
import { button } from './library-helpers';

const reference = JSON.parse(readFileSync('test/fit/reference/rxj1713_ic.json', 'utf8'));

const resultPanel = (app: RunningApp) => app.page.getByRole('complementary', { name: 'Result of the fit' });
const fitted = (app: RunningApp, name: string) =>
  app.page
    .getByRole('table', { name: 'Fitted parameters' })
    .getByRole('row')
    .filter({ has: app.page.getByRole('rowheader', { name, exact: true }) })
    .locator('data')
    .first();

async function editorValues(app: RunningApp) {
  await app.menu('view.editor');
  const fields = ['N', 'p', 'gamma_cut'].map((name) => app.page.getByLabel(name, { exact: true }));
  return Promise.all(fields.map(async (field) => Number(await field.inputValue())));
}

/** Opens RX J1713 with its size and distance free, and imports its spectrum. */
async function setUp(launch, folder: string): Promise<RunningApp> {
  const model = structuredClone(reference.model);
  model.parameters.R.frozen = model.parameters.DL_cm.frozen = false;
  const file = path.join(folder, 'rxj1713.plerion.json');
  writeFileSync(file, JSON.stringify(model));
  const app = await launch({ args: [file] });
  await expect(app.page.getByRole('heading', { name: 'rxj1713', level: 1 })).toBeVisible();
  await app.menu('view.fit');
  await expect(app.page.getByRole('heading', { name: 'No data to fit' })).toBeVisible();
  await app.answerOpenDialog(sharedPath('flux-points', reference.data[0]));
  await button(app, 'Import flux points…').click();
  await app.page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
  await expect(app.page.getByRole('dialog')).toBeHidden();
  await app.menu('view.fit');
  return app;
}

test.skip(sharedIsMissing('flux-points'), '../shared/flux-points is absent');

test('imports, fits, cancels, refits, applies, saves and reopens', async ({ launch, folder }) => {
  let app = await setUp(launch, folder);
  const { page } = app;
  const panel = resultPanel(app);

  await test.step('the degeneracy is explained before and after a fit, and lifted with one click', async () => {
    await expect(page.getByText('N, R and DL_cm are all free')).toBeVisible();
    await button(app, 'Find best fit').click();
    await expect(panel).toContainText('the data measure only N × R^3 × DL_cm^-2');
    await button(app, 'Sample posterior').click();
    await expect(page.getByRole('dialog')).toContainText('Freeze R and DL_cm first?');
    await page.keyboard.press('Escape');
    await button(app, 'Freeze R and DL_cm').click();
    await expect(page.getByRole('checkbox', { name: 'DL_cm' })).not.toBeChecked();
    await expect(panel).toContainText('The model has changed since this fit');
    await app.menu('fit.best');
    await expect(panel).toContainText('Stored fits (2)');
    expect(Number(await fitted(app, 'p').getAttribute('value'))).toBeCloseTo(reference.best.p.value, 1);
  });

  const samples = page.getByLabel('Samples, at least');
  await test.step('a long run shows progress, leaves the editor live and can be cancelled', async () => {
    await button(app, 'Sampler').click();
    await samples.fill('many');
    await expect(page.getByRole('alert')).toContainText('must be a whole number');
    await samples.fill('1e8');
    await button(app, 'Sample posterior').click();
    await expect(panel).toContainText(/samples.*about \d+ (min|h) left/s);

    await app.menu('view.editor');
    const energy = page.locator('[data-row="U_B"] .value data');
    const before = await energy.getAttribute('value');
    await page.getByLabel('B', { exact: true }).fill('20 uG');
    await page.keyboard.press('Enter');
    await expect(energy).not.toHaveAttribute('value', before);
    await app.menu('view.fit');
    await app.menu('edit.undo');

    await button(app, 'Cancel').click();
    await expect(panel.getByRole('progressbar')).toBeHidden();
    await expect(panel).toContainText('Stored fits (2)');
  });

  await test.step('a posterior with a prior gives a corner plot, traces and a chain', async () => {
    await button(app, 'Range and prior of gamma_cut').click();
    await page.getByLabel('Highest value').fill('2 pc');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('dialog').getByRole('alert')).toContainText('pc');
    await page.getByLabel('Highest value').fill('1 PeV');
    await page.getByLabel('Prior', { exact: true }).selectOption({ label: 'Log-uniform' });
    await button(app, 'Set').click();

    await button(app, 'Sampler').click();
    await samples.fill('0');
    await page.getByLabel('Walkers').fill('12');
    await app.menu('fit.posterior');
    await expect(panel).toContainText('Stored fits (3)', { timeout: 90_000 });
    await expect(panel.getByText('Converged', { exact: true })).toBeVisible();
    await app.screenshots('fit-posterior');
    await app.expectAccessible();
    for (const [command, name] of [
      ['fit.traces', 'traces'],
      ['fit.corner', 'corner plot'],
    ] as const) {
      await app.menu(command);
      await expect(page.getByRole('figure', { name: `rxj1713 ${name}` })).toBeVisible();
    }
    for (const [command, name, content] of [
      ['export.svg', 'corner.svg', 'gamma_cut'],
      ['fit.exportChain', 'chain.ecsv', 'log_posterior'],
    ] as const) {
      await app.answerSaveDialog(path.join(folder, name));
      await app.menu(command);
      await expect(() => expect(readFileSync(path.join(folder, name), 'utf8')).toContain(content)).toPass();
    }
  });
  const median = await fitted(app, 'N').getAttribute('value');

  const start = [1e-12, 3, 6e7];
  const best = await test.step('applying is one undoable step', async () => {
    await button(app, 'Apply best fit').click();
    await expect(button(app, 'Applied')).toBeDisabled();
    const applied = await editorValues(app);
    Object.values(reference.best).forEach(({ value, sigma }, i) =>
      expect(Math.abs(applied[i] - value)).toBeLessThan(sigma / 2),
    );
    await app.menu('edit.undo');
    await expect.poll(() => editorValues(app)).toEqual(start);
    await app.menu('edit.redo');
    await expect.poll(() => editorValues(app)).toEqual(applied);
    return applied;
  });

  await test.step('the model, its fits and the chain survive a restart', async () => {
    await app.menu('model.save');
    await expect(page.getByText('Saved · revision 2')).toBeVisible();
    await app.close();
    app = await launch();
    await expect(app.page.getByRole('heading', { name: 'rxj1713', level: 1 })).toBeVisible();
    expect(await editorValues(app)).toEqual(best);
    await app.menu('fit.corner');
    await expect(app.page.getByRole('figure', { name: 'rxj1713 corner plot' })).toBeVisible();
    await expect(fitted(app, 'N')).toHaveAttribute('value', median);
    await expect(resultPanel(app)).not.toContainText('changed since this fit');

    await app.page.getByRole('button', { name: /^Detach/ }).click();
    await expect(resultPanel(app)).toContainText('The data have changed since this fit');
  });
});
