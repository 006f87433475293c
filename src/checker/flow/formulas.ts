// Formulas that use an operand twice, of which intervals alone would make too much.
import { lowestBit } from '../values/bitwise.js';
import { constrain, type Order } from '../values/comparisons.js';
import { doubleAfter } from '../values/intervals.js';
import {
  ANY_NUMBER,
  ANY_NUMERIC,
  boundsOf,
  exactly,
  Flag,
  withFlags,
  constantOf,
  FINITE,
  hasNumbers,
  integersBetween,
  join,
  isWithin,
  meet,
  numbersBetween,
  SAFE_INTEGER,
  withBothZeros,
  withoutFlags,
  TRUSTED,
  type Value,
} from '../values/value.js';
import { eitherWay, operandsOf, operatorOf, type Term } from './terms.js';

type ValueOf = (term: Term) => Value;

const UNIT = withBothZeros(numbersBetween(0, 1));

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

const AT_LEAST_ONE = numbersBetween(1, Number.MAX_VALUE);
const WORDS = new Map([
  ['>>', withBothZeros(integersBetween(-(2 ** 31), 2 ** 31 - 1))],
  ['>>>', withBothZeros(integersBetween(0, 2 ** 32 - 1))],
]);
const ROUNDINGS = ['Math.floor', 'Math.ceil', 'Math.round', 'Math.trunc'];

/** The difference of which a term is a share, from none to all if it is whole: `d` in `d >> 1`. */
function wholeOfShare(term: Term, valueOf: ValueOf): Term | undefined {
  if (term.kind !== 'operation') return undefined;
  const operator = operatorOf(term);
  if (operator === '-') return term;
  const [first, second] = term.operands as [Term, Term];
  if (operator === '*') {
    const found = eitherWay(term.operands).find(([, share]) => isWithin(valueOf(share), UNIT));
    return found && wholeOfShare(found[0], valueOf);
  }
  const word = WORDS.get(operator);
  const shrinks = word
    ? isWithin(valueOf(first), word)
    : operator === '/'
      ? isWithin(valueOf(second), AT_LEAST_ONE)
      : ROUNDINGS.includes(operator);
  return shrinks ? wholeOfShare(first, valueOf) : undefined;
}

const AT_LEAST_TWO = numbersBetween(2, Number.MAX_VALUE);

/** The difference of which a term is at most half. Half of a rounded difference is less than the true one. */
function wholeOfHalf(term: Term, valueOf: ValueOf): Term | undefined {
  const [difference, divisor] = operandsOf(term, '/');
  return divisor && isWithin(valueOf(divisor), AT_LEAST_TWO) ? difference : undefined;
}

/** The ways to take a part of a difference, and the numbers for which it is no more than the whole. */
const PARTS = [
  { wholeOf: wholeOfShare, numbers: SAFE_INTEGER },
  { wholeOf: wholeOfHalf, numbers: FINITE },
];

/** `a + Math.floor((b - a) / 2)` and `a + (b - a) / 2` lie between `a` and `b`. */
function partWay(term: Term, valueOf: ValueOf): Value | undefined {
  for (const [a, part] of eitherWay(operandsOf(term, '+'))) {
    for (const { wholeOf, numbers } of PARTS) {
      const difference = wholeOf(part, valueOf);
      const [b, start] = difference ? operandsOf(difference, '-') : [];
      if (start !== a || ![a, b!, difference!].every((each) => isWithin(valueOf(each), numbers)))
        continue;
      const ends = boundsOf(join(valueOf(a), valueOf(b!)));
      return ends && withBothZeros(numbersBetween(ends.min, ends.max));
    }
  }
  return undefined;
}

/** `(a % n) + n` has the sign of `n`, since the remainder is the smaller. */
function shiftedRemainder(term: Term, valueOf: ValueOf): Value | undefined {
  for (const [rest, size] of eitherWay(operandsOf(term, '+'))) {
    if (operandsOf(rest, '%')[1] !== size) continue;
    const side = (order: Order): Value =>
      withFlags(constrain(ANY_NUMERIC, order, exactly(0)), Flag.nan);
    if (isWithin(valueOf(size), side('>='))) return side('>');
    if (isWithin(valueOf(size), side('<='))) return side('<');
  }
  return undefined;
}

/** `x & -x`. */
function isolatedBit(term: Term, valueOf: ValueOf): Value | undefined {
  const [x] =
    eitherWay(operandsOf(term, '&')).find(([a, b]) => operandsOf(b, 'negate')[0] === a) ?? [];
  return x && hasNumbers(valueOf(x)) && isWithin(valueOf(x), ANY_NUMBER)
    ? lowestBit(valueOf(x))
    : undefined;
}

/** The values of a term, less those that its formula rules out. */
export function byFormula(term: Term, value: Value, evaluate: ValueOf): Value {
  const valueOf: ValueOf = (each) => withoutFlags(evaluate(each), TRUSTED);
  const known =
    partWay(term, valueOf) ??
    interpolation(term, valueOf) ??
    flooredRemainder(term, valueOf) ??
    shiftedRemainder(term, valueOf) ??
    isolatedBit(term, valueOf);
  return known ? meet(value, known) : value;
}
