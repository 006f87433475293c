import type { Primitive } from '../../types/digits/literal.js';
import type { AnyDefinition } from '../refine/definition.js';
import { parseRanges, type ParsedValue } from './parse-ranges.js';
import {
  combine,
  DIFFERENCE,
  fromSpans,
  INTERSECTION,
  rank,
  readCut,
  SYMMETRIC_DIFFERENCE,
  UNION,
  type CutTable,
} from '../domain/cut-table.js';
import { BELOW, FIRST, LAST, type Cut } from '../domain/cut.js';
import type { Domain } from '../domain/domain.js';
import { Extent, sharedDomain } from './extent.js';
import { fold } from './fold.js';
import { fromDefinition, type Spans } from './intervals.js';
import { readJSON, writeBounds, type RangeSetJSON } from './json.js';
import { Range } from './range.js';
import { TableBuilder } from './table-builder.js';

/** What a set is built from: a range, another set, or a `[lower, upper]` pair with both included. */
type Part<T> = Range<T> | RangeSet<T> | readonly [lower: T, upper: T];

/**
 * Collects ranges one by one for a `RangeSet`, and sorts them once, in `build`.
 *
 * @example
 * ```ts
 * import { integers, RangeSet, type RangeSetBuilder } from 'ts-subrange';
 *
 * const builder: RangeSetBuilder<number> = RangeSet.builder(integers);
 * for (const page of [3, 1, 2, 7]) builder.add([page, page]);
 * builder.build().toString(); // '1..3 | 7'
 * ```
 */
export interface RangeSetBuilder<T> {
  /** Adds a range, a set or a closed `[lower, upper]` pair, in constant time for each piece. */
  add(part: Part<T>): this;
  /** The set of all that was added so far. The builder stays usable. */
  build(): RangeSet<T>;
}

class Builder<T> implements RangeSetBuilder<T> {
  readonly #table: TableBuilder<T>;

  constructor(domain: Domain<T> | undefined) {
    this.#table = new TableBuilder(domain);
  }

  add(part: Part<T>): this {
    if (part instanceof RangeSet) {
      this.#table.accepts(part.span());
      for (const range of part.ranges) this.#table.add(range);
    } else this.#table.add(part);
    return this;
  }

  build(): RangeSet<T> {
    return new RangeSet(this.#table.domain, this.#table.build());
  }
}

const toSet = <T>([domain, spans]: Spans<T>): RangeSet<T> =>
  new RangeSet(domain, fromSpans(domain, spans));

const asSet = <T>(other: Range<T> | RangeSet<T>): RangeSet<T> =>
  other instanceof RangeSet ? other : RangeSet.of([other]);

function operate<T>(operands: (Range<T> | RangeSet<T>)[], keep: number): RangeSet<T> {
  return fold(operands.map(asSet), (a, b) => {
    const domain = sharedDomain(a, b);
    return new RangeSet(domain, combine(domain, a.table, b.table, keep));
  });
}

/**
 * An immutable set of values, held as sorted ranges that neither touch nor overlap.
 *
 * @example
 * ```ts
 * import { Range, RangeSet } from 'ts-subrange';
 *
 * const busy = RangeSet.of([Range.closedOpen(9, 11), Range.closedOpen(10, 12)]);
 * busy.toString(); // '[9, 12)'
 * busy.complement().intersection(Range.closed(8, 17)).toString(); // '[8, 9) | [12, 17]'
 * ```
 */
export class RangeSet<T = number> extends Extent<T> {
  /** @internal */
  declare readonly table: CutTable<T>;
  #ranges: readonly Range<T>[] | undefined;

  /** The union of ranges, sets or closed `[lower, upper]` pairs, in any order. */
  static of<T>(parts: Iterable<Part<NoInfer<T>>>, domain: Domain<T>): RangeSet<T>;
  static of<T = number>(parts: Iterable<Part<T>>, domain?: Domain<T>): RangeSet<T>;
  static of<T>(parts: Iterable<Part<T>>, domain?: Domain<T>): RangeSet<T> {
    const builder = RangeSet.builder(domain);
    for (const part of parts) builder.add(part);
    return builder.build();
  }

