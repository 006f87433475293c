import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { integers, ordered, Range, RangeSet, reals } from '../../../src/index.js';
import { rounds } from '../../support/rounds.js';
import { EDGES, holds, smallSpecs, specOf, steps, toSet, type Spec } from './model.js';

const MAX = Number.MAX_SAFE_INTEGER;

function first<T>(count: number, values: Iterator<T>): T[] {
  return Array.from({ length: count }, () => values.next().value);
}

test('known results', () => {
  expect(`${RangeSet.parse('[5, 10] | [20, 30] | [25, inf)')}`).toBe('[5, 10] | [20, inf)');
  expect(`${RangeSet.parse('[1, 10) | (15, 20]').complement()}`).toBe(
    '(-inf, 1) | [10, 15] | (20, inf)',
  );
  expect(`${RangeSet.parse('[1, 10)').difference(Range.closedOpen(2, 8))}`).toBe(
    '[1, 2) | [8, 10)',
  );
  expect(`${RangeSet.of([]).union(RangeSet.parse('1..3'))}`).toBe('1..3');
  const set = RangeSet.parse('1..3 | 7..9');
  expect(
    [2, 5, Range.closed(7, 8, integers), RangeSet.parse('1 | 5')].map((x) => set.contains(x)),
  ).toEqual([true, false, true, false]);
  expect([0, 5, 10].map((value) => set.locate(value))).toEqual([-1, 0, 1]);
});

// `ordered` takes the general path, and the built-in domains the typed-array one.
describe.each([
  { domain: reals, probes: steps(-22, 27, 0.5) },
  { domain: ordered<number>((a, b) => a - b), probes: steps(-22, 27, 0.5) },
  { domain: integers, probes: steps(-23, 28, 1) },
])('against a naive model over $domain.name', ({ domain, probes }) => {
  const model = (specs: Spec[]) => probes.map((probe) => specs.some((spec) => holds(spec, probe)));
  const sameEdges = fc
    .tuple(smallSpecs, fc.constantFrom(...EDGES))
    .map(([specs, edges]) => specs.map((spec) => ({ ...spec, edges })));
  const anySpecs = fc.oneof(smallSpecs, sameEdges);

  function expectSet(set: RangeSet, expected: boolean[]) {
    expect(probes.map((probe) => set.contains(probe))).toEqual(expected);
    // Normalised: one piece for each run of members.
    expect(set.ranges).toHaveLength(expected.filter((is, at) => is && !expected[at - 1]).length);
  }

  test('building and look-up', () => {
    fc.assert(
      fc.property(anySpecs, (specs) => {
        const set = toSet(specs, domain);
        expectSet(set, model(specs));
        expect(probes.map((probe) => `${set.rangeContaining(probe)}`)).toEqual(
          probes.map((probe) => `${set.ranges.find((range) => range.contains(probe))}`),
        );
      }),
      { numRuns: rounds(40, 400) },
    );
  });

  test('operations and tests', () => {
    fc.assert(
      fc.property(anySpecs, anySpecs, anySpecs, (...specs) => {
        const [a, b, c] = specs.map((list) => toSet(list, domain)) as [
          RangeSet,
          RangeSet,
          RangeSet,
        ];
        const [x, y, z] = specs.map(model) as [boolean[], boolean[], boolean[]];
        expectSet(
          a.union(b, c),
          x.map((is, at) => is || y[at]! || z[at]!),
        );
        expectSet(
          RangeSet.of([a, b, c], domain),
          x.map((is, at) => is || y[at]! || z[at]!),
        );
        expectSet(
          a.intersection(b, c),
          x.map((is, at) => is && y[at]! && z[at]!),
        );
        expectSet(
          a.difference(b),
          x.map((is, at) => is && !y[at]),
        );
        expectSet(
          a.symmetricDifference(b),
          x.map((is, at) => is !== y[at]),
        );
        expectSet(
          a.complement(),
          x.map((is) => !is),
        );
        expect(a.overlaps(b)).toBe(x.some((is, at) => is && y[at]));
        expect(a.encloses(b)).toBe(y.every((is, at) => !is || x[at]));
      }),
      { numRuns: rounds(30, 300) },
    );
  });
});

