import { ABOVE, BELOW, compareCuts, cutAt, LAST, type Cut } from '../domain/cut.js';
import { checkValue, isSameDomain, type Domain } from '../domain/domain.js';
import { fail } from '../domain/errors.js';
import { listValues } from './list-values.js';
import { show } from '../text/show.js';

/** What a test can be put to: one value, a `Range` or a `RangeSet`. */
export type Operand<T> = T | Extent<T>;

/** The cuts of an operand. */
interface Cuts<T> {
  readonly cutCount: number;
  readonly start: Cut<T>;
  readonly end: Cut<T>;
  cut(index: number): Cut<T>;
}

/** The domain of an operation on `a` and `b`. What is empty has no values, so it fits any domain. */
export function sharedDomain<T>(a: Extent<T>, b: Extent<T>): Domain<T> {
  if (b.isEmpty || isSameDomain(a.domain, b.domain)) return a.domain;
  if (a.isEmpty) return b.domain;
  const name = (extent: Extent<T>): string => `${show(`${extent}`)} (${extent.domain.name})`;
  return fail('mixed-domains', `${name(a)} and ${name(b)} are in different domains`, a, b);
}

/** The tests that `Range` and `RangeSet` share. Each takes a value, a range or a set. */
export abstract class Extent<T> {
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
  /** @internal How many cuts lie at or before this one. An odd count means inside. */
  abstract rank(value: T | undefined, side: number): number;

  /** @internal */
  constructor(domain: Domain<T>, start: Cut<T>, end: Cut<T>) {
    this.domain = domain;
    this.isEmpty = start === LAST;
    this.low = start[0];
    this.lowSide = start[1];
    this.high = end[0];
    this.highSide = end[1];
  }

  /** @internal The first cut. What is empty starts at `LAST` and ends at `FIRST`. */
  get start(): Cut<T> {
    return [this.low, this.lowSide];
  }

  /** @internal */
  get end(): Cut<T> {
    return [this.high, this.highSide];
  }

  /** The lower bound, if any. In a discrete domain it is the first value. */
  get lower(): T | undefined {
    const { low } = this;
    return low === undefined ? low : this.domain.copy(low);
  }

  /** The upper bound, if any. In a discrete domain it is the last value. */
  get upper(): T | undefined {
    const { high: value, highSide: side } = this;
    return value === undefined
      ? value
      : this.domain.copy((side === BELOW ? this.domain.previous?.(value) : undefined) ?? value);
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
      const rank = this.rank(...cuts.cut(index));
      if (rank % 2 < 1 || compareCuts(this.domain, this.cut(rank), cuts.cut(index + 1)) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether the two share a value. */
  overlaps(other: Operand<T>): boolean {
    const cuts = this.#cutsOf(other);
    if (cuts instanceof Extent && cuts.cutCount > this.cutCount) return cuts.overlaps(this);
    for (let index = 0; index < cuts.cutCount; index += 2) {
      const rank = this.rank(...cuts.cut(index));
      if (
        rank % 2 ||
        (rank < this.cutCount && compareCuts(this.domain, this.cut(rank), cuts.cut(index + 1)) < 0)
      ) {
        return true;
      }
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
    const isComparable =
      other instanceof Extent
        ? other.isEmpty || isSameDomain(this.domain, other.domain)
        : this.domain.is(other);
    return isComparable && this.compare(other as Operand<T>) === 0;
  }

  /** Orders by lower end, then upper end, piece by piece. The empty range comes first. */
  compare(other: Operand<T>): -1 | 0 | 1 {
    const cuts = this.#cutsOf(other);
    const shared = Math.min(this.cutCount, cuts.cutCount);
    let order = 0;
    for (let index = 0; !order && index < shared; index++) {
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
    const { domain } = this;
    if (other instanceof Extent) {
      sharedDomain(this, other);
      return other;
    }
    const value = checkValue(domain, other);
    const start = cutAt(domain, value, BELOW);
    const end = cutAt(domain, value, ABOVE);
    return { cutCount: 2, start, end, cut: (index) => (index ? end : start) };
  }

  /** NaN when either side is empty, which makes every test of position false. */
  #order(mine: 'start' | 'end', other: Operand<T>, theirs: 'start' | 'end'): number {
    const cuts = this.#cutsOf(other);
    return this.cutCount && cuts.cutCount
      ? compareCuts(this.domain, this[mine], cuts[theirs])
      : NaN;
  }
}
