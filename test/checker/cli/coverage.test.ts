// A pass means that everything was checked, or that the summary says what was not.
import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { isFullRun, strictOptions, testedVersions } from '../../../scripts/lib/compilers.js';
import { MAX_PAIRS } from '../../../src/checker/claims/types/compare.js';
import { main } from '../../../src/checker/cli/main.js';
import { createProject } from '../project.js';

const percent = `import type { Percent } from 'ts-subrange';\n`;
const bad = `${percent}export const level = 500 as Percent;\n`;
const good = `${percent}export const level = 50 as Percent;\n`;
const config = (fields, options = {}) =>
  JSON.stringify({ compilerOptions: { ...strictOptions, ...options }, ...fields });
const places = ({ errors }) => errors.map(({ file, line, code }) => `${file}:${line} ${code}`);

describe.each(testedVersions)('TypeScript %s', (version) => {
  test('a range is checked however it arrives, with or without a name in the file', () => {
    using project = createProject(
      version,
      {
        'barrel.ts': `export * from 'ts-subrange';`,
        'by-barrel.ts': bad.replace('ts-subrange', './barrel.js'),
        'by-alias.ts': bad.replace('ts-subrange', '@ranges'),
        'meter.ts': `${percent}export function meter() {}\nmeter.level = 5 as Percent;`,
        'by-function.ts': `import { meter } from './meter.js';\nmeter.level += 500;`,
        'view/jsx-runtime.ts': `${percent}export namespace JSX { export type Element = object; export interface IntrinsicElements { bar: { level: Percent } } }`,
        'by-jsx.tsx': `export const bar = <bar level={JSON.parse('500')} />;`,
        'window.d.ts': `${percent}declare global { interface Date { level: Percent } }`,
        'by-global.ts': `export const raise = (date: Date) => date.level++;`,
        'node_modules/outer/index.d.ts': `export * from 'inner';`,
        'node_modules/outer/package.json': '{ "name": "outer" }',
        'node_modules/inner/index.d.ts': `${percent}export declare function dim(options: { level: Percent }): void;`,
        'node_modules/inner/package.json': '{ "name": "inner" }',
        'by-package.ts': `import { dim } from 'outer';\ndim(JSON.parse('{}'));`,
      },
      {
        jsx: 'react-jsx',
        jsxImportSource: 'view',
        paths: {
          '@ranges': ['./node_modules/ts-subrange/dist/index.d.ts'],
          'view/jsx-runtime': ['./view/jsx-runtime.ts'],
        },
      },
    );
    expect(places(project.check())).toEqual([
      'by-alias.ts:2 SR1001',
      'by-barrel.ts:2 SR1001',
      'by-function.ts:2 SR1002',
      'by-global.ts:1 SR1002',
      'by-jsx.tsx:1 SR1003',
      'by-package.ts:2 SR1003',
    ]);
  });

  test('positions are right in a legacy code page, and after two byte-order marks', () => {
    const half = `${percent}/* «résumé» */ export const half = (x: Percent): Percent => x / 2, big = 500 as Percent;`;
    const texts = {
      'latin.ts': (text) => Buffer.from(text, 'latin1'),
      'marks.ts': (text) => `\uFEFF\uFEFF${text}`,
    };
    using project = createProject(
      version,
      Object.fromEntries(Object.entries(texts).map(([name, encode]) => [name, encode(half)])),
    );
    const column = half.indexOf('500') - percent.length + 1 + ' as Percent()'.length;
    expect(project.check('--fix').errors).toMatchObject([
      // The bytes of `é»` are one broken character in UTF-8, as tsc counts them too.
      { file: 'latin.ts', code: 'SR1001', line: 2, column: column - 1 },
      { file: 'marks.ts', code: 'SR1001', line: 2, column },
    ]);
    expect(project.read('marks.ts')).toBe(
      texts['marks.ts'](half.replace('x / 2', '(x / 2) as Percent')),
    );
  });

  test('a link to a configuration or a source file is not followed, as tsc does not follow it', () => {
    using project = createProject(version, {
      'shared/tsconfig.json': config({}),
      'shared/ok.ts': good,
      'app/own.ts': good,
      'elsewhere/bad.ts': bad,
    });
    symlinkSync('../shared/tsconfig.json', join(project.cwd, 'app/tsconfig.json'));
    symlinkSync('../elsewhere/bad.ts', join(project.cwd, 'app/linked.ts'));
    expect(places(project.check('-p', 'app'))).toEqual(['app/linked.ts:2 SR1001']);
    expect(project.check('-p', 'app', 'app/linked.ts')).toMatchObject({
      files: 1,
      errors: [{ code: 'SR1001' }],
    });
  });

  test('the summary names the code that was not looked into, and allowJs needs no noEmit', () => {
    using project = createProject(version, {
      'tsconfig.json': config(
        { include: ['src/**/*'], exclude: ['**/old'] },
        { allowJs: true, noEmit: undefined },
      ),
      'src/a.ts': good,
      ...Object.fromEntries(
        [
          'src/b.js',
          'src/c.vue',
          'src/deep/d.vue',
          'src/e.svelte',
          'src/f.astro',
          'src/old/g.vue',
          'h.vue',
        ].map((name) => [name, '']),
      ),
    });
    expect(project.run(['check'])).toEqual({
      status: 0,
      stderr: '',
      stdout:
        '1 file checked: 1 claim proved, 0 errors. Not looked into: 1 .astro file, 1 JavaScript file, 1 .svelte file, 2 .vue files.\n',
    });
    expect(project.check().notLookedInto).toEqual([
      'src/b.js',
      'src/c.vue',
      'src/deep/d.vue',
      'src/e.svelte',
      'src/f.astro',
    ]);
  });

  test('a file in two projects counts once', () => {
    const part = config(
      { include: ['../common.ts'] },
      { composite: true, noEmit: false, rootDir: '..' },
    );
    using project = createProject(version, {
      'tsconfig.json': JSON.stringify({ files: [], references: [{ path: 'a' }, { path: 'b' }] }),
      'a/tsconfig.json': part,
      'b/tsconfig.json': part,
      'common.ts': `${good}export const big = 500 as Percent;`,
    });
    expect(project.check()).toMatchObject({ files: 1, proved: 1, errors: [{ line: 3 }] });
  });

  test('a file that is deleted during the run is reported as it was, or is named', () => {
    const runDeleting = (step, flags) => {
      using project = createProject(version, {});
      const path = join(project.cwd, 'a.ts');
      writeFileSync(path, `${bad}export const half = (x: Percent): Percent => x / 2;`);
      let output = '';
      const stdout = { write: (text) => (output += text) };
      const stderr = {
        isTTY: true,
        write: (text) => (text.includes(step) ? rmSync(path, { force: true }) : (output += text)),
      };
      return {
        status: main(['check', ...flags], {
          version: '',
          cwd: project.cwd,
          env: {},
          stdout,
          stderr,
        }),
        output,
      };
    };
    expect(runDeleting('Proving', [])).toEqual({
      status: 1,
      output: expect.stringContaining('a.ts(2,22): error SR1001'),
    });
    expect(runDeleting('Proving', ['--fix'])).toEqual({
      status: 2,
      output: expect.stringMatching(/a\.ts: it was deleted during the check.*\n$/),
    });
  });

  test.runIf(isFullRun)('a generic type that unfolds for ever is compared to its end', () => {
    const methods = Array.from(
      { length: 40 },
      (_, index) => `wrap${index}(): Wrapped${index}<this>;`,
    );
    const wrappers = methods.map(
      (_, index) => `interface Wrapped${index}<T extends Schema> extends Schema<T[]> { inner: T }`,
    );
    using project = createProject(version, {
      'a.ts': `${percent}interface Schema<T = unknown> { value: T; min(size: Percent): this; brand<B>(): this & { brand: B }; ${methods.join(' ')} }
${wrappers.join(' ')}
export const list = <T extends Schema>(x: Schema, loose: any): Schema[] => [x as Wrapped0<T>, loose, x.wrap1()];
export const sized = (x: Schema) => x as Schema<Percent>;`,
    });
    expect(places(project.check())).toEqual(['a.ts:5 SR1001']);
  });

  test('a value that is wrapped for ever is followed to its writes', () => {
    const wrapped = (
      write,
    ) => `${percent}interface Part { level: number; boxed(): Box<this>; twice(): Twice<this> }
interface Ranged extends Part { level: Percent }
interface Box<T> extends Ranged { inner: T }
interface Twice<T> extends Ranged { both: T }
export function grow(first: Ranged, rounds: boolean[]) {
  let part: Part = first;
  for (const isBoxed of rounds) part = isBoxed ? part.boxed() : part.twice();
  part.level = ${write};
}`;
    using project = createProject(version, { 'a.ts': wrapped(50), 'b.ts': wrapped(500) });
    expect(places(project.check('--strict'))).toEqual([
      'b.ts:7 SR1007',
      'b.ts:8 SR1007',
      'b.ts:8 SR1007',
    ]);
  });

  test.runIf(isFullRun)('a type that is too large is reported if a range can be in it', () => {
    const count = MAX_PAIRS + 100;
    const large = (name, last) =>
      `${Array.from({ length: count }, (_, index) => `interface ${name}${index} { end: ${name}End }`).join(' ')} interface ${name}End { level: ${last} }
interface ${name} { ${Array.from({ length: count }, (_, index) => `p${index}: ${name}${index};`).join(' ')} }`;
    using project = createProject(version, {
      'a.ts': `${percent}${large('Ranged', 'Percent')}\n${large('Plain', 'number')}
export const ranged: Ranged = JSON.parse('1');
export const plain: Plain = JSON.parse('1');`,
    });
    expect(places(project.check())).toEqual(['a.ts:6 SR1005']);
  });
});
