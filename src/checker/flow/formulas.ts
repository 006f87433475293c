// Formulas that use an operand twice, of which intervals alone would make too much.
import { doubleAfter } from '../values/intervals.js';
import {
  boundsOf,
  constantOf,
  FINITE,
  integersBetween,
  isWithin,
  meet,
  numbersBetween,
  SAFE_INTEGER,
  withBothZeros,
  withoutFlags,
  TRUSTED,
  type Value,
} from '../values/value.js';
import { operandsOf, type Term } from './terms.js';

type ValueOf = (term: Term) => Value;

const UNIT = withBothZeros(numbersBetween(0, 1));

/** Both orders of the operands of a sum or a product. */
const eitherWay = ([a, b]: readonly Term[]): [Term, Term][] =>
  a && b
    ? [
        [a, b],
        [b, a],
      ]
    : [];

/** Whether a tie between this double and the next one up rounds to this one, and not to Infinity. */
const isEven = (value: number): boolean =>
  value < Number.MAX_VALUE && (value / (doubleAfter(value) - value)) % 2 === 0;

/** `a + (b - a) * t`, for `t` from 0 to 1, lies between `a` and `b` but for rounding. */
function interpolation(term: Term, valueOf: ValueOf): Value | undefined {
  for (const [a, product] of eitherWay(operandsOf(term, '+'))) {
    for (const [difference, share] of eitherWay(operandsOf(product, '*'))) {
      const [b, start] = operandsOf(difference, '-');
      if (start !== a || !isWithin(valueOf(share), UNIT)) continue;
      if (![a, b!, difference].every((each) => isWithin(valueOf(each), FINITE))) continue;
      const ends = [a, b!].flatMap((each) => boundsOf(valueOf(each)) ?? []);
      const [min, max] = [
        Math.min(...ends.map((end) => end.min)),
        Math.max(...ends.map((end) => end.max)),
      ];
      const slack = Math.max(-min, max) * 2 ** -50;
      // With nothing negative, the difference is at least −a, and errs by at most half a unit of `max`.
      const [low, high] =
        min >= 0
          ? [Math.max(min - slack, 0), isEven(max) ? max : max + slack]
          : [min - slack, max + slack];
      return withBothZeros(numbersBetween(low, high));
    }
  }
  return undefined;
}

/** `a - Math.floor(a / n) * n`, for integers small enough that no step rounds across a whole number. */
function flooredRemainder(term: Term, valueOf: ValueOf): Value | undefined {
  const [a, multiple] = operandsOf(term, '-');
  for (const [whole, size] of eitherWay(multiple ? operandsOf(multiple, '*') : [])) {
    const [dividend, divisor] = operandsOf(whole, 'Math.floor').flatMap((each) =>
      operandsOf(each, '/'),
    );
    const period = dividend === a && divisor === size ? constantOf(valueOf(size)) : undefined;
    if (typeof period !== 'number' || period < 1 || !isWithin(valueOf(size), SAFE_INTEGER))
      continue;
    const limit = Number.MAX_SAFE_INTEGER - period;
    if (isWithin(valueOf(a!), withBothZeros(integersBetween(-limit, limit))))
      return withBothZeros(integersBetween(0, period - 1));
  }
  return undefined;
}

/** The values of a term, less those that its formula rules out. */
export function byFormula(term: Term, value: Value, evaluate: ValueOf): Value {
  const valueOf: ValueOf = (each) => withoutFlags(evaluate(each), TRUSTED);
  const known = interpolation(term, valueOf) ?? flooredRemainder(term, valueOf);
  return known ? meet(value, known) : value;
}
