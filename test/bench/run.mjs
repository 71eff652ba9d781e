// Bundles each test/bench/*.bench.ts and runs it in a Node process of its own, from the repository's root.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'vite';

const SUFFIX = '.bench.ts';
const root = fileURLToPath(new URL('../..', import.meta.url));
const sources = join(root, 'test', 'bench');
const outDir = join(root, 'out', 'bench');

const { values, positionals } = parseArgs({
  options: { python: { type: 'string' } },
  allowPositionals: true,
});
const available = readdirSync(sources)
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const unknown = positionals.filter((name) => !available.includes(name));
if (unknown.length > 0) {
  console.error(`No benchmark is called ${unknown.join(', ')}. There are: ${available.join(', ')}.`);
  process.exit(1);
}

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
for (const name of positionals.length > 0 ? positionals : available) {
  await build({
    root,
    configFile: false,
    logLevel: 'error',
    build: { ssr: join(sources, name + SUFFIX), outDir, emptyOutDir: false, target: 'node20' },
  });
  console.log(`\n${name}`);
  const { status } = spawnSync(process.execPath, ['--expose-gc', join(outDir, `${name}.bench.js`)], {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, ...(values.python && { JETSET_PYTHON: values.python }) },
  });
  if (status !== 0) process.exitCode = 1;
}
