// What is left of a value once a comparison with another has come out one way.
import { bigintLine, doubleAfter, doubleBefore, hull } from './intervals.js';
import {
  ANY_BIGINT,
  ANY_NUMBER,
  bigintsBetween,
  boundsOf,
  constantOf,
  CONVERTED,
  exactly,
  Flag,
  flagged,
  hasNumbers,
  hasNumerics,
  join,
  meet,
  NOTHING,
  NULLISH,
  NULLS,
  UNDEFINEDS,
  withBothAbsences,
  numbersBetween,
  withBothZeros,
  without,
  withoutFlags,
  type Value,
} from './value.js';

export type Order = '<' | '<=' | '>' | '>=';

/** The same comparison with its sides swapped. */
export const swapped: Readonly<Record<Order, Order>> = {
  '<': '>',
  '<=': '>=',
  '>': '<',
  '>=': '<=',
};

/** What holds when the comparison is false and neither side is NaN. */
export const opposite: Readonly<Record<Order, Order>> = {
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
};

function numbersOnSide(order: Order, other: Value): Value {
  const bounds = boundsOf(other);
  if (!bounds) return NOTHING;
  const { min, max } = bounds;
  if (order === '<=') return withBothZeros(numbersBetween(-Infinity, max));
  if (order === '>=') return withBothZeros(numbersBetween(min, Infinity));
  if (order === '<')
    return max > -Infinity ? numbersOnSide('<=', exactly(doubleBefore(max))) : NOTHING;
  return min < Infinity ? numbersOnSide('>=', exactly(doubleAfter(min))) : NOTHING;
}

function bigintsOnSide(order: Order, other: Value): Value {
  const bounds = hull(other.bigints);
  if (!bounds) return NOTHING;
  const { min, max } = bounds;
  if (order === '<' || order === '<=') {
    return bigintsBetween(-Infinity, order === '<' ? bigintLine.before(max) : max);
  }
  return bigintsBetween(order === '>' ? bigintLine.after(min) : min, Infinity);
}

/** The bigints that compare so with some number of `other`. */
function bigintsBesideNumbers(order: Order, other: Value): Value {
  const bounds = boundsOf(other);
  if (!bounds) return NOTHING;
  const bound = order[0] === '<' ? bounds.max : bounds.min;
  if (!Number.isFinite(bound)) return ANY_BIGINT;
  const whole = order === '<' || order === '>=' ? Math.ceil(bound) : Math.floor(bound);
  return bigintsOnSide(order, exactly(BigInt(whole)));
}

/** The part of `value` for which `value order other` can be true. */
export function constrain(value: Value, order: Order, other: Value): Value {
  const isConverted = other.flags & CONVERTED || (other.flags & NULLS && !hasNumerics(other));
  if (isConverted) return withoutFlags(value, Flag.nan);
  if (other.flags & Flag.null) other = join(other, exactly(0));
  const { bigints } = value;
  return meet(
    value,
    join(
      other.bigints.length > 0 ? withoutFlags(ANY_NUMBER, Flag.nan) : numbersOnSide(order, other),
      bigints.length > 0 ? bigintsOnSide(order, other) : NOTHING,
      bigints.length > 0 && hasNumbers(other) ? bigintsBesideNumbers(order, other) : NOTHING,
      flagged(CONVERTED | NULLS),
    ),
  );
}

/** What makes every comparison false, or may. */
export const UNORDERED: number = Flag.nan | UNDEFINEDS | Flag.string | Flag.object;

/** The part of `value` for which `value order other` can be false. */
export function constrainFalse(value: Value, order: Order, other: Value): Value {
  if (other.flags & UNORDERED) return value;
  return join(constrain(value, opposite[order], other), flagged(value.flags & UNORDERED));
}

/** The part of `value` that can be `===` to `other`. */
export const constrainEqual = (value: Value, other: Value): Value =>
  withoutFlags(meet(value, withBothAbsences(withBothZeros(other))), Flag.nan);

const SINGLE_FLAGS: readonly number[] = [UNDEFINEDS, NULLS, Flag.true, Flag.false];

/** The part of `value` that can be `!==` to `other`. */
export function constrainUnequal(value: Value, other: Value): Value {
  other = withBothAbsences(other);
  const isSingle =
    constantOf(other) !== undefined || (!hasNumerics(other) && SINGLE_FLAGS.includes(other.flags));
  return isSingle ? without(value, withBothZeros(other)) : value;
}

export const NULLISH_VALUE: Value = flagged(NULLISH);
