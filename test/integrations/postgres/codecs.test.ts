import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { bigints, dates, integers, ParseError, Range, RangeSet } from '../../../src/index.js';
import * as postgres from '../../../src/integrations/postgres/index.js';
import { rounds } from '../../support/rounds.js';
import { subjects, type LooseCodec } from './arbitraries.js';

const { daterange, int4multirange, int4range, int8range, nummultirange, numrange } = postgres;
const { datemultirange, int8multirange, tsrange, tstzmultirange, tstzrange } = postgres;
const bytes = (text: string): Uint8Array => Buffer.from(text.replaceAll(' ', ''), 'hex');

describe('nothing is lost', () => {
  it('keeps microseconds, in UTC', () => {
    const range = tstzrange.parse('["2024-03-01 08:15:30.036123+01",infinity)');
    expect([range.lower, range.upper]).toEqual(['2024-03-01T07:15:30.036123Z', 'infinity']);
    expect(tstzrange.format(range)).toBe('["2024-03-01 07:15:30.036123+00",infinity)');
  });

  it.each([daterange, tsrange])('tells no bound from -infinity in $name', ({ parse }) => {
    const unbounded = parse('(,2024-01-01)');
    const infinite = parse('(-infinity,2024-01-01)');
    expect(unbounded.equals(infinite)).toBe(false);
    expect([unbounded.lower, infinite.lower]).toEqual([undefined, '-infinity']);
    expect([unbounded.contains('-infinity'), infinite.contains('-infinity')]).toEqual([
      true,
      false,
    ]);
  });

  it('keeps every digit', () => {
    expect(int8range.parse('[9007199254740993,)').lower).toBe(9007199254740993n);
    const range = numrange.parse('[0.10,0.1000000000000000000000000000001)');
    expect([range.lower, range.upper]).toEqual(['0.10', '0.1000000000000000000000000000001']);
  });

  it('writes years as ISO 8601 does', () => {
    const range = tstzrange.parse('["0044-03-15 12:00:00+00:49:56 BC","10000-01-01 00:00:00+00"]');
    expect([range.lower, range.upper]).toEqual([
      '-000043-03-15T11:10:04Z',
      '+010000-01-01T00:00:00Z',
    ]);
    expect(daterange.parse('[0001-01-01 BC,)').lower).toBe('0000-01-01');
  });

  it.each(subjects)('$name survives toString and JSON', ({ name, codec, text }) => {
    const Value = name.includes('multi') ? RangeSet : Range;
    let count = 0;
    for (const input of fc.sample(text, rounds(40, 300))) {
      let value;
      try {
        value = codec.parse(input);
      } catch {
        continue;
      }
      count++;
      const json = JSON.parse(JSON.stringify(value));
      expect(codec.format(Value.parse(`${value}`, codec.domain))).toBe(codec.format(value));
      expect(codec.format(Value.fromJSON(json, codec.domain))).toBe(codec.format(value));
    }
    expect(count).toBeGreaterThan(rounds(8, 60));
  });

  it.each<[LooseCodec, string, string, string]>([
    [numrange, '[1.50,NaN]', '[1.50, NaN]', 'postgres-numeric'],
    [daterange, '[2024-01-01,2024-01-03)', '[2024-01-01, 2024-01-02]', 'postgres-date'],
    [tsrange, '[2024-01-01,infinity]', '[2024-01-01T00:00:00, infinity]', 'postgres-timestamp'],
    [
      tstzrange,
      '[-infinity,2024-01-01T01:00:00.50+01]',
      '[-infinity, 2024-01-01T00:00:00.5Z]',
      'postgres-timestamptz',
    ],
  ])('has fixed text and JSON forms (%#)', (codec, input, text, domain) => {
    const [lower, upper] = text.slice(1, -1).split(', ');
    expect(`${codec.parse(input)}`).toBe(text);
    expect(codec.parse(input).toJSON()).toEqual({ domain, lower, upper, edges: '[]' });
  });
});

