// What an operation says of the difference between its result and other terms: `i % n` is below `n`,
// and `(lo + hi) >>> 1` lies between `lo` and `hi`. These edges are found when a search needs them.
import { Flag, type Value } from '../../values/value.js';
import { eitherWay, operandsOf, operatorOf, type Operation, type Term } from '../terms.js';
import { highest, isPlain, isSafe, isWhole, lowest, wholeConstant } from './numbers.js';
import type { Edge, Side } from './zone.js';

/** What a rule may ask. A question that is nested too deeply finds nothing. */
export interface Oracle {
  valueOf(term: Term): Value;
  /** The least `c` for which `a − b ≤ c` is known. */
  between(a: Term, b: Term): number;
  /** The terms that are sure to be numbers and bound this one, each with the weight of its path. */
  boundsOn(term: Term, side: Side): readonly Edge<Term>[];
  /** The terms that a test has shown to be greater. */
  testedAbove(term: Term): readonly Term[];
}

type Rule = (oracle: Oracle, term: Operation, side: Side) => Edge<Term>[];

const edge = (other: Term, weight = 0): Edge<Term> => ({ other, weight });

/** The weight of an edge on this side of `a` that leads to `b`. */
const gap = (oracle: Oracle, a: Term, side: Side, b: Term): number =>
  side === 'above' ? oracle.between(a, b) : oracle.between(b, a);

const isConstant = (oracle: Oracle, term: Term): boolean =>
  lowest(oracle.valueOf(term)) === highest(oracle.valueOf(term));

/** The operands of a sum, a difference or a product of whole numbers that has not been rounded. */
export function exactOperands(oracle: Oracle, term: Term, operator: string): readonly Term[] {
  const operands = operandsOf(term, operator);
  const isExact =
    operands.length > 0 &&
    isSafe(oracle.valueOf(term)) &&
    operands.every((each) => isWhole(oracle.valueOf(each)));
  return isExact ? operands : [];
}

/** The term less its constant offsets: `i` and 2 for `i + 3 - 1`. */
export function withoutOffset(oracle: Oracle, term: Term): [base: Term, offset: number] {
  const isSum = operandsOf(term, '+').length > 0;
  const operands = exactOperands(oracle, term, isSum ? '+' : '-');
  for (const [rest, step] of eitherWay(operands).slice(0, isSum ? 2 : 1)) {
    const constant = wholeConstant(oracle.valueOf(step));
    if (constant === undefined || Math.abs(constant) > 2 ** 32) continue;
    const [base, offset] = withoutOffset(oracle, rest);
    return [base, isSum ? offset + constant : offset - constant];
  }
  return [term, 0];
}

/** `term` is `base` plus something from `min` to `max`. Rounding never takes a sum past its operand. */
function moved(
  oracle: Oracle,
  term: Term,
  side: Side,
  base: Term,
  min: number,
  max: number,
): Edge<Term>[] {
  if (isConstant(oracle, base)) return [];
  const value = oracle.valueOf(term);
  const [weight, near, far] =
    side === 'above'
      ? [Math.ceil(max), highest(value), -lowest(value)]
      : [Math.ceil(-min), -lowest(value), highest(value)];
  const isExact =
    near <= 2 ** 53 && far < 2 ** 53 && (side === 'above' || isWhole(oracle.valueOf(base)));
  return isExact ? [edge(base, weight)] : weight <= 0 ? [edge(base)] : [];
}

/** The operands of a sum or a difference of whole numbers, which is exact unless it is past 2⁵³. */
export function operandsBelowLimit(oracle: Oracle, term: Term, operator: string): readonly Term[] {
  const operands = operandsOf(term, operator);
  const areWhole = operands.every((each) => isWhole(oracle.valueOf(each)));
  return areWhole && lowest(oracle.valueOf(term)) > -(2 ** 53) ? operands : [];
}

/** `i + j` is at most `n` where `i` is at most `n - j`, and likewise with the signs swapped. */
function cancelled(oracle: Oracle, term: Operation, side: Side): Edge<Term>[] {
  const isSum = operatorOf(term) === '+';
  const operands = operandsBelowLimit(oracle, term, operatorOf(term));
  if (operands.some((each) => isConstant(oracle, each))) return [];
  const edges = eitherWay(operands)
    .slice(0, isSum ? 2 : 1)
    .flatMap(([a, b]) =>
      oracle.boundsOn(a, side).flatMap(({ other, weight }) =>
        eitherWay(exactOperands(oracle, other, isSum ? '-' : '+'))
          .slice(0, isSum ? 1 : 2)
          .filter(([, q]) => !isConstant(oracle, q))
          .map(([p, q]) =>
            edge(p, weight + (isSum ? gap(oracle, b, side, q) : gap(oracle, q, side, b))),
          ),
      ),
    );
  // What is at most a safe integer has not been rounded.
  return isSafe(oracle.valueOf(term))
    ? edges
    : edges.filter(
        ({ other, weight }) => side === 'above' && weight <= 0 && isSafe(oracle.valueOf(other)),
      );
}

