import {
  bigintLine,
  coarsen,
  covers,
  integerLine,
  intersect,
  merge,
  realLine,
  subtract,
  type BigBound,
  type Interval,
  type Intervals,
} from './intervals.js';

/** Single values, and whole types, that no interval describes. */
export const Flag = {
  nan: 1,
  negativeZero: 2,
  infinity: 4,
  negativeInfinity: 8,
  undefined: 16,
  null: 32,
  true: 64,
  false: 128,
  string: 256,
  /** Also a function or a symbol. */
  object: 512,
  /**
   * The same as `undefined` and `null`, where the types deny them and are taken on trust: past the
   * end of an array, or without `strictNullChecks`. Tests see these, and no claim fails on them.
   */
  trustedUndefined: 1024,
  trustedNull: 2048,
} as const;

export const INFINITE = Flag.infinity | Flag.negativeInfinity;
export const SPECIAL_NUMBERS = Flag.nan | Flag.negativeZero | INFINITE;
export const UNDEFINEDS = Flag.undefined | Flag.trustedUndefined;
export const NULLS = Flag.null | Flag.trustedNull;
export const NULLISH = UNDEFINEDS | NULLS;
export const TRUSTED = Flag.trustedUndefined | Flag.trustedNull;
/** The `undefined` and the `null` that a claim must rule out. */
export const ABSENT = Flag.undefined | Flag.null;
export const BOOLEANS = Flag.true | Flag.false;
/** What an operator converts before it computes. */
export const CONVERTED = BOOLEANS | Flag.string | Flag.object;

/** What an expression may evaluate to. It may list too much, and never too little. */
export interface Value {
  /** Every double in these finite intervals. Zero here is +0. */
  readonly reals: Intervals;
  /** The whole doubles in these finite intervals, which lie outside `reals`. */
  readonly integers: Intervals;
  readonly bigints: Intervals<BigBound>;
  readonly flags: number;
}

const isWholePoint = ({ min, max }: Interval): boolean => min === max && Number.isInteger(min);

const NONE: Intervals<never> = [];

const hasWholeEnds = ({ min, max }: Interval): boolean =>
  Number.isInteger(min) && Number.isInteger(max) && !Object.is(min, -0) && !Object.is(max, -0);

const wholePartOf = ({ min, max }: Interval): Interval => ({
  min: Math.ceil(min) + 0,
  max: Math.floor(max) + 0,
});

const wholeNumbersIn = (intervals: Intervals): Intervals =>
  merge(integerLine, intervals.every(hasWholeEnds) ? intervals : intervals.map(wholePartOf));

const both = <Bound extends BigBound>(
  a: Intervals<Bound>,
  b: Intervals<Bound>,
): Intervals<Bound> => (a.length === 0 ? b : b.length === 0 ? a : a.concat(b));

/** A value from intervals in any order. The ends of `integers` need not be whole. */
export function valueOf({
  reals = NONE,
  integers = NONE,
  bigints = NONE,
  flags = 0,
}: Partial<Value>): Value {
  reals = merge(realLine, reals);
  if (reals.some(isWholePoint)) {
    integers = both(integers, reals.filter(isWholePoint));
    reals = reals.filter((interval) => !isWholePoint(interval));
  }
  if (integers.length > 0)
    integers = subtract(integerLine, wholeNumbersIn(integers), wholeNumbersIn(reals));
  return { reals, integers, bigints: merge(bigintLine, bigints), flags };
}

export const flagged = (flags: number): Value => ({
  reals: NONE,
  integers: NONE,
  bigints: NONE,
  flags,
});

const reflagged = (value: Value, flags: number): Value =>
  flags === value.flags
    ? value
    : { reals: value.reals, integers: value.integers, bigints: value.bigints, flags };

export const withFlags = (value: Value, flags: number): Value =>
  reflagged(value, value.flags | flags);

export const withoutFlags = (value: Value, flags: number): Value =>
  reflagged(value, value.flags & ~flags);