describe.each([
  { domain: reals, bound: fc.double({ noNaN: true, noDefaultInfinity: true }) },
  { domain: integers, bound: fc.constantFrom(-MAX, 1 - MAX, -1, 0, 1, 2, MAX - 1, MAX) },
])('laws over $domain.name, to the edge of the domain', ({ domain, bound }) => {
  const set = fc.array(specOf(bound), { maxLength: 4 }).map((specs) => toSet(specs, domain));
  type Law = (a: RangeSet, b: RangeSet, c: RangeSet) => [RangeSet, RangeSet | Range];
  test.each<[string, Law]>([
    ['union commutes', (a, b) => [a.union(b), b.union(a)]],
    ['intersection commutes', (a, b) => [a.intersection(b), b.intersection(a)]],
    ['union associates', (a, b, c) => [a.union(b).union(c), a.union(b.union(c))]],
    [
      'distribution',
      (a, b, c) => [a.intersection(b.union(c)), a.intersection(b).union(a.intersection(c))],
    ],
    ['absorption', (a, b) => [a.union(a.intersection(b)), a]],
    ['De Morgan', (a, b) => [a.union(b).complement(), a.complement().intersection(b.complement())]],
    ['double complement', (a) => [a.complement().complement(), a]],
    ['excluded middle', (a) => [a.union(a.complement()), Range.all(domain)]],
    ['difference', (a, b) => [a.difference(b), a.intersection(b.complement())]],
    [
      'symmetric difference',
      (a, b) => [a.symmetricDifference(b), a.difference(b).union(b.difference(a))],
    ],
    ['text round trip', (a, b) => [RangeSet.parse(`${a.difference(b)}`, domain), a.difference(b)]],
  ])('%s', (_, law) => {
    fc.assert(
      fc.property(set, set, set, (a, b, c) => {
        const [left, right] = law(a, b, c);
        expect(left.equals(right), `${left} and ${right}`).toBe(true);
      }),
    );
  });
});

describe('values', () => {
  test.each([
    ['..', [0, 1, -1, 2, -2]],
    ['1..2 | 9..', [1, 2, 9, 10, 11]],
    ['..-9 | 1..2', [2, 1, -9, -10, -11]],
    ['..-1000000000000 | 0..1 | 1000000000000..', [0, 1, -1e12, 1e12, -1e12 - 1]],
    ['..infn', [0n, 1n, -1n, 2n, -2n]],
  ])('of %s', (text, expected) =>
    expect(first(5, RangeSet.parse(text).values())).toEqual(expected),
  );

  test('reach every member once', () => {
    fc.assert(
      fc.property(smallSpecs, (specs) => {
        const seen = first(200, toSet(specs, integers).values()).filter(
          (value) => Math.abs(value) <= 30,
        );
        const members = steps(-30, 30, 1).filter((value) =>
          specs.some((spec) => holds(spec, value)),
        );
        expect(seen.sort((a, b) => a - b)).toEqual(members);
      }),
    );
  });
});

test.each([reals, integers])('a pair of $name is a closed range', (domain) => {
  const bound = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.constantFrom(-0, -MAX, MAX));
  const pair = fc
    .tuple(bound, bound)
    .map(([a, b]) => (a > b ? ([b, a] as const) : ([a, b] as const)));
  fc.assert(
    fc.property(fc.array(pair, { maxLength: 4 }), (pairs) => {
      const ranges = pairs.map(([a, b]) => Range.closed(a, b, domain));
      expect(RangeSet.of(pairs, domain)).toEqual(RangeSet.of(ranges, domain));
    }),
  );
  expect(
    `${RangeSet.of([
      [1n, 2n],
      [3n, 4n],
    ])}`,
  ).toBe('1n..4n');
});

test('a builder stays usable, also after a refusal, and what it built does not change', () => {
  const builder = RangeSet.builder();
  expect(() => builder.add(5 as never)).toThrow('5 is not a Range');
  const before = builder.add(Range.closed(1, 2)).build();
  expect(`${builder.add(Range.closed(2, 3)).build()}; ${before}`).toBe('[1, 3]; [1, 2]');
});

test('comparisons: n log n to build, log n to look up, linear to combine', () => {
  let calls = 0;
  const counted = ordered<number>((a, b) => (calls++, a - b), { is: Number.isFinite });
  const cost = (action: () => unknown) => ((calls = 0), action(), calls);
  const size = 4096;
  const points = steps(0, size - 1, 1).map((index) => Range.point((index * 1237) % size, counted));
  const builder = RangeSet.builder(counted);
  expect(cost(() => (points.forEach((point) => builder.add(point)), builder.build()))).toBeLessThan(
    size * 16,
  );
  const set = builder.build();
  expect(set.ranges).toHaveLength(size);
  expect(cost(() => set.contains(77))).toBeLessThan(16);
  expect(cost(() => set.difference(set))).toBeLessThanOrEqual(size * 4);
  expect(cost(() => RangeSet.of([], counted).union(...points))).toBeLessThan(size * 32);
});
