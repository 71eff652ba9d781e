import { expect, type RunningApp } from '../support/window';

export function row(app: RunningApp, name: string) {
  return app.page
    .getByRole('listbox')
    .getByRole('option')
    .filter({ has: app.page.getByTitle(name, { exact: true }) });
}

export function button(app: RunningApp, name: string) {
  return app.page.getByRole('button', { name, exact: true });
}

export async function showLibrary(app: RunningApp) {
  await app.menu('view.library');
  await expect(app.page.getByRole('heading', { name: 'Library', level: 1 })).toBeVisible();
}

export async function storedNames(app: RunningApp) {
  const models = await app.request('library:summaries', await app.request('library:ids', { order: 'name' }));
  return models.map(({ name }) => name);
}

/** The editor's field for the spectral index, which every test here uses to make an edit. */
export function indexField(app: RunningApp) {
  return app.page.getByRole('textbox', { name: 'p', exact: true });
}

export async function editIndex(app: RunningApp, value: string) {
  await app.menu('view.editor');
  await indexField(app).fill(value);
  await indexField(app).press('Enter');
}

export function editorHeader(app: RunningApp) {
  return app.page.getByRole('main', { name: 'Editor' }).locator('header').first();
}

export async function answerName(app: RunningApp, name: string) {
  const field = app.page.getByRole('dialog').getByLabel('Name', { exact: true });
  await field.fill(name);
  await field.press('Enter');
}

export async function launchOnPwn(launch) {
  const app: RunningApp = await launch();
  await expect(editorHeader(app)).toContainText('Saved · revision 1');
  return app;
}
