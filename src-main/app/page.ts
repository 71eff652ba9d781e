import { readFile } from 'node:fs/promises';
import path from 'node:path';

export const pageScheme = 'plerion';
export const pageUrl = `${pageScheme}://app/index.html`;

const contentSecurityPolicy = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self' data: blob:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const contentTypes: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

export function isAppUrl(url: string): boolean {
  return url.startsWith(`${pageScheme}://app/`);
}

/** Serves the built page from `root`, and nothing outside it. */
export async function servePage(root: string, url: string): Promise<Response> {
  const file = path.join(root, new URL(url).pathname);
  const type = contentTypes[path.extname(file)];
  const allowed = isAppUrl(url) && type && file.startsWith(root + path.sep);
  const body = allowed && (await readFile(file).catch(() => undefined));
  if (!body) return new Response('Not found', { status: 404 });
  const headers = {
    'Content-Type': type,
    'Content-Security-Policy': contentSecurityPolicy,
    'X-Content-Type-Options': 'nosniff',
  };
  return new Response(body, { headers });
}
