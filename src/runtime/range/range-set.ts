import type { Primitive } from '../../types/digits/literal.js';
import {
  combine,
  countCutsTo,
  DIFFERENCE,
  fromCutPairs,
  INTERSECTION,
  readCut,
  SYMMETRIC_DIFFERENCE,
  UNION,
  type CutTable,
  type Operation,
} from '../domain/cut-table.js';
import { BELOW, FIRST, isInside, LAST, type Cut } from '../domain/cut.js';
import type { Domain } from '../domain/domain.js';
import { refuseOtherRegion } from '../domain/other-copy.js';
import type { AnyDefinition } from '../refine/definition.js';
import { joinTexts } from '../sequence/collect.js';
import { collectValues, countValues } from './count-values.js';
import { DomainCheck } from './domain-check.js';
import { foldPairwise } from './fold-pairwise.js';
import { domainToKeep, readJSON, writeBounds, type RangeSetJSON } from './json.js';
import { fromDefinition, type Outline } from './outline.js';
import { parseRanges, type ParsedValue } from './parse-ranges.js';
import { Range } from './range.js';
import { Region, sharedDomain } from './region.js';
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

const isPair = <T>(part: Part<T>): part is readonly [lower: T, upper: T] => Array.isArray(part);

class Builder<T> implements RangeSetBuilder<T> {
  readonly #table: TableBuilder<T>;
  readonly #keepsDomain: boolean;

  constructor(domain: Domain<T> | undefined) {
    this.#table = new TableBuilder(domain);
    this.#keepsDomain = domain !== undefined;
  }

  add(part: Part<T>): this {
    const table = this.#table;
    if (isPair(part)) table.addPair(part);
    else if (part instanceof RangeSet) {
      table.admitsRegion(part);
      for (const range of part.ranges) table.addRange(range);
    } else table.addRange(part);
    return this;
  }

  build(): RangeSet<T> {
    return new RangeSet(this.#table.domain, this.#table.build(), this.#keepsDomain);
  }
}

const toSet = <T>({ domain, pairs }: Outline<T>, keepsDomain = false): RangeSet<T> =>
  new RangeSet(domain, fromCutPairs(domain, pairs), keepsDomain);

const asSet = <T>(other: Range<T> | RangeSet<T>): RangeSet<T> =>
  other instanceof RangeSet ? other : RangeSet.of([other]);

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
export class RangeSet<T = number> extends Region<T> {
  /** @internal */
  declare readonly table: CutTable<T>;
  /** Whether the domain was given, so that no other fits even while the set is empty. */
  readonly #keepsDomain: boolean;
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
    return toSet(parseRanges(text, domain), domain !== undefined);
  }

  /** Reads what `toJSON` writes. The built-in domains need not be given. */
  static fromJSON(json: unknown): RangeSet<number | bigint | Date>;
  static fromJSON<T>(json: unknown, domain: Domain<T>): RangeSet<T>;
  static fromJSON(json: unknown, domain?: Domain<unknown>): RangeSet<unknown> {
    const outline = readJSON(json, domain, 'ranges');
    return toSet(outline, domainToKeep(outline.domain, domain) !== undefined);
  }

  /** @internal */
  constructor(domain: Domain<T>, table: CutTable<T>, keepsDomain = false) {
    if (!table?.sides) throw new TypeError('use RangeSet.of, not new');
    const size = table.sides.length;
    super(domain, size > 0 ? readCut(table, 0) : LAST, size > 0 ? readCut(table, size - 1) : FIRST);
    this.#keepsDomain = keepsDomain;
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
  countCutsTo(value: T | undefined, side: number): number {
    return countCutsTo(this.domain, this.table, value, side);
  }

  /** The pieces, in order. */
  get ranges(): readonly Range<T>[] {
    return (this.#ranges ??= Object.freeze(
      Array.from({ length: this.cutCount / 2 }, (_, index) => this.#piece(2 * index)),
    ));
  }

  /** Whether it holds a value, or all of a range or set. NaN and the like give `false`. */
  contains(value: unknown): boolean {
    if (value instanceof Region) return this.encloses(value);
    refuseOtherRegion(value);
    return this.domain.is(value) && isInside(this.countCutsTo(value as T, BELOW));
  }

  /** The piece that holds `value`, if any. */
  rangeContaining(value: T): Range<T> | undefined {
    const cutsBefore = this.domain.is(value) ? this.countCutsTo(value, BELOW) : 0;
    return isInside(cutsBefore) ? this.#piece(cutsBefore - 1) : undefined;
  }

  /** The number of values of a discrete domain: `Infinity` if the set is unbounded. */
  count(): number {
    return countValues(this);
  }

  /**
   * The values of a discrete domain, in rising order. An unbounded set is refused at once, and so
   * is one with more values than `limit`, or than would fit in memory.
   */
  toArray(limit = Infinity): T[] {
    return collectValues(this, limit);
  }

  /** The values in this or in any of the others. */
  union(...others: (Range<T> | RangeSet<T>)[]): RangeSet<T> {
    return this.#operate(others, UNION);
  }

  /** The values in this and in all of the others. */
  intersection(...others: (Range<T> | RangeSet<T>)[]): RangeSet<T> {
    return this.#operate(others, INTERSECTION);
  }

  /** The values in this and not in `other`. */
  difference(other: Range<T> | RangeSet<T>): RangeSet<T> {
    return this.#operate([other], DIFFERENCE);
  }

  /** The values in exactly one of the two. */
  symmetricDifference(other: Range<T> | RangeSet<T>): RangeSet<T> {
    return this.#operate([other], SYMMETRIC_DIFFERENCE);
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
    return joinTexts(this.cutCount / 2, (index) => this.#piece(2 * index), ' | ') || 'empty';
  }

  /** The plain data that `RangeSet.fromJSON` reads. */
  toJSON(): RangeSetJSON {
    return { domain: this.domain.name, ranges: this.ranges.map(writeBounds) };
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `RangeSet(${this})`;
  }

  #operate(others: readonly (Range<T> | RangeSet<T>)[], operation: Operation): RangeSet<T> {
    const operands = others.map(asSet);
    if (this.#keepsDomain && this.isEmpty) {
      const check = new DomainCheck(this.domain);
      for (const operand of operands) check.admitsRegion(operand);
    }
    return foldPairwise([this, ...operands], (a, b) => {
      const domain = sharedDomain(a, b);
      return new RangeSet(domain, combine(domain, a.table, b.table, operation), a.#keepsDomain);
    });
  }

  #piece(index: number): Range<T> {
    return new Range(this.domain, this.cut(index), this.cut(index + 1));
  }
}
