// What intervals cannot say: that one term is at most another. Every "at most" here means "or one of
// the two is NaN".
import {
  boundsOf,
  constantOf,
  CONVERTED,
  Flag,
  isWithin,
  SAFE_INTEGER,
  UNDEFINEDS,
  type Value,
} from '../values/value.js';
import {
  operandsOf,
  operatorOf,
  relationsOf,
  type Case,
  type Knowledge,
  type Relation,
  type Term,
} from './terms.js';

/**
 * A proof asks for values, which may start proofs of their own. All of these share one allowance of
 * questions, or their work would multiply.
 */
export interface Allowance {
  questionsLeft: number;
}

export type Evaluate = (knowledge: Knowledge, term: Term, allowance?: Allowance) => Value;

/** How many rules one proof may chain. */
const MAX_DEPTH = 3;

const casesOf = (term: Term): readonly Case[] | undefined =>
  term.kind === 'leaf' ? term.cases : undefined;

const MONOTONE = ['Math.floor', 'Math.ceil', 'Math.round', 'Math.trunc', 'Math.sqrt'];

export class Prover {
  readonly #knowledge: Knowledge;
  readonly #evaluate: Evaluate;
  readonly #allowance: Allowance;

  constructor(knowledge: Knowledge, evaluate: Evaluate, allowance: Allowance) {
    this.#knowledge = knowledge;
    this.#evaluate = evaluate;
    this.#allowance = allowance;
  }

  valueOf(term: Term): Value {
    return this.#evaluate(this.#knowledge, term, this.#allowance);
  }

  /** The rules are about numbers, or about bigints, as they are and not once converted. */
  isPlain(term: Term): boolean {
    return !(this.valueOf(term).flags & (CONVERTED | Flag.null));
  }

  lowest(term: Term): number | bigint {
    const value = this.valueOf(term);
    const [number = Infinity, bigint = Infinity] = [boundsOf(value)?.min, value.bigints[0]?.min];
    return bigint < number ? bigint : number;
  }

  highest(term: Term): number | bigint {
    const value = this.valueOf(term);
    const [number = -Infinity, bigint = -Infinity] = [
      boundsOf(value)?.max,
      value.bigints.at(-1)?.max,
    ];
    return bigint > number ? bigint : number;
  }

  isKnown(a: Term, order: Relation['order'], b: Term): boolean {
    if (order === '<' && this.#divisorAbove(a) === b) return true;
    if (order === '>' && this.#divisorAbove(b) === a) return true;
    return relationsOf(this.#knowledge, a).some((each) => each.other === b && each.order === order);
  }

  differ(a: Term, b: Term): boolean {
    return (['!==', '<', '>'] as const).some((order) => this.isKnown(a, order, b));
  }

  isAtMost(a: Term, b: Term, depth = MAX_DEPTH): boolean {
    if (a === b) return true;
    if (this.#allowance.questionsLeft-- <= 0) return false;
    if (!this.isPlain(a) || !this.isPlain(b)) return false;
    if (this.isKnown(a, '<=', b) || this.isKnown(a, '<', b)) return true;
    if (this.highest(a) <= this.lowest(b)) return true;
    if (depth === 0) return false;
    const holds = (x: Term, y: Term): boolean => this.isAtMost(x, y, depth - 1);
    const greatest = operandsOf(a, 'Math.max');
    const least = operandsOf(b, 'Math.min');
    return (
      this.#termsAbove(a).some((above) => holds(above, b)) ||
      this.#termsBelow(b).some((below) => holds(a, below)) ||
      (greatest.length > 0 && greatest.every((each) => holds(each, b))) ||
      (least.length > 0 && least.every((each) => holds(a, each))) ||
      this.#byOperands(a, b, holds) ||
      this.#isOneBelow(a, b) ||
      this.#inEveryCase(a, b, depth - 1)
    );
  }

  /** `a % d < d`, where `d` is not negative. */
  #divisorAbove(term: Term): Term | undefined {
    const [, divisor] = operandsOf(term, '%');
    return divisor && this.isPlain(divisor) && this.lowest(divisor) >= 0 ? divisor : undefined;
  }

  /** Terms that are at least `term`, and are not NaN unless it is. */
  #termsAbove(term: Term): Term[] {
    const [minuend, subtrahend] = operandsOf(term, '-');
    return [
      // A remainder is at most either operand, if that is not negative.
      ...operandsOf(term, '%').filter((each) => this.isPlain(each) && this.lowest(each) >= 0),
      ...operandsOf(term, 'Math.min'),
      ...operandsOf(term, 'Math.floor'),
      ...(minuend && this.lowest(subtrahend!) >= 0 ? [minuend] : []),
      ...relationsOf(this.#knowledge, term)
        .filter(
          ({ order, other }) =>
            order[0] === '<' && !(this.valueOf(other).flags & (Flag.nan | UNDEFINEDS)),
        )
        .map(({ other }) => other),
    ];
  }

  #termsBelow(term: Term): Term[] {
    const addends = operandsOf(term, '+');
    return [
      ...operandsOf(term, 'Math.max'),
      ...operandsOf(term, 'Math.ceil'),
      ...addends.filter((_, index) => this.lowest(addends[1 - index]!) >= 0),
    ];
  }

  /** The same operation on operands that are in order. Rounding keeps the order of the results. */
  #byOperands(a: Term, b: Term, holds: (x: Term, y: Term) => boolean): boolean {
    if (a.kind !== 'operation' || b.kind !== 'operation' || a.operator !== b.operator) return false;
    const [[a1, a2], [b1, b2]] = [a.operands, b.operands] as [[Term, Term], [Term, Term]];
    const operator = operatorOf(a);
    if (operator === '-') return holds(a1, b1) && holds(b2, a2);
    if (operator === '+') return holds(a1, b1) && holds(a2, b2);
    return MONOTONE.includes(operator) && holds(a1, b1);
  }

  /** `i <= n - 1`, for integers with `i < n`. */
  #isOneBelow(a: Term, b: Term): boolean {
    const [limit, one] = operandsOf(b, '-');
    return (
      !!limit &&
      constantOf(this.valueOf(one!)) === 1 &&
      this.isKnown(a, '<', limit) &&
      [a, limit].every((each) => isWithin(this.valueOf(each), SAFE_INTEGER))
    );
  }

  /** Takes apart the later of two terms in which paths met, or both if they met in one place. */
  #inEveryCase(a: Term, b: Term, depth: number): boolean {
    const [later, earlier] = a.id > b.id ? [a, b] : [b, a];
    const cases = casesOf(later) ?? casesOf(earlier);
    return !!cases?.every(({ knowledge, path }) => {
      const on = (term: Term): Term =>
        casesOf(term)?.find((each) => each.path === path)?.term ?? term;
      return new Prover(knowledge, this.#evaluate, this.#allowance).isAtMost(on(a), on(b), depth);
    });
  }
}
