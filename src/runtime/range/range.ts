import type { Primitive } from '../../types/digits/literal.js';
import type { Edges } from '../../types/in-range.js';
import type { Narrowed } from '../../types/narrowed.js';
import {
  ABOVE,
  BELOW,
  compareCutParts,
  compareCuts,
  cutAt,
  FIRST,
  isPastAll,
  LAST,
  maxCut,
  mergeCutPairs,
  minCut,
  toCutPair,
  UNBOUNDED,
  type Cut,
} from '../domain/cut.js';
import { checkValue, type Domain } from '../domain/domain.js';
import { findDomain } from '../domain/domains.js';
import { fail } from '../domain/errors.js';
import { move, toOffset, type Distance } from '../domain/number-line.js';
import { refuseOtherRegion } from '../domain/other-copy.js';
import type { AnyDefinition, Definition } from '../refine/definition.js';
import { Sequence } from '../sequence/sequence.js';
import { show } from '../text/show.js';
import { DisjointRangeError } from './disjoint-range-error.js';
import { formatRange } from './format-range.js';
import { readJSON, writeBounds, type RangeJSON } from './json.js';
import { lengthOf, midpointOf, widthOf } from './measure.js';
import { nearestMember } from './nearest-member.js';
import { fromDefinition, type Outline } from './outline.js';
import { parseRanges, type ParsedValue } from './parse-ranges.js';
import { Region, sharedDomain } from './region.js';
import type {
  FromLength,
  FromNoBound,
  FromOneBound,
  FromTwoBounds,
  Narrowing,
  Stepped,
} from './signatures.js';
import { stepThrough } from './step-through.js';

function create<T>(lower: unknown, upper: unknown, edges: string, given?: Domain<T>): Range<T> {
  const domain = findDomain(given, lower, upper);
  const { start, end } = toCutPair(domain, lower, upper, edges);
  return new Range(domain, start, end);
}

/** The one range that an outline makes. */
function single<T>({ domain, pairs }: Outline<T>): Range<T> {
  const pieces = mergeCutPairs(domain, pairs).map(
    ({ start, end }) => new Range(domain, start, end),
  );
  if (pieces.length > 1) throw new DisjointRangeError(pieces);
  return pieces[0] ?? new Range(domain, LAST, FIRST);
}

export function expectRange(value: unknown): void {
  if (value instanceof Range) return;
  if (value instanceof Region) {
    fail('invalid-value', `the set ${show(`${value}`)} is not a Range`, value);
  }
  refuseOtherRegion(value);
  fail('invalid-value', `${show(value)} is not a Range`, value);
}

/** The domain of an operation on `other`, which must be one range. */
function rangeDomain<T>(range: Range<T>, other: Range<T>): Domain<T> {
  expectRange(other);
  return sharedDomain(range, other);
}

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
export class Range<T = number> extends Region<T> {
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
    const first = checkValue(domain, start);
    if (distance === Infinity && domain.toBase) return create(first, UNBOUNDED, '[)', domain);
    const offset = toOffset(domain, distance);
    if (!domain.next || offset < 1) return create(first, move(domain, first, offset), '[)', domain);
    // Going by the last value lets a discrete range end at the domain's greatest.
    const toLast = typeof offset === 'bigint' ? offset - 1n : offset - 1;
    return create(first, move(domain, first, toLast), '[]', domain);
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
    if (typeof end?.side !== 'number') throw new TypeError('use Range.closed or the like, not new');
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
    return index === 0 ? this.start : this.end;
  }

  /** @internal */
  countCutsTo(value: T | undefined, side: number): number {
    const { domain } = this;
    if (this.isEmpty || compareCutParts(domain, this.low, this.lowSide, value, side) > 0) return 0;
    return compareCutParts(domain, this.high, this.highSide, value, side) > 0 ? 1 : 2;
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
    if (value instanceof Region) {
      fail('invalid-value', `${value} is not a value: use encloses`, value);
    }
    refuseOtherRegion(value);
    return this.domain.is(value) && this.countCutsTo(value as T, BELOW) === 1;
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
    return single({ domain: rangeDomain(this, other), pairs: [this, other] });
  }

  /** The values not in `other`. Throws a `DisjointRangeError` if `other` cuts this in two. */
  difference(other: Range<T>): Range<T> {
    const domain = rangeDomain(this, other);
    const { start, end } = this;
    const before = { start, end: minCut(domain, end, other.start) };
    const after = { start: maxCut(domain, start, other.end), end };
    return single({ domain, pairs: [before, after] });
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

  /** The least range that encloses this and holds `value`. An infinity takes a bound away. */
  extend(value: T): Range<T> {
    const { domain, start, end } = this;
    if (this.isEmpty || !isPastAll(domain, value)) return this.span(Range.point(value, domain));
    return value === Infinity ? new Range(domain, start, LAST) : new Range(domain, FIRST, end);
  }

  /** The part of this inside `limits`: empty if there is none. */
  clampTo(limits: Range<T>): Range<T> {
    return this.intersection(limits);
  }

  /** The part of this at or above `bound`. */
  clipLower(bound: T): Range<T> {
    const { domain } = this;
    if (bound === Infinity && isPastAll(domain, bound)) return Range.empty(domain);
    return this.intersection(Range.atLeast(bound, domain));
  }

  /** The part of this at or below `bound`. */
  clipUpper(bound: T): Range<T> {
    const { domain } = this;
    if (bound === -Infinity && isPastAll(domain, bound)) return Range.empty(domain);
    return this.intersection(Range.atMost(bound, domain));
  }

  /** The member nearest to `value`. At an open end that is the next double or millisecond. */
  clamp(value: T): T {
    return nearestMember(this, value);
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
    const [lower, upper] = [this.lower, this.upper].map((bound) =>
      bound === undefined ? bound : checkValue(domain, convert(bound)),
    );
    return Range.of(lower, upper, this.edges, domain);
  }

  /** Upper bound minus lower bound; in a discrete domain, the count of values. */
  width(): Distance<T> {
    return widthOf(this) as Distance<T>;
  }

  /** The value halfway between the bounds, rounded down for integers, bigints and Dates. */
  midpoint(): T {
    return midpointOf(this);
  }

  /** The range of the same width that starts where this one ends. */
  nextPage(): Range<T> {
    const { domain } = this;
    const offset = lengthOf(this, 'next page');
    const side = this.edges[1] === ']' ? ABOVE : BELOW;
    const end = cutAt(domain, move(domain, this.upper!, offset), side);
    return new Range(domain, this.end, end);
  }

  /** The range of the same width that ends where this one starts. */
  previousPage(): Range<T> {
    const { domain } = this;
    const offset = -lengthOf(this, 'previous page');
    const side = this.edges[0] === '[' ? BELOW : ABOVE;
    const start = cutAt(domain, move(domain, this.lower!, offset), side);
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
