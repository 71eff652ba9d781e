import { randomUUID } from 'node:crypto';
import { BrowserWindow, session } from 'electron';
import { pageScheme } from './page';

const PIXELS_PER_INCH = 96;

/** Prints an SVG drawing as a one-page vector PDF with embedded fonts, in a hidden window that runs no script. */
export async function printPdf(drawing: { svg: string; width: number; height: number }): Promise<Uint8Array> {
  const style = 'body { margin: 0 } svg { position: fixed; top: 0; left: 0 }';
  const page = `<!doctype html><title>Plerion figure</title><style>${style}</style>${drawing.svg}`;
  const headers = {
    'Content-Type': 'text/html; charset=utf-8',
    'Content-Security-Policy': "default-src 'none'; style-src 'unsafe-inline'",
  };
  // A session of its own, held in memory, serves this page alone; a data URL would stop at 2 MB.
  const isolated = session.fromPartition(randomUUID());
  isolated.protocol.handle(pageScheme, () => new Response(page, { headers }));
  const window = new BrowserWindow({
    show: false,
    webPreferences: { session: isolated, sandbox: true, contextIsolation: true, javascript: false },
  });
  try {
    await window.loadURL(`${pageScheme}://figure/`);
    return await window.webContents.printToPDF({
      pageSize: { width: drawing.width / PIXELS_PER_INCH, height: drawing.height / PIXELS_PER_INCH },
      margins: { top: 0, right: 0, bottom: 0, left: 0 },
      printBackground: true,
    });
  } finally {
    window.destroy();
    isolated.protocol.unhandle(pageScheme);
  }
}
