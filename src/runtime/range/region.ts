import { compareCuts, isInside, LAST, type Cut } from '../domain/cut.js';
import { isSameDomain, type Domain } from '../domain/domain.js';
import { fail } from '../domain/errors.js';
import { refuseOtherRegion } from '../domain/other-copy.js';
import { show } from '../text/show.js';
import { cutsOfValue, lastBefore, type Cuts } from './cuts.js';
import { listValues } from './list-values.js';

/** What a test can be put to: one value, a `Range` or a `RangeSet`. */
export type Operand<T> = T | Region<T>;

/** The domain of an operation on `a` and `b`. What is empty has no values, so it fits any domain. */
export function sharedDomain<T>(a: Region<T>, b: Region<T>): Domain<T> {
  if (b.isEmpty || isSameDomain(a.domain, b.domain)) return a.domain;
  if (a.isEmpty) return b.domain;
  const name = (region: Region<T>): string => `${show(`${region}`)} (${region.domain.name})`;
  return fail('mixed-domains', `${name(a)} and ${name(b)} are in different domains`, a, b);
}

/** A `Range` or a `RangeSet`, with the tests that they share. Each takes a value, a range or a set. */
export abstract class Region<T> {
  /** The values that this is drawn from. */
  declare readonly domain: Domain<T>;
  /** Whether it holds no value. */
  declare readonly isEmpty: boolean;
  // The outer cuts are held flat, so that a range is one allocation for the collector to move.
  /** @internal */
  declare readonly low: T | undefined;
  /** @internal */
  declare readonly lowSide: number;
  /** @internal */
  declare readonly high: T | undefined;
  /** @internal */
  declare readonly highSide: number;
  /** @internal */
  abstract get cutCount(): number;
  /** @internal */
  abstract cut(index: number): Cut<T>;
  /** @internal How many cuts lie at or before this one. */
  abstract countCutsTo(value: T | undefined, side: number): number;

  /** @internal */
  constructor(domain: Domain<T>, start: Cut<T>, end: Cut<T>) {
    this.domain = domain;
    this.isEmpty = start === LAST;
    this.low = start.value;
    this.lowSide = start.side;
    this.high = end.value;
    this.highSide = end.side;
  }

  /** @internal The first cut. What is empty starts at `LAST` and ends at `FIRST`. */
  get start(): Cut<T> {
    return { value: this.low, side: this.lowSide };
  }

  /** @internal */
  get end(): Cut<T> {
    return { value: this.high, side: this.highSide };
  }

  /** The lower bound, if any. In a discrete domain it is the first value. */
  get lower(): T | undefined {
    const { low } = this;
    return low === undefined ? low : this.domain.copy(low);
  }

  /** The upper bound, if any. In a discrete domain it is the last value. */
  get upper(): T | undefined {
    const last = lastBefore(this.domain, this.end);
    return last === undefined ? last : this.domain.copy(last);
  }

  /** Which of `lower` and `upper` are included. A missing bound is open. */
  get edges(): '[]' | '[)' | '(]' | '()' {
    const { low, high } = this;
    const hasLower = low !== undefined && this.lowSide < 0;
    const hasUpper =
      high !== undefined && (this.highSide > 0 || this.domain.previous?.(high) !== undefined);
    return hasLower ? (hasUpper ? '[]' : '[)') : hasUpper ? '(]' : '()';
  }

  /** Whether it holds the value. What is not in the domain, such as NaN, gives `false`. */
  abstract contains(value: unknown): boolean;

  /** Whether it holds every one of the values. */
  containsAll(values: Iterable<T>): boolean {
    for (const value of values) if (!this.contains(value)) return false;
    return true;
  }

