import { show } from '../../runtime/text/show.js';
import type { Codec } from '../postgres/codec.js';
import type { Element } from '../postgres/elements/element.js';
import type { Range } from '../../runtime/range/range.js';
import type { RangeSet } from '../../runtime/range/range-set.js';
import { createBuilder, type ColumnOf } from './builder.js';
import type { Mapping } from './mapping.js';

type AnyCodec<Value> = Codec<Value, never>;
type WithViews<Value> = AnyCodec<Value> & Partial<Record<'asNumber' | 'asDate', AnyCodec<Value>>>;

/** A bound type with its range and multirange types. */
export type Family = readonly [
  element: Element<unknown>,
  range: WithViews<Range<unknown>>,
  multirange: WithViews<RangeSet<unknown>>,
];

/** The mapping of a range or multirange column, with what its operators need. */
export interface RangeMapping extends Mapping {
  readonly element: Element<unknown>;
  readonly range: AnyCodec<Range<unknown>>;
  readonly multirange: AnyCodec<RangeSet<unknown>>;
}

/** Makes a column of `Exact`, or of `View` when it is given `{ mode: Mode }`. */
export interface RangeColumn<Exact, Mode extends string = never, View = Exact> {
  <Name extends string = ''>(name?: Name): ColumnOf<Name, Exact>;
  (config: { mode: Mode }): ColumnOf<'', View>;
  <Name extends string>(name: Name, config: { mode: Mode }): ColumnOf<Name, View>;
}

function inMode<Value>(codec: WithViews<Value>, mode: unknown): AnyCodec<Value> {
  if (mode === undefined) return codec;
  const view = mode === 'number' ? codec.asNumber : mode === 'date' ? codec.asDate : undefined;
  if (!view) throw new TypeError(`${codec.name} has no mode ${show(mode)}`);
  return view;
}

export const rangeColumn =
  ([element, ...codecs]: Family, kind: 'range' | 'multirange') =>
  <Name extends string, Data>(
    first?: string | { mode: string },
    second?: { mode: string },
  ): ColumnOf<Name, Data> => {
    const [name, config] = typeof first === 'string' ? [first, second] : ['', first];
    const range = inMode(codecs[0], config?.mode);
    const multirange = inMode(codecs[1], config?.mode);
    const codec = kind === 'range' ? range : multirange;
    const mapping: RangeMapping = {
      sqlType: codec.name,
      write: (value) => codec.format(value as never),
      // A driver that was set up has read the text already.
      read: (value) =>
        typeof value === 'string' ? codec.parse(value) : codec.from(value as never),
      element,
      range,
      multirange,
    };
    return createBuilder(name, mapping);
  };
