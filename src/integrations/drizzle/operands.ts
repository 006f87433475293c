import { is, isSQLWrapper, Placeholder, sql, SQL, type SQLWrapper } from 'drizzle-orm';
import type { ExtraConfigColumn } from 'drizzle-orm/pg-core';
import { RangeSet } from '../../runtime/range/range-set.js';
import { Range } from '../../runtime/range/range.js';
import { show } from '../../runtime/text/show.js';
import { mappingOf } from './mapping.js';
import type { RangeMapping } from './range-mapping.js';

/** Whatever gives `Value` in SQL. Drizzle has no type for the columns in a table's constraints. */
export type Expression<Value> =
  | (SQLWrapper & { readonly _: { readonly data: Value } | { readonly type: Value | null } })
  | ExtraConfigColumn
  | Placeholder;

/** A range or multirange column, or the result of an operator on one. */
export type RangeExpression = Exclude<Expression<{ readonly isEmpty: boolean }>, Placeholder>;

/** The type of an expression's values, less null. */
export type Data<Of> = Of extends { _: { data: infer Value } }
  ? Value
  : Of extends { _: { type: infer Value } }
    ? NonNullable<Value>
    : never;

export type NullOf<Of> = Of extends { _: { notNull: infer NotNull } }
  ? NotNull extends true
    ? never
    : null
  : Of extends { _: { type: infer Value } }
    ? Value & null
    : never;

export type Bound<Of> = Data<Of> extends { readonly lower: infer T } ? NonNullable<T> : unknown;

type Ranges<T> = unknown extends T ? { readonly isEmpty: boolean } : Range<T> | RangeSet<T>;

/** What can stand on the right of a range operator. Plain `sql` fragments have no type to check. */
export type Operand<Left> = Ranges<Bound<Left>> | Expression<Ranges<Bound<Left>>> | SQL;

const results = /* @__PURE__ */ new WeakMap<SQL, RangeMapping>();

/** Marks an expression as having a column's type, so that it is read, and binds operands, alike. */
export function remember<Result>(expression: SQL, mapping: RangeMapping): SQL<Result> {
  const result = expression.mapWith(mapping.read);
  results.set(result, mapping);
  return result as SQL<Result>;
}

export function findMapping(expression: RangeExpression): RangeMapping {
  const mapping =
    is(expression, SQL) || is(expression, SQL.Aliased)
      ? results.get(expression.getSQL())
      : mappingOf(expression);
  if (mapping && 'multirange' in mapping) return mapping as RangeMapping;
  throw new TypeError(
    `expected a range column from ts-subrange/drizzle, or an operator's result, got ${show(expression)}`,
  );
}

/** A placeholder is cast before its value is known, so every value is made the column's own type. */
function widen(value: unknown, mapping: RangeMapping, takesBound: boolean): unknown {
  const { element, multirange, sqlType } = mapping;
  if (value instanceof RangeSet) return value;
  const isBound = takesBound && !(value instanceof Range);
  const range = isBound ? Range.point(element.from(value), element.domain) : value;
  return sqlType === multirange.name && range instanceof Range ? RangeSet.of([range]) : range;
}

const cast = (parameter: unknown, type: string): SQL => sql`${parameter}::${sql.raw(type)}`;

/** The right side of an operator. A value becomes a parameter, cast so that one operator fits. */
export function bind(left: RangeExpression, right: unknown, takesBound: boolean): SQLWrapper {
  if (isSQLWrapper(right) && !is(right, Placeholder)) return right;
  const mapping = findMapping(left);
  const { element, range, multirange } = mapping;
  if (is(right, Placeholder)) {
    const mapToDriverValue = (value: unknown): string =>
      mapping.write(widen(value, mapping, takesBound));
    return cast(sql.param(right, { mapToDriverValue }), mapping.sqlType);
  }
  if (right instanceof RangeSet) return cast(multirange.format(right as never), multirange.name);
  if (right instanceof Range || !takesBound) return cast(range.format(right as never), range.name);
  return cast(element.print(element.from(right)), element.name);
}
