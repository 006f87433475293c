// The zone against a naive model: the set of all points of a small grid that keep its constraints.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  constrained,
  edgesOf,
  joinZones,
  meetZones,
  pathsIn,
  widenConstraints,
} from '../../../src/checker/flow/relations/zone.js';
import { rounds } from '../../support/rounds.js';

const vertices = [1, 2, 9, 17].map((id) => ({ id }));
/** Only differences matter, so the first vertex stays at 0. No path weighs more than 6. */
const steps = Array.from({ length: 15 }, (_, index) => index - 7);
const grid = steps.flatMap((a) => steps.flatMap((b) => steps.map((c) => [0, a, b, c])));
const pairs = vertices.flatMap((low) =>
  vertices.filter((high) => high !== low).map((high) => ({ low, high })),
);

const differenceAt = (point, { low, high }) =>
  point[vertices.indexOf(low)] - point[vertices.indexOf(high)];
const pointsOf = (constraints) =>
  grid.filter((point) => constraints.every((each) => differenceAt(point, each) <= each.weight));

const constraints = fc
  .array(
    fc
      .tuple(fc.constantFrom(...pairs), fc.integer({ min: -2, max: 2 }))
      .map(([pair, weight]) => ({ ...pair, weight })),
    { maxLength: 6 },
  )
  .filter((list) => pointsOf(list).length > 0);

const zoneOf = (list) => list.reduce(constrained, undefined);
const branchOf = (zone) => ({ zone, isDefined: () => true });
const join = (a, b) => joinZones(branchOf(a), branchOf(b));
const boundIn = (zone, low, high) => pathsIn(branchOf(zone), low, 'above').get(high) ?? Infinity;
const boundsIn = (zone) => pairs.map(({ low, high }) => boundIn(zone, low, high));
const storedIn = (zone) =>
  vertices.flatMap((low) =>
    edgesOf(zone, low, 'above').map(({ other, weight }) => ({ low, high: other, weight })),
  );
const isWithin = (a, b) => boundsIn(a).every((bound, index) => bound <= boundsIn(b)[index]);

const check = (count, predicate) =>
  fc.assert(fc.property(...Array(count).fill(constraints), predicate), {
    numRuns: rounds(60, 1500),
  });

test('a bound is the greatest difference at any point, and is the same from both ends', () =>
  check(1, (list) => {
    const [zone, points] = [zoneOf(list), pointsOf(list)];
    for (const pair of pairs) {
      const greatest = Math.max(...points.map((point) => differenceAt(point, pair)));
      const bound = boundIn(zone, pair.low, pair.high);
      // With no bound, the difference is held back only by the edge of the grid.
      if (bound < Infinity) expect(bound + 0).toBe(greatest + 0);
      else
        expect(pointsOf([...list, { low: pair.high, high: pair.low, weight: -1 }])).not.toEqual([]);
      expect(pathsIn(branchOf(zone), pair.high, 'below').get(pair.low) ?? Infinity).toBe(bound);
    }
  }));

test('a meet has the points of both, and a join is the least zone with those of either', () =>
  check(2, (a, b) => {
    const [x, y] = [zoneOf(a), zoneOf(b)];
    expect(pointsOf(storedIn(meetZones(x, y)))).toEqual(pointsOf([...a, ...b]));
    const joined = new Set(pointsOf(storedIn(join(x, y))));
    expect([...pointsOf(a), ...pointsOf(b)].every((point) => joined.has(point))).toBe(true);
    expect(boundsIn(join(x, y))).toEqual(
      boundsIn(x).map((bound, index) => Math.max(bound, boundsIn(y)[index])),
    );
  }));

test('join and meet keep the laws of a lattice', () =>
  check(3, (...lists) => {
    const [a, b, c] = lists.map(zoneOf);
    const expectSame = (x, y) => expect(boundsIn(x)).toEqual(boundsIn(y));
    const expectSamePoints = (x, y) => expect(pointsOf(storedIn(x))).toEqual(pointsOf(storedIn(y)));
    expectSame(join(a, zoneOf(lists[0])), a);
    expectSame(join(a, b), join(b, a));
    expectSame(join(a, join(b, c)), join(join(a, b), c));
    expectSame(join(a, undefined), undefined);
    expectSame(meetZones(a, undefined), a);
    expectSame(meetZones(a, zoneOf(lists[0])), a);
    expectSamePoints(meetZones(a, b), meetZones(b, a));
    expectSamePoints(meetZones(a, meetZones(b, c)), meetZones(meetZones(a, b), c));
    expectSame(meetZones(a, join(a, b)), a);
    expectSame(join(a, meetZones(a, b)), a);
  }));

test('widening holds both zones, and any chain of it ends', () =>
  fc.assert(
    fc.property(constraints, fc.array(constraints, { maxLength: 12 }), (first, later) => {
      let [head, changes] = [first, 0];
      for (const next of later.map(zoneOf)) {
        const widened = widenConstraints(head, (low, high) => boundIn(next, low, high));
        expect(isWithin(zoneOf(head), zoneOf(widened)) && isWithin(next, zoneOf(widened))).toBe(
          true,
        );
        expect(widenConstraints(widened, (low, high) => boundIn(next, low, high))).toEqual(widened);
        changes += head.filter((each) => !widened.includes(each)).length;
        head = widened;
      }
      expect(changes).toBeLessThanOrEqual(3 * first.length);
    }),
    { numRuns: rounds(20, 500) },
  ));

test('no path leads through a vertex that may have no value', () => {
  const [a, b, c] = vertices;
  const zone = zoneOf([
    { low: a, high: b, weight: -1 },
    { low: b, high: c, weight: 0 },
  ]);
  expect(boundIn(zone, a, c)).toBe(-1);
  expect(pathsIn({ zone, isDefined: (each) => each !== b }, a, 'above').has(c)).toBe(false);
});
