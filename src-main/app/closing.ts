import type { BrowserWindow } from 'electron';
import type { Emit } from './context';

const patienceMs = 5000;

/** Holds the window open until the page has stored its unsaved work. Returns what the page's answer calls. */
export function closeAfterPageIsReady(window: BrowserWindow, emit: Emit): () => void {
  let deadline: NodeJS.Timeout | undefined;
  const finish = (): void => {
    if (deadline && !window.isDestroyed()) window.destroy();
  };
  window.on('close', (event) => {
    if (window.webContents.isCrashed() || window.webContents.isLoading()) return;
    event.preventDefault();
    if (deadline) return;
    deadline = setTimeout(finish, patienceMs);
    emit('app:closing', undefined);
  });
  // At logout the system ends the page's process too, and no answer will come.
  window.webContents.on('render-process-gone', finish);
  return () => void setImmediate(finish);
}
