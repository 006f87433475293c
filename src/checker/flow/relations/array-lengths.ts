// The lengths of arrays on one path, and what is left of them once other code has run.
import { intersection, mapItems, type IntMap } from '../int-map.js';
import type { Term } from '../terms.js';

/**
 * What code may do to the length of an array without naming its term. A `readonly` array is taken
 * not to shrink through code that is out of sight.
 */
export type Exposure = 'none' | 'grows' | 'readonly' | 'any';

export interface Length {
  readonly list: Term;
  readonly term: Term;
  /** If not, the array may have grown since, and the term is only a lower bound. */
  readonly isExact: boolean;
  /** The epoch in which the term was the length, if it was first read and not set. */
  readonly readIn?: object | undefined;
  readonly exposure: Exposure;
  /** The lesser exposure that holds while the array is in no place but the variable that it was made for. */
  readonly whileConfined?: Exposure | undefined;
}

/** By the ids of the arrays' terms. An array that is missing here has any length that its type allows. */
export type Lengths = IntMap<Length>;

/** Some array has grown, or may have shrunk, or unknown code has run. */
export type Change = 'grown' | 'shrunk' | 'unknown';

function afterChangeOf(length: Length, change: Change): Length | undefined {
  const exposure = length.whileConfined ?? length.exposure;
  if (exposure === 'none') return length;
  const keepsSize =
    change === 'grown' || exposure === 'grows' || (exposure === 'readonly' && change === 'unknown');
  return !keepsSize ? undefined : length.isExact ? { ...length, isExact: false } : length;
}

/** Any two arrays may be the same one, so a change to one counts for all that are exposed to it. */
export const afterChange = (lengths: Lengths, change: Change): Lengths =>
  mapItems(lengths, (length) => afterChangeOf(length, change));

/** What holds at any later time, whatever has run since, even the rest of this function. */
export const lasting = (lengths: Lengths): Lengths =>
  mapItems(lengths, (length) =>
    afterChangeOf(
      length.whileConfined ? { ...length, whileConfined: undefined } : length,
      'shrunk',
    ),
  );

const EXPOSURES: readonly Exposure[] = ['none', 'grows', 'readonly', 'any'];

const greater = (a: Exposure, b: Exposure): Exposure =>
  EXPOSURES.indexOf(a) < EXPOSURES.indexOf(b) ? b : a;

/** What holds of one array on both of two paths, given the term for its length. */
export function eitherLength(a: Length, b: Length, term: Term): Length {
  const isExact = a.isExact && b.isExact;
  const exposure = greater(a.exposure, b.exposure);
  const whileConfined = b.whileConfined && a.whileConfined;
  const isSame =
    term === a.term &&
    isExact === a.isExact &&
    exposure === a.exposure &&
    whileConfined === a.whileConfined;
  return isSame ? a : { list: a.list, term, isExact, exposure, whileConfined };
}

/** The arrays that both have, each with the term that `choose` makes where they differ. */
export const zipLengths = (a: Lengths, b: Lengths, choose: (x: Term, y: Term) => Term): Lengths =>
  intersection(a, b, (x, y) =>
    eitherLength(x, y, x.term === y.term ? x.term : choose(x.term, y.term)),
  );
