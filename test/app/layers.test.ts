import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

test.each([
  ['shared/a.ts', 'node:fs', false],
  ['shared/a.ts', '../src-main/engine/index', false],
  ['shared/model/a.ts', 'valibot', true],
  ['src-main/engine/fit/a.ts', '../../engine-host/tasks', false],
  ['src-main/engine/fit/a.ts', '../../../shared/constants', true],
  ['src-main/library/a.ts', '../formats/text', false],
  ['src-main/app/a.ts', '../engine', false],
  ['src-main/cli/a.ts', 'electron', false],
  ['src-main/cli/a.ts', 'better-sqlite3', false],
  ['src-renderer/editor/a.ts', '../library/store', true],
  ['src-renderer/editor/a.ts', '../../src-main/library/models', false],
])('%s importing %s is allowed: %s', async (filePath, source, allowed) => {
  const [{ messages }] = await eslint.lintText(`import '${source}';\n`, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(allowed ? [] : ['plerion/layers']);
});
