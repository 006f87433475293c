import { existsSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { isFullRun, testedVersions, writeFiles } from '../../../scripts/lib/compilers.js';
import { SetupError } from '../../../src/checker/compiler/backend.js';
import { Baseline } from '../../../src/checker/report/baseline/baseline.js';
import { createProject } from '../project.js';

const NAME = 'ts-subrange-baseline.json';
const header = `import type { NonNegativeInt, Percent } from 'ts-subrange';\n`;
const old = `${header}export class Player {
  volume: Percent = 5;
  louder(step: number) { this.volume += step; }
}
export const half = (level: Percent): Percent => level / 2;
export function pair(n: number) { return [n as Percent, n as Percent]; }
const double = (xs: number[]) => { xs[0] = 102; };
export const all = (levels: Percent[]) => double(levels);
export function tick(count: NonNegativeInt) { count++; return count; }
`;
const places = (findings) => findings.map(({ file, line, code }) => `${file}:${line} ${code}`);

describe.each(testedVersions)('TypeScript %s', (version) => {
  test('the present findings are recorded and passed, and new ones are reported', async () => {
    using project = createProject(version, { 'src/a.ts': old });
    expect(project.run(['check', '--update-baseline'])).toEqual({
      status: 0,
      stderr: '',
      stdout: expect.stringMatching(
        /^ts-subrange-baseline.json now holds 5 findings.\n1 file checked: .* 5 passed by the baseline, 1 counted apart.* 0 errors.\n$/,
      ),
    });
    // Every compiler writes this text, and every later release must read it.
    await expect(project.read(NAME)).toMatchFileSnapshot('snapshots/baseline.txt');

    const before = 'export const first = (n: number) => n as Percent;\n';
    const changed = old
      .replace(header, header + before)
      .replace('n as Percent]', 'n as Percent,\nn as Percent]')
      .replace('louder', 'raise')
      .replace('level / 2', 'level / 4');
    writeFiles(project.cwd, { 'src/a.ts': changed.replaceAll('\n', '\r\n') });
    const { errors, warnings, baselined } = project.check();
    expect(places(errors)).toEqual(['src/a.ts:2 SR1001', 'src/a.ts:7 TS2322', 'src/a.ts:9 SR1001']);
    expect(errors[2].message).toContain('The baseline passes the same code on line 8');
    expect(baselined).toBe(4);
    expect(warnings).toMatchObject([
      {
        file: NAME,
        line: project.read(NAME).split('"level / 2"')[0].split('\n').length,
        code: 'SR1020',
        message: expect.stringContaining('error at level / 2, in half of src/a.ts, is no longer'),
      },
    ]);
  });

  test.runIf(isFullRun)(
    'the entries of a file that is gone are named, and an update removes them',
    () => {
      const bad = `${header}export const level = 500 as Percent;`;
      using project = createProject(version, { 'a.ts': bad, 'b.ts': bad });
      expect(project.check('--update-baseline').baselines).toEqual([{ file: NAME, findings: 2 }]);
      renameSync(join(project.cwd, 'b.ts'), join(project.cwd, 'c.ts'));
      const { errors, warnings } = project.check();
      expect(places(errors)).toEqual(['c.ts:2 SR1001']);
      expect(warnings).toMatchObject([
        { message: expect.stringContaining('no file b.ts any more') },
      ]);
      rmSync(join(project.cwd, 'c.ts'));
      project.check('--update-baseline');
      expect(Object.keys(JSON.parse(project.read(NAME)).files)).toEqual(['a.ts']);
    },
  );

  test.runIf(isFullRun)('a syntax error keeps the baseline from being written', () => {
    using project = createProject(version, { 'a.ts': `${old}let = ;` });
    expect(project.run(['check', '--update-baseline'])).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('No baseline was written.'),
    });
    expect(existsSync(join(project.cwd, NAME))).toBe(false);
  });
});

const withEntry = (fields) =>
  JSON.stringify({ version: 1, files: { 'a.ts': [{ code: 'SR1001', text: 'x', ...fields }] } });

test.each([
  ['', /it is empty/],
  ['{ "version": 1, "files": {', /it is not JSON/],
  ['{\r\n=======\r\n}', /line 2 has the marker of a merge conflict/],
  ['[]', /must hold an object, not \[\]/],
  ['{ "files": {} }', /"version" must be 1, and is nothing/],
  ['{ "version": 7 }', /has version 7 of the format.*install a later one/],
  ['{ "version": 1, "files": [] }', /"files" must be an object/],
  ['{ "version": 1, "files": {}, "total": 3 }', /unknown field "total"/],
  ['{ "version": 1, "files": { "C:\\\\a.ts": [] } }', /must be relative/],
  ['{ "version": 1, "files": { "a.ts": 3 } }', /"a.ts" must have a list, and has 3/],
  ['{ "version": 1, "files": { "a.ts": [null] } }', /entry 1 of "a.ts" must be an object/],
  [withEntry({ code: 1001 }), /as its "code", and has 1001/],
  [withEntry({ text: undefined }), /a string as its "text", and has nothing/],
  [withEntry({ count: 0 }), /as its "count", and has 0/],
  [withEntry({ count: 1e12 }), /as its "count"/],
  [withEntry({ level: 'fatal' }), /as its "level", and has "fatal"/],
  [withEntry({ line: 3 }), /unknown field "line"/],
])('the baseline %j is refused', (text, message) => {
  expect(() => new Baseline(NAME, text)).toThrow(message);
  expect(() => new Baseline(NAME, text)).toThrow(SetupError);
});