const sum: Rule = (oracle, term, side) => [
  ...eitherWay(term.operands).flatMap(([base, addend]) => {
    const value = oracle.valueOf(addend);
    return moved(oracle, term, side, base, lowest(value), highest(value));
  }),
  ...cancelled(oracle, term, side),
];

const difference: Rule = (oracle, term, side) => {
  const value = oracle.valueOf(term.operands[1]!);
  return [
    ...moved(oracle, term, side, term.operands[0]!, -highest(value), -lowest(value)),
    ...cancelled(oracle, term, side),
  ];
};

/** A number that is not negative, divided by a whole constant and rounded down. */
interface Quotient {
  readonly dividend: Term;
  readonly divisor: number;
  /** A bitwise operator may have cut off high bits, so that the result is smaller. */
  readonly mayWrap: boolean;
}

/** The operand that a term rounds down, as `Math.floor(x)`, `x | 0` and `x >>> 1` do. */
function roundedDown(oracle: Oracle, term: Term): Quotient | undefined {
  if (term.kind !== 'operation') return undefined;
  const operator = operatorOf(term);
  const [first, second] = term.operands as [Term, Term | undefined];
  const dividend = operator === '~' ? operandsOf(first, '~')[0] : first;
  const value = dividend && oracle.valueOf(dividend);
  if (!value || !isPlain(value) || lowest(value) < 0) return undefined;
  if (operator === 'Math.floor' || operator === 'Math.trunc')
    return { dividend, divisor: 1, mayWrap: false };
  // A bitwise operator takes NaN for 0.
  const operands = second ? [value, oracle.valueOf(second)] : [value];
  if (operands.some(({ flags }) => flags & (Flag.nan | Flag.undefined))) return undefined;
  const shift = second ? wholeConstant(oracle.valueOf(second)) : 0;
  const fits =
    operator === '>>' || operator === '>>>'
      ? shift !== undefined
      : (operator === '|' || operator === '~') && shift === 0;
  const mayWrap = highest(value) >= 2 ** (operator === '>>>' ? 32 : 31);
  return fits ? { dividend, divisor: 2 ** (shift! & 31), mayWrap } : undefined;
}

/** The same where the dividend is whole, also for `Math.floor(n / 4)`. */
function quotientOf(oracle: Oracle, term: Term): Quotient | undefined {
  const found = roundedDown(oracle, term);
  const [dividend, by] = found?.divisor === 1 ? operandsOf(found.dividend, '/') : [];
  const divisor = by && wholeConstant(oracle.valueOf(by));
  const quotient = divisor && divisor > 0 ? { ...found!, dividend: dividend!, divisor } : found;
  return quotient && isWhole(oracle.valueOf(quotient.dividend)) ? quotient : undefined;
}

/** Half of `a + b + offset`, rounded down, is as far from each of them as half their difference. */
function midpoint(oracle: Oracle, term: Term, side: Side): Edge<Term>[] {
  const half = quotientOf(oracle, term);
  if (half?.divisor !== 2 || (half.mayWrap && side === 'below')) return [];
  const [total, offset] = withoutOffset(oracle, half.dividend);
  const ends = operandsOf(total, '+');
  if (!ends.every((each) => isSafe(oracle.valueOf(each)))) return [];
  const isExact = isSafe(oracle.valueOf(total));
  if (!isExact && offset !== 0) return [];
  // A sum is rounded only past 2⁵³, when a result of 32 bits is below the greater operand anyway.
  const isSmall = half.mayWrap && highest(oracle.valueOf(term)) < 2 ** 32;
  return eitherWay(ends).map(([end, other]) => {
    const spread = gap(oracle, other, side, end);
    const weight =
      side === 'above' ? Math.floor((spread + offset) / 2) : Math.ceil((spread - offset) / 2);
    return edge(end, isExact ? weight : spread > 0 ? Infinity : isSmall ? weight : 0);
  });
}

/** The terms that are greater than this one, though they may be the same once both are rounded up. */
function strictlyAbove(oracle: Oracle, term: Term): Term[] {
  const isSizeable = (each: Term): boolean =>
    isPlain(oracle.valueOf(each)) && lowest(oracle.valueOf(each)) >= 1;
  const [dividend, divisor] = operandsOf(term, '/');
  const isDivided =
    dividend && isPlain(oracle.valueOf(divisor!)) && lowest(oracle.valueOf(divisor!)) >= 2;
  // The product of a number and the greatest double below 1 still rounds to less than that number.
  const scaled = eitherWay(operandsOf(term, '*'))
    .filter(([, share]) => isPlain(oracle.valueOf(share)) && highest(oracle.valueOf(share)) < 1)
    .map(([whole]) => whole);
  return [
    ...[...scaled, ...(isDivided ? [dividend] : []), ...operandsOf(term, '%').slice(1)].filter(
      isSizeable,
    ),
    ...oracle.testedAbove(term),
  ];
}

