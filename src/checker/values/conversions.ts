import type { Unary } from './arithmetic.js';
import type { BigBound } from './intervals.js';
import {
  ANY_BIGINT,
  ANY_NUMBER,
  exactly,
  Flag,
  flagged,
  integersBetween,
  joinAll,
  meet,
  NOTHING,
  NULLISH,
  NULLS,
  numbersOf,
  UNDEFINEDS,
  valueOf,
  WHOLE,
  withBothZeros,
  without,
  type Value,
} from './value.js';

/** What `Number(value)` gives. */
export const toNumber: Unary = (value) =>
  value.flags & (Flag.string | Flag.object)
    ? ANY_NUMBER
    : joinAll([
        numbersOf(value),
        ...value.bigints.map(({ min, max }) => integersBetween(Number(min), Number(max))),
        value.flags & UNDEFINEDS ? exactly(NaN) : NOTHING,
        value.flags & (NULLS | Flag.false) ? exactly(0) : NOTHING,
        value.flags & Flag.true ? exactly(1) : NOTHING,
      ]);

/** What `BigInt(value)` gives when it does not throw. */
export const toBigint: Unary = (value) => {
  if (value.flags & (Flag.string | Flag.object)) return ANY_BIGINT;
  const { integers } = meet(withBothZeros(toNumber({ ...value, bigints: [] })), WHOLE);
  const converted = integers.map(({ min, max }): { min: BigBound; max: BigBound } => ({
    min: min === -Number.MAX_VALUE ? -Infinity : BigInt(min),
    max: max === Number.MAX_VALUE ? Infinity : BigInt(max),
  }));
  return valueOf({ bigints: [...value.bigints, ...converted] });
};

const FALSY: Value = joinAll([
  exactly(0),
  exactly(0n),
  flagged(Flag.nan | Flag.negativeZero | Flag.false | NULLISH),
]);
/** A string may be empty, so it counts on both sides. */
const MAYBE_FALSY: Value = { ...FALSY, flags: FALSY.flags | Flag.string };

export const truthyPart: Unary = (value) => without(value, FALSY);
export const falsyPart: Unary = (value) => meet(value, MAYBE_FALSY);
