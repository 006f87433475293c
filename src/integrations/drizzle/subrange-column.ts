import { getTableName, sql, type Column, type SQL } from 'drizzle-orm';
import { check, type CheckBuilder } from 'drizzle-orm/pg-core';
import type { Interval } from '../../runtime/text/interval.js';
import type { AnyDefinition } from '../../runtime/refine/definition.js';
import { show } from '../../runtime/text/show.js';
import { int8 } from '../postgres/elements/integers.js';
import { numeric, numericAsNumber } from '../postgres/elements/numeric.js';
import { createBuilder, mappingOf, type ColumnOf, type Mapping } from './builder.js';
import { holdsFractions, typesFor, type NumberType } from './number-types.js';

interface SubrangeMapping extends Mapping {
  readonly sqlType: NumberType;
  readonly intervals: readonly Interval[];
}

interface Config {
  /** The SQL type, when it is not to be the most compact that holds every member. */
  readonly type?: NumberType;
}

/** Drivers give a number, a bigint or text, by the SQL type and by their own settings. */
function toPrimitive(value: unknown, isBigint: boolean): unknown {
  if (typeof value === 'number') return isBigint ? int8.from(value) : value;
  const decimal = numeric.from(value);
  if (!isBigint) return numericAsNumber.from(decimal);
  const whole = /^(-?\d+)(?:\.0+)?$/.exec(decimal)?.[1];
  if (whole === undefined) throw new RangeError(`${show(decimal)} is not an integer`);
  return BigInt(whole);
}

/**
 * A number column with a definition's type. Values are checked as they are written and read. Add
 * `subrangeCheck` to make the database refuse the others too.
 *
 * @example
 * ```ts
 * import { pgTable } from 'drizzle-orm/pg-core';
 * import { Percent, Port } from 'ts-subrange';
 * import { subrangeColumn } from 'ts-subrange/drizzle';
 *
 * const servers = pgTable('servers', {
 *   port: subrangeColumn(Port).notNull(), // integer
 *   load: subrangeColumn('cpu_load', Percent, { type: 'numeric' }),
 * });
 * ```
 */
export function subrangeColumn<Value extends number | bigint>(
  definition: AnyDefinition<Value>,
  config?: Config,
): ColumnOf<'', Value>;
export function subrangeColumn<Name extends string, Value extends number | bigint>(
  name: Name,
  definition: AnyDefinition<Value>,
  config?: Config,
): ColumnOf<Name, Value>;
export function subrangeColumn(...parameters: unknown[]): ColumnOf<string, unknown> {
  const named = typeof parameters[0] === 'string' ? parameters : ['', ...parameters];
  const [name, definition, config] = named as [string, AnyDefinition, Config?];
  if (!Array.isArray(definition?.intervals)) {
    throw new TypeError(`expected a definition such as Port, got ${show(definition)}`);
  }
  const { intervals, parse } = definition as AnyDefinition;
  const types = typesFor(intervals);
  const sqlType = config?.type ?? types[0]!;
  if (!types.includes(sqlType)) {
    throw new TypeError(
      `the type ${show(sqlType)} cannot hold all of ${definition}: use ${types.join(' or ')}`,
    );
  }
  const isBigint = intervals[0]?.kind === 'bigint';
  const mapping: SubrangeMapping = {
    sqlType,
    write: (value) => `${parse(value)}`,
    read: (value) => parse(toPrimitive(value, isBigint)),
    intervals,
  };
  return createBuilder(name, mapping);
}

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
 * @param name The constraint's name. The default is `<table>_<column>_check`.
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
  if (!('intervals' in mapping)) {
    throw new TypeError(
      `expected a subrangeColumn that is not an array, got ${show(column?.name ?? column)}`,
    );
  }
  const { intervals, sqlType } = mapping as SubrangeMapping;
  const conditions = intervals.map((interval) => toCondition(column, interval, sqlType));
  return check(
    name ?? `${getTableName(column.table)}_${column.name}_check`,
    sql.join(conditions, sql` or `),
  );
}
