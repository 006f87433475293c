import fc from 'fast-check';
import { expect, test } from 'vitest';
import { integers, Range, RangeMap, RangeSet, reals } from '../../../src/index.js';
import { rounds } from '../../support/rounds.js';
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
    { numRuns: rounds(30, 300) },
  );
});

test('a map or a set keeps the domain that it was given, even when empty', () => {
  const stranger = Range.closed(0.5, 1.5);
  const map = RangeMap.of<number, string>([], integers);
  const emptied = map.set(Range.point(1, integers), 'a').delete(Range.all(integers));
  for (const each of [map, emptied, RangeMap.fromJSON(map.toJSON())]) {
    expect(thrown(() => each.set(stranger, 'a')).reason).toBe('mixed-domains');
    expect(thrown(() => each.merge(stranger, 'a', String)).reason).toBe('mixed-domains');
  }
  const set = RangeSet.of([], integers);
  for (const each of [
    set,
    set.union(set),
    RangeSet.parse('empty', integers),
    RangeSet.fromJSON(set.toJSON()),
  ]) {
    expect(thrown(() => each.union(stranger)).reason).toBe('mixed-domains');
  }
});

test('one that was given no domain takes that of its first values', () => {
  const range = Range.closed(1n, 2n) as never;
  for (const map of [RangeMap.of(), RangeMap.fromJSON({ domain: 'reals', entries: [] })]) {
    expect(map.set(range, 'a').domain.name).toBe('bigints');
  }
  for (const set of [RangeSet.of([]), RangeSet.fromJSON({ domain: 'reals', ranges: [] })]) {
    expect(`${set.union(range)}`).toBe('1n..2n');
  }
});

test('coalesce joins neighbours that touch and have the same value', () => {
  const map = RangeMap.of([
    [Range.closedOpen(0, 1), 'a'],
    [Range.closedOpen(1, 2), 'a'],
    [Range.open(2, 3), 'a'],
    [Range.closed(3, 4), 'A'],
  ]);
  expect(`${map.coalesce()}`).toBe('{[0, 2) => "a", (2, 3) => "a", [3, 4] => "A"}');
  expect(`${map.coalesce((a, b) => a.toUpperCase() === b)}`).toBe(
    '{[0, 1) => "a", [1, 2) => "a", (2, 4] => "a"}',
  );
  expect(map.size).toBe(4);
  expect(() => map.coalesce('id' as never)).toThrow('isSame must be a function, got "id"');
  expect(() => map.merge(map, undefined as never)).toThrow('combine must be a function');
});

test.each([
  { domain: reals, probes: steps(-22, 27, 0.5) },
  { domain: integers, probes: steps(-22, 27, 1) },
])('merge and coalesce agree with a naive model over $domain.name', ({ domain, probes }) => {
  const join = (earlier: string, later: string) => earlier + later;
  const write = fc.tuple(smallSpec, fc.constantFrom('a', 'b'));
  fc.assert(
    fc.property(fc.array(write, { maxLength: 10 }), (writes) => {
      const entries = writes.map(([spec, value]) => [toRange(spec, domain), value] as const);
      const empty = RangeMap.of<number, string>([], domain);
      const stepwise = entries.reduce(
        (map, [range, value]) => map.merge(range, value, join),
        empty,
      );
      const halves = empty
        .merge(entries.slice(0, 4), join)
        .merge(empty.merge(entries.slice(4), join), join);
      const expected = probes.map(
        (probe) =>
          writes.map(([spec, value]) => (holds(spec, probe) ? value : '')).join('') || undefined,
      );
      for (const map of [stepwise, halves, stepwise.coalesce()]) {
        expect(probes.map((probe) => map.get(probe))).toEqual(expected);
      }
      const runs = expected.filter(
        (value, at) => value !== undefined && value !== expected[at - 1],
      );
      expect([...halves.coalesce()].map(([, value]) => value)).toEqual(runs);
    }),
    { numRuns: rounds(50, 1000) },
  );
});
