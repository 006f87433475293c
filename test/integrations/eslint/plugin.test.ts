import { join } from 'node:path';
import ts from 'typescript';
import tseslint from 'typescript-eslint';
import { afterAll, expect, test } from 'vitest';
import plugin from '../../../src/integrations/eslint/index.js';
import { compilerOptions, createProject } from './project.js';
import { casts, narrowings, shared, updates } from './samples.js';

const project = createProject({
  'shared.ts': shared,
  'updates.ts': updates,
  'casts.ts': casts,
  'narrowings.ts': narrowings,
  'messages.ts': `import type { Die, Game } from './shared.js';
    declare const game: Game, data: unknown;
    game.die += 1;
    7 as Die;
    data as { games: Game[] };`,
  'plain.js': 'let x = 1; x++;',
  'plain.ts': 'export let x = 1; x++;',
});
afterAll(project.remove);

test.each([
  ['ts-subrange/no-unchecked-update', 'updates.ts', updates],
  ['ts-subrange/no-unchecked-cast', 'casts.ts', casts],
  ['ts-subrange/no-unsound-narrowing', 'narrowings.ts', narrowings],
])('%s reports the marked lines and no others', async (rule, file, code) => {
  const lines = code.split('\n');
  const messages = await project.lint(file);
  expect(messages.map(({ line }) => lines[line - 1])).toEqual(
    lines.filter((line) => line.endsWith('// !')),
  );
  expect(new Set(messages.map(({ ruleId, severity }) => `${ruleId} ${severity}`))).toEqual(
    new Set([`${rule} 2`]),
  );
});

test('the samples compile, so no line is silent by mistake', () => {
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, project.cwd);
  const files = ['updates.ts', 'casts.ts', 'narrowings.ts'].map((file) => join(project.cwd, file));
  const errors = ts.getPreEmitDiagnostics(ts.createProgram(files, options));
  expect(errors.map(({ file, start }) => file?.text.slice(start).split('\n')[0])).toEqual([]);
});

test('each message names the place and the remedy', async () => {
  expect((await project.lint('messages.ts')).map(({ message }) => message)).toEqual([
    expect.stringMatching(
      /^`\+=` can take `game.die` out of its range.*`parse`, `clamp` or `wrap`/,
    ),
    expect.stringMatching(/the value is in `Die`\. Use a definition's `parse`.*`lit`/),
    expect.stringMatching(/at `.games\[number\].die` in `{ games: Game\[\] }`\. Check that part/),
  ]);
});

test('a missing type-information set-up is a clear error', async () => {
  for (const extra of [{}, { languageOptions: { parser: tseslint.parser } }]) {
    await expect(project.lint('plain.ts', extra)).rejects.toThrow(
      /needs type information.*plain\.ts.*projectService/,
    );
  }
});

test('the recommended config leaves JavaScript alone and allows registering the plugin again', async () => {
  expect(await project.lint('plain.js', { plugins: { 'ts-subrange': plugin } })).toEqual([]);
});
