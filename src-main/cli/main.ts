#!/usr/bin/env node
import { runProgram } from './program';

// `plerion eval … | head` closes the pipe early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.stderr.write(`plerion: cannot write the output: ${error.message}\n`);
  process.exit(error.code === 'EPIPE' ? 0 : 1);
});

void runProgram(process.argv.slice(2), { out: process.stdout, err: process.stderr }).then((exitCode) => {
  process.exitCode = exitCode;
});