  /** Whether every value of `other` is in this. Everything encloses the empty range. */
  encloses(other: Operand<T>): boolean {
    const cuts = this.#cutsOf(other);
    for (let index = 0; index < cuts.cutCount; index += 2) {
      const { value, side } = cuts.cut(index);
      const next = this.countCutsTo(value, side);
      if (!isInside(next) || this.#comesFirst(next, cuts.cut(index + 1))) return false;
    }
    return true;
  }

  /** Whether the two share a value. */
  overlaps(other: Operand<T>): boolean {
    const cuts = this.#cutsOf(other);
    if (cuts instanceof Region && cuts.cutCount > this.cutCount) return cuts.overlaps(this);
    for (let index = 0; index < cuts.cutCount; index += 2) {
      const { value, side } = cuts.cut(index);
      const next = this.countCutsTo(value, side);
      if (isInside(next) || this.#comesFirst(next, cuts.cut(index + 1))) return true;
    }
    return false;
  }

  /** Whether one ends just where the other starts, with no gap and no overlap. */
  isAdjacentTo(other: Operand<T>): boolean {
    return this.#order('end', other, 'start') === 0 || this.#order('start', other, 'end') === 0;
  }

  /** Whether all of this lies below all of `other`. */
  isBefore(other: Operand<T>): boolean {
    return this.#order('end', other, 'start') <= 0;
  }

  /** Whether all of this lies above all of `other`. */
  isAfter(other: Operand<T>): boolean {
    return this.#order('start', other, 'end') >= 0;
  }

  /** Whether this starts no lower than `other`. */
  doesNotExtendLeftOf(other: Operand<T>): boolean {
    return this.#order('start', other, 'start') >= 0;
  }

  /** Whether this ends no higher than `other`. */
  doesNotExtendRightOf(other: Operand<T>): boolean {
    return this.#order('end', other, 'end') <= 0;
  }

  /** Whether the two start at the same place. For a value: whether it is the first one held. */
  startsWith(other: Operand<T>): boolean {
    return this.#order('start', other, 'start') === 0;
  }

  /** Whether the two end at the same place. For a value: whether it is the last one held. */
  endsWith(other: Operand<T>): boolean {
    return this.#order('end', other, 'end') === 0;
  }

  /** Whether the two hold the same values of the same domain. All that are empty are equal. */
  equals(other: Operand<unknown>): boolean {
    if (!(other instanceof Region)) refuseOtherRegion(other);
    const isComparable =
      other instanceof Region
        ? other.isEmpty || isSameDomain(this.domain, other.domain)
        : this.domain.is(other);
    return isComparable && this.compare(other as Operand<T>) === 0;
  }

  /** Orders by lower end, then upper end, piece by piece. The empty range comes first. */
  compare(other: Operand<T>): -1 | 0 | 1 {
    const cuts = this.#cutsOf(other);
    const shared = Math.min(this.cutCount, cuts.cutCount);
    let order = 0;
    for (let index = 0; order === 0 && index < shared; index++) {
      order = compareCuts(this.domain, this.cut(index), cuts.cut(index));
    }
    return Math.sign(order || this.cutCount - cuts.cutCount) as -1 | 0 | 1;
  }

  /** Where a value lies: -1 below, 1 above, 0 between the outer ends. Throws when this is empty. */
  locate(value: T): -1 | 0 | 1 {
    if (this.isEmpty) fail('unsupported', 'the empty range has no position', this);
    return this.isAfter(value) ? -1 : this.isBefore(value) ? 1 : 0;
  }

  /**
   * The values of a discrete domain, lazily: upward from the lower bound, else downward from the
   * upper bound, else outward from zero. Every value is reached in time.
   */
  values(): IterableIterator<T> {
    return listValues(this);
  }

  #cutsOf(other: Operand<T>): Cuts<T> {
    if (other instanceof Region) {
      sharedDomain(this, other);
      return other;
    }
    refuseOtherRegion(other);
    return cutsOfValue(this.domain, other);
  }

  /** Whether this has a cut at `index`, and it lies before `other`. */
  #comesFirst(index: number, other: Cut<T>): boolean {
    return index < this.cutCount && compareCuts(this.domain, this.cut(index), other) < 0;
  }

  /** NaN when either side is empty, which makes every test of position false. */
  #order(mine: 'start' | 'end', other: Operand<T>, theirs: 'start' | 'end'): number {
    const cuts = this.#cutsOf(other);
    return this.cutCount > 0 && cuts.cutCount > 0
      ? compareCuts(this.domain, this[mine], cuts[theirs])
      : NaN;
  }
}
