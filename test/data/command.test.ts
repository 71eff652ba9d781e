import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { runCli } from '../cli/run-cli';
import { temporaryFolder } from '../support/folder';
import { ecsv, EXPECTED, rounded } from './samples';

function file(text: string): string {
  const name = path.join(temporaryFolder(), 'points.fits');
  writeFileSync(name, text);
  return name;
}

it('prints points and warnings as JSON, whatever the extension', async () => {
  const { code, stdout } = await runCli('data', file(ecsv), '--json');
  expect(code).toBe(0);
  expect(rounded(JSON.parse(stdout))).toEqual({ points: EXPECTED, warnings: [] });
});

it('shows how each column was understood', async () => {
  const { stdout } = await runCli('data', file(ecsv));
  expect(stdout).toMatch(/^ECSV: 3 points, including 1 upper limit/);
  expect(stdout).toMatch(/dnde_errn +err_lo +cm-2 s-1 TeV-1 +dN\/dE/);
});

it('refuses with the cause and the flags, and reads with them', async () => {
  const bare = file('7 2 3000 100\n');
  const refusal = await runCli('data', bare, '--json');
  expect(refusal).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/no header[^]*--columns/),
  });
  const flags = ['--columns', ',energy,flux', '--column', '4=err', '--energy-unit', 'GHz', '--unit', '3=mJy'];
  const { stdout } = await runCli('data', bare, '--json', ...flags);
  expect(rounded(JSON.parse(stdout).points)).toMatchObject([{ nu: 2e9, nuFnu: 6e-14, err_hi: 2e-15 }]);
  expect((await runCli('data', bare, '--columns', 'enrgy')).stderr).toMatch(/Did you mean "energy"/);
});
