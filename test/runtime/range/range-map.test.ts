import fc from 'fast-check';
import { expect, test } from 'vitest';
import { integers, Range, RangeMap, reals } from '../../../src/index.js';
import { holds, smallSpec, steps, thrown, toRange } from './model.js';

test('a later entry splits an earlier one, in a new map', () => {
  const base = RangeMap.of([[Range.closed(1, 10), 'a']]);
  const split = base.set(Range.open(3, 6), 'b');
  expect(`${split}`).toBe('{[1, 3] => "a", (3, 6) => "b", [6, 10] => "a"}');
  expect(`${split.delete(Range.atLeast(5))}`).toBe('{[1, 3] => "a", (3, 5) => "b"}');
  expect(`${base}`).toBe('{[1, 10] => "a"}');
  expect(`${split.getEntry(4)}`).toBe('(3, 6),b');
  expect([split.get(NaN), split.has(0), split.size]).toEqual([undefined, false, 3]);
});

test('holds undefined as a value, and gives out copies of its entries', () => {
  const map = RangeMap.of([[Range.point(1n), undefined]]);
  for (const entry of map) entry.length = 0;
  expect([map.has(1n), map.has(2n)]).toEqual([true, false]);
});

test('refuses another domain', () => {
  const map = RangeMap.of([[Range.closed(1, 2, integers), 0]]);
  expect(thrown(() => map.set(Range.closed(1, 2), 1)).reason).toBe('mixed-domains');
  expect(thrown(() => map.delete(Range.closed(1, 2))).reason).toBe('mixed-domains');
});

test.each([
  { domain: reals, probes: steps(-22, 27, 0.5) },
  { domain: integers, probes: steps(-22, 27, 1) },
])('agrees with "the last write wins" over $domain.name', ({ domain, probes }) => {
  const write = fc.tuple(smallSpec, fc.option(fc.nat(), { nil: undefined }));
  fc.assert(
    fc.property(fc.array(write, { maxLength: 12 }), (writes) => {
      const entries = writes.map(([spec, value]) => [toRange(spec, domain), value] as const);
      const stepwise = entries.reduce(
        (map, [range, value]) => (value === undefined ? map.delete(range) : map.set(range, value)),
        RangeMap.of<number, number>([], domain),
      );
      const expected = probes.map((probe) => writes.findLast(([spec]) => holds(spec, probe))?.[1]);
      for (const map of [stepwise, RangeMap.of(entries)]) {
        expect(probes.map((probe) => map.get(probe))).toEqual(expected);
        const ranges = [...map.entries()].map(([range]) => range);
        expect(
          ranges.every((range, at) => (at ? range.isAfter(ranges[at - 1]!) : !range.isEmpty)),
        ).toBe(true);
      }
      expect(probes.map((probe) => stepwise.has(probe))).toEqual(
        expected.map((value) => value !== undefined),
      );
    }),
    { numRuns: 300 },
  );
});
