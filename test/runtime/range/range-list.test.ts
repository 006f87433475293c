import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  integers,
  ParseError,
  parseRangeList,
  parseRangeListItems,
  Range,
  RangeSet,
  type RangeListOptions,
} from '../../../src/index.js';
import { rounds } from '../../support/rounds.js';
import { holds, specOf, steps, thrown, toRange } from './model.js';

const MAX = Number.MAX_SAFE_INTEGER;

test.each<[string, string, RangeListOptions?]>([
  ['-5,8-10,13-15,20-', '..5 | 8..10 | 13..15 | 20..'],
  ['*', '..'],
  ['1-3, 4-8', '1..8'],
  ['\ufeff1-3, 4-8\r\n', '1..8'],
  ['1–10', '1..10'],
  ['1 — 3,\u00a05−6,\t\u200b9\u200e', '1..3 | 5..6 | 9'],
  ['-1..3', '-1..3'],
  ['(-5)-(-2)', '-5..-2'],
  ['-5--2', '-5..-2'],
  ['−5–3', '-5..3'],
  ['( -5 ), (-0)', '-5 | 0'],
  ['..-5, 7..', '..-5 | 7..'],
  ['- 5', '..5'],
  ['-0', '..0'],
  ['9,1-5,3-7,', '1..7 | 9'],
  ['1\n\n3,\r\n5\r7', '1 | 3 | 5 | 7'],
  ['1;3; 5-6;', '1 | 3 | 5..6'],
  ['1-3\t8\t\n20\t', '1..3 | 8 | 20'],
  ['20-,\n30', '20..'],
  ['001,002,010', '1..2 | 10'],
  ['100,200', '100 | 200'],
  ['80,443', '80 | 443'],
  ['1,200-1500', '1 | 200..1500'],
  ['１－３，５', '1..3 | 5'],
  ['\u200e1\u200e-\u200e3\u200e,\u2066 5\u2069', '1..3 | 5'],
  ['-5\n8-10', '..5 | 8..10'],
  ['8-10\n-5', '..5 | 8..10'],
  ['10,\n-5', '..5 | 10'],
  ['10\n(-20)', '-20 | 10'],
  ['10\n-20..-18', '-20..-18 | 10'],
  ['1，3', '1 | 3', { separators: ['，'] }],
  ['1～3', '1..3', { rangeSeparators: ['～'] }],
  [' \n', 'empty'],
  [`0-${MAX}`, `0..${MAX}`],
  [`(-${MAX}), ${MAX}`, `-${MAX} | ${MAX}`],
  ['1 3-4,  7', '1 | 3..4 | 7', { separators: [' ', ','] }],
  ['1\t-3', '..3', { separators: ['\t'] }],
  ['-5 and 1 to 3', '-5 | 1..3', { separators: ['and'], rangeSeparators: [' to '] }],
  ['1|2...4', '1..4', { separators: ['|'], rangeSeparators: ['..', '...'] }],
  ['all', '..', { wildcard: 'all' }],
])('%j is %s', (text, expected, options) => {
  const set = parseRangeList(text, options);
  expect(`${set}`).toBe(expected);
  expect(set.equals(RangeSet.parse(expected, integers))).toBe(true);
});

test.each<[string, number, string, RangeListOptions?]>([
  ['1 2', 2, 'expected "," or ";", found "2"'],
  ['5-3', 0, 'runs backward, from 5 to 3'],
  ['1-2-3', 3, 'found "-"'],
  ['1-x', 2, 'expected a number or "," or ";", found "x"'],
  ['1,,2', 2, 'expected a number'],
  [',1', 0, 'expected a number'],
  ['-', 1, 'expected a number'],
  ['1.5', 1, 'found "."'],
  ['1...5', 3, 'found "."'],
  ['1e3', 1, 'found "e"'],
  ['(5', 2, 'expected ")"'],
  ['*-3', 1, 'found "-"'],
  ['1,000-2,000', 1, 'thousands separator'],
  ['1,5;2,5', 3, 'decimal comma'],
  ['−5', 0, 'write (-5) for a negative'],
  ['1, 10-\n12', 3, 'next number'],
  ['10-\t12', 0, 'next number'],
  ['1-9007199254740992', 2, 'not a safe integer'],
  ['*', 0, 'expected a number', { wildcard: false }],
  ['1,2', 1, 'expected "|"', { separators: ['|'] }],
  ['- 1\n- 3\n- 7', 0, 'bullets'],
  ['  - 1-3,\r\n  - 7', 2, 'bullets'],
  ['– 1\n– 3', 0, 'bullets'],
  ['• 1\n• 3', 0, 'bullets'],
  ['* 1\n* 3', 0, 'bullets', { separators: [' '] }],
  ['-1\n-3\n-7', 3, 'bullets'],
  ['10\n-20', 3, 'could start at the number before'],
  ['10\r\n- 20', 4, 'could start at the number before'],
  ['10\t–20', 3, 'could start at the number before'],
  ['1, 10\n..20', 6, 'could start at the number before'],
  ['1,200-1,500', 2, 'thousands separator'],
  ['900-1,500', 0, 'thousands separator'],
  ['1 200', 2, 'thousands separator'],
  ['1\u202f200', 2, 'thousands separator'],
  ['1\u00a0000', 2, 'thousands separator', { separators: [' '] }],
  ['1\u200b2', 2, 'expected', { separators: [' '] }],
  ['1,500，2', 1, 'expected "，"', { separators: ['，'] }],
  ['1...5', 3, 'three dots'],
  ['1…5', 1, 'three dots'],
  ['1 - 3', 3, 'expected a number', { separators: [' '] }],
])('%j is refused at %i', (text, position, cause, options) => {
  const error = thrown(() => parseRangeList(text, options));
  expect(error).toBeInstanceOf(ParseError);
  expect(error).toMatchObject({ position, message: expect.stringContaining(cause) });
});

