// Neovim, headless, with the set-up of docs/editor.md as it is written there.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root, testedVersions } from '../../../scripts/lib/compilers.js';
import { createProject } from '../project.js';
import { COMMAND, haveEnded, until } from './editor.js';

const setUp = [...readFileSync(join(root, 'docs/editor.md'), 'utf8').matchAll(/```lua\n(.*?)```/gs)]
  .map(([, code]) => code)
  .join('\n');

const SOURCE = `import type { Percent } from 'ts-subrange';
export const loud = (level: Percent) => (level > 60 ? level : 0);
export const sum = (a: Percent, b: Percent) => (a + b) as Percent;
`;

// `.ci/run` installs it, so there its absence is a failure.
const canRun = !!process.env.CI || !spawnSync('nvim', ['--version']).error;

test.runIf(canRun).each(testedVersions)(
  'Neovim shows and fixes findings, on %s',
  async (version) => {
    using project = createProject(version, { 'my src/a.ts': SOURCE, 'init.lua': setUp });
    const { cwd } = project;
    mkdirSync(join(cwd, 'node_modules/.bin'));
    symlinkSync(COMMAND, join(cwd, 'node_modules/.bin/ts-subrange'));
    const script = join(import.meta.dirname, 'neovim.lua');
    const homes = ['CONFIG', 'DATA', 'STATE', 'CACHE'].map((each) => [
      `XDG_${each}_HOME`,
      join(cwd, '.home'),
    ]);
    const { status, stdout, stderr } = spawnSync(
      'nvim',
      ['--headless', '-n', '-i', 'NONE', '-u', 'init.lua', 'my src/a.ts', '-S', script],
      {
        cwd,
        env: { ...process.env, ...Object.fromEntries(homes) },
        encoding: 'utf8',
        timeout: 200_000,
        killSignal: 'SIGKILL',
      },
    );
    expect(status, stderr).toBe(0);
    const { processes, ...seen } = JSON.parse(stdout);
    expect(seen).toEqual({
      opened: [expect.stringMatching(/^3 SR1001 this breaks: with a = /)],
      hover: expect.stringContaining('level is (60, 100]'),
      edited: [expect.stringMatching(/^3 TS2322 this fits/)],
      fixed: 'export const half = (a: Percent): Percent => /* é😀 */ (a / 2) as Percent;',
    });
    expect(project.read('my src/a.ts')).toBe(SOURCE);
    expect(processes.length).toBeGreaterThan(1);
    await until(() => haveEnded(processes), 20);
  },
);
