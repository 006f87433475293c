import { join } from 'node:path';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import { strictOptions, writeFiles } from '../../../scripts/lib/compilers.js';
import { createProject } from '../../checker/project.js';
import { lint, linterFor } from './lint.js';

const percent = `import type { Percent } from 'ts-subrange';\n`;
const linesOf = ({ messages }) => messages.map(({ line }) => line);

const old = `${percent}export const cast = (n: number) => n as Percent;
export const half = (level: Percent): Percent => level / 2;
export function raise(player: { level: Percent }) { player.level = player.level + 1; }
export function twice(level: Percent) { level = level * 2; return level; }
`;

test('the rules pass what the baseline holds, and report and fix what is new', async () => {
  using project = createProject('7', { 'a.ts': old });
  expect(linesOf(await lint(project.cwd, 'a.ts'))).toEqual([2, 3, 4, 5]);
  project.check('--update-baseline');
  expect(linesOf(await lint(project.cwd, 'a.ts'))).toEqual([]);

  const twin = (value) =>
    `export const both = (level: Percent): Percent[] => [level / 2${value}];\n`;
  writeFiles(project.cwd, { 'a.ts': old + twin('') });
  project.check('--update-baseline');
  writeFiles(project.cwd, { 'a.ts': old + twin(', level / 2') });
  const { output } = await lint(project.cwd, 'a.ts', { fix: true });
  expect(output).toBe(old + twin(', (level / 2) as Percent'));

  writeFiles(project.cwd, { 'ts-subrange-baseline.json': '<<<<<<< ours\n' });
  await expect(lint(project.cwd, 'a.ts')).rejects.toThrow(/baseline.json.*merge conflict/);
});

test('a tsconfig for ESLint alone finds the baseline of the project that has the file', async () => {
  const config = JSON.stringify({ compilerOptions: strictOptions });
  using project = createProject('7', { 'core/tsconfig.json': config, 'core/src/a.ts': old });
  project.check('-p', 'core', '--update-baseline');
  const parserOptions = { project: './tsconfig.json', tsconfigRootDir: project.cwd };
  const whole = { languageOptions: { parser: tseslint.parser, parserOptions } };
  expect(linesOf(await lint(project.cwd, 'core/src/a.ts', { config: whole }))).toEqual([]);
});

test.each([{ projectService: true }, { project: './tsconfig.json' }])(
  'with %j, a verdict follows a helper that changes on disk or in an editor',
  async (typed) => {
    const helper = (size) => `export const wrap = (n: number) => (n >>> 0) % ${size};`;
    const user = `${percent}import { wrap } from './helper.js';\nexport const f = (n: number) => wrap(n) as Percent;`;
    using project = createProject('7', { 'helper.ts': helper(100), 'user.ts': user });
    const { cwd } = project;
    const parserOptions = {
      ...typed,
      tsconfigRootDir: cwd,
      disallowAutomaticSingleRunInference: true,
    };
    const eslint = linterFor(cwd, {
      config: { languageOptions: { parser: tseslint.parser, parserOptions } },
    });
    const lintText = async (name, text) =>
      linesOf((await eslint.lintText(text, { filePath: join(cwd, name) }))[0]);
    const afterSaving = (files) => (writeFiles(cwd, files), lintText('user.ts', user));

    expect(await afterSaving({})).toEqual([]);
    expect(await afterSaving({ 'helper.ts': helper(200) })).toEqual([3]);
    expect(await afterSaving({ 'helper.ts': helper(101) })).toEqual([]);
    const moved = { 'helper.ts': `export { wrap } from './new.js';`, 'new.ts': helper(50) };
    expect(await afterSaving(moved)).toEqual([]);
    expect(await afterSaving({ 'new.ts': helper(500) })).toEqual([3]);

    // Unsaved text is newer than the disk, until the disk changes again.
    await lintText('helper.ts', helper(7));
    expect(await lintText('user.ts', user)).toEqual([]);
    expect(await afterSaving({ 'helper.ts': helper(300) })).toEqual([3]);
  },
);
