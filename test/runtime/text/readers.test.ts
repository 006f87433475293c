// One table for every reader of text. Each gets the same spelling of a number, in its own frame.
import { describe, expect, test } from 'vitest';
import {
  dates,
  Finite,
  Int,
  Int64,
  ordered,
  ParseError,
  parseRangeList,
  parseRangeListItems,
  Range,
  RangeSet,
  Sequence,
  subrange,
  units,
} from '../../../src/index.js';
import { thrown } from '../range/model.js';

const readers: Record<string, (spelling: string) => unknown> = {
  'Finite.fromString': Finite.fromString,
  'Int.fromString': Int.fromString,
  'Int64.fromString': (text) => Number(Int64.fromString(text)),
  subrange: (text) => subrange(`${text}..9999`).min,
  'Range.parse': (text) => Range.parse(`${text}..9999`).lower,
  'RangeSet.parse': (text) => RangeSet.parse(`-9999..${text}`).upper,
  'Sequence.parse': (text) => Sequence.parse(`${text}..9999 by 1`).first,
  parseRangeList: (text) => parseRangeList(`${text}..9999`).lower,
  parseRangeListItems: (text) => parseRangeListItems(`0, ${text}..9999`)[1]!.lower,
};

const localized = ['sv', 'fi', 'he', 'ur', 'ja-u-nu-fullwide', 'ar-u-nu-latn'].map(
  (locale): [string, number] => [new Intl.NumberFormat(locale).format(-25), -25],
);

const read: [spelling: string, value: number][] = [
  ['25', 25],
  ['+25', 25],
  ['-0', 0],
  [' 25 ', 25],
  ['\ufeff25', 25],
  ['\u00a025\u3000', 25],
  ['\u200b25\u2060', 25],
  ['\u202a25\u202c', 25],
  ['\u206625\u2069', 25],
  ['−25', -25],
  ['–25', -25],
  ['‑25', -25],
  ['２５', 25],
  ['－２５', -25],
  ['＋２５', 25],
  ...localized,
];

/** With words that every reader's message has. */
const refused: [spelling: string, words: string][] = [
  ['2\u200b5', '\\u{200b}'],
  ['\u00ad25', '\\u{ad}'],
  ['2\u00a05', '\\u{a0}'],
  ['2²', '²'],
  ['٢٥', '٢'],
  ['2\u00005\u0000', '\\u0000'],
  ['25px', 'px'],
  ['0x19', 'x'],
];

describe.each(Object.entries(readers))('%s', (name, reader) => {
  test('reads what people paste', () => {
    expect(read.map(([spelling]) => [spelling, reader(spelling)])).toEqual(read);
  });

  test('refuses the rest, and shows what cannot be seen', () => {
    for (const [spelling, words] of refused) {
      const error = thrown(() => reader(spelling));
      expect(error, spelling).toBeInstanceOf(ParseError);
      expect(error.message).toContain(words);
      expect(error.message).not.toMatch(/(?! )[\p{C}\p{Z}]/u);
    }
  });

  test('a space groups thousands, but in a list it is too easily a missing comma', () => {
    for (const space of ' \u00a0\u202f') {
      const readIt = () => reader(`1${space}000`);
      if (name.includes('List')) expect(readIt).toThrow('the space could be a thousands separator');
      else expect(readIt()).toBe(1000);
      expect(() => reader(`1${space}0000`)).toThrow(ParseError);
      expect(() => reader(`1${space}00`)).toThrow(ParseError);
    }
  });
});

const utf16 = (text: string) => Buffer.from(text, 'utf16le').toString('utf8');

describe.each([subrange, Range.parse, RangeSet.parse, Sequence.parse, parseRangeList])(
  'reader %#',
  (reader: any) => {
    test.each([
      [utf16('1..5'), 'UTF-16'],
      [utf16('\ufeff1..5'), 'UTF-16'],
      ['1\ufffd5', 'another encoding'],
      ['1...5', 'three dots'],
      ['1…5', 'three dots'],
      ['١..٥', 'only the digits 0 to 9'],
      ['+ 1..5', 'a sign must touch its number'],
    ])('names the cause in %j', (text, cause) => expect(() => reader(text)).toThrow(cause));
  },
);

test('a position counts in the text as it was written', () => {
  const text = '\ufeff１..\u200e５ | ｘ';
  expect(thrown(() => RangeSet.parse(text))).toMatchObject({ text, position: text.indexOf('ｘ') });
});

test('a range value takes the nearest double for a real bound, and a definition does not', () => {
  const text = '[48.858370123456789, 49]';
  expect(Range.parse(text).lower).toBe(48.85837012345679);
  expect(() => subrange(text)).toThrow('would be rounded to 48.85837012345679');
  for (const whole of ['[0, 9007199254740993]', '[1e-999, 1]', '0..10000000000000001e-16']) {
    expect(() => Range.parse(whole)).toThrow('would be rounded');
  }
});

test('Dates and quantities go through the same front', () => {
  const year = Range.parse('[2024-01-01, 2025-01-01)', dates);
  expect(Range.parse('\ufeff[2024‑01‑01,\u00a0\u200e２０２５-01-01)\u200b')).toEqual(year);
  expect(`${Range.parse('[−1\u00a0m, 2\u202fkm]', units({ m: 1, km: 1000 }))}`).toBe(
    '[-1 m, 2 km]',
  );
  expect(Range.parse('\u200bEMPTY').isEmpty).toBe(true);
});

test('a bound in a domain of your own keeps every character', () => {
  const strings = ordered<string>((a, b) => (a < b ? -1 : a > b ? 1 : 0));
  const range = Range.closed('\u200ba−１\u00a0b', '（，）\u200b', strings);
  expect(Range.parse(`\ufeff${range}\u200e`, strings)).toEqual(range);
});
