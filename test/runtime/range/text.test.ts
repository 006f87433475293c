import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  bigints,
  dates,
  DisjointRangeError,
  integers,
  InvalidRangeError,
  ordered,
  ParseError,
  Range,
  RangeMap,
  RangeSet,
  reals,
  units,
  type Domain,
} from '../../../src/index.js';
import { rounds } from '../../support/rounds.js';
import { EDGES, thrown } from './model.js';

const strings = ordered<string>((a, b) => (a < b ? -1 : a > b ? 1 : 0), { name: 'strings' });
const length = units({ m: 1, km: 1000 });
const throughJSON = (value: unknown): unknown => JSON.parse(JSON.stringify(value));

describe('the written forms are pinned', () => {
  test.each<[Range<any> | RangeSet<any>, string, string]>([
    [Range.closedOpen(0, 1.5), '[0, 1.5)', '{"domain":"reals","lower":0,"upper":1.5,"edges":"[)"}'],
    [Range.open(0, 7, integers), '1..6', '{"domain":"integers","lower":1,"upper":6,"edges":"[]"}'],
    [Range.all(integers), '..', '{"domain":"integers","lower":null,"upper":null,"edges":"()"}'],
    [Range.all(bigints), '..infn', '{"domain":"bigints","lower":null,"upper":null,"edges":"()"}'],
    [Range.atMost(-5n), '..-5n', '{"domain":"bigints","lower":null,"upper":"-5","edges":"(]"}'],
    [Range.empty(dates), 'empty', '{"domain":"dates","empty":true}'],
    [
      Range.above(new Date(0)),
      '(1970-01-01T00:00:00.000Z, inf)',
      '{"domain":"dates","lower":"1970-01-01T00:00:00.000Z","upper":null,"edges":"()"}',
    ],
    [
      Range.closed('1 m', '2 km', length),
      '[1 m, 2 km]',
      '{"domain":"units(m, km)","lower":"1 m","upper":"2 km","edges":"[]"}',
    ],
    [
      Range.closed('a,b', 'inf', strings),
      '["a,b", "inf"]',
      '{"domain":"strings","lower":"a,b","upper":"inf","edges":"[]"}',
    ],
    [
      RangeSet.parse('9.. | 1'),
      '1 | 9..',
      '{"domain":"integers","ranges":[{"lower":1,"upper":1,"edges":"[]"},{"lower":9,"upper":null,"edges":"[)"}]}',
    ],
    [RangeSet.of([]), 'empty', '{"domain":"reals","ranges":[]}'],
  ])('%s', (value, text, json) => {
    expect(`${value}`).toBe(text);
    expect(JSON.stringify(value)).toBe(json);
  });

  test('a map', () => {
    const map = RangeMap.of([[Range.atLeast(1n), { a: 1 }]]);
    expect(JSON.stringify(map)).toBe(
      '{"domain":"bigints","entries":[{"lower":"1","upper":null,"edges":"[)","value":{"a":1}}]}',
    );
    expect(RangeMap.fromJSON(throughJSON(map)).get(7n)).toEqual({ a: 1 });
    expect(inspect(map)).toBe('RangeMap(1) { Range(1n..) => { a: 1 } }');
  });

  test('in console.log', () => {
    expect(inspect([Range.closed(1, 2), RangeSet.parse('1 | 3')])).toBe(
      '[ Range([1, 2]), RangeSet(1 | 3) ]',
    );
  });
});

const awkward = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...' \n"\\,|()[]<1.-e') }),
  fc.constantFrom('inf', '-inf', '+inf', 'empty', '1.5', 'NaN'),
);

describe.each<[Domain<any>, fc.Arbitrary<any>, boolean]>([
  [reals, fc.double({ noNaN: true, noDefaultInfinity: true }), true],
  [integers, fc.maxSafeInteger(), true],
  [bigints, fc.bigInt(), true],
  [dates, fc.date({ noInvalidDate: true }), true],
  [strings, awkward, false],
  [ordered(strings.compare, { parse: String }), awkward, false],
  [ordered<number>((a, b) => b - a), fc.integer(), false],
  [
    length,
    fc.tuple(fc.integer(), fc.constantFrom('m', 'km')).map(([n, unit]) => `${n / 8} ${unit}`),
    false,
  ],
])('round trips %#', (domain, value, isBuiltIn) => {
  const end = fc.option(value, { nil: undefined });
  const range = fc
    .tuple(end, end, fc.constantFrom(...EDGES))
    .map(([a, b, edges]) =>
      a !== undefined && b !== undefined && domain.compare(a, b) > 0
        ? Range.of(b, a, edges, domain)
        : Range.of(a, b, edges, domain),
    );

  test(`ranges and sets of ${domain.name}`, () => {
    fc.assert(
      fc.property(range, range, (a, b) => {
        const set = RangeSet.of([a]).symmetricDifference(b);
        expect(Range.parse(`${a}`, domain)).toEqual(a);
        expect(Range.fromJSON(throughJSON(a), domain)).toEqual(a);
        expect(RangeSet.parse(`${set}`, domain).equals(set)).toBe(true);
        expect(RangeSet.fromJSON(throughJSON(set), domain).equals(set)).toBe(true);
        if (!isBuiltIn) return;
        expect(Range.fromJSON(throughJSON(a))).toEqual(a);
        // With no Date in it, "(-inf, inf)" reads as reals.
        if (domain !== dates || (a.lower ?? a.upper))
          expect(Range.parse(`${a}`).equals(a)).toBe(true);
      }),
      { numRuns: rounds(30, 300) },
    );
  });
});

