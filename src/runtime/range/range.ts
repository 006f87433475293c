import type { Primitive } from '../../types/digits/literal.js';
import type { Edges } from '../../types/in-range.js';
import type { Narrowed } from '../../types/narrowed.js';
import type { AnyDefinition, Definition } from '../refine/definition.js';
import { Sequence } from '../sequence/sequence.js';
import { stepThrough } from './step-through.js';
import { formatRange } from './format-range.js';
import { parseRanges, type ParsedValue } from './parse-ranges.js';
import { show } from '../text/show.js';
import type {
  FromLength,
  FromNoBound,
  FromOneBound,
  FromTwoBounds,
  Narrowing,
  Stepped,
} from './signatures.js';
import {
  BELOW,
  compareCuts,
  cutAt,
  FIRST,
  LAST,
  maxCut,
  mergeSpans,
  minCut,
  toSpan,
  UNBOUNDED,
  type Cut,
} from '../domain/cut.js';
import { checkValue, type Domain } from '../domain/domain.js';
import { findDomain } from '../domain/domains.js';
import { fail } from '../domain/errors.js';
import { DisjointRangeError } from './disjoint-range-error.js';
import { Extent, sharedDomain } from './extent.js';
import { fromDefinition, type Spans } from './intervals.js';
import { readJSON, writeBounds, type RangeJSON } from './json.js';
import { length, like, midpoint, move, toOffset, width, type Distance } from '../domain/measure.js';

function create<T>(lower: unknown, upper: unknown, edges: string, given?: Domain<T>): Range<T> {
  const domain = findDomain(given, lower, upper);
  const { start, end } = toSpan(domain, lower, upper, edges);
  return new Range(domain, start, end);
}

function single<T>([domain, spans]: Spans<T>): Range<T> {
  const pieces = mergeSpans(domain, spans).flatMap((cut, index, cuts) =>
    index % 2 ? [] : new Range(domain, cut, cuts[index + 1]!),
  );
  if (pieces[1]) throw new DisjointRangeError(pieces);
  return pieces[0] ?? new Range(domain, LAST, FIRST);
}

const showOperand = (other: unknown): string =>
  other instanceof Extent ? `the set ${show(`${other}`)}` : show(other);

/** The domain of an operation on `other`, which must be one range. */
export const rangeDomain = <T>(extent: Extent<T>, other: Range<T>): Domain<T> =>
  other instanceof Range
    ? sharedDomain(extent, other)
    : fail('invalid-value', `${showOperand(other)} is not a Range`, other);

/**
 * An unbroken, immutable range of numbers, bigints, Dates or anything with an order.
 *
 * @example
 * ```ts
 * import { Range } from 'ts-subrange';
 *
 * const shift = Range.closedOpen(9, 17);
 * shift.contains(17); // false
 * shift.intersection(Range.atLeast(12)).toString(); // '[12, 17)'
 * ```
 */
export class Range<T = number> extends Extent<T> {
  /** `[lower, upper]`: both ends included. */
  static readonly closed = ((lower: unknown, upper: unknown, domain?: Domain<unknown>) =>
    create(lower, upper, '[]', domain)) as FromTwoBounds<'[]'>;
  /** `(lower, upper)`: neither end included. */
  static readonly open = ((lower: unknown, upper: unknown, domain?: Domain<unknown>) =>
    create(lower, upper, '()', domain)) as FromTwoBounds<'()'>;
  /** `[lower, upper)`: the upper end left out. */
  static readonly closedOpen = ((lower: unknown, upper: unknown, domain?: Domain<unknown>) =>
    create(lower, upper, '[)', domain)) as FromTwoBounds<'[)'>;
  /** `(lower, upper]`: the lower end left out. */
  static readonly openClosed = ((lower: unknown, upper: unknown, domain?: Domain<unknown>) =>
    create(lower, upper, '(]', domain)) as FromTwoBounds<'(]'>;
  /** The closed range between two values, given in either order. */
  static readonly between = ((a: unknown, b: unknown, given?: Domain<unknown>) => {
    const domain = findDomain(given, a, b);
    const isReversed =
      domain.is(a) && domain.is(b) ? domain.compare(a, b) > 0 : a === Infinity || b === -Infinity;
    return isReversed ? create(b, a, '[]', domain) : create(a, b, '[]', domain);
  }) as FromTwoBounds<'between'>;
  /** The range of one value. */
  static readonly point = ((value: unknown, domain?: Domain<unknown>) =>
    create(value, value, '[]', domain)) as FromOneBound<'point'>;
  /** `[bound, inf)` */
  static readonly atLeast = ((bound: unknown, domain?: Domain<unknown>) =>
    create(bound, UNBOUNDED, '[)', domain)) as FromOneBound<'atLeast'>;
  /** `(bound, inf)` */
  static readonly above = ((bound: unknown, domain?: Domain<unknown>) =>
    create(bound, UNBOUNDED, '()', domain)) as FromOneBound<'above'>;
  /** `(-inf, bound]` */
  static readonly atMost = ((bound: unknown, domain?: Domain<unknown>) =>
    create(UNBOUNDED, bound, '(]', domain)) as FromOneBound<'atMost'>;
  /** `(-inf, bound)` */
  static readonly below = ((bound: unknown, domain?: Domain<unknown>) =>
    create(UNBOUNDED, bound, '()', domain)) as FromOneBound<'below'>;
  /** Every value of the domain. */
  static readonly all = ((domain?: Domain<unknown>) =>
    new Range(findDomain(domain), FIRST, LAST)) as FromNoBound;
  /** The range with no values. */
  static readonly empty = ((domain?: Domain<unknown>) =>
    new Range(findDomain(domain), LAST, FIRST)) as FromNoBound;
  /** `[start, start + length)` */
  static readonly ofLength = ((start: unknown, distance: unknown, given?: Domain<unknown>) => {
    const domain = findDomain(given, start);
    const offset = toOffset(domain, distance);
    const first = checkValue(domain, start);
    // Going by the last value lets a discrete range end at the domain's greatest.
    return domain.next && offset >= 1
      ? create(first, move(domain, first, offset - like(offset, 1)), '[]', domain)
      : create(first, move(domain, first, offset), '[)', domain);
  }) as FromLength;