describe('text', () => {
  it.each([' EMPTY ', '\tEmpty\n', '[3,3)', '(3,4)'])('reads %j as empty', (text) => {
    expect(int4range.parse(text).isEmpty).toBe(true);
  });

  it('reads quotes, escapes and spaces', () => {
    expect(`${int4range.parse(' ( "1"\\0 , 2""0 ] ')}`).toBe('11..20');
    expect(`${int4multirange.parse(' { [7,9) , empty,[1,2] ,[3,4) } ')}`).toBe('1..3 | 7..8');
  });

  it.each<[LooseCodec, string, number, string]>([
    [int4range, '[5,1]', 0, 'the lower bound 5 is above the upper bound 1'],
    [int4range, '[5,1)', 0, 'the lower bound 5 is above the upper bound 1'],
    [int4range, '[1,5)junk', 5, 'expected the end, found "j"'],
    [int4range, '', 0, 'expected "[", "(" or "empty", found the end'],
    [int4range, '[1,5', 4, 'the text ends too soon'],
    [int4range, '[1,"5)', 6, 'the text ends too soon'],
    [int4range, '[1,5\\', 5, 'the text ends too soon'],
    [int4range, '[1]', 2, 'expected ","'],
    [int4range, '[1,2,3]', 4, 'expected "]" or ")"'],
    [int4range, '["",5)', 1, '"" is not a decimal integer'],
    [int4range, '[1,2.5)', 3, '"2.5" is not a decimal integer'],
    [int4range, '[1,2147483648)', 3, '2147483648 is out of range for int4'],
    [int4range, '[1,2147483647]', 0, 'the value after 2147483647 is out of range for int4'],
    [int4multirange, '[1,2)', 0, 'expected "{"'],
    [int4multirange, '{[1,2),}', 7, 'expected "[", "(" or "empty"'],
    [int4multirange, '{[1,2)[3,4)}', 6, 'expected "," or "}"'],
    [numrange, '[1.2.3,)', 1, 'is not a decimal number'],
    [daterange, '[2023-02-29,)', 1, 'is not a day of the calendar'],
    [daterange, '[0000-01-01,)', 1, 'has a year that PostgreSQL does not write'],
    [daterange, '[today,)', 1, 'is not a date such as 2024-03-01'],
    [daterange, '["2024-01-01 12:00",)', 1, 'has a time of day'],
    [tsrange, '["2024-01-01 12:00:00+01",)', 1, 'has an offset'],
    [tsrange, '["2024-01-01 12:60:00",)', 1, 'is not a time of day'],
    [tsrange, '["2024-01-01 12:00:00.0000001",)', 1, 'would be rounded to microseconds'],
    [tstzrange, '["2024-01-01 12:00:00",)', 1, 'needs a time with an offset'],
    [tstzrange, '(,2024-01-01)', 2, 'needs a time with an offset'],
  ])('refuses malformed text (%#)', (codec, text, position, cause) => {
    expect(() => codec.parse(text)).toThrow(cause);
    expect(() => codec.parse(text)).toThrow(expect.objectContaining({ text, position }));
  });

  it.each(subjects)('$name refuses a long run of nonsense with a short message', ({ codec }) => {
    const brace = codec.name.includes('multi') ? '{' : '';
    for (const filler of ['9', '0', '"', '\\', ' ', '(', '0.']) {
      const parse = () => codec.parse(`${brace}[${filler.repeat(rounds(3000, 3e5))}x,)`);
      expect(parse).toThrow(ParseError);
      expect(parse).toThrow(/^.{1,1000}$/);
    }
  });

  it('refuses a short text that stands for a vast value', () => {
    const text = `{${Array(2000).fill('[1e131000,2e131000)')}}`;
    expect(() => nummultirange.parse(text)).toThrow('the bounds expand to over 16777216 digits');
  });

  it('refuses what is not text', () => {
    expect(() => int4range.parse(null as any)).toThrow('expected int4range text, got null');
    expect(() => int4multirange.parse(5 as any)).toThrow('expected int4multirange text, got 5');
  });
});

