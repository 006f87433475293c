// Operations on bigints. One that throws, as a division by zero does, gives no value.
import type { Binary, Unary } from './arithmetic.js';
import { coarsen, greater, intersect, lesser, type BigBound, type Interval } from './intervals.js';
import { MAX_INTERVALS } from './pieces.js';
import { coarsened, valueOf, type Value } from './value.js';

type Run = Interval<BigBound>;

/** A bound past this many bits counts as none, so that no computation grows without limit. */
const MAX_BITS = 4096n;
const HUGE = 1n << MAX_BITS;
const ALL: Run = { min: -Infinity, max: Infinity };
const SIGNS: readonly Run[] = [
  { min: -Infinity, max: -1n },
  { min: 0n, max: 0n },
  { min: 1n, max: Infinity },
];

const signOf = (a: BigBound): number => (a < 0 ? -1 : a > 0 ? 1 : 0);
const negated = (a: BigBound): BigBound => -a;
const sum = (a: BigBound, b: BigBound): BigBound =>
  typeof a === 'number' ? a : typeof b === 'number' ? b : a + b;

function product(a: BigBound, b: BigBound): BigBound {
  if (typeof a === 'bigint' && typeof b === 'bigint') return a * b;
  return a === 0n || b === 0n ? 0n : signOf(a) * signOf(b) * Infinity;
}

const quotient = (a: BigBound, b: BigBound): BigBound =>
  typeof b === 'number' ? 0n : typeof a === 'number' ? a * signOf(b) : a / b;

/** For a base and an exponent that are not negative. */
function raised(base: BigBound, exponent: BigBound): BigBound {
  if (exponent === 0n || base === 1n) return 1n;
  if (base === 0n) return 0n;
  if (typeof base === 'number' || typeof exponent === 'number') return Infinity;
  return BigInt(base.toString(2).length - 1) * exponent > MAX_BITS ? Infinity : base ** exponent;
}

const runsOf = ({ bigints }: Value): readonly Run[] =>
  intersect(coarsen(bigints, MAX_INTERVALS), SIGNS);

const fromRuns = (runs: readonly Run[]): Value =>
  coarsened(
    valueOf({
      bigints: runs.map(({ min, max }) => ({
        min: min < -HUGE ? -Infinity : lesser<BigBound>(min, HUGE),
        max: max > HUGE ? Infinity : greater<BigBound>(max, -HUGE),
      })),
    }),
    MAX_INTERVALS,
  );

const unary =
  (map: (a: Run) => Run | Run[]): Unary =>
  (a) =>
    fromRuns(runsOf(a).flatMap(map));

const binary =
  (map: (a: Run, b: Run) => Run | Run[]): Binary =>
  (left, right) =>
    fromRuns(runsOf(left).flatMap((a) => runsOf(right).flatMap((b) => map(a, b))));

function corners(a: Run, b: Run, apply: (a: BigBound, b: BigBound) => BigBound): Run {
  const ends = [a.min, a.max].flatMap((x) => [apply(x, b.min), apply(x, b.max)]);
  return { min: ends.reduce(lesser), max: ends.reduce(greater) };
}

const mirrored = ({ min, max }: Run): Run => ({ min: negated(max), max: negated(min) });
const magnitudeOf = (a: Run): Run => (a.min < 0 ? mirrored(a) : a);
const sumOf = (a: Run, b: Run): Run => ({ min: sum(a.min, b.min), max: sum(a.max, b.max) });
const inverted = (a: Run): Run => sumOf(mirrored(a), { min: -1n, max: -1n });
const powersOfTwo = (count: Run): Run => corners({ min: 2n, max: 2n }, count, raised);

export const add: Binary = binary(sumOf);
export const subtract: Binary = binary((a, b) => sumOf(a, mirrored(b)));
export const multiply: Binary = binary((a, b) => corners(a, b, product));
export const divide: Binary = binary((a, b) => (b.min === 0n ? [] : corners(a, b, quotient)));
export const min: Binary = binary((a, b) => corners(a, b, lesser));
export const max: Binary = binary((a, b) => corners(a, b, greater));
export const negate: Unary = unary(mirrored);
export const abs: Unary = unary(magnitudeOf);
export const not: Unary = unary(inverted);
export const square: Unary = unary((a) => corners(a, a, product));

export const remainder: Binary = binary((a, b) => {
  if (b.min === 0n) return [];
  const [dividend, divisor] = [magnitudeOf(a), magnitudeOf(b)];
  if (dividend.max < divisor.min) return a;
  const size = { min: 0n, max: lesser(dividend.max, sum(divisor.max, -1n)) };
  return a.min < 0 ? mirrored(size) : size;
});

export const power: Binary = binary((base, exponent) => {
  if (exponent.min < 0) return [];
  const size = corners(magnitudeOf(base), exponent, raised);
  if (base.min >= 0) return size;
  if (exponent.min !== exponent.max) return [size, mirrored(size)];
  return BigInt(exponent.min) % 2n === 0n ? size : mirrored(size);
});

function shiftedBy(a: Run, count: Run): Run {
  if (count.min >= 0) return corners(a, powersOfTwo(count), product);
  // A shift to the right rounds down, and a division towards zero.
  const divisor = powersOfTwo(mirrored(count));
  const down = (run: Run): Run => ({
    min: quotient(run.min, divisor.max),
    max: quotient(run.max, lesser<BigBound>(divisor.min, HUGE)),
  });
  return a.min < 0 ? inverted(down(inverted(a))) : down(a);
}

export const shiftLeft: Binary = binary(shiftedBy);
export const shiftRight: Binary = binary((a, count) => shiftedBy(a, mirrored(count)));

const onesCovering = (a: BigBound): BigBound =>
  typeof a === 'number' ? a : (1n << BigInt(a.toString(2).length)) - 1n;

const mixedBits = (a: Run, b: Run): Run =>
  a.min < 0 || b.min < 0 ? ALL : { min: 0n, max: onesCovering(greater(a.max, b.max)) };

export const or: Binary = binary(mixedBits);
export const xor: Binary = binary(mixedBits);
export const and: Binary = binary((a, b) => {
  const masks = [a, b].filter(({ min }) => min >= 0).map(({ max }) => max);
  return masks.length > 0 ? { min: 0n, max: masks.reduce(lesser) } : { min: -Infinity, max: -1n };
});