  /** A range from its parts, as `lower`, `upper` and `edges` give them. `undefined` is no bound. */
  static of(lower: number | undefined, upper: number | undefined, edges: Edges): Range<number>;
  static of<T>(
    lower: NoInfer<T> | undefined,
    upper: NoInfer<T> | undefined,
    edges: Edges,
    domain: Domain<T>,
  ): Range<T>;
  static of<T>(
    lower: unknown = UNBOUNDED,
    upper: unknown = UNBOUNDED,
    edges: string,
    domain?: Domain<T>,
  ): Range<T> {
    return create(lower, upper, edges, domain);
  }

  /** The values of a definition, which must be in one piece. */
  static from<Value, Exact extends boolean>(
    definition: Definition<Value, Exact>,
  ): Range<Primitive<Value>> & Narrowing<Value, Exact>;
  static from<Value>(definition: AnyDefinition<Value>): Range<Primitive<Value>>;
  static from(definition: Pick<AnyDefinition, 'intervals'>): Range<unknown> {
    return single(fromDefinition(definition));
  }

  /** Reads what `toString` writes. Numbers, bigints and Dates need no domain. */
  static parse<Text extends string>(text: Text): Range<ParsedValue<Text>>;
  static parse<T>(text: string, domain: Domain<T>): Range<T>;
  static parse(text: string, domain?: Domain<unknown>): Range<unknown> {
    return single(parseRanges(text, domain));
  }

  /** Reads what `toJSON` writes. The built-in domains need not be given. */
  static fromJSON(json: unknown): Range<number | bigint | Date>;
  static fromJSON<T>(json: unknown, domain: Domain<T>): Range<T>;
  static fromJSON(json: unknown, domain?: Domain<unknown>): Range<unknown> {
    return single(readJSON(json, domain));
  }

  /** @internal */
  constructor(domain: Domain<T>, start: Cut<T>, end: Cut<T>) {
    if (!Array.isArray(end)) throw new TypeError('use Range.closed or the like, not new');
    const isEmpty = compareCuts(domain, start, end) >= 0;
    super(domain, isEmpty ? LAST : start, isEmpty ? FIRST : end);
    Object.freeze(this);
  }

  /** @internal */
  get cutCount(): number {
    return this.isEmpty ? 0 : 2;
  }

  /** @internal */
  cut(index: number): Cut<T> {
    return index ? this.end : this.start;
  }

  /** @internal */
  rank(value: T | undefined, side: number): number {
    const { domain, start, end } = this;
    const cut: Cut<T> = [value, side];
    return this.isEmpty || compareCuts(domain, start, cut) > 0
      ? 0
      : compareCuts(domain, end, cut) > 0
        ? 1
        : 2;
  }

  /** Whether it holds the value, which it narrows if the range's type knows its members. */
  contains<const Type, Value, Exact extends boolean>(
    this: Narrowing<Value, Exact>,
    value: Type,
  ): value is Narrowed<Type, Value, Exact>;
  /** Whether it holds the value. What is not in the domain, such as NaN, gives `false`. */
  contains(value: unknown): boolean;
  contains(value: unknown): boolean {
    // Either answer would mislead: `true` narrows to a number, and `false` hides the mistake.
    if (value instanceof Extent)
      fail('invalid-value', `${value} is not a value: use encloses`, value);
    return this.domain.is(value) && this.rank(value as T, BELOW) === 1;
  }

  /** The values in both ranges. */
  intersection(other: Range<T>): Range<T> {
    const domain = rangeDomain(this, other);
    return new Range(
      domain,
      maxCut(domain, this.start, other.start),
      minCut(domain, this.end, other.end),
    );
  }

  /** The values in either range. Throws a `DisjointRangeError` if there is a gap between them. */
  union(other: Range<T>): Range<T> {
    return single([rangeDomain(this, other), [this, other]]);
  }