/** The numbers from `min` to `max` in the order of `<=`, with any infinity, and +0 but not −0. */
export function numbersBetween(min: number, max: number, isWhole = false): Value {
  if (!(min <= max)) return NOTHING;
  const finite = [
    { min: Math.max(min, -Number.MAX_VALUE) + 0, max: Math.min(max, Number.MAX_VALUE) + 0 },
  ];
  const flags =
    (min === -Infinity ? Flag.negativeInfinity : 0) | (max === Infinity ? Flag.infinity : 0);
  return valueOf(isWhole ? { integers: finite, flags } : { reals: finite, flags });
}

export const integersBetween = (min: number, max: number): Value => numbersBetween(min, max, true);

export const bigintsBetween = (min: BigBound, max: BigBound): Value =>
  min === Infinity || max === -Infinity ? NOTHING : valueOf({ bigints: [{ min, max }] });

/** The flag that stands for a number, or 0 if intervals do. */
export function flagOf(number: number): number {
  if (Number.isFinite(number)) return Object.is(number, -0) ? Flag.negativeZero : 0;
  return Number.isNaN(number) ? Flag.nan : number > 0 ? Flag.infinity : Flag.negativeInfinity;
}

export function exactly(constant: number | bigint): Value {
  if (typeof constant === 'bigint') return bigintsBetween(constant, constant);
  const flag = flagOf(constant);
  return flag ? flagged(flag) : numbersBetween(constant, constant, Number.isInteger(constant));
}

export const NOTHING: Value = flagged(0);
export const UNDEFINED: Value = flagged(Flag.undefined);
export const BOOLEAN: Value = flagged(BOOLEANS);
export const STRING: Value = flagged(Flag.string);
export const OBJECT: Value = flagged(Flag.object);
export const ANY_NUMBER: Value = withFlags(numbersBetween(-Infinity, Infinity), SPECIAL_NUMBERS);
export const FINITE: Value = withoutFlags(ANY_NUMBER, Flag.nan | INFINITE);
export const WHOLE: Value = withFlags(
  integersBetween(-Number.MAX_VALUE, Number.MAX_VALUE),
  Flag.negativeZero,
);
export const SAFE_INTEGER: Value = withFlags(
  integersBetween(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER),
  Flag.negativeZero,
);
export const ANY_BIGINT: Value = bigintsBetween(-Infinity, Infinity);
export const ANY_NUMERIC: Value = { ...ANY_NUMBER, bigints: ANY_BIGINT.bigints };
export const ANYTHING: Value = withFlags(ANY_NUMERIC, NULLISH | CONVERTED);

export const hasNumbers = ({ reals, integers, flags }: Value): boolean =>
  reals.length > 0 || integers.length > 0 || (flags & SPECIAL_NUMBERS) !== 0;

export const hasNumerics = (value: Value): boolean => hasNumbers(value) || value.bigints.length > 0;

export const isEmpty = (value: Value): boolean => value.flags === 0 && !hasNumerics(value);

export const numbersOf = (value: Value): Value => ({
  reals: value.reals,
  integers: value.integers,
  bigints: NONE,
  flags: value.flags & SPECIAL_NUMBERS,
});

export const numericsOf = (value: Value): Value => withoutFlags(value, NULLISH | CONVERTED);

export function join(...values: readonly Value[]): Value {
  return joinAll(values);
}

/** Whether `outer` plainly has all the intervals of `value`. Most joins and meets end here. */
const coversIntervals = (outer: Value, value: Value): boolean =>
  covers(outer.reals, value.reals) &&
  (covers(outer.integers, value.integers) || covers(outer.reals, value.integers)) &&
  covers(outer.bigints, value.bigints);

export function joinAll(values: readonly Value[]): Value {
  let widest = values[0] ?? NOTHING;
  let flags = 0;
  let areNested = true;
  for (const value of values) {
    flags |= value.flags;
    if (!areNested || coversIntervals(widest, value)) continue;
    areNested = coversIntervals(value, widest);
    widest = value;
  }
  if (areNested) return reflagged(widest, flags);
  const [reals, integers, bigints]: [Interval[], Interval[], Interval<BigBound>[]] = [[], [], []];
  for (const value of values) {
    for (const interval of value.reals) reals.push(interval);
    for (const interval of value.integers) integers.push(interval);
    for (const interval of value.bigints) bigints.push(interval);
  }
  return valueOf({ reals, integers, bigints, flags });
}

