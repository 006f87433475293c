// The relations at the head of a loop. Each count that the loop changes starts with the bounds that it
// has on entry, and these are widened until every round keeps them.
import { valueIn, withConstraints } from '../knowledge.js';
import type { Knowledge, Term } from '../terms.js';
import { Distances } from './distances.js';
import { isPlain, isWhole, wholeConstant } from './numbers.js';
import {
  MAX_PARTNERS,
  MAX_RENAMED,
  MAX_USEFUL_WEIGHT,
  neighboursOf,
  unchanged,
  type Renaming,
} from './renaming.js';
import { widenConstraints, type Constraint } from './zone.js';

/** A place that a round has changed: its term at the old head, at the new head, and after the round. */
export interface Step {
  readonly old: Term;
  readonly term: Term;
  readonly later: Term;
}

export class HeadRelations {
  readonly #entry: Knowledge;
  readonly #limits: readonly Term[];
  readonly #isLive: (term: Term) => boolean;
  /** For each term at the head that stands for a changing place, the term of that place on entry. */
  #firstTerms = new Map<Term, Term>();
  #constraints: readonly Constraint<Term>[] = [];

  /** `limits` are the terms, all from before the loop, that its counts are likely to keep within. */
  constructor(entry: Knowledge, limits: readonly Term[], isLive: (term: Term) => boolean) {
    this.#isLive = isLive;
    this.#entry = entry;
    this.#limits = limits;
  }

  get knowledge(): Knowledge {
    return withConstraints(this.#entry, this.#constraints);
  }

  /** Takes in a round that ended with `next`, and tells whether a constraint has given way. */
  widen(steps: readonly Step[], next: Knowledge): boolean {
    const firstTerms = this.#firstTerms;
    const laterTerms = new Map(steps.map(({ term, later }) => [term, later]));
    const counts = steps
      .filter(({ term }) => isWhole(valueIn(this.#entry, term)))
      .slice(0, MAX_RENAMED)
      .map(({ old, term, later }): Renaming => ({
        term,
        from: [firstTerms.get(old) ?? old, later],
      }));
    const fresh = counts.filter(({ term }) =>
      steps.some((step) => step.term === term && !firstTerms.has(step.old)),
    );
    const before = this.#constraints;
    const renamed = this.rename(steps);
    const after = new Distances(next, valueIn);
    const boundAfter = (low: Term, high: Term): number =>
      after.between(laterTerms.get(low) ?? low, laterTerms.get(high) ?? high);
    const kept = widenConstraints(renamed, boundAfter);
    this.#constraints = [...kept, ...this.#candidates(counts, fresh, boundAfter)];
    return kept.length < before.length || kept.some((each, index) => each !== renamed[index]);
  }

  /** Moves the constraints to the terms of a new head. Those of a place that is gone are dropped. */
  rename(steps: readonly Step[]): readonly Constraint<Term>[] {
    const firstTerms = this.#firstTerms;
    const newTerms = new Map(steps.map(({ old, term }) => [old, term]));
    const renamed = (term: Term): Term | undefined =>
      firstTerms.has(term) ? newTerms.get(term) : term;
    this.#firstTerms = new Map(steps.map(({ old, term }) => [term, firstTerms.get(old) ?? old]));
    return (this.#constraints = this.#constraints.flatMap((each) => {
      const [low, high] = [renamed(each.low), renamed(each.high)];
      return low && high ? { low, high, weight: each.weight } : [];
    }));
  }

  #candidates(
    counts: readonly Renaming[],
    fresh: readonly Renaming[],
    boundAfter: (low: Term, high: Term) => number,
  ): Constraint<Term>[] {
    const onEntry = new Distances(this.#entry, valueIn);
    const varies = (term: Term): boolean =>
      isPlain(onEntry.valueOf(term)) && wholeConstant(onEntry.valueOf(term)) === undefined;
    return fresh.flatMap((each, index) => {
      const limits = new Set([
        ...this.#limits,
        ...neighboursOf(onEntry, each.from[0], this.#isLive),
      ]);
      const partners = [
        ...[...limits].filter(varies).slice(0, MAX_PARTNERS).map(unchanged),
        ...counts.filter((other) => !fresh.includes(other, index)),
      ];
      const onFirst = partners
        .flatMap((partner) => [[each, partner] as const, [partner, each] as const])
        .map(([low, high]) => ({
          low: low.term,
          high: high.term,
          weight: onEntry.between(low.from[0], high.from[0]),
        }))
        .filter(({ weight }) => weight <= MAX_USEFUL_WEIGHT);
      return widenConstraints(onFirst, boundAfter);
    });
  }
}
