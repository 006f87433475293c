// A library is built, and then a caller that has registered no constant is compiled against it.
import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compileProject, strictOptions, writeFiles } from '../../../scripts/lib/compilers.js';
import { createProject } from '../project.js';

const source = `import type { UnitInterval } from 'ts-subrange';
export const DEFAULT: UnitInterval = 0.37;
export const fade = (x: UnitInterval) => x > 0;
export const nonZero = (x: UnitInterval) => (x === 0 ? DEFAULT : x);
`;
const emit = { noEmit: false, declaration: true, rootDir: 'src', outDir: 'dist' };
const manifest = (fields) => ({
  'lib/package.json': JSON.stringify({ type: 'module', ...fields }),
});
const library = (fields, options = {}) => ({
  ...manifest(fields),
  'lib/tsconfig.json': JSON.stringify({
    compilerOptions: { ...strictOptions, ...emit, ...options },
    include: ['src'],
  }),
  'lib/src/index.ts': source,
  'app/tsconfig.json': JSON.stringify({ compilerOptions: strictOptions }),
  'app/main.ts': `import { fade, nonZero } from '../lib/dist/index.js';\nfade(nonZero(1));\nfade(0.37);`,
});

test.each([
  [{ types: 'dist/index.d.ts' }, { declaration: false }, 0],
  [{ exports: './dist/index.js' }, {}, 0],
  [{ main: './dist/index.js' }, {}, 0],
  [{ main: 'dist/index.js' }, { declaration: false }, 1],
  [{ main: 'index.js' }, {}, 1],
])('with the manifest %j and the options %j, --fix registers %i', (fields, options, constants) => {
  using project = createProject('7', library(fields, options));
  expect(project.check('-p', 'lib', '--fix')).toMatchObject({
    errors: [],
    warnings: [],
    fixed: { constants, casts: 1 - constants },
  });
});

describe.each(['5.9', '7'] as const)('TypeScript %s', (version) => {
  function refusedLines({ cwd }) {
    expect(compileProject(version, join(cwd, 'lib')).diagnostics).toEqual([]);
    return compileProject(version, join(cwd, 'app')).diagnostics.map(({ line }) => line);
  }

  test('constants that would leak get a warning, and each of its two remedies works', () => {
    using project = createProject(version, library({}));
    const check = (...flags) => project.check('-p', 'lib', ...flags);
    const literals = join(project.cwd, 'lib/src/ts-subrange-literals');
    check('--fix');
    writeFiles(project.cwd, manifest({ types: 'dist/index.d.ts' }));
    const { warnings } = check();
    expect(warnings).toMatchObject([{ file: 'lib/src/ts-subrange-literals.d.ts', code: 'SR1021' }]);
    expect(refusedLines(project)).toEqual([2, 3]);

    renameSync(`${literals}.d.ts`, `${literals}.ts`);
    const handOn = /export type .*/.exec(warnings[0].message)[0];
    const further = 'export const LOW: UnitInterval = 0.21;';
    writeFiles(project.cwd, { 'lib/src/index.ts': `${source}${further}\n${handOn}` });
    expect(check('--fix')).toMatchObject({ warnings: [], fixed: { constants: 1, casts: 0 } });
    expect(refusedLines(project)).toEqual([]);

    rmSync(`${literals}.ts`);
    writeFiles(project.cwd, { 'lib/src/index.ts': source });
    expect(check('--fix')).toMatchObject({ warnings: [], fixed: { constants: 0, casts: 1 } });
    expect(refusedLines(project)).toEqual([3]);
  });
});
