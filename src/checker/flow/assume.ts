// What is learnt from a condition that comes out one way.
import { add, negate, subtract } from '../values/arithmetic.js';
import {
  constrain,
  constrainEqual,
  constrainFalse,
  constrainUnequal,
  NULLISH_VALUE,
  opposite,
  swapped,
  type Order,
} from '../values/comparisons.js';
import { falsyPart, truthyPart } from '../values/conversions.js';
import { coarsen } from '../values/intervals.js';
import {
  BOOLEAN,
  constantOf,
  CONVERTED,
  Flag,
  flagged,
  hasNumbers,
  hasNumerics,
  integersBetween,
  isEmpty,
  isWithin,
  join,
  meet,
  NULLISH,
  valueOf,
  WHOLE,
  withBothZeros,
  withFlags,
  without,
  type Value,
} from '../values/value.js';
import {
  bothOf,
  eitherOf,
  IMPOSSIBLE,
  valueIn,
  withConstraints,
  withRelation,
  withValue,
  type Refined,
} from './knowledge.js';
import { Distances } from './relations/distances.js';
import {
  highest,
  isOrdered,
  isPlain,
  isSafe,
  isWhole,
  lowest,
  wholeConstant,
} from './relations/numbers.js';
import { limitedTo } from './relations/reduction.js';
import { withoutOffset } from './relations/transfers.js';
import type { Case, Comparison, Knowledge, Operation, Relation, Term } from './terms.js';

/** How many cases of the terms in one condition are looked into. */
const MAX_CASES = 32;

/** A long `switch` would otherwise cut the reals once for each of its cases. */
const MAX_REALS = 16;

/** Sums and differences of these are exact. */
const SMALL_INTEGERS = withBothZeros(integersBetween(-(2 ** 52), 2 ** 52));
const ZERO = withBothZeros(integersBetween(0, 0));

/** The knowledge once `term` is found to lie in `allowed`. */
export function restrict(knowledge: Refined, term: Term, allowed: Value): Refined {
  if (knowledge === IMPOSSIBLE) return knowledge;
  const before = valueIn(knowledge, term);
  if (isWithin(before, allowed)) return isEmpty(before) ? IMPOSSIBLE : knowledge;
  const exact = meet(before, allowed);
  if (isEmpty(exact)) return IMPOSSIBLE;
  const value =
    exact.reals.length > 2 * MAX_REALS
      ? valueOf({ ...exact, reals: coarsen(exact.reals, MAX_REALS) })
      : exact;
  const learnt = withValue(knowledge, term, value);
  return term.kind === 'operation' ? restrictOperands(learnt, term, value) : learnt;
}

/** Works back from the result of an operation, where that is exact. */
function restrictOperands(
  knowledge: Knowledge,
  { operator, operands }: Operation,
  result: Value,
): Refined {
  const [a, b] = operands as [Term, Term];
  const values = operands.map((operand) => valueIn(knowledge, operand));
  if (values.some((value) => value.flags & (CONVERTED | Flag.null) || value.bigints.length > 0))
    return knowledge;
  const toOperand = (operand: Term, allowed: Value, from: Refined = knowledge): Refined =>
    restrict(from, operand, withFlags(withBothZeros(allowed), NULLISH));
  // A safe sum of whole numbers has not been rounded, and rounding on the way back keeps the order.
  const isExact =
    values.every((value) => isWithin(value, SMALL_INTEGERS)) ||
    (isSafe(result) && values.every((value) => isWhole(value) && isOrdered(value)));
  switch (operator) {
    case 'Number':
    case 'numeric':
      return toOperand(a, result);
    case 'negate':
      return toOperand(a, negate(result));
    case 'Math.abs':
      return toOperand(a, join(result, negate(result)));
    case '%':
      return isWithin(result, ZERO) && isWithin(values[1]!, WHOLE)
        ? toOperand(a, WHOLE)
        : knowledge;
    case '+':
      if (!isExact) return knowledge;
      return toOperand(b, subtract(result, values[0]!), toOperand(a, subtract(result, values[1]!)));
    case '-':
      if (!isExact) return knowledge;
      return toOperand(b, subtract(values[0]!, result), toOperand(a, add(result, values[1]!)));
    default:
      return knowledge;
  }
}

/** The knowledge with `low − high ≤ weight` in its zone, as a constraint between the terms less their offsets. */
function constrainZone(
  distances: Distances,
  knowledge: Knowledge,
  low: Term,
  high: Term,
  weight: number,
): Knowledge {
  const [[x, before], [y, after]] = [withoutOffset(distances, low), withoutOffset(distances, high)];
  return withConstraints(knowledge, [{ low: x, high: y, weight: weight - before + after }]);
}

/** The knowledge once `low − high ≤ weight` is found to hold of two whole numbers. */
export function assumeDifference(
  knowledge: Refined,
  low: Term,
  high: Term,
  weight: number,
): Refined {
  if (knowledge === IMPOSSIBLE) return knowledge;
  const [lows, highs] = [valueIn(knowledge, low), valueIn(knowledge, high)];
  const narrowed = restrict(
    restrict(knowledge, low, limitedTo(lows, -Infinity, highest(highs) + weight)),
    high,
    limitedTo(highs, lowest(lows) - weight, Infinity),
  );
  return narrowed === IMPOSSIBLE || [lows, highs].some((each) => wholeConstant(each) !== undefined)
    ? narrowed
    : constrainZone(new Distances(narrowed, valueIn), narrowed, low, high, weight);
}

