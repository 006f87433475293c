import { show } from '../../../runtime/text/show.js';
import { formatArray, parseArray } from '../array.js';
import type { Codec } from '../codec.js';
import * as multiranges from '../multiranges.js';
import * as ranges from '../ranges.js';

/** Any of the codecs, or a view of one. */
export type AnyCodec = Codec<unknown, never>;

/** What a driver needs to know of one type. */
export interface Handler {
  readonly name: string;
  readonly oid: number;
  readonly parse: (text: string) => unknown;
  readonly serialize: (value: unknown) => string;
}

function handlersOf({ name, oid, arrayOid, parse, format }: AnyCodec): Handler[] {
  // A string is already the text form: query builders send that. `format` checks all else.
  const serialize = (value: unknown): string =>
    typeof value === 'string' ? value : format(value as never);
  return [
    { name, oid, parse, serialize },
    {
      name: `${name}Array`,
      oid: arrayOid,
      parse: (text) => parseArray(text, name, parse),
      serialize(value) {
        if (typeof value === 'string') return value;
        if (Array.isArray(value)) return formatArray(value, serialize);
        throw new TypeError(`${name}[] takes an array, got ${show(value)}`);
      },
    },
  ];
}

/** Handlers for the twelve types and their arrays. Each view replaces its type's own codec. */
export function createHandlers(views: readonly AnyCodec[]): Handler[] {
  const codecs = new Map<number, AnyCodec>();
  for (const codec of Object.values({ ...ranges, ...multiranges })) codecs.set(codec.oid, codec);
  for (const view of views) {
    if (!codecs.has(view?.oid)) {
      throw new TypeError(`expected a codec such as tstzrange.asDate, got ${show(view)}`);
    }
    codecs.set(view.oid, view);
  }
  return [...codecs.values()].flatMap(handlersOf);
}
