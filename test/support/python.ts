import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A Python that has JetSeT 1.3. What needs one is skipped without it. */
export const JETSET_PYTHON = process.env.JETSET_PYTHON;

/** Runs a script that finds `request` defined and leaves its answer in `result`. */
export function runPython<Result>(script: string, request: unknown = null): Result {
  // JetSeT makes folders where it runs, and prints as it goes.
  const cwd = mkdtempSync(join(tmpdir(), 'plerion-python-'));
  try {
    writeFileSync(join(cwd, 'request.json'), JSON.stringify(request));
    const lines = ['import json', 'request = json.load(open("request.json"))', script];
    writeFileSync(
      join(cwd, 'script.py'),
      [...lines, 'json.dump(result, open("result.json", "w"))\n'].join('\n'),
    );
    const { status, signal, stderr, error } = spawnSync(JETSET_PYTHON ?? 'python3', ['script.py'], {
      cwd,
      env: { ...process.env, MPLBACKEND: 'agg' },
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    if (status !== 0)
      throw new Error(`Python failed (${error?.message ?? signal ?? status}): ${String(stderr)}`);
    return JSON.parse(readFileSync(join(cwd, 'result.json'), 'utf8')) as Result;
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
