// A claim that only overflow or underflow can break is counted apart, unless the check is strict.
import { describe, expect, test } from 'vitest';
import { strictOptions, testedVersions } from '../../../scripts/lib/compilers.js';
import { createProject } from '../project.js';
import { expectFixed, unfixed } from './marked.js';

const head = `import type { NonNegativeInt, Positive, Uint8 } from 'ts-subrange';\n`;

const atEnds = `${head}export function tick(count: NonNegativeInt) { count++; return count; }
export const half = (p: Positive) => (p / 2) as Positive;
export const same = (byte: Uint8) => (byte | 0) as Uint8;
`;

const everyday = `${head}export const delay = (attempts: NonNegativeInt) => (3 ** attempts) as NonNegativeInt;
export function untick(count: NonNegativeInt) { count--; return count; }
export function tick(byte: Uint8) { byte++; return byte; }
export const less = (p: Positive) => (p - 1) as Positive;
`;

const directives = `${head}// ts-subrange-expect-error: no lens is that small
export const half = (p: Positive) => (p / 2) as Positive;
// ts-subrange-expect-error: but this is proved
export const root = (p: Positive) => Math.sqrt(p) as Positive;
`;

const refused = `${head}declare function fade(level: Positive): void;
export const dim = (p: Positive) => fade(‹(›p / 2‹) as Positive›);
export const drop = (p: Positive) => fade(p - 1);
`;

const brief = (findings) => findings.map(({ line, code }) => `${line} ${code}`);

describe.each(testedVersions)('TypeScript %s', (version) => {
  test('by default such claims pass, and are counted apart from those that are proved', () => {
    using project = createProject(version, { 'a.ts': atEnds });
    expect(project.run(['check'])).toEqual({
      status: 0,
      stdout:
        '1 file checked: 1 claim proved, 2 counted apart (overflow or underflow only), 0 errors.\n',
      stderr: '',
    });
    expect(project.check()).toMatchObject({ proved: 1, countedApart: 2, errors: [], warnings: [] });
  });

  test('--strict and the tsconfig key make them errors, with the inputs that break them', () => {
    using project = createProject(version, {
      'a.ts': atEnds,
      'strict.json': JSON.stringify({
        compilerOptions: strictOptions,
        'ts-subrange': { strict: true },
      }),
    });
    expect(project.check('-p', 'strict.json')).toMatchObject({
      proved: 1,
      countedApart: 0,
      errors: [
        { line: 2, code: 'SR1002', verdict: 'breaks', inputs: { count: '9007199254740991' } },
        { line: 3, code: 'SR1001', verdict: 'breaks', inputs: { p: '5e-324' } },
      ],
    });
    expect(project.run(['check', '--strict'])).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(
        /^a\.ts\(2,\d+\): error SR1002[^]*: 1 claim proved, 2 errors\.\n$/,
      ),
    });
  });

  test('a claim that everyday inputs break is an error', () => {
    using project = createProject(version, { 'a.ts': everyday });
    expect(project.check()).toMatchObject({
      countedApart: 0,
      errors: [
        { line: 2, verdict: 'breaks', inputs: { attempts: '34' } },
        { line: 3, verdict: 'breaks', inputs: { count: '0' } },
        { line: 4, verdict: 'breaks', inputs: { byte: '255' } },
        { line: 5, verdict: 'breaks', inputs: { p: '1' } },
      ],
    });
  });

  test('a directive over such a claim is in use at either level', () => {
    using project = createProject(version, { 'a.ts': directives });
    const [lax, strict] = [project.check(), project.check('--strict')];
    expect(lax).toMatchObject({ accepted: 1, countedApart: 0, errors: [] });
    expect(brief(lax.warnings)).toEqual(['4 SR1006']);
    expect(brief(strict.errors)).toEqual(['4 SR1006']);
  });

  test('--fix casts a value that fits but for underflow, and leaves one that breaks', () => {
    const files = { 'a.ts': refused };
    using project = createProject(version, unfixed(files));
    expect(project.check().errors[0].message).toMatch(
      /^this fits unless it overflows or underflows: p \/ 2 is a Positive/,
    );
    expect(expectFixed(project, files)).toMatchObject({
      proved: 0,
      countedApart: 1,
      fixed: { casts: 1 },
      errors: [{ line: 4, code: 'TS2345', verdict: 'breaks' }],
    });
  });
});
