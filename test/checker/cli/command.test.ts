import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { root, strictOptions, testedVersions } from '../../../scripts/lib/compilers.js';
import { manifest } from '../../../scripts/lib/manifest.js';
import { createProject } from '../project.js';

const month = `import type { IntInRange } from 'ts-subrange';\nexport type Month = IntInRange<1, 12>;\n`;
const bad = `${month}const é = '😀'; export const next = (month: Month) => (month + 1) as Month;\n`;
const good = `${month}export const next = (month: Month) => ((month % 12) + 1) as Month;\n`;

test.each([
  [[], /no command is given/],
  [['chek'], /unknown command "chek"/],
  [['check', '--fixx'], /unknown option --fixx/],
  [['check', '-x'], /unknown option -x/],
  [['check', '-p'], /-p needs a value/],
  [['check', '-p', '--fix'], /-p needs a value/],
  [['check', '--fix=no'], /--fix takes no value/],
  [['check', '-p', 'a', '-p', 'b'], /-p is given twice/],
  [['check', '--format', 'xml'], /--format must be text, json or github, not "xml"/],
  [['check', '-p', 'nowhere'], /there is no configuration at .*nowhere/],
  [['check', 'nothing.ts'], /there is no file nothing.ts/],
  [['check'], /there is no "typescript" package.*npm install/],
])('%j cannot run', (args, message) => {
  using project = createProject(undefined, { 'a.ts': good });
  expect(project.run(args)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test.each(['5.8.3', '7.0.2', '7.1.0-dev.20260801.1'])(
  'TypeScript %s is refused by name',
  (version) => {
    const files = { 'node_modules/typescript/package.json': JSON.stringify({ version }) };
    using project = createProject(undefined, files);
    expect(project.run(['check'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(version),
    });
  },
);

test('the built command gives its help, its version and its exit status', () => {
  using project = createProject('7', { 'a.ts': bad });
  const run = (...args) =>
    spawnSync(process.execPath, [join(root, manifest.bin['ts-subrange']), ...args], {
      cwd: project.cwd,
      encoding: 'utf8',
    });
  expect(run('--help')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Usage: ts-subrange check/),
  });
  expect(run('--version')).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
  expect(run('check')).toMatchObject({
    status: 1,
    stderr: '',
    stdout: expect.stringContaining('SR1001'),
  });
});

describe.each(testedVersions)('TypeScript %s', (version) => {
  test('reports as the compiler does, with a frame, colour and progress on a terminal', () => {
    using project = createProject(version, { 'src/bad.ts': `\uFEFF${bad}`, 'src/good.ts': good });
    const headline =
      'src/bad.ts(3,55): error SR1001: this breaks: with month = 12, it is 13, which is no Month.';
    const piped = project.run(['check']);
    expect(piped).toMatchObject({ status: 1, stderr: '' });
    expect(piped.stdout).toContain(`${headline}\n  `);
    expect(piped.stdout.split('\n').filter((line) => !line.startsWith('  '))).toEqual([
      headline,
      '2 files checked: 1 claim proved, 1 error.',
      '',
    ]);

    const shown = project.run(['check'], { isTTY: true });
    expect(shown.stdout).toContain(`${' '.repeat(54)}\x1b[31m${'~'.repeat(20)}\x1b[0m`);
    expect(shown.stderr).toContain('Proving claims: file 1 of 2');
    expect(shown.stderr.endsWith('\r\x1b[2K')).toBe(true);
    const plain = project.run(['check', 'src/good.ts'], { isTTY: true, env: { NO_COLOR: '1' } });
    expect(plain).toMatchObject({
      status: 0,
      stdout: '1 file checked: 1 claim proved, 0 errors.\n',
    });
  });

  test.each([
    ['{ "compilerOptions": ', /cannot be used:\n {2}TS1\d{3}/],
    ['{ "compilerOptions": { "strickt": true } }', /TS502\d.*strickt/],
    ['{ "extends": "./gone.json" }', /gone\.json/],
    ['{ "include": ["nothing"] }', /TS18003/],
    ['{ "compilerOptions": { "module": "commonjs", "moduleResolution": "nodenext" } }', /TS5110/],
    [
      '{ "references": [{ "path": "./gone" }] }',
      /refers to .*gone.tsconfig\.json, which does not exist/,
    ],
    ['{ "references": [{ "path": "." }] }', /circle/],
  ])('the configuration %s is refused', (config, message) => {
    using project = createProject(version, { 'a.ts': good, 'tsconfig.json': config });
    expect(project.run(['check'])).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });

  test('a syntax error stops the check', () => {
    using project = createProject(version, { 'src/a.ts': `${bad}let = ;` });
    expect(project.check().errors.map(({ code }) => code)).toEqual(['TS1109']);
    expect(project.run(['check', '--fix'], { isTTY: true })).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('let = ;'),
    });
  });

  test('follows extends and references, and the helpers in them, with nothing built', () => {
    const config = (references) =>
      JSON.stringify({ extends: '../base.json', compilerOptions: { outDir: 'out' }, references });
    using project = createProject(version, {
      'base.json': JSON.stringify({
        compilerOptions: { ...strictOptions, noEmit: false, composite: true },
      }),
      'tsconfig.json': JSON.stringify({ files: [], references: [{ path: './app' }] }),
      'core/tsconfig.json': config([]),
      'core/month.ts': `${bad}export const wrap = (n: number) => ((n >>> 0) % 12) + 1;\n`,
      'app/tsconfig.json': config([{ path: '../core' }]),
      'app/main.ts': `import { wrap, type Month } from '../core/month.js';
export const first = (n: number) => wrap(n) as Month;
export const loose = (n) => n;`,
    });
    const { errors, proved } = project.check();
    expect(errors.map(({ file, code }) => `${file} ${code}`)).toEqual([
      'app/main.ts TS7006',
      'core/month.ts SR1001',
    ]);
    expect(proved).toBe(1);
    expect(project.check('-p', 'core').errors).toHaveLength(1);
  });

  test('JSX is ordinary code', () => {
    const view = `${month}
declare global { namespace JSX { type Element = object; interface IntrinsicElements { p: { key?: number } } } }
declare function Calendar(props: { month: Month }): JSX.Element;
export const view = (m: Month, loose: any) => (
  <p>
    {m < 12 && <Calendar month={(m + 1) as Month} />}
    <Calendar month={(m + 1) as Month} />
    <Calendar month={loose} />
    <Calendar month={m + 2} />
    {/* ts-subrange-expect-error: from the address */}
    <Calendar {...loose} />
  </p>
);`;
    using project = createProject(version, { 'view.tsx': view }, { jsx: 'preserve' });
    expect(
      project.check().errors.map(({ line, code, witness }) => `${line} ${code} ${witness}`),
    ).toEqual(['9 SR1001 13', '10 SR1003 0', '11 TS2322 13']);
  });
});
