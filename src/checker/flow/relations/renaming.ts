// Where paths meet, a place gets a new term, and that term keeps the bounds that the place had on each.
import { isWhole, highest, lowest, wholeConstant } from './numbers.js';
import { valueIn } from '../knowledge.js';
import type { Knowledge, Term } from '../terms.js';
import { Distances } from './distances.js';
import { withoutOffset } from './transfers.js';
import type { Constraint } from './zone.js';

/** A term where two paths meet, and the term that it stands for on each. */
export interface Renaming {
  readonly term: Term;
  readonly from: readonly [Term, Term];
}

/** How many new terms are related at one join, and to how many others each. */
export const MAX_RENAMED = 12;
export const MAX_PARTNERS = 16;

export const unchanged = (term: Term): Renaming => ({ term, from: [term, term] });

/** The terms that bound this one on either side and are worth a constraint of their own, nearest first. */
export const neighboursOf = (
  distances: Distances,
  term: Term,
  isLive: (term: Term) => boolean,
): Term[] =>
  (['above', 'below'] as const).flatMap((side) =>
    distances
      .boundsOn(term, side)
      .map(({ other }) => other)
      .filter(
        (other) =>
          wholeConstant(distances.valueOf(other)) === undefined &&
          withoutOffset(distances, other)[0] === other &&
          isLive(other),
      )
      .slice(0, MAX_PARTNERS / 2),
  );

/** The constraints between two terms that hold on both paths, if they are within `most`. */
function constraintsBetween(
  [first, second]: readonly [Distances, Distances],
  a: Renaming,
  b: Renaming,
  most: (low: Term, high: Term) => number,
): Constraint<Term>[] {
  return [[a, b] as const, [b, a] as const].flatMap(([low, high]) => {
    const limit = most(low.term, high.term);
    const one = first.between(low.from[0], high.from[0]);
    const weight = one <= limit ? Math.max(one, second.between(low.from[1], high.from[1])) : one;
    return weight <= limit ? { low: low.term, high: high.term, weight } : [];
  });
}

/** A looser bound than this says little more than the intervals do. */
export const MAX_USEFUL_WEIGHT = 4096;

/** What holds of the new terms at a join, beyond their intervals. */
export function constraintsAtJoin(
  paths: readonly [Knowledge, Knowledge],
  joined: Knowledge,
  renamed: readonly Renaming[],
  isLive: (term: Term) => boolean,
): Constraint<Term>[] {
  const counts = renamed.filter(({ term }) => isWhole(valueIn(joined, term))).slice(0, MAX_RENAMED);
  if (counts.length === 0) return [];
  const sides = [new Distances(paths[0], valueIn), new Distances(paths[1], valueIn)] as const;
  const most = (low: Term, high: Term): number =>
    Math.min(highest(valueIn(joined, low)) - lowest(valueIn(joined, high)) - 1, MAX_USEFUL_WEIGHT);
  return counts.flatMap((each, index) => {
    const neighbours = new Set(
      sides.flatMap((side, path) => neighboursOf(side, each.from[path]!, isLive)),
    );
    const partners = [...[...neighbours].map(unchanged), ...counts.slice(0, index)];
    return partners.flatMap((partner) => constraintsBetween(sides, each, partner, most));
  });
}
