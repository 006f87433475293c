import { describe, expect, test } from 'vitest';
import { compile, testedVersions } from '../../scripts/lib/compilers.js';
import { constants, widenings } from '../../scripts/lib/workloads.js';
import { expectVerdicts } from '../support/verdicts.js';

const declarations = `import * as S from 'ts-subrange';
declare const plain: number, wide: S.InRange<0, 1000>, whole: S.Int;
declare function setOpacity<const N extends number>(value: S.Checked<N, S.UnitInterval>): void;`;

const mistakes = [
  'S.Percent(101);',
  'S.Percent(plain);',
  'S.Percent(wide);',
  'S.Port(80.5);',
  "S.subrange('1000..2000')(plain);",
  'setOpacity(1.5);',
  'setOpacity(plain);',
  'S.lit(plain);',
  "S.subrange('1..x');",
  'S.subrange.int(6, 1);',
  'S.isInRange(plain, 6, 1);',
  "const reversed: S.Subrange<'4..1'> = 2;",
  'const debt: S.Negative = 34;',
  'const narrower: S.InRange<0, 500> = wide;',
  'const integer: S.IntInRange<0, 1000> = wide;',
  'S.divide(1, S.Percent(1));',
  'S.sqrt(plain);',
  'S.clamp(plain, 1, 0);',
  "S.matchRange(whole, { '..-1': () => 0, '4..': () => 0 });",
  "S.matchRange(wide, { '0..1000': () => 0 });",
  '<T extends S.Percent>(a: T): S.Percent => S.add(a, 1);',
  '<T extends S.Percent>(a: T) => S.divide(1, a);',
];

describe.each(testedVersions)('TypeScript %s', (version) => {
  test('explains mistakes in these words', async () => {
    const { diagnostics } = compile(version, {
      'mistakes.ts': [declarations, ...mistakes].join('\n'),
    });
    const text = mistakes
      .map(
        (code, index) =>
          `> ${code}\n${diagnostics.find(({ line }) => line === index + 4)?.message}\n`,
      )
      .join('\n');
    expect(diagnostics).toHaveLength(mistakes.length);
    expect(text).toContain('101 is above the maximum 100');
    expect(text).not.toContain('${string}');
    await expect(text).toMatchFileSnapshot(`snapshots/errors-${version}.txt`);
  });

  test('accepts extra literals in every range that holds them', () => {
    const header = `import { isInRange, type InRange, type Port, type Uint8, type Uint64 } from 'ts-subrange';
declare module 'ts-subrange' { interface ExtraLiterals { 8080: true; '-500': true; others: 0.5 | 1000n; junk: number } }`;
    const accepted = [
      '(): Port => 8080;',
      '(): InRange<-500, 0> => -500;',
      '(): InRange<0, 1> => 0.5;',
      '(x: Port): InRange<0, 1e6> => x;',
      '(x: Port): InRange<8000, 9000> => { if (isInRange(x, 8000, 9000)) return x; throw 0; };',
    ];
    const rejected = [
      '(): Port => 8081;',
      '(): Uint8 => 8080;',
      '(): Port => 0.5;',
      "(): InRange<-500, 0, '(]'> => -500;",
      '(x: number): Port => x;',
      '(x: Port): 8080 => { if (isInRange(x, 8000, 9000)) return x; throw 0; };',
    ];
    expectVerdicts(version, header, [
      ...[...accepted, '(): Uint64 => 1000n;'].map((code) => ({ code, accepted: true })),
      ...rejected.map((code) => ({ code, accepted: false })),
    ]);
  });

  test('orders bigints of up to 500 digits, and refuses longer ones', () => {
    const nines = (count) => `${'9'.repeat(count)}n`;
    expectVerdicts(version, "import { lit, type InRange, type Invalid } from 'ts-subrange';", [
      { code: `(): InRange<0n, ${nines(500)}> => lit(${nines(499)});`, accepted: true },
      { code: `(): InRange<0n, ${nines(499)}> => lit(${nines(500)});`, accepted: false },
      { code: `(): InRange<0n, 1000n> => lit(${nines(400)});`, accepted: false },
      {
        code: `(x: InRange<0n, ${nines(501)}>): Invalid<'a bound has more than 500 digits'> => x;`,
        accepted: true,
      },
    ]);
  });

  describe('instantiations', () => {
    const header = "import type { Add, IntInRange, Multiply } from 'ts-subrange';";
    const range = (min, max) => `IntInRange<${min}, ${max}>`;
    function cost(text) {
      const { diagnostics, instantiations } = compile(version, { 'cost.ts': text });
      expect(diagnostics).toEqual([]);
      return instantiations;
    }
    // What the operation adds to a program that has its operands and one other operation.
    function operation(name, a, b) {
      const before = `${header}\nexport declare const a: ${a}, b: ${b}, other: ${name}<${range(300, 400)}, ${range(500, 600)}>;`;
      return (
        cost(`${before}\nexport declare const result: ${name}<typeof a, typeof b>;`) - cost(before)
      );
    }

    test('200 ranges, each with one assignment, stay under 60,000', () => {
      expect(cost(constants(200, header, range))).toBeLessThan(60_000);
      expect(cost(widenings(200, header, range))).toBeLessThan(60_000);
    });

    test('the cost of a range does not follow its width', () => {
      const declared = (max) => cost(`${header}\nexport const value: ${range(0, max)} = 5;`);
      expect(declared(4294967295)).toBeLessThan(declared(9) + 100);
    });

    test('a ten-digit addition stays under 2,000', () => {
      expect(
        operation('Add', range(1234567890, 9876543219), range(2345678901, 8765432198)),
      ).toBeLessThan(2000);
    });

    test('a five-by-five-digit multiplication stays under 10,000', () => {
      expect(operation('Multiply', range(12345, 98765), range(23456, 87654))).toBeLessThan(10_000);
    });
  });
});
