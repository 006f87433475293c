import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InvalidRangeError, OutOfRangeError, UnitInterval } from '../../../src/index.js';
import { Segment } from '../../../src/runtime/segment/index.js';
import { rounds } from '../../support/rounds.js';

test('contains, exactly for the decimals as written', () => {
  const diagonal = Segment.closed([0, 0, 0], [3, 3, 3]);
  expect([
    diagonal.contains([1, 1, 1]),
    diagonal.contains([1, 2, 1]),
    diagonal.contains([4, 4, 4]),
  ]).toEqual([true, false, false]);
  const slope = Segment.closed([0, 0], [1, 3]);
  expect([slope.contains([0.1, 0.3]), slope.contains([0.1, 0.1 * 3])]).toEqual([true, false]);
  expect(Segment.closed([-1e308, 0], [1e308, 0]).contains([5e-324, 0])).toBe(true);
});

test.each([
  ['closed', [true, true, true]],
  ['open', [false, true, false]],
  ['closedOpen', [true, true, false]],
  ['openClosed', [false, true, true]],
] as const)('the ends of %s, also when flipped', (name, expected) => {
  const segment = Segment[name]([2], [0]);
  for (const same of [segment, segment.flip(), segment.ordered()]) {
    expect([2, 1, 0].map((x) => same.contains([x]))).toEqual(expected);
  }
  expect(Segment[name]([1], [1]).contains([1])).toBe(name === 'closed');
});

test('measures', () => {
  const segment = Segment.closedOpen([3, 4], [0, 0], 'road');
  expect(segment.length).toBe(5);
  expect([segment.closestPoint([-1, -1]), segment.squaredDistanceTo([-1, -1])]).toEqual([
    [0, 0],
    2,
  ]);
  expect([segment.closestPoint([5.5, -1]), segment.squaredDistanceTo([5.5, -1])]).toEqual([
    [1.5, 2],
    25,
  ]);
  expect([segment.pointAt(0), segment.pointAt(0.9), segment.pointAt(1)]).toEqual([
    [3, 4],
    [0.3, 0.4],
    [0, 0],
  ]);
  expect([`${segment.ordered()}`, segment.ordered().data]).toEqual(['((0, 0), (3, 4)]', 'road']);
  expect(`${Segment.closed([1, 5], [1, 2]).ordered()}`).toBe('[(1, 2), (1, 5)]');
  expect(Segment.closed([1, 1], [1, 1]).squaredDistanceTo([4, 5])).toBe(25);
});

test('agrees with plain arithmetic and with a search along the segment', () => {
  const coordinate = fc.integer({ min: -500, max: 500 }).map((value) => value / 10);
  const point = fc.array(coordinate, { minLength: 3, maxLength: 3 });
  const squared = (a: readonly number[], b: readonly number[]) =>
    a.reduce((sum, value, axis) => sum + (value - b[axis]!) ** 2, 0);
  fc.assert(
    fc.property(point, point, point, (start, end, other) => {
      const segment = Segment.closed(start, end);
      const distance = segment.squaredDistanceTo(other);
      expect(squared(segment.closestPoint(other), other)).toBeCloseTo(distance, 8);
      expect(segment.squaredDistanceTo(segment.closestPoint(other))).toBeCloseTo(0, 8);
      for (let step = 0; step <= 20; step++) {
        const along = segment.pointAt(UnitInterval.parse(step / 20));
        expect(along[0]).toBeCloseTo(start[0]! + ((end[0]! - start[0]!) * step) / 20, 8);
        expect(segment.contains(along)).toBe(true);
        expect(squared(along, other)).toBeGreaterThan(distance - 1e-8);
      }
    }),
  );
});

test('is immutable', () => {
  const start = [0, 0];
  const segment = Segment.closed(start, [1, 1]);
  start[0] = 9;
  expect(segment.start).toEqual([0, 0]);
  expect(() => (segment.end as number[]).pop()).toThrow(TypeError);
});

test.each<[any, any, string]>([
  [[0, NaN], [1, 1], '(0, NaN) is not an array of finite numbers'],
  [[0, 0], [1, 1, 1], '(1, 1, 1) does not have 2 coordinates'],
  [[], [], '() is not'],
  [undefined, [1], 'undefined is not'],
])('refuses %j to %j', (start, end, message) => {
  expect(() => Segment.closed(start, end)).toThrow(InvalidRangeError);
  expect(() => Segment.closed(start, end)).toThrow(message);
});

test('refuses a point of another dimension, and a fraction outside 0 to 1', () => {
  const segment: any = Segment.closed([0, 0], [1, 1]);
  expect(() => segment.contains([1])).toThrow('(1) does not have 2 coordinates');
  expect(() => segment.pointAt(1.5)).toThrow(OutOfRangeError);
});

test('new names the constructors', () => {
  expect(() => Reflect.construct(Segment, [[0], [1]])).toThrow('use Segment.closed');
});

test('works in 200,000 dimensions', () => {
  const point = (value: number, dimension = 200_000) => new Array(dimension).fill(value);
  expect(Segment.closed(point(0), point(2)).length).toBeCloseTo(Math.sqrt(800_000), 9);
  expect(() => Segment.closed([0], point(1))).toThrow(
    /^\(1, .{50,70}… of 200000\) does not have 1/,
  );

  const size = rounds(2000, 200_000);
  const segment = Segment.closed(point(0, size), point(2, size));
  expect(segment.contains(point(1, size))).toBe(true);
  expect(segment.squaredDistanceTo(point(3, size))).toBe(size);
});