describe('binary', () => {
  it('reads from the middle of a buffer', () => {
    const message = bytes('ffff 02 00000004 00000001 00000004 00000005 ffff');
    expect(`${int4range.decode(message.subarray(2, -2))}`).toBe('1..4');
  });

  it.each<[LooseCodec, string, string]>([
    [int4range, '', 'the flags field at byte 0 needs 1 bytes, with 0 left'],
    [int4range, '01 00', '1 extra bytes at byte 1'],
    [int4range, '98', 'unknown flags 0x98'],
    [int4range, '12 ffffffff 00', 'the lower bound at byte 5 needs 4294967295 bytes'],
    [int4range, '12 00000002 0001', 'takes 4 bytes, not 2'],
    [int4range, '02 00000004 00000005 00000004 00000001', 'is above the upper bound'],
    [int4multirange, '7fffffff 00000001 01', '2147483647 ranges cannot fit in 5 bytes'],
    [daterange, '12 00000004 7ffffffe', 'out of range for date'],
    [numrange, '12 0000000a 0001 0000 0000 0000 2710', 'at most 9999, not 10000'],
    [numrange, '12 0000000a 0001 ffff 0000 0001 04d2', 'digits beyond its scale of 1'],
    [numrange, '12 00000008 0000 0000 1234 0000', 'has no sign 0x1234'],
  ])('refuses malformed bytes (%#)', (codec, text, cause) => {
    expect(() => codec.decode(bytes(text))).toThrow(`invalid binary ${codec.name}: `);
    expect(() => codec.decode(bytes(text))).toThrow(cause);
  });

  it('refuses a message cut at any point', () => {
    const whole = nummultirange.encode(nummultirange.parse('{(,-1.5),[2,30000.25]}'));
    for (let length = 0; length < whole.length; length++) {
      expect(() => nummultirange.decode(whole.subarray(0, length))).toThrow('invalid binary');
    }
  });

  it('refuses what is not bytes', () => {
    expect(() => int4range.decode('01' as any)).toThrow('in a Uint8Array, got "01"');
  });
});

describe('writing other ranges', () => {
  it('converts bounds exactly', () => {
    expect(int4range.format(Range.openClosed(1, 5))).toBe('[2,6)');
    expect(int4range.format(Range.closed(-0, 0))).toBe('[0,1)');
    expect(int4range.format(Range.below(-(2 ** 31), integers))).toBe('(,-2147483648)');
    expect(int8range.format(Range.closed(1, 2 ** 53 - 1))).toBe('[1,9007199254740992)');
    expect(numrange.format(Range.open(1e-7, 1e21))).toBe('(0.0000001,1000000000000000000000)');
    expect(numrange.format(Range.closed(1n, 5n))).toBe('[1,5]');
    expect(int4multirange.format(RangeSet.parse('[1, 2] | [3, 4]'))).toBe('{[1,5)}');
    expect(tstzrange.format(Range.empty() as any)).toBe('empty');
  });

  it.each<[LooseCodec, unknown, string]>([
    [int4range, Range.closed(1, 2.5), '2.5 is not a safe integer'],
    [int4range, Range.atLeast(2 ** 31), '2147483648 is out of range for int4'],
    [int4range, Range.atMost(2 ** 31 - 1), 'the value after 2147483647 is out of range'],
    [int8range, Range.atLeast(2n ** 63n), 'out of range for int8'],
    [int8range, Range.atLeast(2 ** 53), 'is not a safe integer'],
    [daterange, Range.atLeast(new Date(1)), 'is not midnight in UTC'],
    [tsrange, Range.atLeast(new Date(-8.64e15)), 'out of range for timestamp'],
    [tsrange, daterange.parse('[2024-01-01,)'), 'takes the domain postgres-timestamp or dates'],
    [tstzrange, Range.atLeast(5), 'of reals'],
    [int4range, RangeSet.parse('1..2'), 'int4range takes a Range, got a RangeSet'],
    [int4multirange, Range.all(), 'int4multirange takes a RangeSet, got a Range'],
    [int4range, '[1,2)', 'takes a Range, got "[1,2)"'],
  ])('refuses what the type cannot hold (%#)', (codec, value, cause) => {
    expect(() => codec.format(value)).toThrow(cause);
    expect(() => codec.encode(value)).toThrow(cause);
  });
});

