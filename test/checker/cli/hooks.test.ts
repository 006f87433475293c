// The command as CI and commit hooks call it.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { isFullRun, strictOptions, testedVersions } from '../../../scripts/lib/compilers.js';
import { readArguments } from '../../../src/checker/cli/arguments.js';
import { createProject } from '../project.js';

const percent = `import type { Percent } from 'ts-subrange';\n`;
const bad = `${percent}export const level = 500 as Percent;\n`;
const config = (fields, options = {}) =>
  JSON.stringify({ compilerOptions: { ...strictOptions, ...options }, ...fields });
const places = ({ errors }) => errors.map(({ file, line, code }) => `${file}:${line} ${code}`);
const read = (line) => readArguments(['check', ...line.split(' ')]);

test.each([
  '--noEmit',
  '--noemit true --emitDeclarationOnly false --noCheck false',
  '--incremental --tsBuildInfoFile cache/info',
  '-i false --tsBuildInfoFile=info -f --verbose',
])('%s changes nothing', (line) => expect(read(line)).toEqual(readArguments(['check'])));

test.each([
  ['--pretty a.ts', { isPretty: true, files: ['a.ts'] }],
  ['--pretty false a.ts', { isPretty: false, files: ['a.ts'] }],
  ['--skipLibCheck --composite false', { overrides: { skipLibCheck: true, composite: false } }],
  ['-b app lib', { projects: ['app', 'lib'], files: [] }],
  ['-bw --preserveWatchOutput', { projects: [], watches: true, keepsOutput: true }],
  ['-- --pretty false', { isPretty: undefined, files: ['--pretty', 'false'] }],
])('%s is read', (line, fields) => expect(read(line)).toMatchObject(fields));

test.each([
  ['--noEmit false', /--noEmit false cannot be honoured, since check writes no output/],
  ['--outDir dist', /--outDir cannot be honoured/],
  ['-b --clean', /--clean cannot be honoured/],
  ['--noCheck', /--claims-only/],
  ['--target es5', /unknown option --target; .* set it in the tsconfig/],
  ['--pretty=maybe', /--pretty takes true or false, and got "maybe"/],
  ['--tsBuildInfoFile --fix', /--tsBuildInfoFile needs a value/],
  ['-b -p app', /--build cannot be used with --project/],
  ['-w --fix', /--watch cannot be used with --fix/],
  ['-w --update-baseline', /--watch cannot be used with --update-baseline/],
])('%s is refused', (line, message) => expect(() => read(line)).toThrow(message));

/** Reads a workflow command as GitHub's runner does. */
function annotationIn(line) {
  const [, level, list, message] = /^::(\w+) (.*?)::(.*)$/.exec(line);
  const decoded = (text, codes) =>
    codes.reduce((all, code) => all.replaceAll(code, decodeURIComponent(code)), text);
  const properties = list.split(',').map((pair) => /(.*?)=(.*)/.exec(pair));
  return {
    level,
    ...Object.fromEntries(
      properties.map(([, key, value]) => [
        key,
        decoded(value, ['%0D', '%0A', '%3A', '%2C', '%25']),
      ]),
    ),
    message: decoded(message, ['%0D', '%0A', '%25']),
  };
}

