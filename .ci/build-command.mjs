// Builds the `plerion` command and the package's export. It is also npm's `prepare` step.
import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { packageFolder, projectRoot, run, runTool } from './lib/process.mjs';

// A global install from git prepares the package without its development dependencies.
if (!existsSync(packageFolder('vite'))) {
  run(process.execPath, [
    process.env.npm_execpath,
    'ci',
    '--global=false',
    '--include=dev',
    '--ignore-scripts',
  ]);
}
runTool('vite', ['build', '--logLevel', 'warn']);
run(process.execPath, [
  path.join(packageFolder('typescript'), 'bin/tsc'),
  '-p',
  'tsconfig.declarations.json',
]);
// The declarations import each other without extensions, which Node-style resolution allows only in CommonJS.
writeFileSync(path.join(projectRoot, 'dist/types/package.json'), '{ "type": "commonjs" }\n');
