import path from 'node:path';
import { BrowserWindow, Menu, nativeTheme, screen } from 'electron';
import { fitToScreens, minimumSize } from './placement';
import type { Settings } from './settings';

export function createWindow(settings: Settings): BrowserWindow {
  const saved = settings.values.window;
  const workAreas = [screen.getPrimaryDisplay(), ...screen.getAllDisplays()].map(({ workArea }) => workArea);
  const window = new BrowserWindow({
    ...fitToScreens(saved, workAreas),
    minWidth: minimumSize.width,
    minHeight: minimumSize.height,
    title: 'Plerion',
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#11141d' : '#f5f6f9',
    webPreferences: {
      preload: path.join(__dirname, '../preload/preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webviewTag: false,
      spellcheck: false,
    },
  });
  if (saved?.maximized) window.maximize();
  window.on('close', () => {
    settings.update({ window: { ...window.getNormalBounds(), maximized: window.isMaximized() } });
  });
  window.webContents.on('context-menu', (_event, { isEditable, selectionText }) => {
    if (!isEditable && !selectionText) return;
    const roles = isEditable ? (['cut', 'copy', 'paste', 'selectAll'] as const) : (['copy'] as const);
    Menu.buildFromTemplate(roles.map((role) => ({ role }))).popup({ window });
  });
  return window;
}

export function bringToFront(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  window.show();
  window.focus();
}
