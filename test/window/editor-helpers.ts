import { expect, type RunningApp } from '../support/window';

export const field = ({ page }: RunningApp, label: string) =>
  page.getByRole('textbox', { name: label, exact: true });
export { button } from './library-helpers';
export const toggle = ({ page }: RunningApp, name: string) => page.getByRole('switch', { name, exact: true });
export const sed = ({ page }: RunningApp) =>
  page.getByRole('region', { name: 'Spectral energy distribution' });
export const legend = (app: RunningApp) =>
  sed(app).getByRole('group', { name: 'Legend' }).getByRole('button');

/** Waits until the results are those of the model as it is now. */
export const computed = (app: RunningApp) => expect(sed(app)).toHaveAttribute('aria-busy', 'false');

export async function openEditor(launch: () => Promise<RunningApp>) {
  const app = await launch();
  await expect(app.page.getByText('Saved · revision 1')).toBeVisible();
  await computed(app);
  return app;
}

export async function enter(app: RunningApp, label: string, text: string) {
  await field(app, label).fill(text);
  await field(app, label).press('Enter');
}

export async function reported(app: RunningApp, row: string) {
  await computed(app);
  return Number(await app.page.locator(`[data-row="${row}"] .value data`).getAttribute('value'));
}

/** The pixels of the SED, to tell whether it changed. */
export async function painted(app: RunningApp) {
  await computed(app);
  return sed(app)
    .getByLabel(/against/)
    .first()
    .evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
}
