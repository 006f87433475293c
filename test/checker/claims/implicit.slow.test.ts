import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { root, testedVersions } from '../../../scripts/lib/compilers.js';
import { ALL_SHORTCUTS } from '../../../src/checker/compiler/shortcuts.js';
import { createProject } from '../project.js';
import { implicitSamples, marksOf } from './implicit-samples.js';

const hosts = {
  lib: ['es2023', 'dom'],
  types: ['node'],
  typeRoots: [join(root, 'node_modules/@types')],
};

const lineOf = (file, line) => implicitSamples[file].split('\n')[line - 1];

const linesOf = (findings) =>
  findings.map(({ file, line, code }) => `${file} ${code}: ${lineOf(file, line)}`).sort();

const brief = (findings) => findings.map(({ line, code }) => `${line} ${code}`);

describe.each(testedVersions)('TypeScript %s', (version) => {
  describe('the samples', () => {
    const project = createProject(version, implicitSamples, hosts);
    afterAll(project[Symbol.dispose]);
    let usual;

    test('by default, what declared inputs break is reported, and the rest is counted', () => {
      usual = project.check();
      expect(linesOf([...usual.errors, ...usual.warnings])).toEqual(
        marksOf(/\/\/ (SR\d+)$/).sort(),
      );
      expect(usual.errors.map(({ code }) => code)).toEqual(['SR1001']);
      expect(usual.implicit.countedApart).toBeGreaterThanOrEqual(
        marksOf(/\/\/ strict (SR\d+)$/).length,
      );
      expect(usual.countedApart).toBe(0);
    });

    test('under strict, whatever is not proved is an error', async () => {
      const { errors, warnings, implicit } = project.check('--strict');
      expect([...new Set(linesOf(errors))]).toEqual(marksOf(/(SR\d+)$/).sort());
      expect([warnings, implicit.countedApart]).toEqual([[], 0]);
      const messages = errors.map(({ file, line, message }) => {
        const code = lineOf(file, line).replace(/^export const f\d+ = /, '');
        return `${code}\n  ${message}\n`;
      });
      await expect(messages.join('')).toMatchFileSnapshot('snapshots/implicit.txt');
    });

    test.runIf(version === testedVersions.at(-1))('no shortcut changes the report', () => {
      const shortcuts = Object.fromEntries(Object.keys(ALL_SHORTCUTS).map((name) => [name, false]));
      expect(JSON.parse(project.run(['check', '--format', 'json'], { shortcuts }).stdout)).toEqual(
        usual,
      );
    });
  });

  test('a project that has nothing of this package is checked', () => {
    using project = createProject(version, {
      'a.ts': `export const rule = 'x'.repeat(-1);
export const first = (list: string[]) => list[0];
export const half = (n: number) => (n > 0 ? 1 / n / n : 0) + 'ab'[1].length;`,
    });
    rmSync(join(project.cwd, 'node_modules/ts-subrange'));
    const { status, stdout } = project.run(['check']);
    expect(status).toBe(0);
    expect(stdout).toContain('a.ts(1,32): warning SR2001: this breaks: repeat is given -1');
    expect(stdout).toContain('1 warning. Implicit claims: 2 proved, 1 counted apart (not proved).');
    expect(project.run(['check', '--strict']).status).toBe(1);
  });

  test('a directive takes a claim about a range first, and is needed at both levels or at neither', () => {
    using project = createProject(version, {
      'a.ts': `import type { Index, Int, NonNegativeInt } from 'ts-subrange';
// ts-subrange-expect-error: it is never empty
export const first = (list: string[]) => list[0];
// ts-subrange-expect-error: no count gets that far
export const next = (n: NonNegativeInt, k: Int) => ['x'.repeat(k), (n + 1) as NonNegativeInt];
// ts-subrange-expect-error: but it is proved
export const item = (list: readonly string[], at: Index<typeof list>) => list[at];
// ts-subrange-expect-error: every name has a count
export const countOf = (counts: Map<string, Int>): Int => counts.get('a')!;`,
    });
    const usual = project.check();
    expect(usual).toMatchObject({ accepted: 3, countedApart: 0, errors: [] });
    expect(brief(usual.warnings)).toEqual(['5 SR2001', '6 SR1006']);
    expect(brief(project.check('--strict').errors)).toEqual(['5 SR2001', '6 SR1006']);
  });

  describe('with noUncheckedIndexedAccess', () => {
    const options = { noUncheckedIndexedAccess: true };

    test('a ! is a claim, and a bare read is reported only if it breaks', () => {
      using project = createProject(
        version,
        {
          'a.ts': `export const bare = (list: string[]) => list[0];
export const forced = (list: string[]) => list[0]!;
export const cast = (list: string[]) => list[0] as string;
export const tested = (list: string[]) => (list.length > 0 ? list[0]! : '');
export const past = (list: string[]) => list[list.length];`,
        },
        options,
      );
      expect(project.check()).toMatchObject({
        errors: [],
        warnings: [{ line: 5 }],
        implicit: { proved: 1, countedApart: 2 },
      });
      expect(brief(project.check('--strict').errors)).toEqual(['2 SR2003', '3 SR2003', '5 SR2003']);
    });

    test('--fix writes the ! where the index is proved, and nowhere else', () => {
      const fixed = `import type { Percent } from 'ts-subrange';
declare function take(text: string, other?: string): void;
export function sum(list: readonly number[]) { let total = 0; for (let i = 0; i < list.length; i++) total += list[i]!; return total; }
export const size = (list: string[]) => (list.length > 0 ? list[0]!.length : 0);
export const last = (list: string[]): string => (list.length > 0 ? list[list.length - 1]! : '');
export function given(list: readonly string[]) { if (list.length > 1) take(list[0]!, list[1]); }
export function kept(list: string[]) { if (list.length === 0) return; const head = list[0]!; take(head); return head.length; }
export function parts(list: { id: string }[]) { if (list.length < 1) return; const { id } = list[0]!; return id; }
export const wrapped = (list: string[]): { name: string }[] => (list.length > 0 ? [{ name: list[0]! }] : []);
export function count(byte: number) { const counts = new Uint32Array(256); counts[byte & 255]!++; }
export const level = (list: Percent[]): Percent => (list.length > 0 ? list[0]! : 0);
export const unproved = (list: string[]) => list[0].length;
export const holes = () => new Array<string>(3)[0].length;
export const optional = (list: (string | undefined)[]) => (list.length > 0 ? list[0].length : 0);
export const record = (byName: Record<string, string>) => byName['a'].length;
`;
      using project = createProject(version, { 'a.ts': fixed.replaceAll('!', '') }, options);
      const { errors } = project.check('--fix', '--strict');
      expect(project.read('a.ts')).toBe(fixed);
      expect(brief(errors)).toEqual(['12 TS2532', '13 TS2532', '14 TS2532', '15 TS2532']);
    });
  });
});