describe('domains', () => {
  it('take any spelling of a value, and store one', () => {
    const range = Range.closed('2024-03-01 09:00+01', '2024-03-01T10:00Z', tstzrange.domain);
    expect(`${range}`).toBe('[2024-03-01T08:00:00Z, 2024-03-01T10:00:00Z]');
    const inside = ['2024-03-01T05:00:00-05:00', new Date('2024-03-01T08:00Z')];
    const outside = ['2024-03-01T10:00:00.000001Z', '2024-03-01T09:00', new Date(NaN), 5, null];
    expect([...inside, ...outside].filter((value) => range.contains(value))).toEqual(inside);

    const price = Range.closedOpen('1.50', '1e1', numrange.domain);
    const members = ['1.5', 1.5, 9n, '9.99999999999999999999'];
    const others = ['10.0', 'NaN', NaN, '', '1,5'];
    expect([...members, ...others].filter((value) => price.contains(value))).toEqual(members);
  });

  it.each([
    [
      tstzrange,
      [
        '0002-01-01T00:00Z BC',
        '0001-01-01T00:00Z BC',
        '2024-03-01T11:00+02',
        '2024-03-01T10:00Z',
        '2024-03-01 10:00:00.5Z',
        '2024-03-01t10:01z',
        '10000-01-01T00:00Z',
      ],
    ],
    [
      tsrange,
      [
        '-infinity',
        '2025-01-01 bc',
        '2024-03-01',
        '2024-03-01T00:00:01',
        '2024-03-01 00:01',
        '+010000-01-01',
        'infinity',
      ],
    ],
  ])('order values that are spelled differently (%#)', ({ domain }, rising) => {
    for (const [i, a] of rising.entries()) {
      const signs = rising.map((b) => Math.sign(domain.compare(a, b)));
      expect(signs).toEqual(rising.map((_, j) => Math.sign(i - j)));
    }
  });

  it('count in days', () => {
    const stay = daterange.parse('[2024-02-28,2024-03-02)');
    expect([...stay.values()]).toEqual(['2024-02-28', '2024-02-29', '2024-03-01']);
    expect(stay.width()).toBe(3);
    expect(daterange.format(stay.shift(366))).toBe('[2025-02-28,2025-03-03)');
    expect(() => stay.shift(0.5)).toThrow(RangeError);
    expect(() => daterange.parse('[2024-01-01,infinity)').width()).toThrow(RangeError);
  });
});

