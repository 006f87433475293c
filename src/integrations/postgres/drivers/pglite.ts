import { createHandlers, type AnyCodec } from './handlers.js';

/**
 * The `parsers` and `serializers` options of PGlite, to read and write every range and multirange
 * type and arrays of them.
 *
 * @param views Views to read with in place of the lossless codecs.
 *
 * @example
 * ```ts
 * import { PGlite } from '@electric-sql/pglite';
 * import { Range } from 'ts-subrange';
 * import { pgliteTypes } from 'ts-subrange/postgres';
 *
 * const db = await PGlite.create(pgliteTypes());
 * await db.query('select $1::int4range * $2', [Range.closed(1, 20), Range.atLeast(15)]);
 * ```
 */
export function pgliteTypes(...views: readonly AnyCodec[]): {
  parsers: Record<number, (text: string) => unknown>;
  serializers: Record<number, (value: unknown) => string>;
} {
  const handlers = createHandlers(views);
  return {
    parsers: Object.fromEntries(handlers.map(({ oid, parse }) => [oid, parse])),
    serializers: Object.fromEntries(handlers.map(({ oid, serialize }) => [oid, serialize])),
  };
}
