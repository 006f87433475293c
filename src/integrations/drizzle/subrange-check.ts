import { getTableName, sql, type Column, type SQL } from 'drizzle-orm';
import { check, type CheckBuilder } from 'drizzle-orm/pg-core';
import type { Interval } from '../../runtime/text/interval.js';
import { show } from '../../runtime/text/show.js';
import { nameCheck } from './check-name.js';
import { mappingOf } from './mapping.js';
import { holdsFractions, type NumberType } from './number-types.js';
import type { SubrangeMapping } from './subrange-column.js';

/** Bounds are written into the SQL, since DDL takes no parameters. They are numbers, never text. */
function toCondition(column: Column, interval: Interval, type: NumberType): SQL {
  const { kind, min, max, minOpen, maxOpen } = interval;
  const compare = (operator: string, bound: number | bigint | string): SQL =>
    sql`${column} ${sql.raw(`${operator} ${bound}`)}`;
  if (min === max) return compare('=', min);
  const tests = [
    min === -Infinity ? compare('>', `'-Infinity'`) : compare(minOpen ? '>' : '>=', min),
    // PostgreSQL sorts NaN above Infinity, so every upper bound keeps it out.
    max === Infinity ? compare('<', `'Infinity'`) : compare(maxOpen ? '<' : '<=', max),
  ];
  if (kind !== 'real' && holdsFractions(type)) tests.push(sql`${column} = trunc(${column})`);
  return sql.join(tests, sql` and `);
}

/**
 * The CHECK constraint that allows just the members of a `subrangeColumn`'s definition, and NULL.
 *
 * @param name The constraint's name. The default is `<table>_<column>_check_` and a digest of the
 * condition, because `drizzle-kit push` does not update a constraint whose name is unchanged.
 *
 * @example
 * ```ts
 * import { pgTable } from 'drizzle-orm/pg-core';
 * import { subrange } from 'ts-subrange';
 * import { subrangeCheck, subrangeColumn } from 'ts-subrange/drizzle';
 *
 * const reviews = pgTable(
 *   'reviews',
 *   { stars: subrangeColumn(subrange('1..5')).notNull() },
 *   (table) => [subrangeCheck(table.stars)], // "stars" >= 1 and "stars" <= 5
 * );
 * ```
 */
export function subrangeCheck(column: Column, name?: string): CheckBuilder {
  const mapping = mappingOf(column);
  if (!('intervals' in mapping) || ('dimensions' in column && column.dimensions)) {
    throw new TypeError(
      `expected a subrangeColumn that is not an array, got ${show(column?.name ?? column)}`,
    );
  }
  const { intervals, sqlType } = mapping as SubrangeMapping;
  const conditions = intervals.map((interval) => toCondition(column, interval, sqlType));
  return check(
    name ?? nameCheck(getTableName(column.table), column.name, mapping as SubrangeMapping),
    sql.join(conditions, sql` or `),
  );
}
