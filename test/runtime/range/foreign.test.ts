// Values from another realm, from another copy of the package, and through a serializer.
import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import { SuperJSON } from 'superjson';
import { describe, expect, test } from 'vitest';
import {
  dates,
  integers,
  ordered,
  Range,
  RangeMap,
  RangeSet,
  Sequence,
  units,
} from '../../../src/index.js';
import {
  daterange,
  int4multirange,
  int4range,
  tstzrange,
} from '../../../src/integrations/postgres/index.js';
import { thrown } from './model.js';

describe('a Date of another realm', () => {
  const foreign = (text: string): Date => runInNewContext(`new Date('${text}')`);
  const [start, middle, end] = ['2024-01-01', '2024-06-01', '2025-01-01'].map(foreign);

  test('is a Date', () => {
    expect(middle).not.toBeInstanceOf(Date);
    const year = Range.closedOpen(start, end);
    expect(year).toEqual(Range.parse('[2024-01-01, 2025-01-01)'));
    expect([year.contains(middle), RangeSet.of([[start, end]]).contains(middle)]).toEqual([
      true,
      true,
    ]);
    expect(RangeMap.of([[year, 'leap']]).get(middle)).toBe('leap');
    expect(year.by(864e5).includes(middle)).toBe(true);
    expect(() => Range.atLeast(foreign('never'))).toThrow(
      'Invalid Date is not in the domain "dates"',
    );
  });

  test('is copied, also by a domain of your own', () => {
    const date = foreign('2024-01-01');
    const ranges = [dates, ordered<Date>((a, b) => +a - +b)].map((each) => Range.point(date, each));
    date.setTime(0);
    expect(ranges.map(({ lower }) => lower)).toEqual([new Date(+start), new Date(+start)]);
  });

  test('is a Date to the codecs', () => {
    expect(tstzrange.parse('["2024-01-01 00:00:00+00",)').contains(middle)).toBe(true);
    expect(daterange.format(Range.closedOpen(start, end))).toBe('[2024-01-01,2025-01-01)');
    expect(Range.point(middle as never, daterange.domain).lower).toBe('2024-06-01');
  });

  test('cannot be faked', () => {
    expect(Range.all(dates).contains({ [Symbol.toStringTag]: 'Date', getTime: () => 0 })).toBe(
      false,
    );
  });
});

describe('another copy of the package', () => {
  const require = createRequire(import.meta.url);
  const other = require('ts-subrange');
  const range = Range.closed(1, 5, integers);
  const set = RangeSet.of([range]);
  const theirRange = other.Range.closed(1, 5, other.integers);
  const theirSet = other.RangeSet.of([theirRange]);
  const theirSequence = other.Sequence.to(1, 5);

  test.each([
    () => range.equals(theirRange),
    () => set.equals(theirSet),
    () => range.contains(theirRange),
    () => set.contains(theirRange),
    () => range.overlaps(theirSet),
    () => range.intersection(theirRange),
    () => set.union(theirSet),
    () => RangeSet.of([theirRange]),
    () => RangeMap.of([[theirRange, 1]]),
    () => Sequence.to(1, 5).equals(theirSequence),
    () => Sequence.to(1, 5).intersection(theirSequence),
    () => int4range.format(theirRange),
    () => int4multirange.encode(theirSet),
  ])('%s names it', (act) => {
    expect(thrown(act).message).toMatch(/^"1\.\.5.*" comes from another copy of ts-subrange/);
  });

  test('a value of another class of this copy is only not equal', () => {
    expect([range.equals(Sequence.to(1, 5)), Sequence.to(1, 5).equals(range)]).toEqual([
      false,
      false,
    ]);
  });

  test('its values come over as JSON', () => {
    expect(Range.fromJSON(theirRange.toJSON()).equals(range)).toBe(true);
    expect(RangeSet.fromJSON(theirSet.toJSON()).equals(set)).toBe(true);
    expect(Sequence.parse(theirSequence.toJSON()).equals(Sequence.to(1, 5))).toBe(true);
  });

  test('its domains are the same as ours', () => {
    expect(Range.closed(1, 5, other.integers)).toEqual(range);
    expect(Range.parse('[1, 6)', other.integers)).toEqual(range);
    expect(RangeSet.of([[1, 5]], other.integers)).toEqual(set);
    expect(Range.fromJSON(range.toJSON(), other.integers)).toEqual(range);

    const day = Range.point('2024-01-01', require('ts-subrange/postgres').daterange.domain);
    expect(day.equals(daterange.parse('[2024-01-01,2024-01-02)'))).toBe(true);
    expect(daterange.format(day)).toBe('[2024-01-01,2024-01-02)');
    const metre = (make) => Range.point('1 m', make({ m: 1 }));
    expect(metre(other.units).equals(metre(units))).toBe(true);
  });

  test('a domain made by spreading a built-in one stays its own', () => {
    const falling = { ...integers, compare: (a: number, b: number) => b - a };
    expect(Range.closed(5, 1, falling).domain).toBe(falling);
  });
});

describe('serializers', () => {
  const values = {
    range: Range.closedOpen(new Date(0), new Date(1000)),
    set: RangeSet.parse('1n..4n | 9n..'),
    steps: Sequence.linspace(0, 1, 4),
  };

  test('structuredClone refuses a range, and carries its JSON', () => {
    expect(() => structuredClone(values.range)).toThrow('could not be cloned');
    expect(Range.fromJSON(structuredClone(values.range.toJSON()))).toEqual(values.range);
    expect(RangeSet.fromJSON(structuredClone(values.set.toJSON()))).toEqual(values.set);
  });

  test('superjson carries what is registered with it', () => {
    const superjson = new SuperJSON();
    const register = (name: string, type: any, read: (json: any) => any) =>
      superjson.registerCustom<any, string>(
        {
          isApplicable: (value): value is any => value instanceof type,
          serialize: (value) => JSON.stringify(value),
          deserialize: (text) => read(JSON.parse(text)),
        },
        name,
      );
    register('Range', Range, Range.fromJSON);
    register('RangeSet', RangeSet, RangeSet.fromJSON);
    register('Sequence', Sequence, Sequence.parse);

    const copy = superjson.parse<typeof values>(superjson.stringify(values));
    expect(Object.entries(values).filter(([key, value]) => !copy[key].equals(value))).toEqual([]);
  });
});
