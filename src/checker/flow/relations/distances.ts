// The bounds of the difference of two terms: by the zone, by tests of order, by the way the terms were
// made, and by their intervals.
import type { Value } from '../../values/value.js';
import type { Allowance, Evaluate } from '../order.js';
import { relationsOf, type Knowledge, type Term } from '../terms.js';
import { betweenFormulas, isFormula } from './congruence.js';
import { highest, isOrdered, isPlain, isWhole, lowest } from './numbers.js';
import { edgesByDefinition, type Oracle } from './transfers.js';
import { edgesOf, MAX_WEIGHT, shortestPaths, type Edge, type Side } from './zone.js';

/** How many questions deep the rules for operations may ask, and how many vertices one answer may take. */
const MAX_DEPTH = 3;
const MAX_STEPS = 300;

/** How many formulas on each side are compared by their operands. */
const MAX_FORMULAS = 3;

/** What one search has found. */
interface Reach {
  readonly paths: ReadonlyMap<Term, number>;
  /** By the intervals on the way, the greatest value of the term, or on the side below, of its negation. */
  readonly limit: number;
}

export class Distances implements Oracle {
  readonly #knowledge: Knowledge;
  readonly #evaluate: Evaluate;
  readonly #allowance: Allowance | undefined;
  readonly #values = new Map<Term, Value>();
  readonly #searches = new Map<string, Reach>();
  #depth = 0;
  #stepsLeft = 0;

  constructor(knowledge: Knowledge, evaluate: Evaluate, allowance?: Allowance) {
    this.#knowledge = knowledge;
    this.#evaluate = evaluate;
    this.#allowance = allowance;
  }

  valueOf(term: Term): Value {
    let value = this.#values.get(term);
    if (!value)
      this.#values.set(term, (value = this.#evaluate(this.#knowledge, term, this.#allowance)));
    return value;
  }

  between(a: Term, b: Term): number {
    if (a === b) return 0;
    if (!isPlain(this.valueOf(a)) || !isPlain(this.valueOf(b))) return Infinity;
    return this.#nested(Infinity, () => {
      const [above, below] = [this.#reach(a, 'above'), this.#reach(b, 'below')];
      const sum = above.limit + below.limit;
      let best = Number.isNaN(sum) ? -Infinity : sum;
      const isUsable = (each: Term): boolean =>
        each === a || each === b || isOrdered(this.valueOf(each));
      for (const [term, weight] of above.paths) {
        const total = weight + (below.paths.get(term) ?? Infinity);
        if (total < best && isUsable(term)) best = total;
      }
      const formulasIn = ({ paths }: Reach): [Term, number][] =>
        [...paths]
          .filter(([each]) => isFormula(this, each) && isUsable(each))
          .slice(0, MAX_FORMULAS);
      const highs = best < 0 ? [] : formulasIn(below);
      for (const [low, before] of highs.length > 0 ? formulasIn(above) : [])
        for (const [high, after] of highs)
          if (low !== high)
            best = Math.min(best, before + betweenFormulas(this, low, high) + after);
      return best > MAX_WEIGHT ? Infinity : Math.max(best, -MAX_WEIGHT);
    });
  }

  boundsOn(term: Term, side: Side): Edge<Term>[] {
    if (!isPlain(this.valueOf(term))) return [];
    return this.#nested([], () =>
      [...this.#reach(term, side).paths]
        .filter(([other]) => other === term || isOrdered(this.valueOf(other)))
        .map(([other, weight]) => ({ other, weight })),
    );
  }

  /** A number that the term does not pass on this side, if it is a number. */
  limitOf(term: Term, side: Side): number {
    const limit = this.#nested(Infinity, () => this.#reach(term, side).limit);
    return side === 'above' ? limit : -limit;
  }

  testedAbove(term: Term): Term[] {
    return relationsOf(this.#knowledge, term)
      .filter(({ order, other }) => order === '<' && isPlain(this.valueOf(other)))
      .map(({ other }) => other);
  }

  #nested<Answer>(unknown: Answer, ask: () => Answer): Answer {
    if (this.#depth === 0) this.#stepsLeft = MAX_STEPS;
    if (this.#depth === MAX_DEPTH || --this.#stepsLeft < 0) return unknown;
    this.#depth++;
    const answer = ask();
    this.#depth--;
    return answer;
  }

  #reach(start: Term, side: Side): Reach {
    const key = `${start.id} ${side} ${this.#depth}`;
    const known = this.#searches.get(key);
    if (known) return known;
    const isPassable = (term: Term): boolean => term === start || isOrdered(this.valueOf(term));
    const paths = shortestPaths(start, (term) =>
      --this.#stepsLeft >= 0 && isPassable(term) ? this.#edgesOf(term, side) : [],
    );
    let limit = Infinity;
    for (const [term, weight] of paths) {
      if (!isPassable(term)) continue;
      const value = this.valueOf(term);
      const end = side === 'above' ? Math.ceil(highest(value)) : -Math.ceil(lowest(value));
      // A term that is no number at all has every bound.
      if (highest(value) < lowest(value)) limit = -Infinity;
      else if (end <= MAX_WEIGHT) limit = Math.min(limit, Math.max(end, -MAX_WEIGHT) + weight);
    }
    const reach = { paths, limit };
    this.#searches.set(key, reach);
    return reach;
  }

  #edgesOf(term: Term, side: Side): Edge<Term>[] {
    const edges = [
      ...edgesOf(this.#knowledge?.zone, term, side),
      ...edgesByDefinition(this, term, side),
    ];
    for (const { order, other } of relationsOf(this.#knowledge, term)) {
      if (order[0] !== (side === 'above' ? '<' : '>') || !isPlain(this.valueOf(other))) continue;
      const isStep = order.length === 1 && isWhole(this.valueOf(side === 'above' ? term : other));
      edges.push({ other, weight: isStep ? -1 : 0 });
    }
    return edges;
  }
}
