import type * as multiranges from '../multiranges.js';
import type * as ranges from '../ranges.js';
import { createHandlers, type AnyCodec } from './handlers.js';

type Codecs = typeof ranges & typeof multiranges;
type Input<Name extends keyof Codecs> = Parameters<Codecs[Name]['format']>[0];
type Items<Item> = readonly (Item | null | Items<Item>)[];

/** `postgres` learns from `serialize` which values a query may hold. */
type CustomType<Value> = {
  to: number;
  from: number[];
  serialize: (value: Value) => string;
  parse: (text: string) => Value;
};

/**
 * The custom types of `postgres`: one for each codec, and one such as `int4rangeArray` for arrays.
 *
 * @example
 * ```ts
 * import postgres from 'postgres';
 * import { postgresTypes, type PostgresTypes } from 'ts-subrange/postgres';
 *
 * const options: postgres.Options<PostgresTypes> = { types: postgresTypes() };
 * ```
 */
export type PostgresTypes = { [Name in keyof Codecs]: CustomType<Input<Name>> } & {
  [Name in keyof Codecs as `${Name}Array`]: CustomType<Items<Input<Name>>>;
};

/**
 * The `types` option of `postgres`, to read and write every range and multirange type and arrays
 * of them.
 *
 * @param views Views to read with in place of the lossless codecs.
 *
 * @example
 * ```ts
 * import postgres from 'postgres';
 * import { Range } from 'ts-subrange';
 * import { postgresTypes } from 'ts-subrange/postgres';
 *
 * const sql = postgres({ types: postgresTypes() });
 * await sql`select * from shows where seats && ${Range.closed(1, 20)}`;
 * ```
 */
export function postgresTypes(...views: readonly AnyCodec[]): PostgresTypes {
  return Object.fromEntries(
    createHandlers(views).map(({ name, oid, parse, serialize }) => [
      name,
      { to: oid, from: [oid], serialize, parse },
    ]),
  ) as PostgresTypes;
}