  /** The values not in `other`. Throws a `DisjointRangeError` if `other` cuts this in two. */
  difference(other: Range<T>): Range<T> {
    const domain = rangeDomain(this, other);
    const { start, end } = this;
    const before = { start, end: minCut(domain, end, other.start) };
    return single([domain, [before, { start: maxCut(domain, start, other.end), end }]]);
  }

  /** The least range that encloses both. */
  span(other: Range<T>): Range<T> {
    const domain = rangeDomain(this, other);
    return new Range(
      domain,
      minCut(domain, this.start, other.start),
      maxCut(domain, this.end, other.end),
    );
  }

  /** What lies between the two: empty if they touch or overlap, or if either is empty. */
  gap(other: Range<T>): Range<T> {
    const domain = rangeDomain(this, other);
    return this.isEmpty || other.isEmpty
      ? Range.empty(domain)
      : new Range(
          domain,
          minCut(domain, this.end, other.end),
          maxCut(domain, this.start, other.start),
        );
  }

  /** The least range that encloses this and holds `value`. */
  extend(value: T): Range<T> {
    return this.span(Range.point(value, this.domain));
  }

  /** The part of this inside `limits`: empty if there is none. */
  clampTo(limits: Range<T>): Range<T> {
    return this.intersection(limits);
  }

  /** The part of this at or above `bound`. */
  clipLower(bound: T): Range<T> {
    return this.intersection(Range.atLeast(bound, this.domain));
  }

  /** The part of this at or below `bound`. */
  clipUpper(bound: T): Range<T> {
    return this.intersection(Range.atMost(bound, this.domain));
  }

  /** The member nearest to `value`. At an open end that is the next double or millisecond. */
  clamp(value: T): T {
    const { domain } = this;
    const side = this.locate(value);
    const bound = side ? (side < 0 ? this.lower : this.upper)! : domain.copy(value);
    const nearest = this.contains(bound) ? bound : domain.beside?.(bound, -side);
    return this.contains(nearest)
      ? nearest!
      : fail('unsupported', `${this} has no member nearest to its open end`, this, value);
  }

  /** The range moved by a distance. */
  shift(distance: Distance<T>): Range<T> {
    const { domain } = this;
    const offset = toOffset(domain, distance);
    return this.map((bound) => move(domain, bound, offset), domain);
  }

  /** Applies a rising function to the bounds. The domain stays unless another is given. */
  map<U>(convert: (bound: T) => U, domain: Domain<U>): Range<U>;
  map(convert: (bound: T) => T): Range<T>;
  map(convert: (bound: T) => unknown, domain: Domain<unknown> = this.domain): Range<unknown> {
    if (this.isEmpty) return Range.empty(domain);
    const [a, b] = [this.lower, this.upper].map((bound) =>
      bound === undefined ? bound : checkValue(domain, convert(bound)),
    );
    return Range.of(a, b, this.edges, domain);
  }

  /** Upper bound minus lower bound; in a discrete domain, the count of values. */
  width(): Distance<T> {
    return width(this) as Distance<T>;
  }

  /** The value halfway between the bounds, rounded down for integers, bigints and Dates. */
  midpoint(): T {
    return midpoint(this);
  }

  /** The range of the same width that starts where this one ends. */
  nextPage(): Range<T> {
    const { domain } = this;
    const offset = length(this, 'next page');
    const end = cutAt(domain, move(domain, this.upper!, offset), this.edges[1] === ']' ? 1 : -1);
    return new Range(domain, this.end, end);
  }

  /** The range of the same width that ends where this one starts. */
  previousPage(): Range<T> {
    const { domain } = this;
    const offset = -length(this, 'previous page');
    const start = cutAt(domain, move(domain, this.lower!, offset), this.edges[0] === '[' ? -1 : 1);
    return new Range(domain, start, this.start);
  }

  /** The values `step` apart, from the lower end, or from the upper end if `step` is negative. */
  by(step: Distance<T>): Stepped<T> {
    const steps = stepThrough(this, step);
    return ('toArray' in steps ? steps : Sequence.fromLayout(steps)) as Stepped<T>;
  }

  /** Fills `{lower}`, `{upper}`, `{left}` and `{right}` (the brackets) into a template. */
  format(
    template: string,
    formatBound: (bound: T) => string = this.domain.format ?? String,
  ): string {
    const { lower, upper, edges } = this;
    const fields: Record<string, string | undefined> = {
      lower: lower === undefined ? '-inf' : formatBound(lower),
      upper: upper === undefined ? 'inf' : formatBound(upper),
      left: edges[0],
      right: edges[1],
    };
    return this.isEmpty
      ? 'empty'
      : template.replace(/{(lower|upper|left|right)}/g, (_, name: string) => fields[name]!);
  }

  /** The text that `Range.parse` reads: `[0, 1)`, `1..6`, `0n..255n` or `empty`. */
  override toString(): string {
    return formatRange(this);
  }

  /** The plain data that `Range.fromJSON` reads. */
  toJSON(): RangeJSON {
    return { domain: this.domain.name, ...(this.isEmpty ? { empty: true } : writeBounds(this)) };
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `Range(${this})`;
  }
}
