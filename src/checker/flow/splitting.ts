// The last resort for a claim: branch and bound. Where a term occurs twice, in the formula or in a
// condition on the way to it, its range is cut into parts, and the formula is computed on each.
import { isEmpty, joinAll, meet, type Value } from '../values/value.js';
import { halves, widestCut } from './cuts.js';
import { itemsOf } from './int-map.js';
import { bothOf, IMPOSSIBLE, valueIn, withValue } from './knowledge.js';
import { withPolynomialBounds } from './polynomials.js';
import { TermTable, type Case, type Knowledge, type Term } from './terms.js';

/** A step is one operation on one part, or one coefficient of a polynomial. */
const MAX_STEPS = 6_500;
/** How many of those may go into fractions and phis, once whole numbers have not sufficed. */
const MAX_FINE_STEPS = 2_000;
const MAX_CONDITIONS = 16;
/** How many phis may be taken apart, one within the other. */
const MAX_PHIS = 4;

/** The terms in some formulas, each with the number of times that it is an operand or a formula. */
function usesIn(terms: readonly Term[], uses = new Map<Term, number>()): Map<Term, number> {
  for (const term of terms) {
    const count = uses.get(term) ?? 0;
    uses.set(term, count + 1);
    if (count === 0 && term.kind === 'operation') usesIn(term.operands, uses);
  }
  return uses;
}

const isInput = ({ kind }: Term): boolean => kind !== 'operation';
const casesOf = (term: Term): readonly Case[] => (term.kind === 'leaf' && term.cases) || [];

/** The operations on the inputs of `term` of which something is known. */
function conditionsOn(knowledge: Knowledge, term: Term): Term[] {
  const own = usesIn([term]);
  const sharesInput = (each: Term): boolean =>
    [...usesIn([each]).keys()].some((inner) => isInput(inner) && own.has(inner));
  return itemsOf(knowledge?.facts)
    .map((fact) => fact.term)
    .filter((each) => !isInput(each) && sharesInput(each))
    .slice(0, MAX_CONDITIONS);
}

/** The term and the knowledge on one of the paths that met in a phi, if a run can take it. */
function onPath(knowledge: Knowledge, root: Term, taken: Case): [Knowledge, Term] | undefined {
  const both = bothOf(knowledge, taken.knowledge);
  if (both === IMPOSSIBLE) return undefined;
  let learnt = both;
  const table = new TermTable();
  const rebuilt = new Map<Term, Term>();
  const rebuild = (term: Term): Term => {
    if (rebuilt.has(term)) return rebuilt.get(term)!;
    let result = casesOf(term).find(({ path }) => path === taken.path)?.term ?? term;
    if (term.kind === 'operation') {
      const operands = term.operands.map(rebuild);
      if (operands.some((each, index) => each !== term.operands[index]))
        result = table.operation(term.operator, operands, term.node);
    }
    if (result !== term)
      learnt = withValue(learnt, result, meet(valueIn(learnt, result), valueIn(both, term)));
    rebuilt.set(term, result);
    return result;
  };
  const term = rebuild(root);
  return [learnt, term];
}

class Search {
  readonly #isEnough: (value: Value) => boolean;
  #steps = MAX_STEPS;
  #fineSteps = MAX_FINE_STEPS;

  constructor(isEnough: (value: Value) => boolean) {
    this.#isEnough = isEnough;
  }

  /** The values of each part, if all of them are enough. */
  run(knowledge: Knowledge, term: Term, phisLeft: number): Value[] | undefined {
    return this.#byCuts(knowledge, term) ?? this.#byPaths(knowledge, term, phisLeft);
  }

  get #isSpent(): boolean {
    return this.#steps < 0 || this.#fineSteps < 0;
  }

  #byPaths(knowledge: Knowledge, term: Term, phisLeft: number): Value[] | undefined {
    const terms = [...usesIn([term]).keys()];
    const cases = terms.map(casesOf).find((each) => each.length > 0);
    if (!cases || phisLeft === 0) return undefined;
    const results: Value[] = [];
    for (const each of cases) {
      this.#fineSteps -= 4 * terms.length;
      if (this.#isSpent) return undefined;
      const path = onPath(knowledge, term, each);
      const values = path ? this.run(...path, phisLeft - 1) : [];
      if (!values) return undefined;
      results.push(...values);
    }
    return results;
  }

  #byCuts(knowledge: Knowledge, term: Term): Value[] | undefined {
    const conditions = conditionsOn(knowledge, term);
    const uses = usesIn([term, ...conditions]);
    const shared = [...uses.keys()].filter((each) => uses.get(each)! > 1);
    // In `x - Math.floor(x)` with `x = hue / 60`, `x` is cut before `hue` is.
    const inputs = [...usesIn(shared).keys()].filter(isInput);
    const size = [...uses.keys()].filter((each) => !isInput(each)).length;

    const results: Value[] = [];
    const accepts = (value: Value): boolean => this.#isEnough(value) && results.push(value) > 0;
    const pending = [knowledge];
    while (pending.length > 0) {
      const part = pending.pop();
      this.#steps -= size;
      if (conditions.some((each) => isEmpty(valueIn(part, each)))) continue;
      if (accepts(valueIn(part, term))) continue;
      if (this.#isSpent || shared.length === 0) return undefined;
      const whole = widestCut(part, shared, true) ?? widestCut(part, inputs, true);
      if (!whole || part === knowledge) {
        const bounded = withPolynomialBounds(part, term);
        this.#fineSteps -= bounded.steps + 3 * size;
        if (accepts(valueIn(bounded.knowledge, term))) continue;
      }
      const cut = whole ?? widestCut(part, shared, false);
      if (!cut) return undefined;
      pending.push(...halves(part, cut));
    }
    return results;
  }
}

/** The values of a term, found part by part until each part `isEnough`. With none, this gained nothing. */
export function valueByParts(
  knowledge: Knowledge,
  term: Term,
  isEnough: (value: Value) => boolean,
): Value | undefined {
  const values = new Search(isEnough).run(knowledge, term, MAX_PHIS);
  return values && joinAll(values);
}
