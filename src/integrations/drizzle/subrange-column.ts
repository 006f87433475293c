import type { Interval } from '../../runtime/text/interval.js';
import { checkDefinition } from '../../runtime/refine/check-definition.js';
import type { AnyDefinition } from '../../runtime/refine/definition.js';
import { show } from '../../runtime/text/show.js';
import { int8 } from '../postgres/elements/integers.js';
import { numeric, numericAsNumber } from '../postgres/elements/numeric.js';
import { createBuilder, type ColumnOf } from './builder.js';
import type { Mapping } from './mapping.js';
import { typesFor, type NumberType } from './number-types.js';

export interface SubrangeMapping extends Mapping {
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
  checkDefinition(definition);
  const { intervals, parse } = definition;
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
