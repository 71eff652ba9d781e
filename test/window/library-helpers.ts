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

export async function storedNames(app: RunningApp, query = {}) {
  const { models } = await app.request('library:list', { order: 'name', ...query });
  return models.map(({ name }) => name);
}
