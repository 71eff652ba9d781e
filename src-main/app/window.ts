import path from 'node:path';
import { BrowserWindow, dialog, Menu, nativeImage, nativeTheme, screen } from 'electron';
import icon from '../../resources/icons/256x256.png?inline';
import { fitToScreens, minimumSize } from './placement';
import type { Settings } from './settings';

const crashLoopMs = 10_000;

export function createWindow(settings: Settings): BrowserWindow {
  const saved = settings.values.window;
  const workAreas = [screen.getPrimaryDisplay(), ...screen.getAllDisplays()].map(({ workArea }) => workArea);
  const window = new BrowserWindow({
    ...fitToScreens(saved, workAreas),
    minWidth: minimumSize.width,
    minHeight: minimumSize.height,
    title: 'Plerion',
    icon: nativeImage.createFromDataURL(icon),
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
  reloadAfterCrash(window);
  return window;
}

/** The reloaded page recovers its unsaved edits from the library. */
function reloadAfterCrash(window: BrowserWindow): void {
  let lastCrash = -Infinity;
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit' || window.isDestroyed()) return;
    if (Date.now() - lastCrash > crashLoopMs) {
      lastCrash = Date.now();
      setImmediate(() => window.isDestroyed() || window.webContents.reload());
    } else {
      dialog.showErrorBox(
        'Plerion has to close',
        `Its window keeps failing (${reason}). Your library is kept.`,
      );
      window.close();
    }
  });
}

export function bringToFront(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  window.show();
  window.focus();
}
