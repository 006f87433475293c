import { buildSync } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { entries } from '../../../scripts/lib/manifest.js';
import { hosts } from './hosts.js';
import { Project, tarball } from './project.js';

const modules = JSON.stringify(entries.map(({ module }) => module));
const EVERY_SUBPATH = 'test/package/every-subpath.ts';

const project = new Project('commonjs');
beforeAll(() => {
  project.install(
    tarball,
    `jest@${hosts.jest.version}`,
    `ts-jest@${hosts.jest.tsJest}`,
    'typescript@5.9.3',
    'drizzle-orm@0.45.4',
    'eslint@10.17.0',
    'fast-check@4.11.1',
    'type-fest@5.10.0',
  );
  project.exposeDeclarations();
  project.copy(EVERY_SUBPATH, 'test/package/consumer.ts');
});

const jest = (...words: string[]) => project.node('node_modules/jest/bin/jest.js', ...words);

test('the sample uses every subpath', () => {
  for (const { module } of entries) expect(project.read(EVERY_SUBPATH)).toContain(`'${module}'`);
});

test.each([
  ['5.9', 'commonjs'],
  ['5.9', 'node16'],
  ['6', 'node16'],
  ['7', 'node16'],
  ['7', 'commonjs'],
] as const)('TypeScript %s with module %s compiles it, and Node runs it', (version, module) => {
  const emit = { noEmit: false, declaration: true, rootDir: 'test/package', outDir: 'out' };
  const files = [EVERY_SUBPATH, 'test/package/consumer.ts'];
  expect(project.compile(version, files, { module, ...emit })).toEqual([]);
  expect(project.read('out/every-subpath.js')).toContain('require("ts-subrange")');
  expect(project.read('out/consumer.d.ts')).not.toMatch(/node_modules|\bany\b/);
  expect(project.node('out/consumer.js')).toBe('7 1..3 11');
  // Without require(esm), as in Node 22.11 and in some hosted runtimes, the .cjs files serve.
  for (const flags of [[], ['--no-experimental-require-module']]) {
    project.node(...flags, '--eval', "require('./out/every-subpath.js').check(assert.deepEqual)");
  }
});

test('the declarations themselves check in a CommonJS project', () => {
  for (const module of ['commonjs', 'node16']) {
    const options = { module, skipLibCheck: false };
    expect(project.compile('5.9', ['test/package/consumer.ts'], options)).toEqual([]);
  }
});

test('a default Jest loads each subpath, with the names that import gives', () => {
  project.write({
    'names.mjs': `const names = {};
      for (const name of ${modules}) {
        const loaded = await import(name);
        names[name] = Object.keys(loaded.default ?? loaded).sort();
      }
      console.log(JSON.stringify(names));`,
  });
  project.write({
    'plain.test.js': `test.each(Object.entries(${project.node('names.mjs')}))('%s', (name, keys) => {
        expect(Object.keys(require(name)).sort()).toEqual(keys);
      });
      test('classes keep their names', () => expect(require('ts-subrange').Range.name).toBe('Range'));`,
  });
  expect(jest('plain.test.js')).toContain(`${entries.length + 1} passed`);
});

test('ts-jest checks the types and runs the code', () => {
  project.write({
    'tsconfig.json': JSON.stringify({
      compilerOptions: { strict: true, target: 'es2022', esModuleInterop: true, types: [] },
    }),
    'typed.test.ts': `import { expect, test } from '@jest/globals';
      import { check } from './test/package/every-subpath';
      test('every subpath', () => check((actual, expected) => expect(actual).toEqual(expected)));`,
  });
  expect(jest('--preset', 'ts-jest', 'typed.test.ts')).toContain('1 passed');
});

test.each(['5.9', '7'] as const)('on %s, the two module kinds share their types', (version) => {
  project.write({
    'required.cts': `import { Percent, Range, subrange, type Infer } from 'ts-subrange';
      declare module 'ts-subrange' { interface ExtraLiterals { 12.345: true } }
      export const Celsius = subrange.real(-273.15, 1000).named('Celsius');
      export const warm: Infer<typeof Celsius> = Celsius(25);
      export const share: Percent = Percent(33.3);
      export const range = Range.closed(1, 5);
      export const theirs: Percent = 54.321;
      // @ts-expect-error nobody has registered this one
      export const other: Percent = 54.322;`,
    'imported.mts': `import 'ts-subrange/literals';
      import type { Named, Percent, Range, UnitInterval } from 'ts-subrange';
      import type { Tagged } from 'type-fest';
      import { range, share, warm } from './required.cjs';
      declare module 'ts-subrange' { interface ExtraLiterals { 54.321: true } }
      export const same: [Percent, Range<number>, Named<'Celsius'>] = [share, range, warm];
      export const theirs: Percent = 12.345;
      export const tagged: Tagged<number, 'Celsius'> = warm;
      // @ts-expect-error a different tag
      export const mistagged: Tagged<number, 'Kelvin'> = warm;
      // @ts-expect-error a narrower range
      export const narrower: UnitInterval = share;`,
  });
  const files = ['required.cts', 'imported.mts'];
  expect(project.compile(version, files, { module: 'node16' })).toEqual([]);
});

test('Node loads one copy, whether it imports or requires', () => {
  project.write({
    'both.cjs': `const { strictEqual } = require('node:assert');
      for (const name of ${modules}) {
        const required = require(name);
        import(name).then((imported) => {
          for (const key of Object.keys(imported)) strictEqual(required[key], imported[key], key);
          if (imported.default) strictEqual(required, imported.default);
          console.log(name);
        });
      }`,
  });
  expect(project.node('both.cjs').split('\n').sort()).toEqual(JSON.parse(modules).sort());
});

test.each(['browser', 'node'] as const)(
  'a bundle for %s has one copy, with no warning',
  (platform) => {
    const contents = `import 'ts-subrange/literals';
    import { Range } from 'ts-subrange';
    console.log(Range === require('ts-subrange').Range);`;
    const stdin = { contents, resolveDir: project.folder };
    const { warnings, outputFiles } = buildSync({ stdin, platform, bundle: true, write: false });
    project.write({ 'bundle.js': outputFiles[0].text });
    expect([warnings, project.node('bundle.js')]).toEqual([[], 'true']);
  },
);
