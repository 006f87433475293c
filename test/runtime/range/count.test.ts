import fc from 'fast-check';
import { expect, test } from 'vitest';
import { daterange, datemultirange } from '../../../src/integrations/postgres/index.js';
import { integers, ordered, parseRangeList, Range, RangeSet } from '../../../src/index.js';
import { rounds } from '../../support/rounds.js';
import { holds, smallSpecs, steps, thrown, toSet } from './model.js';

test('count and toArray agree with a naive model', () => {
  fc.assert(
    fc.property(smallSpecs, (specs) => {
      const set = toSet(specs, integers);
      const members = steps(-30, 30, 1).filter((value) => specs.some((spec) => holds(spec, value)));
      if (members.includes(-30) || members.includes(30)) {
        expect(set.count()).toBe(Infinity);
        expect(() => set.toArray()).toThrow('it is unbounded');
      } else expect([set.count(), set.toArray(members.length)]).toEqual([members.length, members]);
    }),
    { numRuns: rounds(100, 2000) },
  );
});

test('too many values are refused at once', () => {
  expect(thrown(() => parseRangeList('20-').toArray())).toMatchObject({ reason: 'overflow' });
  expect(() => parseRangeList('1-3, 7').toArray(3)).toThrow(
    '"1..3 | 7": it has more than 3 values',
  );
  expect(parseRangeList('1-9000000000000000').count()).toBe(9e15);
  expect(() => parseRangeList('1-9000000000000000').toArray()).toThrow('more than 33554432 values');
  expect(() => RangeSet.parse('0n..33554432n').toArray()).toThrow('it has more than');
  expect(() => parseRangeList('1').toArray(NaN)).toThrow('the limit must be a safe integer');
});

test('a count is never rounded', () => {
  for (const text of ['-9000000000000000..9000000000000000', `0n..${10n ** 400n}n`]) {
    expect(thrown(() => RangeSet.parse(text).count()).reason).toBe('overflow');
  }
  const far = 10n ** 30n;
  expect(RangeSet.of([[far, far + 2n]]).toArray()).toEqual([far, far + 1n, far + 2n]);
});

test('other discrete domains', () => {
  const days = datemultirange.parse('{[2024-02-28,2024-03-01),[2025-01-01,2025-01-01]}');
  expect([days.count(), days.toArray()]).toEqual([3, ['2024-02-28', '2024-02-29', '2025-01-01']]);
  const endless = RangeSet.of([daterange.parse('[2024-01-01,infinity)')]);
  expect(endless.count()).toBe(Infinity);
  expect(() => endless.toArray()).toThrow('more than');

  const step = (by: number) => (letter: string) => String.fromCharCode(letter.charCodeAt(0) + by);
  const letters = ordered<string>((a, b) => a.localeCompare(b), {
    next: step(1),
    previous: step(-1),
    min: 'a',
    max: 'e',
  });
  const rest = RangeSet.of([Range.point('c', letters)]).complement();
  expect(rest.toArray()).toEqual(['a', 'b', 'd', 'e']);
  expect(() => rest.toArray(3)).toThrow('more than 3 values');
  expect(thrown(() => rest.count()).reason).toBe('unsupported');
});

test('reals have no count', () => {
  expect(() => RangeSet.parse('[0, 1]').count()).toThrow('not discrete');
  expect(() => RangeSet.parse('[0, 1]').toArray()).toThrow('not discrete');
  expect([RangeSet.of([]).count(), RangeSet.of([]).toArray()]).toEqual([0, []]);
});
