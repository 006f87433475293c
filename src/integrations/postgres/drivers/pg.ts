import { isSameDomain } from '../../../runtime/domain/domain.js';
import { RangeSet } from '../../../runtime/range/range-set.js';
import { Range } from '../../../runtime/range/range.js';
import { show } from '../../../runtime/text/show.js';
import { date, timestamp, timestamptz } from '../elements/dates.js';
import { INT32_MIN, INT64_MIN } from '../elements/fixed-width.js';
import { numeric } from '../elements/numeric.js';
import { formatRange } from '../text.js';
import { createHandlers, type AnyCodec } from './handlers.js';

/** `pg.types`, or a client. */
interface TypeRegistry {
  setTypeParser(oid: number, format: 'text' | 'binary', parse: (value: string) => unknown): void;
}

/**
 * `pg` does not say what type a parameter has, so the domain decides. The text of a `numrange`
 * also serves the integer types, and that of a `tstzrange` the other types of time.
 */
function formatUntyped(range: Range<unknown>): string {
  if (range.isEmpty) return 'empty';
  const { lower, upper, domain } = range;
  // These two end just below the least int4 and int8, so only their open form can be read as one.
  if (domain.next && lower === undefined && (upper === INT32_MIN - 1 || upper === INT64_MIN - 1n)) {
    return `(,${domain.next(upper)})`;
  }
  const element = [numeric, timestamptz, timestamp, date].find(
    (candidate) => isSameDomain(candidate.domain, domain) || candidate.sources.includes(domain),
  );
  if (element) return formatRange(range.map(element.from, element.domain), element);
  throw new TypeError(
    `${show(`${range}`)} is in the domain ${domain.name}, which has no PostgreSQL type`,
  );
}

function toPostgres(this: Range<unknown> | RangeSet<unknown>): string {
  return this instanceof RangeSet
    ? `{${this.ranges.map(formatUntyped).join(',')}}`
    : formatUntyped(this);
}

/**
 * Sets up `pg` to read every range and multirange type and arrays of them, and to take `Range` and
 * `RangeSet` values as parameters. For the latter it gives both classes a `toPostgres` method,
 * which is the only way that `pg` offers.
 *
 * @param target The `pg` module for all connections, or one client.
 * @param views Views to read with in place of the lossless codecs.
 *
 * @example
 * ```ts
 * import pg from 'pg';
 * import { Range } from 'ts-subrange';
 * import { registerPgTypes, tstzrange } from 'ts-subrange/postgres';
 *
 * registerPgTypes(pg, tstzrange.asDate);
 *
 * const pool = new pg.Pool();
 * await pool.query('select * from shows where seats && $1', [Range.closed(1, 20)]);
 * ```
 */
export function registerPgTypes(
  target: TypeRegistry | { readonly types: TypeRegistry },
  ...views: readonly AnyCodec[]
): void {
  const registry = 'types' in Object(target) ? (target as { types: unknown }).types : target;
  if (typeof (registry as Partial<TypeRegistry> | undefined)?.setTypeParser !== 'function') {
    throw new TypeError(`expected the pg module or a client (not a pool), got ${show(target)}`);
  }
  const types = registry as TypeRegistry;
  for (const { name, oid, parse } of createHandlers(views)) {
    types.setTypeParser(oid, 'text', parse);
    types.setTypeParser(oid, 'binary', () => {
      throw new TypeError(
        `cannot read ${name} with binary: true, since pg damages the bytes by decoding them as UTF-8`,
      );
    });
  }
  for (const prototype of [Range.prototype, RangeSet.prototype]) {
    Object.defineProperty(prototype, 'toPostgres', { value: toPostgres, configurable: true });
  }
}
