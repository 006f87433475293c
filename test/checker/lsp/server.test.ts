import { expect, test } from 'vitest';
import { testedVersions } from '../../../scripts/lib/compilers.js';
import { createProject } from '../project.js';
import { briefly, startEditor } from './editor.js';

const SOURCE = `import type { Percent } from 'ts-subrange';
export const half = (level: Percent): Percent => level / 2;
export const sum = (a: Percent, b: Percent) => (a + b) as Percent;
export const loud = (level: Percent) => (level > 60 ? level : 0);
export const wrong: string = true;
`;

test.each(testedVersions)('verdicts are pushed for unsaved text, on %s', async (version) => {
  using project = createProject(version, { 'a.ts': 'export {};' });
  await using editor = await startEditor(project.cwd, { capabilities: {} });
  const diagnostics = await editor.edit('a.ts', SOURCE);
  expect(briefly(diagnostics)).toEqual([
    expect.stringMatching(/^2 TS2322: this fits: level \/ 2 is a Percent/),
    expect.stringMatching(/^3 SR1001: this breaks: with a = /),
  ]);
  expect(diagnostics[1]).toMatchObject({ severity: 1, data: { verdict: 'breaks' } });
  expect(await editor.hover('a.ts', '? le|vel')).toBe('level is (60, 100]');
  expect(await editor.edit('a.ts', SOURCE.replace('a + b', 'a / 2 + b / 2'))).toHaveLength(1);
});
