import {
  bigintLine,
  coarsen,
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
} as const;

export const INFINITE = Flag.infinity | Flag.negativeInfinity;
export const SPECIAL_NUMBERS = Flag.nan | Flag.negativeZero | INFINITE;
export const NULLISH = Flag.undefined | Flag.null;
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

const wholeNumbersIn = (intervals: Intervals): Intervals =>
  merge(
    integerLine,
    intervals.map(({ min, max }) => ({ min: Math.ceil(min) + 0, max: Math.floor(max) + 0 })),
  );

/** A value from intervals in any order. The ends of `integers` need not be whole. */
export function valueOf(parts: Partial<Value>): Value {
  const merged = merge(realLine, parts.reals ?? []);
  const reals = merged.filter((interval) => !isWholePoint(interval));
  const integers = wholeNumbersIn([...(parts.integers ?? []), ...merged.filter(isWholePoint)]);
  return {
    reals,
    integers: integers.length ? subtract(integerLine, integers, wholeNumbersIn(reals)) : integers,
    bigints: merge(bigintLine, parts.bigints ?? []),
    flags: parts.flags ?? 0,
  };
}

export const flagged = (flags: number): Value => ({ reals: [], integers: [], bigints: [], flags });

export const withFlags = (value: Value, flags: number): Value =>
  (value.flags | flags) === value.flags ? value : { ...value, flags: value.flags | flags };

export const withoutFlags = (value: Value, flags: number): Value =>
  value.flags & flags ? { ...value, flags: value.flags & ~flags } : value;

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

export function exactly(constant: number | bigint): Value {
  if (typeof constant === 'bigint') return bigintsBetween(constant, constant);
  if (Number.isNaN(constant)) return flagged(Flag.nan);
  return Object.is(constant, -0) ? flagged(Flag.negativeZero) : numbersBetween(constant, constant);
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
  ...value,
  bigints: [],
  flags: value.flags & SPECIAL_NUMBERS,
});

export const numericsOf = (value: Value): Value => withoutFlags(value, NULLISH | CONVERTED);

export function join(...values: readonly Value[]): Value {
  return joinAll(values);
}

export function joinAll(values: readonly Value[]): Value {
  const [first = NOTHING] = values;
  if (values.every((value) => value === first)) return first;
  return valueOf({
    reals: values.flatMap(({ reals }) => reals),
    integers: values.flatMap(({ integers }) => integers),
    bigints: values.flatMap(({ bigints }) => bigints),
    flags: values.reduce((flags, value) => flags | value.flags, 0),
  });
}

export function meet(a: Value, b: Value): Value {
  if (a === b || b === ANYTHING) return a;
  if (a === ANYTHING) return b;
  return valueOf({
    reals: intersect(a.reals, b.reals),
    integers: [
      ...intersect(a.integers, b.integers),
      ...intersect(a.integers, b.reals),
      ...intersect(a.reals, b.integers),
    ],
    bigints: intersect(a.bigints, b.bigints),
    flags: a.flags & b.flags,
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
  value === outer || outer === ANYTHING || isEmpty(without(value, outer));

export const includes = (value: Value, constant: number | bigint): boolean =>
  isWithin(exactly(constant), value);

const ZEROS = withFlags(exactly(0), Flag.negativeZero);

/** No comparison and no range tells 0 from −0, so what holds one holds both. */
export const withBothZeros = (value: Value): Value =>
  value.flags & Flag.negativeZero || includes(value, 0) ? join(value, ZEROS) : value;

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
  const ends = [...value.bigints, ...(hasNumbers(value) ? [boundsOf(value)!] : [])];
  return ends.length === 1 && ends[0]!.min === ends[0]!.max ? ends[0]!.min : undefined;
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
