import { app, type Session } from 'electron';

const networkUrls = ['http://*/*', 'https://*/*', 'ws://*/*', 'wss://*/*'];

function restrictSession(session: Session): void {
  session.setPermissionRequestHandler((_contents, _permission, decide) => decide(false));
  session.setPermissionCheckHandler(() => false);
  session.webRequest.onBeforeRequest({ urls: networkUrls }, (_details, decide) => decide({ cancel: true }));
  // Chromium would otherwise download a dictionary on Linux and Windows.
  session.setSpellCheckerEnabled(false);
  session.setSpellCheckerLanguages([]);
}

/** No page of the app, present or future, may navigate, open a window, get a permission or reach the network. */
export function restrictAllPages(): void {
  // Without this Chromium may search the local network for a proxy script.
  app.commandLine.appendSwitch('no-proxy-server');
  // Chromium's own services bypass the filter above, so no host name resolves either.
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
  app.on('session-created', restrictSession);
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  });
}
