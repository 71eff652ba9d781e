import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { findOnPath, packageFolder, projectRoot, runTool, toolScript } from './process.mjs';
import { buildCompatibleSqlite } from './sqlite-compat.mjs';
import { standInExecutable, standInFitsPlatform, standInVersion } from './stand-in.mjs';

/** Debian's names for a virtual display and the libraries that Electron loads. */
export const displayPackages = 'xvfb xauth libgtk-3-0 libnss3 libasound2 libgbm1';

export function buildApp() {
  runTool('electron-vite', ['build', '-c', 'electron.config.ts', '--logLevel', 'warn']);
}

/** The Electron of package.json, downloaded if need be; undefined where that fails. */
export function downloadedElectron() {
  const installer = toolScript('electron', 'install-electron');
  if (spawnSync(process.execPath, [installer], { stdio: 'ignore' }).status !== 0) return undefined;
  const folder = packageFolder('electron');
  const executable = path.join(folder, 'dist', readFileSync(path.join(folder, 'path.txt'), 'utf8'));
  return existsSync(executable) ? { executable, args: [projectRoot] } : undefined;
}

export function standIn() {
  buildCompatibleSqlite();
  return { executable: standInExecutable(), args: [] };
}

export function electronForTests() {
  const electron = process.env.PLERION_STAND_IN ? undefined : downloadedElectron();
  if (electron || !standInFitsPlatform) return electron;
  const reason = process.env.PLERION_STAND_IN ? 'PLERION_STAND_IN is set' : 'Electron could not be downloaded';
  console.log(`${reason}, so the window runs on the stand-in, Electron ${standInVersion}.`);
  return standIn();
}

export function hasDisplay() {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

export function missingLibraries(executable) {
  if (process.platform !== 'linux') return [];
  const { stdout } = spawnSync('ldd', [executable], { encoding: 'utf8' });
  return [...(stdout ?? '').matchAll(/(\S+) => not found/g)].map(([, name]) => name);
}

/** What to put before a command to give it a screen: a virtual one if possible. Undefined if there is none. */
export function displayPrefix() {
  if (process.platform === 'linux' && findOnPath('xvfb-run') && findOnPath('xauth')) {
    return ['xvfb-run', '-a', '-s', '-screen 0 1920x1200x24'];
  }
  return hasDisplay() ? [] : undefined;
}
