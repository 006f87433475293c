import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { testedVersions } from '../../../scripts/lib/compilers.js';
import * as library from '../../../src/index.js';
import {
  Finite,
  Int,
  Int64,
  NonNegative,
  NonZero,
  OutOfRangeError,
  ParseError,
  Percent,
  Port,
  Positive,
  subrange,
  Uint8,
  Uint64,
} from '../../../src/index.js';
import * as presets from '../../../src/runtime/refine/presets.js';
import {
  adjacent,
  bigintBound,
  holds,
  integerBound,
  MAX_SAFE,
  modelOf,
  realBound,
  sample,
} from '../../support/model.js';
import { rounds } from '../../support/rounds.js';
import { expectVerdicts } from '../../support/verdicts.js';

const Die = subrange('1..6');
const Gapped = subrange('1..4 | 8..9');
const Turn = subrange('[0, 360)');

describe('parse', () => {
  test.each([
    ['[0, 10]', 123, 'above', 10, true, '123 is above the maximum 10; expected [0, 10]'],
    ['[0, 10]', -1, 'below', 0, true, '-1 is below the minimum 0; expected [0, 10]'],
    ['[0, 1)', 1, 'above', 1, false, '1 is at or above the excluded maximum 1; expected [0, 1)'],
    ['(0, 1]', 0, 'below', 0, false, '0 is at or below the excluded minimum 0; expected (0, 1]'],
    ['0n..9n', 10n, 'above', 9n, true, '10n is above the maximum 9n; expected 0n..9n'],
    ['1..4 | 8..9', 5, 'gap', undefined, undefined, '5 is in a gap; expected 1..4 | 8..9'],
    ['1..6', 2.5, 'not-integer', undefined, undefined, '2.5 is not an integer; expected 1..6'],
    ['1..6', NaN, 'not-finite', undefined, undefined, 'NaN is not finite; expected 1..6'],
    [
      '(0, inf)',
      Infinity,
      'not-finite',
      undefined,
      undefined,
      'Infinity is not finite; expected (0, inf)',
    ],
    [
      '1..6',
      '5',
      'wrong-type',
      undefined,
      undefined,
      '"5" is of the wrong type (string); expected 1..6',
    ],
    [
      '1..6',
      5n,
      'wrong-type',
      undefined,
      undefined,
      '5n is of the wrong type (bigint); expected 1..6',
    ],
    [
      '0n..9n',
      5,
      'wrong-type',
      undefined,
      undefined,
      '5 is of the wrong type (number); expected 0n..9n',
    ],
  ])('%s refuses %s', (text, value, reason, bound, inclusive, message) => {
    const Defined = subrange(text);
    const { success, error } = Defined.safeParse(value);
    expect(success).toBe(false);
    expect(error).toBeInstanceOf(OutOfRangeError);
    expect(error).toBeInstanceOf(RangeError);
    expect(error).toMatchObject({
      name: 'OutOfRangeError',
      value,
      reason,
      bound,
      inclusive,
      message,
    });
    expect(() => Defined.parse(value)).toThrow(message);
    expect(() => Defined(value)).toThrow(message);
  });

  test('−0 comes back as +0', () => {
    const results = [
      NonNegative(-0),
      NonNegative.parse(-0),
      NonNegative.safeParse(-0).data,
      Int.fromString('-0'),
      Int.clamp(-0.2),
      Turn.wrap(-360),
      subrange.real(-0, 1).min,
    ];
    expect(results).toEqual(results.map(() => 0));
  });

  test('members work detached, and cannot be changed', () => {
    const { is, parse, clamp, wrap, fromString, random } = Die;
    expect([
      [0, 3].filter(is),
      [2].map(parse),
      [9].map(clamp),
      [7].map(wrap),
      ['4'].map(fromString),
      random(() => 0),
    ]).toEqual([[3], [2], [6], [1], [4], 1]);
    expect(() => Object.assign(Die.intervals[0], { max: 9 })).toThrow(TypeError);
    expect(() => Object.assign(Die, { max: 9 })).toThrow(TypeError);
  });

  test('a name shows in errors', () => {
    expect(() => Percent.named('Score').parse(101)).toThrow('expected Score [0, 100]');
  });
});

test('bad bounds are refused', () => {
  expect(() => subrange.int(10, 1)).toThrow('the minimum 10 is above the maximum 1');
  expect(() => subrange.real(NaN, 1)).toThrow(/NaN/);
  expect(() => subrange.int(0.2, 0.8)).toThrow('[0.2, 0.8] holds no safe integer');
  expect(() => subrange.real(1, adjacent(1, 1), '()')).toThrow('holds no value');
  expect(() => subrange.real(Infinity, Infinity)).toThrow('holds no value');
  expect(() => subrange.real('0', 1)).toThrow('the bound "0" is not a number');
  expect(() => subrange.bigint(0, 1n)).toThrow('the bound 0 is not a bigint');
  expect(() => subrange.real(0, 1, '][')).toThrow('the edges "]["');
});

