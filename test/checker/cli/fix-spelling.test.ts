import { mkdirSync, readdirSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { strictOptions, testedVersions } from '../../../scripts/lib/compilers.js';
import { createProject } from '../project.js';
import { after, before, expectFixed, unfixed } from './marked.js';

const model = `import type { Percent, Uint8, UnitInterval } from 'ts-subrange';
declare global { function fade(level: UnitInterval): void; }
export declare function mix(byte: Uint8, level: Percent, unit: UnitInterval): void;
`;

const added = (gap = '') => `‹${gap}import type { UnitInterval } from 'ts-subrange';\n\n›`;
const use = `export const f = () => fade(Math.random()‹ as UnitInterval›);\n`;

const headers = {
  'pragma.tsx': `/** @jsx h */\n${added('\n')}export const h: any = 0;\nexport const p = <p />;\n${use}`,
  'second.tsx': `// A licence.\n\n/** @jsx h */\nexport const h: any = 0;‹\nimport type { UnitInterval } from 'ts-subrange';›\nexport const p = <p />;\n${use}`,
  'doc.ts': `${added()}/**\n * Fades.\n\n * Slowly.\n */\n${use}`,
  'overview.ts': `/** @file Fades. */\n${added('\n')}/** Slowly. */\n${use}`,
  'directive.ts': `${added()}// @ts-expect-error\n\nexport const s: string = 1;\n${use}`,
  'shebang.ts': `#!/usr/bin/env node\n${added('\n')}${use}`.replaceAll('\n', '\r'),
};

const manners = {
  'branches.ts': `import type { Percent } from 'ts-subrange';
export const f = (c: boolean, a: Percent, b: Percent): Percent => (c ? a : ‹(›Math.min(a, b)‹ as Percent)›);
export const g = (a: Percent | undefined, b: Percent): Percent => a ?? ‹(›Math.sqrt(b)‹ as Percent)›;
export const h = (a: Percent): Percent => Math.sqrt(a)!‹ as Percent›;`,
  'preset.ts': `import type { Percent as Share } from 'ts-subrange';
import { scale } from './scales.js';
export const f = (a: Share) => scale(‹(›a / 2‹) as Share›);`,
  'sorted.ts': `import type { ‹Percent, ›Port, ‹Uint8, ›Uint16‹, UnitInterval› } from 'ts-subrange';
import { mix } from './model.js';
export const f = (a: Port, b: Uint16) => mix(‹(›a & 255‹) as Uint8›, ‹(›b % 100‹) as Percent›, Math.random()‹ as UnitInterval›);`,
  'tall.ts': `import type {\n  Percent,\n  ‹Uint8,\n  ›UnitInterval,\n} from 'ts-subrange';
import { mix } from './model.js';
export const f = (a: Percent, b: UnitInterval) => mix(‹(›a & 255‹) as Uint8›, a, b);`,
};

const library = {
  'lib/package.json': '{ "name": "lib", "type": "module", "types": "dist/index.d.ts" }',
  'lib/dist/index.d.ts': `export * from './ranges.js';`,
  'lib/dist/ranges.d.ts': `import type { IntInRange, Percent, UnitInterval } from 'ts-subrange';
export type Month = IntInRange<1, 12>;
export interface Options { gain?: UnitInterval }
export declare function plan(month: Month, level: Percent, options: Options): void;
export declare function roll(die: IntInRange<1, 6>): void;`,
  'app/package.json': '{ "name": "app", "type": "module" }',
  'app/tsconfig.json': JSON.stringify({ compilerOptions: strictOptions }),
  'app/a.ts': `import { plan, roll‹, type Month, type Options› } from 'lib';
export const f = (n: number) => plan(‹(›(n & 7) + 1‹) as Month›, 12.345‹ as Parameters<typeof plan>[1]›, { gain: Math.random()‹ as NonNullable<Options['gain']>› });
export const g = (n: number) => roll((n & 3) + 1);`,
};

const emitted = (text, fileName) =>
  ts
    .transpileModule(text, { fileName, compilerOptions: { jsx: 'preserve', module: 'esnext' } })
    .outputText.replace(/\s+/g, ' ');

describe.each(testedVersions)('TypeScript %s', (version) => {
  test('puts an import below what speaks of the file, and keeps the emitted code', () => {
    const jsx = `declare namespace JSX { interface IntrinsicElements { p: {} } }`;
    const files = { 'model.ts': model, 'jsx.d.ts': jsx, ...unfixed(headers) };
    using project = createProject(version, files, { jsx: 'preserve' });
    expect(expectFixed(project, headers).errors).toEqual([]);
    for (const [name, text] of Object.entries(headers))
      expect(emitted(after(text), name)).toBe(emitted(before(text), name));
  });

  test('writes casts and imports as a person would', () => {
    using project = createProject(version, {
      'model.ts': model,
      'scales.d.ts': `export declare function scale(by: import('ts-subrange').Subrange<'[0, 100]'>): void;`,
      ...unfixed(manners),
    });
    expect(expectFixed(project, manners).errors).toEqual([]);
  });

  test('imports by the alias that the project uses', () => {
    const files = {
      'src/ranges.ts': `export type Month = import('ts-subrange').IntInRange<1, 12>;`,
      'src/plan.ts': `import type { Month } from './ranges';\nexport const plan = (month: Month) => month;`,
      'src/other.ts': `import type { Month } from '@/ranges';\nexport let month: Month;`,
      'src/deep/a.ts': `import { plan } from '@/plan';‹\nimport type { Month } from '@/ranges';›\nplan(Math.abs(-3)‹ as Month›);`,
    };
    const options = { module: 'preserve', paths: { '@/*': ['./src/*'] } };
    using project = createProject(version, unfixed(files), options);
    expect(expectFixed(project, files).errors).toEqual([]);
  });

  test('writes only names that resolve where just a library has this package', () => {
    using project = createProject(version, unfixed(library));
    const at = (path) => join(project.cwd, path);
    for (const folder of ['lib', 'app']) mkdirSync(at(`${folder}/node_modules`));
    renameSync(at('node_modules/ts-subrange'), at('lib/node_modules/ts-subrange'));
    symlinkSync(at('lib'), at('app/node_modules/lib'), 'junction');
    expect(expectFixed(project, library, '-p', 'app').errors).toMatchObject([
      { line: 3, message: expect.stringContaining('Add ts-subrange to the dependencies') },
    ]);
    expect(readdirSync(at('app'))).not.toContain('ts-subrange-literals.d.ts');
  });

  test('registers a constant or casts it, and not both', () => {
    const files = {
      'a.ts': `import type { UnitInterval } from 'ts-subrange';
type Open = Exclude<UnitInterval, 0.123 | 0.456>;
export const open: Open = 0.123‹ as Open›;`,
    };
    using project = createProject(version, unfixed(files));
    expect(expectFixed(project, files).fixed).toEqual({ casts: 1, constants: 0, files: ['a.ts'] });
    expect(readdirSync(project.cwd)).not.toContain('ts-subrange-literals.d.ts');

    const more = { 'a.ts': `${files['a.ts']}\nexport const plain: UnitInterval = 0.789;` };
    using mixed = createProject(version, unfixed(more));
    expect(expectFixed(mixed, more).fixed).toMatchObject({ casts: 1, constants: 1 });
    expect(mixed.read('ts-subrange-literals.d.ts')).toContain(`{\n    '0.789': true;\n  }`);
  });
});