/** What the zone learns from the order of two terms, of which one at least must be whole. */
function relateCounts(knowledge: Knowledge, a: Term, order: Relation['order'], b: Term): Refined {
  const [low, high] = order[0] === '>' ? [b, a] : [a, b];
  const values = [valueIn(knowledge, low), valueIn(knowledge, high)] as const;
  if (!values.every(isPlain) || !values.some(isWhole)) return knowledge;
  const distances = new Distances(knowledge, valueIn);
  if (order === '!==') {
    if (!values.every(isWhole)) return knowledge;
    if (distances.between(a, b) === 0) return constrainZone(distances, knowledge, a, b, -1);
    return distances.between(b, a) === 0
      ? constrainZone(distances, knowledge, b, a, -1)
      : knowledge;
  }
  const weight = order.length === 1 && isWhole(values[0]) ? -1 : 0;
  return values.every(isOrdered) && distances.between(high, low) + weight < 0
    ? IMPOSSIBLE
    : constrainZone(distances, knowledge, low, high, weight);
}

function relate(knowledge: Refined, a: Term, order: Relation['order'], b: Term): Refined {
  if (knowledge === IMPOSSIBLE || a === b) return knowledge;
  const values = [a, b].map((term) => valueIn(knowledge, term));
  const isUseful = values.every(
    (value) => hasNumerics(value) && !(value.flags & CONVERTED) && constantOf(value) === undefined,
  );
  if (!isUseful) return knowledge;
  const counted = relateCounts(knowledge, a, order, b);
  if (counted === IMPOSSIBLE) return counted;
  const back = order === '!==' ? order : swapped[order];
  return withRelation(withRelation(counted, a, { order, other: b }), b, {
    order: back,
    other: a,
  });
}

export function assumeOrder(
  knowledge: Refined,
  a: Term,
  order: Order,
  b: Term,
  holds = true,
): Refined {
  if (knowledge === IMPOSSIBLE) return knowledge;
  const [left, right] = [valueIn(knowledge, a), valueIn(knowledge, b)];
  const narrow = holds ? constrain : constrainFalse;
  const narrowed = restrict(
    restrict(knowledge, a, narrow(left, order, right)),
    b,
    narrow(right, swapped[order], left),
  );
  return relate(narrowed, a, holds ? order : opposite[order], b);
}

const isOnly = (value: Value, flags: number): boolean =>
  !hasNumerics(value) && !(value.flags & ~flags);

/** Whether `==` converts neither side. */
const areAlike = (a: Value, b: Value): boolean =>
  !((a.flags | b.flags) & CONVERTED) &&
  !(a.flags & NULLISH && b.flags & NULLISH) &&
  (a.bigints.length + b.bigints.length === 0 || !(hasNumbers(a) || hasNumbers(b)));

class Assumption {
  #casesLeft = MAX_CASES;

  of(knowledge: Refined, term: Term, holds: boolean): Refined {
    if (knowledge === IMPOSSIBLE) return knowledge;
    const value = valueIn(knowledge, term);
    const marked = restrict(knowledge, term, holds ? truthyPart(value) : falsyPart(value));
    if (marked === IMPOSSIBLE) return marked;
    switch (term.kind) {
      case 'negation':
        return this.of(marked, term.operand, !holds);
      case 'test': {
        const { operand, may, must } = term;
        return restrict(marked, operand, holds ? may : without(valueIn(marked, operand), must));
      }
      case 'comparison':
        return this.#ofComparison(marked, term, holds);
      case 'leaf':
        return term.cases ? this.#ofCases(marked, term.cases, holds) : marked;
      case 'operation':
        return marked;
    }
  }

  #ofCases(knowledge: Knowledge, cases: readonly Case[], holds: boolean): Refined {
    this.#casesLeft -= cases.length;
    if (this.#casesLeft < 0) return knowledge;
    const possible = cases
      .map((each) => this.of(bothOf(knowledge, each.knowledge), each.term, holds))
      .filter((outcome) => outcome !== IMPOSSIBLE);
    return possible.length > 0 ? possible.reduce(eitherOf) : IMPOSSIBLE;
  }

  #ofComparison(knowledge: Knowledge, { operator, operands }: Comparison, holds: boolean): Refined {
    const [a, b] = operands;
    if (operator !== '===' && operator !== '==')
      return assumeOrder(knowledge, a, operator, b, holds);
    const [left, right] = [valueIn(knowledge, a), valueIn(knowledge, b)];
    for (const [term, value, other] of [
      [a, left, right],
      [b, right, left],
    ] as const) {
      if (operator === '==' && isOnly(other, NULLISH)) {
        return restrict(knowledge, term, holds ? NULLISH_VALUE : without(value, NULLISH_VALUE));
      }
      const isTrue = isOnly(other, Flag.true);
      if (isWithin(value, BOOLEAN) && (isTrue || isOnly(other, Flag.false))) {
        return this.of(knowledge, term, holds === isTrue);
      }
    }
    if (operator === '==' && !areAlike(left, right)) return knowledge;
    if (a === b && !holds) return restrict(knowledge, a, flagged(Flag.nan));
    const narrow = holds ? constrainEqual : constrainUnequal;
    const narrowed = restrict(restrict(knowledge, a, narrow(left, right)), b, narrow(right, left));
    if (holds) return relate(relate(narrowed, a, '<=', b), a, '>=', b);
    return relate(narrowed, a, '!==', b);
  }
}

/** The knowledge once `term` is found truthy, or falsy. */
export const assume = (knowledge: Refined, term: Term, holds: boolean): Refined =>
  new Assumption().of(knowledge, term, holds);