describe('fromString', () => {
  test('reads decimals', () => {
    expect([' 8080\n', '\uFEFF+80', '8e3', '80.0', '0080'].map(Port.fromString)).toEqual([
      8080, 80, 8000, 80, 80,
    ]);
    expect(['.5', '5.', '0.10', '1e-7'].map(Percent.fromString)).toEqual([0.5, 5, 0.1, 1e-7]);
    expect(['18446744073709551615', '5n'].map(Uint64.fromString)).toEqual([2n ** 64n - 1n, 5n]);
    fc.assert(
      fc.property(
        fc.double({ noNaN: true, noDefaultInfinity: true }),
        (value) => Finite.fromString(`${value}`) === value,
      ),
    );
  });

  test.each([
    [Int, '', 0],
    [Int, '  ', 2],
    [Int, '12px', 2],
    [Finite, '1,5', 1],
    [Int, '1 2', 2],
    [Int, '0x10', 1],
    [Finite, 'Infinity', 0],
    [Int, ' 9007199254740993', 1],
    [Int, '1.00000000000000000001', 0],
    [Finite, '1e999', 0],
    [Finite, '1e-999', 0],
    [Int64, '1.5', 1],
    [Int64, '1'.repeat(1e6), 10_000],
  ])('refuses case %#', (Defined, text, position) => {
    expect(() => Defined.fromString(text)).toThrow(ParseError);
    expect(() => Defined.fromString(text)).toThrow(`at position ${position} of`);
  });

  test('reads the further digits that other programs print', () => {
    expect(
      ['51.507350899999999', '0.10000000000000001', '18446744073709551616'].map(Finite.fromString),
    ).toEqual([51.5073509, 0.1, 2 ** 64]);
  });

  test('a real is the nearest double, and an integer stays exact', () => {
    expect(library.Latitude.fromString('48.858370123456789')).toBe(48.85837012345679);
    expect(Finite.fromString('1.0000000000000001')).toBe(1);
    expect(() => Int.fromString('1.0000000000000001')).toThrow('would be rounded to 1');
    expect(() => Finite.fromString('9007199254740993')).toThrow('rounded to 9007199254740992');

    const Mixed = subrange('1..4 | [10, 20]');
    expect(Mixed.fromString('12.0000000000000001')).toBe(12);
    expect(() => Mixed.fromString('2.0000000000000001')).toThrow('would be rounded to 2');
  });

  test('then checks the range', () => {
    expect(() => Port.fromString('70000')).toThrow(OutOfRangeError);
    expect(() => Port.fromString(undefined)).toThrow('expected text, got undefined');
  });
});

describe('clamp, wrap and random', () => {
  test('clamp gives the nearest member', () => {
    expect([-Infinity, 2.4, 2.5, 5, 6, 7, Infinity].map(Gapped.clamp)).toEqual([
      1, 2, 3, 4, 8, 8, 9,
    ]);
    expect([
      Turn.clamp(360),
      Positive.clamp(-1),
      Positive.clamp(Infinity),
      NonZero.clamp(0),
    ]).toEqual([adjacent(360, -1), 5e-324, Number.MAX_VALUE, 5e-324]);
    expect([Uint64.clamp(-1n), Int.clamp(1e300)]).toEqual([0n, MAX_SAFE]);
  });

  test('wrap agrees with the machine’s own integers', () => {
    fc.assert(
      fc.property(
        fc.maxSafeInteger(),
        (value) =>
          Uint8.wrap(value) === Uint8Array.of(value)[0] &&
          library.Int32.wrap(value) === (value | 0),
      ),
    );
    fc.assert(fc.property(fc.bigInt(), (value) => Int64.wrap(value) === BigInt.asIntN(64, value)));
    expect(subrange('[0.1, 0.4)').wrap(0.4)).toBe(0.1);
    expect([360, -90, 725.5].map(Turn.wrap)).toEqual([0, 270, 5.5]);
    expect([-180, 190, 540].map(subrange('(-180, 180]').wrap)).toEqual([180, -170, 180]);
    expect([Int.wrap(2 ** 53), Positive.wrap(-1), subrange('0.5').wrap(3)]).toEqual([
      MAX_SAFE,
      5e-324,
      0.5,
    ]);
  });

  test('the end of the safe integers is no bound to wrap around', () => {
    const { NegativeInt, NonNegativeInt, PositiveInt } = library;
    expect([PositiveInt.wrap(0), NonNegativeInt.wrap(-7), NegativeInt.wrap(3)]).toEqual([1, 0, -1]);
    expect([subrange('1..3 | 9..').wrap(0), subrange('[0, 1] | 5..').wrap(-1)]).toEqual([1, 0]);
  });

  test('they refuse what they cannot place', () => {
    for (const place of [Die.clamp, Die.wrap]) {
      expect(() => place(NaN)).toThrow('NaN is not finite');
      expect(() => place('3')).toThrow('wrong type');
    }
    expect(() => Die.wrap(Infinity)).toThrow('Infinity is not finite');
    expect(() => Die.random(() => 2)).toThrow('the random source gave 2');
    expect(() => subrange('0n..').random()).toThrow('0n..');
  });

  test('they always give a member', () => {
    const models = fc.oneof(
      modelOf('real', realBound),
      modelOf('integer', integerBound),
      modelOf('bigint', bigintBound),
    );
    const fractions = fc.oneof(fc.constantFrom(0, 1), fc.double({ min: 0, max: 1, noNaN: true }));
    fc.assert(
      fc.property(
        models,
        fc.double({ noNaN: true, noDefaultInfinity: true }),
        fc.bigInt(),
        fractions,
        (model, number, bigint, fraction) => {
          const { kind, min, max, edges } = model;
          const Defined =
            kind === 'integer' ? subrange.int(min, max) : subrange[kind](min, max, edges);
          const value = kind === 'bigint' ? bigint : number;
          const results = [Defined.clamp(value), Defined.wrap(value)];
          if (holds(model, value)) expect(results.every((result) => result === value)).toBe(true);
          if (kind !== 'bigint' || typeof min === typeof max)
            results.push(Defined.random(() => fraction));
          expect(results.filter((result) => !holds(model, result))).toEqual([]);
        },
      ),
      { numRuns: rounds(200, 2000) },
    );
  });

  test('random is even over a union, and reaches the low bits of a wide range', () => {
    const fractions = sample(fc.nat(2 ** 30 - 1), 20_000).map((value) => value / 2 ** 30);
    const source = () => fractions.pop();
    const draws = Array.from({ length: 6000 }, () => Gapped.random(source));
    const Points = subrange('0.5 | 1 | 2.5');
    expect(new Set(Array.from({ length: 50 }, () => Points.random(source))).size).toBe(3);
    for (const member of Gapped) {
      expect(Math.abs(draws.filter((draw) => draw === member).length - 1000)).toBeLessThan(150);
    }
    expect(
      new Set(Array.from({ length: 200 }, () => Uint64.random(source) % 16n)).size,
    ).toBeGreaterThan(3);
  });
});