describe('views', () => {
  afterEach(() => vi.unstubAllEnvs());

  it('give numbers', () => {
    expect(numrange.asNumber.parse('(0.10,2.5]').equals(Range.openClosed(0.1, 2.5))).toBe(true);
    expect(`${int8range.asNumber.parse('[1,9007199254740992)')}`).toBe('1..9007199254740991');
    expect(`${int8multirange.asNumber.parse('{[1,3),[5,)}')}`).toBe('1..2 | 5..');
    expect(int8range.asNumber.from(Range.empty(bigints)).domain).toBe(integers);
    expect(numrange.asNumber.parse('empty').isEmpty).toBe(true);
  });

  it.each<[LooseCodec, LooseCodec, string, string]>([
    [int8range, int8range.asNumber, '[9007199254740993,)', 'is not a safe integer'],
    [
      numrange,
      numrange.asNumber,
      '[0.10000000000000000001,)',
      'would be rounded to the number 0.1',
    ],
    [numrange, numrange.asNumber, '[1e-400,)', 'would be rounded to the number 0'],
    [numrange, numrange.asNumber, '[1,Infinity)', 'is not a finite number'],
    [nummultirange, nummultirange.asNumber, '{[1,NaN]}', 'is not a finite number'],
    [tsrange, tsrange.asDate, '["2024-01-01 00:00:00.0001",)', 'has microseconds'],
    [tstzrange, tstzrange.asDate, '["2024-01-01 00:00:00.036123+01",)', 'has microseconds'],
    [tstzmultirange, tstzmultirange.asDate, '{(,infinity)}', 'a Date cannot hold "infinity"'],
    [daterange, daterange.asDate, '[275760-09-14,)', 'a Date cannot hold'],
  ])('throw rather than round (%#)', (exact, view, text, cause) => {
    const value = exact.parse(text);
    expect(() => view.parse(text)).toThrow(cause);
    expect(() => view.decode(exact.encode(value))).toThrow(cause);
    expect(() => view.from(value)).toThrow(cause);
    expect(view.format(value)).toBe(exact.format(value));
  });

  it.each([
    ['UTC', 0],
    ['America/Los_Angeles', 480],
    ['Asia/Kathmandu', -345],
  ])('give the same Dates under TZ=%s', (zone, offset) => {
    vi.stubEnv('TZ', zone);
    const march = new Date('2024-03-01T00:00:00Z');
    expect(march.getTimezoneOffset()).toBe(offset);

    const days = Range.closedOpen(march, new Date('2024-03-11T00:00:00Z'));
    expect(daterange.asDate.parse('[2024-03-01,2024-03-10]').equals(days)).toBe(true);
    expect(datemultirange.asDate.parse('{[2024-03-01,2024-03-11)}').equals(days)).toBe(true);
    expect(daterange.format(days)).toBe('[2024-03-01,2024-03-11)');
    expect(tsrange.asDate.parse('["2024-03-01 00:00:00",)').lower).toEqual(march);
    expect(tstzrange.asDate.parse('["2024-02-29 19:00:00-05",)').lower).toEqual(march);
    expect(tsrange.format(days)).toBe('["2024-03-01 00:00:00","2024-03-11 00:00:00")');
  });

  it('agree with Number on every decimal that it reads exactly', () => {
    fc.assert(
      fc.property(fc.stringMatching(/^-?\d{1,8}(\.\d{0,7})?$/), (text) => {
        expect(numrange.asNumber.parse(`[${text},)`).lower).toBe(Number(text) + 0);
      }),
      { numRuns: rounds(200, 2000) },
    );
    for (const text of ['.', '-', '-.', '1..2', '1-']) {
      expect(() => numrange.asNumber.parse(`[${text},)`)).toThrow(ParseError);
    }
  });

  it('agree with Date on every instant that both can hold', () => {
    const instant = fc.oneof(
      fc.date({ min: new Date('-004713-11-24'), noInvalidDate: true }),
      fc.date({ min: new Date('0000-01-01'), max: new Date('+010001-01-01'), noInvalidDate: true }),
    );
    fc.assert(
      fc.property(instant, (date) => {
        const range = Range.atLeast(date, dates);
        expect(tstzrange.from(range).lower).toBe(date.toISOString().replace(/\.?0{0,3}Z/, 'Z'));
        expect(tstzrange.asDate.parse(tstzrange.format(range)).lower).toEqual(date);
      }),
      { numRuns: rounds(200, 2000) },
    );
  });
});

it('a daterange refuses a Date with a time of day, where false would mislead', () => {
  const days = daterange.parse('[2024-01-01,2024-01-05)');
  expect(days.contains(new Date('2024-01-02'))).toBe(true);
  expect(days.contains(new Date('2024-01-05'))).toBe(false);
  expect(() => days.contains(new Date('2024-01-02T10:00Z'))).toThrow('is not midnight in UTC');
});