export function meet(a: Value, b: Value): Value {
  if (a === b || b === ANYTHING) return a;
  if (a === ANYTHING) return b;
  const flags = a.flags & b.flags;
  if (coversIntervals(b, a)) return reflagged(a, flags);
  if (coversIntervals(a, b)) return reflagged(b, flags);
  const mixed = both(intersect(a.integers, b.reals), intersect(a.reals, b.integers));
  return valueOf({
    reals: intersect(a.reals, b.reals),
    integers: both(intersect(a.integers, b.integers), mixed),
    bigints: intersect(a.bigints, b.bigints),
    flags,
  });
}

/** A longer run of integers is left in the reals around it, which it would shred. */
const MAX_POINTS_CUT = 8;

const pointsOf = ({ min, max }: Interval): Interval[] =>
  max - min < MAX_POINTS_CUT
    ? Array.from({ length: max - min + 1 }, (_, index) => ({ min: min + index, max: min + index }))
    : [];

/** Holds every member of `value` that is not in `removed`, which must be exact. */
export function without(value: Value, removed: Value): Value {
  const reals = subtract(realLine, value.reals, removed.reals);
  const rest = valueOf({
    reals: reals.length ? subtract(realLine, reals, removed.integers.flatMap(pointsOf)) : reals,
    integers: value.integers,
  });
  const integers = subtract(integerLine, rest.integers, removed.integers);
  return {
    reals: rest.reals,
    integers: subtract(integerLine, integers, wholeNumbersIn(removed.reals)),
    bigints: subtract(bigintLine, value.bigints, removed.bigints),
    flags: value.flags & ~removed.flags,
  };
}

export const isWithin = (value: Value, outer: Value): boolean =>
  (value.flags & ~outer.flags) === 0 &&
  (coversIntervals(outer, value) || isEmpty(without(value, outer)));

export const includes = (value: Value, constant: number | bigint): boolean =>
  isWithin(exactly(constant), value);

const ZEROS = withFlags(exactly(0), Flag.negativeZero);

/** No comparison and no range tells 0 from −0, so what holds one holds both. */
export const withBothZeros = (value: Value): Value =>
  value.flags & Flag.negativeZero || coversIntervals(value, ZEROS) ? join(value, ZEROS) : value;

/** No test tells a trusted `undefined` or `null` from any other, so this adds the one to the other. */
export const withBothAbsences = (value: Value): Value =>
  withFlags(value, (value.flags & UNDEFINEDS && UNDEFINEDS) | (value.flags & NULLS && NULLS));

/** The value with its `undefined` and `null` taken on trust, apart from those among `kept`. */
export function trusting(value: Value, kept = 0): Value {
  const moved = value.flags & ABSENT & ~kept;
  return withFlags(withoutFlags(value, moved), withBothAbsences(flagged(moved)).flags & TRUSTED);
}

/** The least and the greatest number, leaving NaN aside. */
export function boundsOf({ reals, integers, flags }: Value): Interval | undefined {
  let min = Math.min(reals[0]?.min ?? Infinity, integers[0]?.min ?? Infinity);
  let max = Math.max(reals.at(-1)?.max ?? -Infinity, integers.at(-1)?.max ?? -Infinity);
  if (flags & Flag.negativeZero) [min, max] = [Math.min(min, 0), Math.max(max, 0)];
  if (flags & Flag.negativeInfinity) min = -Infinity;
  if (flags & Flag.infinity) max = Infinity;
  return min <= max ? { min, max } : undefined;
}

/** The one number or bigint that this is, taking −0 for 0. */
export function constantOf(value: Value): number | bigint | undefined {
  if (value.flags & (Flag.nan | NULLISH | CONVERTED)) return undefined;
  if (value.bigints.length + Number(hasNumbers(value)) !== 1) return undefined;
  const { min, max } = value.bigints[0] ?? boundsOf(value)!;
  return min === max ? min : undefined;
}

/** The same or a wider value, with at most `count` intervals of each kind. */
export const coarsened = (value: Value, count: number): Value =>
  Math.max(value.reals.length, value.integers.length, value.bigints.length) <= count
    ? value
    : valueOf({
        reals: coarsen(value.reals, count),
        integers: coarsen(value.integers, count),
        bigints: coarsen(value.bigints, count),
        flags: value.flags,
      });