test('values with no text form print, and are refused when read', () => {
  const points = ordered<{ x: number }>((a, b) => a.x - b.x);
  const range = Range.atLeast({ x: 1 }, points);
  expect(`${range}`).toBe('[<{"x":1}>, inf)');
  expect(() => Range.parse(`${range}`, points)).toThrow('the domain needs format and parse');
  expect(Range.fromJSON(throughJSON(range), points).lower).toEqual({ x: 1 });
});

test.each<[string, Domain<any> | undefined, string]>([
  ['1..<5', undefined, '1..4'],
  ['1..2 | 3..4', undefined, '1..4'],
  [' EMPTY\n', undefined, 'empty'],
  ['[0, 1) | 1', undefined, '[0, 1]'],
  ['[1, 5)', integers, '1..4'],
  ['1..5', reals, '[1, 5]'],
  ['1..5', bigints, '1n..5n'],
  ['(,2024-03-01T01:00+01:00]', undefined, '(-inf, 2024-03-01T00:00:00.000Z]'],
])('parse(%j)', (text, domain, expected) => expect(`${Range.parse(text, domain!)}`).toBe(expected));

test.each<[string, Domain<any> | undefined, number, string]>([
  ['[5, 1]', undefined, 1, '5 is above'],
  ['[1, 5)junk', undefined, 6, 'expected "|" or the end'],
  ['', undefined, 0, 'expected a range'],
  ['[2024-02-30,)', dates, 1, 'not an ISO date'],
  ['[2024-01-01T10:00,)', dates, 1, 'with a zone'],
  ['[2024-01-01T10:00:00.0001Z,)', dates, 1, 'not an ISO date'],
  ['[2024-01-01T25:00Z,)', dates, 1, '2024-01-01T25:00Z'],
  ['[2024-01-02, 2024-01-01]', dates, 1, 'is above'],
  ['[1 m, 2 kg  ]', length, 6, '"2 kg" is not in the domain'],
  ['[inf, a]', strings, 1, 'expected -inf'],
  ['[a, b', strings, 5, 'expected "]" or ")"'],
  ['[a, b] c', strings, 7, 'expected "|" or the end'],
])('parse(%j) is refused', (text, domain, position, cause) => {
  const error = thrown(() => Range.parse(text, domain!));
  expect(error).toBeInstanceOf(ParseError);
  expect(error).toMatchObject({ position, message: expect.stringContaining(cause) });
});

test('text that is well formed and yet no range', () => {
  expect(() => Range.parse('1 | 3')).toThrow(DisjointRangeError);
  expect(() => Range.parse('[0.5, 2]', integers)).toThrow('0.5 is not in the domain "integers"');
  expect(() => RangeSet.parse('1..4 | [5.5, 6]')).toThrow('the integers 1..4 are mixed with reals');
});

test.each<[unknown, Domain<any> | undefined, string]>([
  [null, undefined, 'expected'],
  ['[1, 2]', undefined, 'expected'],
  [{ domain: 'reals', upper: 1, edges: '[]' }, undefined, 'undefined is not in the domain'],
  [{ domain: 'reals', lower: '0', upper: 1, edges: '[]' }, undefined, '"0" is not in the domain'],
  [{ domain: 'reals', lower: 0, upper: 1 }, undefined, 'edges'],
  [
    { domain: 'bigints', lower: '', upper: null, edges: '[)' },
    undefined,
    '"" is not in the domain',
  ],
  [{ domain: 'strings', empty: true }, undefined, '"strings"'],
  [{ domain: 'reals', empty: true }, integers, '"reals"'],
])('fromJSON(%j) is refused', (json, domain, cause) => {
  const error = thrown(() => Range.fromJSON(json, domain!));
  expect(error).toBeInstanceOf(InvalidRangeError);
  expect(error.message).toContain(cause);
});

test('fuzz: text is refused with a typed error, or read as something that round-trips', () => {
  const seeds = [
    '[1, 2.5) | (3, inf)',
    '1..4 | 9..',
    '0n..<9n',
    '[2024-01-01, 2024-02-01T00:00Z)',
    '["a", b]',
    '[1 m, 2 km]',
  ];
  const mutated = fc
    .tuple(
      fc.constantFrom(...seeds),
      fc.nat(30),
      fc.nat(2),
      fc.string({ unit: fc.constantFrom(...'[](),|."\\<-en019 '), maxLength: 2 }),
    )
    .map(([seed, at, drop, added]) => seed.slice(0, at) + added + seed.slice(at + drop));
  let accepted = 0;
  fc.assert(
    fc.property(
      mutated,
      fc.constantFrom<any>(undefined, integers, dates, strings, length),
      (text, domain) => {
        let set: RangeSet<any>;
        try {
          set = RangeSet.parse(text, domain);
        } catch (error) {
          return error instanceof ParseError || error instanceof InvalidRangeError;
        }
        accepted++;
        return RangeSet.parse(`${set}`, set.domain).equals(set);
      },
    ),
    { numRuns: rounds(500, 5000) },
  );
  expect(accepted).toBeGreaterThan(rounds(25, 300));
});

test('fuzz: JSON is read or refused with a typed error', () => {
  const json = fc.record({
    domain: fc.constantFrom('reals', 'integers', 'bigints', 'dates'),
    lower: fc.jsonValue({ maxDepth: 1 }),
    upper: fc.jsonValue({ maxDepth: 1 }),
    edges: fc.oneof(fc.constantFrom(...EDGES), fc.jsonValue({ maxDepth: 1 })),
  });
  fc.assert(
    fc.property(json, (input) => {
      try {
        return Range.fromJSON(input).domain.name === input.domain;
      } catch (error) {
        return error instanceof InvalidRangeError;
      }
    }),
    { numRuns: rounds(100, 1000) },
  );
});