test.each([{ separators: ['-'] }, { separators: [''] }, { separators: ',' }, { wildcard: '0' }])(
  'the options %j are refused',
  (options) => expect(() => parseRangeList('1', options as never)).toThrow('distinct marks'),
);

test('the items keep their order and their repeats', () => {
  expect(parseRangeListItems('3,1,2').join()).toBe('3,1,2');
  expect(parseRangeListItems('5-7; 1; 5-7; -2; 9-; *').join(' ')).toBe('5..7 1 5..7 ..2 9.. ..');
  expect(parseRangeListItems('2 1', { separators: [' '] }).join()).toBe('2,1');
  expect(parseRangeListItems(' ')).toEqual([]);
  expect(() => parseRangeListItems('3, 5-1')).toThrow('runs backward, from 5 to 1 at position 3');
});

test('what is not text is refused', () => {
  expect(() => parseRangeList(5 as never)).toThrow('expected text, got 5');
});

test('a long list parses, and text past the limit is refused before it is read', () => {
  const count = rounds(2000, 1e6);
  const text = Array.from({ length: count }, (_, at) => `${at * 4}-${at * 4 + 1}`).join(', ');
  const set = parseRangeList(text);
  expect([set.upper, set.contains(2 * count + 1), set.contains(2 * count + 2)]).toEqual([
    4 * count - 3,
    true,
    false,
  ]);
  expect(() => parseRangeList('x'.repeat(50_000_001))).toThrow('over 50000000 characters');
});

test('long runs of one character are read or refused without overflowing the stack', () => {
  expect(
    parseRangeList(`1${' '.repeat(rounds(1e5, 5e6))}-2`).equals(Range.closed(1, 2, integers)),
  ).toBe(true);
  for (const character of '1(-.') {
    expect(() => parseRangeList(character.repeat(rounds(1e5, 5e6)))).toThrow(ParseError);
  }
});

test('a list means the same in any spelling', () => {
  const space = fc.constantFrom('', ' ', '\u00a0');
  const item = fc
    .tuple(
      specOf(fc.integer({ min: -30, max: 30 })),
      fc.constantFrom('-', '–', '—', '..'),
      space,
      fc.constantFrom(',', ', ', ' ,\r\n'),
    )
    .map(([{ lower, upper }, dash, pad, comma]) => {
      const write = (bound?: number) => (bound! < 0 ? `(${bound})` : (bound ?? ''));
      const text =
        (lower ?? upper) === undefined ? '*' : write(lower) + pad + dash + pad + write(upper);
      return { spec: { lower, upper, edges: '[]' as const }, text: text + comma };
    });
  fc.assert(
    fc.property(fc.array(item, { maxLength: 5 }), (items) => {
      const text = items.map((each) => each.text).join('');
      // Two lines that start with a dash and a space are a list with bullets.
      if ((text.match(/^\s[-–—]\s\d/gm) ?? []).length > 1) {
        expect(() => parseRangeList(text)).toThrow('bullets');
        return;
      }
      expect(parseRangeListItems(text)).toEqual(items.map(({ spec }) => toRange(spec, integers)));
      const set = parseRangeList(text);
      const probes = steps(-32, 32, 1);
      expect(probes.filter((probe) => set.contains(probe))).toEqual(
        probes.filter((probe) => items.some(({ spec }) => holds(spec, probe))),
      );
    }),
    { numRuns: rounds(50, 500) },
  );
});

test('fuzz: any text gives a normalised set, or a ParseError that points into it', () => {
  const unit = fc.constantFrom(
    '1',
    '23',
    '0',
    '-',
    '–',
    '−',
    '..',
    '.',
    ',',
    ';',
    ' ',
    '\n',
    '(',
    ')',
    '*',
    '+',
    'x',
  );
  let accepted = 0;
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 7 }), (text) => {
      let set: RangeSet;
      try {
        set = parseRangeList(text);
      } catch (error) {
        return error instanceof ParseError && error.position >= 0 && error.position <= text.length;
      }
      accepted++;
      return RangeSet.parse(`${set}`, integers).equals(set);
    }),
    { numRuns: rounds(1000, 10_000) },
  );
  expect(accepted).toBeGreaterThan(rounds(50, 500));
});