describe.each(testedVersions)('TypeScript %s', (version) => {
  test('annotations decode to the findings, and a file outside the project gets a note', () => {
    const name = 'src/a,b%0A=.ts';
    using project = createProject(version, {
      'tsconfig.json': config({ include: ['src'] }),
      [name]: `${percent}export const odd = (all: Record<string, number>) => all['::x,%0A%25'] as Percent;
export const tall = (n: number) => (
  n) as Percent;
// ts-subrange-expect-error: not needed
export const fine = 5 as Percent;`,
      'vitest.config.ts': bad,
    });
    const files = [name, 'vitest.config.ts'];
    const { errors, warnings, passedOver } = project.check(...files);
    expect(passedOver).toEqual(['vitest.config.ts']);
    const env = { GITHUB_WORKSPACE: join(project.cwd, 'src') };
    const { status, stdout } = project.run(['check', '--format', 'github', ...files], { env });
    const lines = stdout.trimEnd().split('\n');
    expect([status, lines.pop()]).toEqual([1, expect.stringMatching(/^1 file checked/)]);
    const file = name.slice('src/'.length);
    const expected = (level, { line, column, endLine, endColumn, code, message }) => ({
      level,
      file,
      line: `${line}`,
      endLine: `${endLine}`,
      ...(line === endLine && { col: `${column}`, endColumn: `${endColumn}` }),
      title: code,
      message: `${file}(${line},${column}): ${code}: ${message}`,
    });
    expect(errors[0].message).toContain('%25');
    expect(lines.map(annotationIn)).toEqual([
      expected('error', errors[0]),
      expected('error', { ...errors[1], line: 3, endLine: 4 }),
      expected('warning', warnings[0]),
      {
        level: 'notice',
        title: 'ts-subrange',
        message: 'vitest.config.ts is not a file of the project, and was passed over.',
      },
    ]);
  });

  test.runIf(isFullRun)('a hook may list only files outside the project, but no folder', () => {
    const files = { 'tsconfig.json': config({ include: ['src'] }), 'src/a.ts': bad, 'b.ts': bad };
    using project = createProject(version, files);
    expect(project.run(['check', 'b.ts'])).toEqual({
      status: 0,
      stderr: '',
      stdout:
        'note: b.ts is not a file of the project, and was passed over.\n0 files checked: 0 claims proved, 0 errors.\n',
    });
    expect(project.run(['check', 'src'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('src is a folder'),
    });
  });

  test.runIf(isFullRun)('--claims-only keeps errors about ranges, and syntax errors', () => {
    using project = createProject(version, {
      'a.ts': `${bad}export const big: Percent = 500;\nexport const text: string = 5;\nimport App from './App.vue';`,
      'broken/tsconfig.json': config({}),
      'broken/b.ts': 'let = ;',
      'tsconfig.json': config({ files: ['a.ts'] }),
    });
    expect(project.check().errors).toHaveLength(4);
    expect(places(project.check('--claims-only'))).toEqual(['a.ts:2 SR1001', 'a.ts:3 TS2322']);
    expect(places(project.check('--claims-only', '-p', 'broken'))).toEqual([
      'broken/b.ts:1 TS1109',
    ]);
  });

  test.runIf(isFullRun)("the compiler's flags take the place of the project's options", () => {
    using project = createProject(
      version,
      { 'a.d.ts': 'declare const a: Missing;', 'b.ts': 'export function f(unused: number) {}' },
      { skipLibCheck: false },
    );
    expect(places(project.check('--noEmit'))).toEqual(['a.d.ts:1 TS2304']);
    expect(places(project.check('--skipLibCheck', '--noUnusedParameters'))).toEqual([
      'b.ts:1 TS6133',
    ]);
  });

  test.runIf(isFullRun)('-b checks each project once, and a jsconfig.json is one', () => {
    using project = createProject(version, {
      'tsconfig.json': 'not read',
      'app/tsconfig.json': config({}),
      'app/a.ts': bad,
      'site/jsconfig.json': config({}, { checkJs: true }),
      'site/b.js': '/** @type {string} */\nexport const text = 5;',
      'site/c.ts': bad,
      'other/tsconfig.json': config({}),
      'other/d.ts': bad,
    });
    const report = project.check('-b', 'app', 'site', 'app/tsconfig.json');
    expect(places(report)).toEqual([
      'app/a.ts:2 SR1001',
      'site/b.js:2 TS2322',
      'site/c.ts:2 SR1001',
    ]);
    expect(report).toMatchObject({ files: 2, notLookedInto: ['site/b.js'] });
    expect(project.run(['check'], { folder: 'site' }).stdout).toMatch(/^b\.js\(2,14\)/);
  });
});

test.runIf(isFullRun)('--pretty decides on frames and colour, whatever the output is', () => {
  using project = createProject('7', { 'a.ts': bad });
  const piped = project.run(['check']).stdout;
  const shown = project.run(['check'], { isTTY: true }).stdout;
  expect(shown).not.toBe(piped);
  expect(project.run(['check', '--pretty']).stdout).toBe(shown);
  const forced = { isTTY: true, env: { FORCE_COLOR: '1' } };
  expect(project.run(['check', '--pretty', 'false'], forced).stdout).toBe(piped);
});
