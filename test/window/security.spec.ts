import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { expect, test } from '../support/window';

test('the page is confined, and its messages are checked', async ({ launch }) => {
  let connections = 0;
  const server = createServer((_request, response) => response.end()).listen(0, '127.0.0.1');
  server.on('connection', () => connections++).unref();
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const app = await launch();
  const { page, electron } = app;

  await test.step('no Node, and only the bridge', async () => {
    expect(await page.evaluate('[typeof require, typeof process, Object.keys(plerion)]')).toEqual([
      'undefined',
      'undefined',
      ['platform', 'request', 'listen'],
    ]);
    const window = await electron.browserWindow(page);
    const preferences = await window.evaluate((window) => window.webContents.getLastWebPreferences());
    expect(preferences).toMatchObject({ sandbox: true, contextIsolation: true, webSecurity: true });
  });

  await test.step('invalid requests are refused', async () => {
    await expect(app.request('app:set-theme', 'pink')).rejects.toThrow(/Invalid message for app:set-theme/);
    await expect(app.request('toString')).rejects.toThrow(/Unknown request/);
    expect(await app.request('app:theme')).toBe('system');
  });
  expect(app.errors).toEqual([]);

  await test.step('no inline script, permission, request, new window or navigation', async () => {
    const outcomes = await page.evaluate(async (url) => {
      document.head.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }));
      return {
        ran: 'ran' in window,
        permission: await Notification.requestPermission(),
        fetched: await fetch(url).then(Boolean, () => false),
        opened: window.open(url) !== null,
      };
    }, url);
    expect(outcomes).toEqual({ ran: false, permission: 'denied', fetched: false, opened: false });
    await expect(electron.evaluate(({ net }, url) => net.fetch(url), url)).rejects.toThrow(
      /BLOCKED_BY_CLIENT/,
    );
    const prevented = await electron.evaluate(({ BrowserWindow }, url) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      void webContents.executeJavaScript(`location.href = ${JSON.stringify(url)}`);
      return new Promise((resolve) =>
        webContents.once('will-navigate', (event) => resolve(event.defaultPrevented)),
      );
    }, url);
    expect(prevented).toBe(true);
  });

  expect(connections).toBe(0);
  server.close();
  expect(app.errors.splice(0).join('\n')).toContain('Content Security Policy');
});

test('a first launch asks nothing of the network', async ({ launch, folder }) => {
  const log = path.join(folder, 'net-log.json');
  const app = await launch({ args: [`--log-net-log=${log}`] });
  await expect(app.page.getByRole('main')).toBeVisible();
  await app.page.getByRole('textbox').first().fill('A wrod for a spell checker ');
  await app.close();

  // The log's first line holds Chromium's constants; each later line is an event.
  const [constants, ...events] = readFileSync(log, 'utf8').split('\n');
  expect(constants).toContain('logEventTypes');
  expect(events.filter((event) => /"(url|host)":"(https?|wss?):/.test(event))).toEqual([]);
});