test('many integer and real pieces are cut apart in one sweep', () => {
  const count = rounds(200, 50_000);
  const text = Array.from({ length: count }, (_, at) => {
    const base = 10 * at;
    return `${base}..${base + 5} | (${base + 1.5}, ${base + 4}) | [${base + 5}, ${base + 10}]`;
  }).join('|');
  const { intervals } = subrange(text);
  expect(intervals).toHaveLength(4 * count);
  expect(intervals.slice(-4).map(({ min, max }) => [min % 10, max % 10])).toEqual([
    [1, 1],
    [1.5, 4],
    [4, 4],
    [5, 0],
  ]);
});

test('bounds and iteration', () => {
  expect([Gapped.min, Gapped.max, Positive.min, Positive.max]).toEqual([1, 9, 0, Infinity]);
  expect([...Gapped]).toEqual([1, 2, 3, 4, 8, 9]);
  expect([...subrange.bigint(0n, 3n, '(]')]).toEqual([1n, 2n, 3n]);
  expect([...subrange.int(MAX_SAFE - 1, Infinity)]).toEqual([MAX_SAFE - 1, MAX_SAFE]);
  expect(() => [...Percent]).toThrow('cannot list the values of [0, 100]');
  expect(() => [...subrange('..0n')]).toThrow('cannot list');
});

test('presets have their documented ranges', () => {
  const signed = (bits) => `${-(2n ** (bits - 1n))}..${2n ** (bits - 1n) - 1n}`;
  const unsigned = (bits) => `0..${2n ** bits - 1n}`;
  const big = (text) => text.replace(/\d+/g, '$&n');
  expect(
    Object.fromEntries(Object.entries(presets).map(([name, preset]) => [name, `${preset}`])),
  ).toEqual({
    Finite: '(-inf, inf)',
    Int: `${-MAX_SAFE}..${MAX_SAFE}`,
    Positive: '(0, inf)',
    Negative: '(-inf, 0)',
    NonNegative: '[0, inf)',
    NonPositive: '(-inf, 0]',
    NonZero: '(-inf, 0) | (0, inf)',
    PositiveInt: `1..${MAX_SAFE}`,
    NegativeInt: `${-MAX_SAFE}..-1`,
    NonNegativeInt: `0..${MAX_SAFE}`,
    UnitInterval: '[0, 1]',
    Percent: '[0, 100]',
    Int8: signed(8n),
    Uint8: unsigned(8n),
    Int16: signed(16n),
    Uint16: unsigned(16n),
    Int32: signed(32n),
    Uint32: unsigned(32n),
    Int64: big(signed(64n)),
    Uint64: big(unsigned(64n)),
    Port: unsigned(16n),
    Latitude: '[-90, 90]',
    Longitude: '[-180, 180]',
  });
});

test.each(testedVersions)(
  'on TypeScript %s each preset’s type is its run-time range',
  (version) => {
    const header = `import type * as S from 'ts-subrange';
type Same<A, B> = [A, B] extends [B, A] ? true : false;`;
    const lines = Object.entries(presets).flatMap(([name, preset]) => [
      { code: `(): Same<S.${name}, S.Subrange<'${preset}'>> => true;`, accepted: true },
      { code: `(value: ${typeof preset.min}): S.${name} => value;`, accepted: false },
    ]);
    expectVerdicts(version, header, lines);
  },
);