const rounding: Rule = (oracle, term, side) => {
  const down = roundedDown(oracle, term);
  const operand = down?.dividend ?? term.operands[0]!;
  const value = oracle.valueOf(operand);
  const ofMidpoint = down ? midpoint(oracle, term, side) : [];
  if (!down && !operatorOf(term).startsWith('Math.')) return [];
  if (side === 'below') {
    const isCut = down && (down.mayWrap || down.divisor > 1);
    const isKept = isWhole(value) || operatorOf(term) === 'Math.ceil';
    return isCut ? ofMidpoint : [edge(operand, isKept ? 0 : 1), ...ofMidpoint];
  }
  return [
    edge(operand, down && down.divisor > 1 && lowest(value) > 0 ? -1 : 0),
    ...(down ? strictlyAbove(oracle, operand).map((each) => edge(each, -1)) : []),
    ...ofMidpoint,
  ];
};

/** `i * 4` is at most `n` where `i` is at most a quarter of `n`. */
function multiplied(oracle: Oracle, term: Term): Edge<Term>[] {
  return eitherWay(exactOperands(oracle, term, '*')).flatMap(([count, by]) => {
    const factor = wholeConstant(oracle.valueOf(by)) ?? 0;
    if (factor < 2 || factor > 2 ** 12) return [];
    return oracle.boundsOn(count, 'above').flatMap(({ other, weight }) => {
      const quotient = quotientOf(oracle, other);
      const [dividend, divisor] = operandsOf(other, '/');
      const [whole, slack] =
        quotient?.divisor === factor
          ? [quotient.dividend, 0]
          : [divisor && wholeConstant(oracle.valueOf(divisor)) === factor && dividend, factor - 1];
      return whole && isSafe(oracle.valueOf(whole)) ? edge(whole, weight * factor + slack) : [];
    });
  });
}

const product: Rule = (oracle, term, side) => [
  ...eitherWay(term.operands).flatMap(([base, factor]) => {
    const by = oracle.valueOf(factor);
    const isOnSide = side === 'above' ? highest(by) <= 1 : lowest(by) >= 1;
    return isOnSide && lowest(oracle.valueOf(base)) >= 0 ? edge(base) : [];
  }),
  ...(side === 'above' ? multiplied(oracle, term) : []),
];

const division: Rule = (oracle, { operands: [a, b] }, side) =>
  side === 'above' && lowest(oracle.valueOf(a!)) >= 0 && lowest(oracle.valueOf(b!)) >= 1
    ? [edge(a!)]
    : [];

/** The result of `&` or of `%` is at most each operand that is not negative. */
const masked: Rule = (oracle, { operands }, side) =>
  side === 'above'
    ? operands.filter((each) => lowest(oracle.valueOf(each)) >= 0).map((each) => edge(each))
    : [];

const remainder: Rule = (oracle, term, side) =>
  masked(oracle, term, side).map(({ other }) =>
    edge(other, other === term.operands[1] && isWhole(oracle.valueOf(term)) ? -1 : 0),
  );

/** A minimum has each operand above it, and below it whatever is below them all. */
const extreme =
  (near: Side): Rule =>
  (oracle, { operands }, side) => {
    if (side === near) return operands.map((each) => edge(each));
    const bounds = operands.flatMap((each) =>
      oracle.boundsOn(each, side).map(({ other }) => other),
    );
    return [...new Set(bounds)]
      .filter((bound) => !isConstant(oracle, bound))
      .map((bound) =>
        edge(bound, Math.max(...operands.map((each) => gap(oracle, each, side, bound)))),
      );
  };

const same: Rule = (_, { operands }) => [edge(operands[0]!)];

// prettier-ignore
const RULES: ReadonlyMap<string, Rule> = new Map([
  ['+', sum], ['-', difference], ['*', product], ['/', division], ['%', remainder], ['&', masked],
  ['Math.min', extreme('above')], ['Math.max', extreme('below')], ['Number', same], ['numeric', same],
  ...['Math.floor', 'Math.ceil', 'Math.round', 'Math.trunc', '|', '~', '>>', '>>>'].map(
    (operator) => [operator, rounding] as const,
  ),
]);

/** The edges that a term has by the way it was made. */
export function edgesByDefinition(oracle: Oracle, term: Term, side: Side): Edge<Term>[] {
  if (term.kind === 'leaf') return term.atLeast && side === 'below' ? [edge(term.atLeast)] : [];
  if (term.kind !== 'operation') return [];
  const rule = RULES.get(operatorOf(term));
  return rule && term.operands.every((each) => isPlain(oracle.valueOf(each)))
    ? rule(oracle, term, side)
    : [];
}