  /** A builder, for ranges that arrive one at a time. */
  static builder<T = number>(domain?: Domain<T>): RangeSetBuilder<T> {
    return new Builder(domain);
  }

  /** The values of a definition. */
  static from<Value>(definition: AnyDefinition<Value>): RangeSet<Primitive<Value>>;
  static from(definition: Pick<AnyDefinition, 'intervals'>): RangeSet<unknown> {
    return toSet(fromDefinition(definition));
  }

  /** Reads what `toString` writes. Numbers, bigints and Dates need no domain. */
  static parse<Text extends string>(text: Text): RangeSet<ParsedValue<Text>>;
  static parse<T>(text: string, domain: Domain<T>): RangeSet<T>;
  static parse(text: string, domain?: Domain<unknown>): RangeSet<unknown> {
    return toSet(parseRanges(text, domain));
  }

  /** Reads what `toJSON` writes. The built-in domains need not be given. */
  static fromJSON(json: unknown): RangeSet<number | bigint | Date>;
  static fromJSON<T>(json: unknown, domain: Domain<T>): RangeSet<T>;
  static fromJSON(json: unknown, domain?: Domain<unknown>): RangeSet<unknown> {
    return toSet(readJSON(json, domain, 'ranges'));
  }

  /** @internal */
  constructor(domain: Domain<T>, table: CutTable<T>) {
    if (!table?.sides) throw new TypeError('use RangeSet.of, not new');
    const size = table.sides.length;
    super(domain, size ? readCut(table, 0) : LAST, size ? readCut(table, size - 1) : FIRST);
    this.table = table;
    Object.freeze(this);
  }

  /** @internal */
  get cutCount(): number {
    return this.table.sides.length;
  }

  /** @internal */
  cut(index: number): Cut<T> {
    return readCut(this.table, index);
  }

  /** @internal */
  rank(value: T | undefined, side: number): number {
    return rank(this.domain, this.table, value, side);
  }

  /** The pieces, in order. */
  get ranges(): readonly Range<T>[] {
    return (this.#ranges ??= Object.freeze(
      Array.from({ length: this.cutCount / 2 }, (_, index) => this.#piece(2 * index)),
    ));
  }

  /** Whether it holds a value, or all of a range or set. NaN and the like give `false`. */
  contains(value: unknown): boolean {
    return value instanceof Extent
      ? this.encloses(value)
      : this.domain.is(value) && this.rank(value as T, BELOW) % 2 > 0;
  }

  /** The piece that holds `value`, if any. */
  rangeContaining(value: T): Range<T> | undefined {
    const count = this.domain.is(value) ? this.rank(value, BELOW) : 0;
    return count % 2 ? this.#piece(count - 1) : undefined;
  }

  /** The values in this or in any of the others. */
  union(...others: (Range<T> | RangeSet<T>)[]): RangeSet<T> {
    return operate([this, ...others], UNION);
  }

  /** The values in this and in all of the others. */
  intersection(...others: (Range<T> | RangeSet<T>)[]): RangeSet<T> {
    return operate([this, ...others], INTERSECTION);
  }

  /** The values in this and not in `other`. */
  difference(other: Range<T> | RangeSet<T>): RangeSet<T> {
    return operate([this, other], DIFFERENCE);
  }

  /** The values in exactly one of the two. */
  symmetricDifference(other: Range<T> | RangeSet<T>): RangeSet<T> {
    return operate([this, other], SYMMETRIC_DIFFERENCE);
  }

  /** The values of the domain that are not in this. */
  complement(): RangeSet<T> {
    return this.symmetricDifference(Range.all(this.domain));
  }

  /** The least range that encloses the set. */
  span(): Range<T> {
    return new Range(this.domain, this.start, this.end);
  }

  /** The text that `RangeSet.parse` reads: `1..4 | 10..`, or `empty`. */
  override toString(): string {
    return this.ranges.join(' | ') || 'empty';
  }

  /** The plain data that `RangeSet.fromJSON` reads. */
  toJSON(): RangeSetJSON {
    return { domain: this.domain.name, ranges: this.ranges.map(writeBounds) };
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `RangeSet(${this})`;
  }

  #piece(index: number): Range<T> {
    return new Range(this.domain, this.cut(index), this.cut(index + 1));
  }
}
