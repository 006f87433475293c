// A failed claim breaks, with inputs that show it, or is not proved. Its first words say which.
import { describe, expect, test } from 'vitest';
import { testedVersions } from '../../../scripts/lib/compilers.js';
import { createProject } from '../project.js';

const header = `import type { InRange, IntInRange, NonNegativeInt, Percent, PositiveInt, Uint8, UnitInterval } from 'ts-subrange';`;

const SHARE = '(done: NonNegativeInt, total: NonNegativeInt) => ((done / total) * 100) as Percent';
const BITS = '(a: Uint8, b: Uint8) => ((a ^ b) + (a & b)) as Uint8';
const PROVED = undefined;

/** Code, and the first line of its only error. */
const cases = [
  [SHARE, 'this breaks: with done = 0 and total = 0, it is NaN, which is no Percent.'],
  [
    '(done: NonNegativeInt, total: PositiveInt) => (Math.min(done / total, 1) * 100) as Percent',
    PROVED,
  ],

  ['(t: UnitInterval) => (t * t * (3 - 2 * t)) as UnitInterval', PROVED],
  [
    '(t: UnitInterval) => (t * t * (4 - 2 * t)) as UnitInterval',
    'this breaks: with t = 1, it is 2, which is no UnitInterval.',
  ],

  // The sum is a | b, so no value may be said to break it.
  [BITS, 'not proved: (a ^ b) + (a & b) is known only to lie in 0..510, and must be a Uint8.'],

  ['(lo: Uint8, hi: Uint8) => (lo + Math.floor((hi - lo) / 2)) as Uint8', PROVED],
  [
    '(lo: Uint8, hi: Uint8): Uint8 => lo + Math.floor((hi - lo) / 2)',
    'this fits: lo + Math.floor((hi - lo) / 2) is a Uint8, but the compiler cannot see that.',
  ],
  [
    '(lo: Uint8, hi: Uint8): Uint8 => lo + Math.floor(hi / 2)',
    expect.stringMatching(/^this breaks: with lo = \d+ and hi = \d+, .* which is no Uint8\.$/),
  ],

  ['async (d: Promise<Uint8>) => ((await d) / 3) as Percent', PROVED],
  [
    '(d: Promise<any>): Promise<Percent> => d',
    'not proved: a value in d may be anything, and must be a Percent.',
  ],

  ['(n: NonNegativeInt, m: PositiveInt) => Math.floor(n / m) as NonNegativeInt', PROVED],
  [
    '(n: NonNegativeInt, m: NonNegativeInt) => Math.floor(n / m) as NonNegativeInt',
    'this breaks: with n = 0 and m = 0, it is NaN, which is no NonNegativeInt.',
  ],
  [
    '(n: NonNegativeInt) => (n - 1) as NonNegativeInt',
    'this breaks: with n = 0, it is -1, which is no NonNegativeInt.',
  ],

  ['(hh: InRange<0, 200>) => ((hh + (hh > 0 ? hh : 1)) / 4) as Percent', PROVED],
  [
    '(hh: InRange<0, 200>) => (hh + (hh > 0 ? hh : 1)) as Percent',
    'this breaks: with hh = 51, it is 102, which is no Percent.',
  ],

  ['() => (Math.floor(Math.random() * 6) + 1) as IntInRange<1, 6>', PROVED],
  [
    '() => Math.ceil(Math.random() * 6) as IntInRange<1, 6>',
    'this breaks: with Math.random() = 0, it is 0, which is no IntInRange<1, 6>.',
  ],

  [
    '(level: Percent) => (levle / 2) as Percent',
    expect.stringMatching(/^Cannot find name 'levle'/),
  ],
  ['(level: Percent): Percent => levle', expect.stringMatching(/^Cannot find name 'levle'/)],
  [
    '(o: { level: Percent }) => (o.levle / 2) as Percent',
    expect.stringMatching(/^Property 'levle' does not exist/),
  ],
  [
    '(o: { level: any }) => (o.level / 2) as Percent',
    expect.stringMatching(/^(this breaks|not proved): .*o\.level.* Percent\.$/),
  ],
];

const codes = cases.map(([code]) => code);

describe.each(testedVersions)('TypeScript %s', (version) => {
  using project = createProject(version, { 'a.ts': [header, ...codes].join(';\n') });
  const report = project.check('--strict');
  const errorsOf = (code) => report.errors.filter(({ line }) => codes[line - 2] === code);

  test.each(cases)('%s', (code, firstLine) => {
    expect(errorsOf(code).map(({ message }) => message.split('\n')[0])).toEqual(
      firstLine === PROVED ? [] : [firstLine],
    );
  });

  test('what gets no error is proved', () => {
    expect(report.proved).toBe(cases.filter(([, firstLine]) => firstLine === PROVED).length);
  });

  test('no line shows an inner path, a bound of the format, or two ranges for one name', () => {
    for (const { message } of report.errors) {
      expect(message).not.toMatch(/<\d+>|\[number\]|90071992547409|\d\.\. /);
      expect(message).not.toMatch(/\b(hh|a|b) is .* and \1 is /);
    }
  });

  test('the JSON of a claim that breaks has its inputs beside the ranges and the witness', () => {
    expect(errorsOf(SHARE)).toEqual([
      {
        file: 'a.ts',
        line: 2,
        column: 50,
        endLine: 2,
        endColumn: SHARE.length + 1,
        code: 'SR1001',
        message: expect.stringMatching(/^this breaks: /),
        verdict: 'breaks',
        inputs: { done: '0', total: '0' },
        found: expect.stringMatching(/^\[0, .* or NaN$/),
        needed: '[0, 100]',
        witness: 'NaN',
      },
    ]);
  });

  test('the JSON of a claim that is not proved has the ranges and the witness, and no inputs', () => {
    const [error] = errorsOf(BITS);
    expect(error).toMatchObject({
      verdict: 'unproved',
      found: '0..510',
      needed: '0..255',
      witness: '510',
    });
    expect(error).not.toHaveProperty('inputs');
  });

  test('the verdict in the JSON is that of the first words, and other errors have none', () => {
    const VERDICTS = { 'this breaks': 'breaks', 'not proved': 'unproved' };
    for (const { message, verdict, inputs } of report.errors) {
      expect(verdict, message).toBe(VERDICTS[message.split(':')[0]]);
      expect(inputs !== undefined, message).toBe(verdict === 'breaks');
    }
  });
});
