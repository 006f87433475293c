import { transformSync } from 'esbuild';
import { chmodSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { isFullRun, strictOptions, testedVersions } from '../../../scripts/lib/compilers.js';
import { MAX_CONSTANTS } from '../../../src/checker/workspace/literals.js';
import { createProject } from '../project.js';
import { after, before } from './marked.js';

const model = `import { subrange, type Checked, type Infer, type IntInRange, type Percent, type Uint8 as Byte } from 'ts-subrange';
export type Month = IntInRange<1, 12>;
type Hidden = IntInRange<1000, 2000>;
export const Cents = subrange.int(0, 1e9).named('Cents');
export type Cents = Infer<typeof Cents>;
export interface Colour { red: Byte; green: Byte; alpha?: Percent }
export function span(from: Month, to: Month, year: Hidden) { return [from, to, year]; }
export function dim<const N extends number>(level: Checked<N, Percent>) { return level; }
export function pay(sum: Cents) { return sum; }
`;

/** In each line, what `--fix` inserts stands in ‹ ›. */
const uses = `// A header.

import type { ‹IntInRange, ›Percent, ‹Uint8 as Byte, ›UnitInterval } from "ts-subrange"
import { dim, pay, span, ‹type Cents, ›type Colour‹, type Month› } from "./model.js" // a remark
export const toUnit = (level: Percent): UnitInterval => ‹(›level / 100‹) as UnitInterval›;
export const opacity: UnitInterval = 0.123;
export const either = (on: boolean, level: Percent): Percent => (on ? 12.345 : ‹(›(level / 2)‹ as Percent)›);
export function mix(rgb: number): Colour {
  const green = (rgb >> 8) & 255;
  return { red: ‹(›rgb & 255‹) as Byte›, green‹: green as Byte› };
}
export const year = (n: number) => span(‹(›(n & 3) + 1‹) as Month›, ‹(›(n & 7) + 1‹) as Month›, ‹(›(n & 1) + 1000‹) as IntInRange<1000, 2000>›);
export const halves = (levels: Percent[]): Percent[] => levels.map((level) => ‹(›level / 2‹) as Percent›);
export const later = async (level: Percent): Promise<Percent> => Math.sqrt(level)‹ as Percent›;
export const dimmed = (level: Percent) => dim(‹(›100 - level‹) as Percent›);
export const fee = () => pay(499‹ as Cents›);
declare function paint(colour: string | { r: UnitInterval; b: UnitInterval } | { w: number; b: Percent }): void;
paint({ r: 1, b: Math.random()‹ as UnitInterval› });
export const second = (n: number) => span(n, ‹(›(n & 3) + 1‹) as Month›, 1000);
export const dead = (n: number): Percent => (Math.abs(n) < 0 ? ‹(›n‹ as Percent)› : 0);
export const tooMuch = (level: Percent): Percent => level * 2;
`;

/** Files that need a new import, or that may have none. */
const others = {
  'src/header.ts': `#!/usr/bin/env node\n// A header.\n\n‹import type { Subrange } from 'ts-subrange';\n\n›/** A doc comment. */
export const fifth = (n: import('./model.js').Colour) => { n.alpha = 1; let sum = add(n.red, n.red); sum = Math.abs(n.red)‹ as Subrange<'0..510'>›; };
declare const add: typeof import('ts-subrange').add;`,
  'src/deep/far.ts': `import * as model from "../model.js" // a remark‹\nimport type { Month } from "../model.js"›
model.span(Math.abs(-3)‹ as Month›, 1, 1500);`,
};

const emitted = (text) =>
  transformSync(text, { loader: 'ts', minifyWhitespace: true, minifySyntax: true }).code;

const half = `import type { Percent } from 'ts-subrange';\r\n// café\r\nexport const half = (é: Percent): Percent => ‹(›é / 2‹) as Percent›;\r\n`;
const encodings = {
  'bom.ts': (text) => Buffer.from(`\uFEFF${text}`),
  'little.ts': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'big.ts': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'legacy.ts': (text) =>
    Buffer.from(
      text.replace(/\(é|é \//g, (name) => name.replace('é', 'e')),
      'latin1',
    ),
};

describe.each(testedVersions)('TypeScript %s', (version) => {
  test('writes what is proved and nothing else, and a second run changes nothing', () => {
    const config = JSON.stringify({ compilerOptions: strictOptions, include: ['src'] });
    using project = createProject(version, {
      'src/model.ts': model,
      'src/uses.ts': before(uses),
      'tsconfig.json': config,
    });
    const first = project.check('--fix');
    expect(project.read('src/uses.ts')).toBe(after(uses));
    expect(emitted(after(uses))).toBe(emitted(before(uses)));
    expect(project.read('src/ts-subrange-literals.d.ts')).toContain(
      `{\n    '0.123': true;\n    '12.345': true;\n    '1000': true;\n  }`,
    );
    expect(first.errors.map(({ message }) => message)).toEqual([
      expect.stringMatching(/^this breaks: with n = 0, it is 0, which is no Month\./),
      expect.stringMatching(/^this breaks: with level = 51, it is 102, which is no Percent\./),
    ]);
    expect(first.fixed).toEqual({
      casts: 14,
      constants: 3,
      files: ['src/ts-subrange-literals.d.ts', 'src/uses.ts'],
    });

    expect(project.check('--fix')).toEqual({
      ...first,
      fixed: { casts: 0, constants: 0, files: [] },
    });
    expect(project.read('src/uses.ts')).toBe(after(uses));
  });

  test('imports a name in the manner of the file, or spells the range out', () => {
    const files = Object.fromEntries(
      Object.entries(others).map(([name, text]) => [name, before(text)]),
    );
    using project = createProject(version, { 'src/model.ts': model, ...files });
    expect(project.check('--fix').errors).toEqual([]);
    for (const [name, text] of Object.entries(others)) expect(project.read(name)).toBe(after(text));
  });

  test('keeps the encoding, the line ends and the mode of a file', () => {
    using project = createProject(version, {});
    for (const [name, encode] of Object.entries(encodings))
      writeFileSync(join(project.cwd, name), encode(before(half)));
    chmodSync(join(project.cwd, 'bom.ts'), 0o751);
    const { mode } = statSync(join(project.cwd, 'bom.ts'));
    expect(project.check('--fix').errors).toEqual([]);
    for (const [name, encode] of Object.entries(encodings)) {
      expect(readFileSync(join(project.cwd, name)).toString('hex'), name).toBe(
        encode(after(half)).toString('hex'),
      );
    }
    expect(statSync(join(project.cwd, 'bom.ts')).mode).toBe(mode);
    expect(readdirSync(project.cwd).filter((name) => name.endsWith('.tmp'))).toEqual([]);
  });

  test('leaves a file whole if it cannot write it', () => {
    using project = createProject(version, { 'a.ts': before(half) });
    mkdirSync(join(project.cwd, `a.ts.${process.pid}.tmp`));
    const failure = expect.stringMatching(/could not write .*a\.ts, which is unchanged/);
    expect(project.run(['check', '--fix'])).toMatchObject({ status: 2, stderr: failure });
    expect(project.read('a.ts')).toBe(before(half));
  });

  test.runIf(isFullRun)(
    'casts the constants past the cap, and those that no new file could register',
    () => {
      const table = (count) =>
        `import type { Port } from 'ts-subrange';\nexport const ports: Port[] = [${Array.from({ length: count }, (_, index) => 1000 + index)}];\n`;
      using crowded = createProject(version, { 'a.ts': table(MAX_CONSTANTS + 2) });
      expect(crowded.check('--fix')).toMatchObject({
        errors: [],
        fixed: { constants: MAX_CONSTANTS, casts: 2 },
      });

      const config = JSON.stringify({ compilerOptions: strictOptions, files: ['a.ts'] });
      using listed = createProject(version, { 'a.ts': table(1), 'tsconfig.json': config });
      expect(listed.check('--fix')).toMatchObject({
        errors: [],
        fixed: { constants: 0, casts: 1, files: ['a.ts'] },
      });
      expect(readdirSync(listed.cwd)).not.toContain('ts-subrange-literals.d.ts');
    },
  );
});
