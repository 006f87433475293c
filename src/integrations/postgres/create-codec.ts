import { isSameDomain } from '../../runtime/domain/domain.js';
import { refuseOtherRegion } from '../../runtime/domain/other-copy.js';
import { RangeSet } from '../../runtime/range/range-set.js';
import { Range } from '../../runtime/range/range.js';
import { show } from '../../runtime/text/show.js';
import { decodeMultirange, decodeRange, encodeMultirange, encodeRange } from './binary.js';
import { toBounds, toEdges } from './bounds.js';
import type { Codec } from './codec.js';
import type { Element, View } from './elements/element.js';
import { scanRange } from './scan-range.js';
import { formatMultirange, formatRange, parseMultirange, parseRange } from './text.js';

/** A type's row in `pg_type`. */
interface PgType {
  readonly name: string;
  readonly oid: number;
  readonly arrayOid: number;
}

/** The views of a codec, by the name of the property that holds each. */
type Views<Bounds, Exact> = { readonly [Name in keyof Bounds]: View<Bounds[Name], Exact> };

/** A row of catalog.ts: an element, its views, and the two types that are built on it. */
interface CatalogRow<T, Bounds> {
  readonly range: PgType;
  readonly multirange: PgType;
  readonly element: Element<T>;
  readonly views: Views<Bounds, T>;
}

// These check their input at run time. The exported constants say which ranges the compiler allows.
type AnyRangeCodec<T> = Codec<Range<T>, unknown, T>;
type AnyMultirangeCodec<T> = Codec<RangeSet<T>, unknown, T>;

function refuse(type: string, expected: string, value: unknown): never {
  if (!(value instanceof Range || value instanceof RangeSet)) refuseOtherRegion(value);
  const kind = value instanceof Range ? 'a Range' : value instanceof RangeSet && 'a RangeSet';
  throw new TypeError(`${type} takes ${expected}, got ${kind || show(value)}`);
}

function toExact<T>(range: unknown, type: string, element: Element<T>): Range<T> {
  if (!(range instanceof Range)) refuse(type, 'a Range', range);
  const { domain, sources } = element;
  if (range.domain === domain) return range;
  if (!range.isEmpty && !isSameDomain(range.domain, domain) && !sources.includes(range.domain)) {
    const names = [domain, ...sources].map(({ name }) => name).join(' or ');
    throw new TypeError(
      `${type} takes the domain ${names}, got ${show(`${range}`)} of ${range.domain.name}`,
    );
  }
  return range.map(element.from, domain);
}

function toView<T, Exact>(
  range: Range<Exact>,
  element: Element<Exact>,
  view: View<T, Exact>,
): Range<T> {
  if (range.isEmpty || view.domain.next) return range.map(view.from, view.domain);
  // In a continuous view, a range of days runs to the end of its last day.
  const bounds = toBounds(element, range);
  const [lower, upper] = [bounds.lower, bounds.upper].map((bound) =>
    bound === undefined ? undefined : view.from(bound),
  );
  return Range.of<T>(lower, upper, toEdges(bounds), view.domain);
}

/** A frozen codec, with each view as a property. */
function withViews<Base extends object, Exact, Result>(
  codec: Base,
  views: Readonly<Record<string, View<unknown, Exact>>>,
  create: (view: View<unknown, Exact>) => Codec<unknown>,
): Result {
  const entries = Object.entries(views).map(([name, view]) => [name, Object.freeze(create(view))]);
  return Object.freeze({ ...codec, ...Object.fromEntries(entries) });
}

export function rangeCodec<T, Bounds>({
  range: { name, oid, arrayOid },
  element,
  views,
}: CatalogRow<T, Bounds>): AnyRangeCodec<T> & {
  readonly [Name in keyof Bounds]: AnyRangeCodec<Bounds[Name]>;
} {
  const { domain, scan } = element;
  const from = (value: unknown): Range<T> => toExact(value, name, element);
  const codec: AnyRangeCodec<T> = {
    name,
    oid,
    arrayOid,
    domain,
    parse: (text) => scanRange(text, domain, scan) ?? parseRange(text, name, element),
    format: (value) => formatRange(from(value), element),
    decode: (bytes) => decodeRange(bytes, name, element),
    encode: (value) => encodeRange(from(value), element),
    from,
  };
  return withViews(codec, views, (view: View<unknown, T>) => ({
    ...codec,
    domain: view.domain,
    parse: (text) =>
      (view.scan && scanRange(text, view.domain, view.scan)) ??
      toView(codec.parse(text), element, view),
    decode: (bytes) => toView(codec.decode(bytes), element, view),
    from: (value) => toView(from(value), element, view),
  }));
}

export function multirangeCodec<T, Bounds>({
  multirange: { name, oid, arrayOid },
  element,
  views,
}: CatalogRow<T, Bounds>): AnyMultirangeCodec<T> & {
  readonly [Name in keyof Bounds]: AnyMultirangeCodec<Bounds[Name]>;
} {
  const { domain } = element;
  const from = (set: unknown): RangeSet<T> => {
    if (!(set instanceof RangeSet)) refuse(name, 'a RangeSet', set);
    if (set.domain === domain) return set;
    return RangeSet.of(
      set.ranges.map((range) => toExact(range, name, element)),
      domain,
    );
  };
  const codec: AnyMultirangeCodec<T> = {
    name,
    oid,
    arrayOid,
    domain,
    parse: (text) => parseMultirange(text, name, element),
    format: (value) => formatMultirange(from(value), element),
    decode: (bytes) => decodeMultirange(bytes, name, element),
    encode: (value) => encodeMultirange(from(value), element),
    from,
  };
  return withViews(codec, views, (view: View<unknown, T>) => {
    const convert = ({ ranges }: RangeSet<T>): RangeSet<unknown> =>
      RangeSet.of(
        ranges.map((range) => toView(range, element, view)),
        view.domain,
      );
    return {
      ...codec,
      domain: view.domain,
      parse: (text) => convert(codec.parse(text)),
      decode: (bytes) => convert(codec.decode(bytes)),
      from: (value) => convert(from(value)),
    };
  });
}
