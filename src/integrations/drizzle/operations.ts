import { sql, type Column, type SQL } from 'drizzle-orm';
import { pgTable } from 'drizzle-orm/pg-core';
import { show } from '../../runtime/text/show.js';
import { createBuilder } from './builder.js';
import {
  bind,
  findMapping,
  remember,
  type Bound,
  type Data,
  type Expression,
  type NullOf,
  type RangeExpression,
} from './operands.js';
import type { RangeMapping } from './range-mapping.js';

type Operation = <Left extends RangeExpression, Right extends Data<Left> | Expression<Data<Left>>>(
  left: Left,
  right: Right,
) => SQL<Data<Left> | NullOf<Left> | NullOf<Right>>;

type End = <Of extends RangeExpression>(range: Of) => SQL<Bound<Of> | null>;

const operation =
  (operator: string) =>
  <Result>(left: RangeExpression, right: unknown): SQL<Result> =>
    remember(sql`(${left} ${sql.raw(operator)} ${bind(left, right, false)})`, findMapping(left));

/** A column of the type of the bounds. Drizzle learns from it how to fetch one, and to read it. */
function boundColumn({ element, range }: RangeMapping): Column {
  const bound = createBuilder('', {
    sqlType: element.name,
    write: (value) => element.print(element.from(value)),
    read(value) {
      if (typeof value === 'number' && !Number.isSafeInteger(value) && Number.isInteger(value)) {
        throw new RangeError(`the driver may have rounded the bound ${show(value)}`);
      }
      // A lower bound that is included comes through the codec unchanged.
      return range.parse(`["${value}",)`).lower;
    },
  });
  return pgTable('', { bound }).bound;
}

const end =
  (name: string) =>
  <Result>(expression: RangeExpression): SQL<Result> => {
    return sql`${sql.raw(name)}(${expression})`.mapWith(
      boundColumn(findMapping(expression)),
    ) as SQL<Result>;
  };

/**
 * `+`: the values in either. On ranges, a gap between them is an error.
 *
 * @example
 * ```ts
 * import { pgTable } from 'drizzle-orm/pg-core';
 * import { Range } from 'ts-subrange';
 * import { int4range, rangeUnion } from 'ts-subrange/drizzle';
 *
 * const shows = pgTable('shows', { seats: int4range() });
 * rangeUnion(shows.seats, Range.closed(1, 20));
 * ```
 */
export const rangeUnion: Operation = /* @__PURE__ */ operation('+');

/**
 * `*`: the values in both.
 *
 * @example
 * ```ts
 * import { pgTable } from 'drizzle-orm/pg-core';
 * import { Range } from 'ts-subrange';
 * import { int4range, rangeIntersection } from 'ts-subrange/drizzle';
 *
 * const shows = pgTable('shows', { seats: int4range() });
 * rangeIntersection(shows.seats, Range.closed(1, 20));
 * ```
 */
export const rangeIntersection: Operation = /* @__PURE__ */ operation('*');

/**
 * `-`: the values not in the other. On ranges, a result in two pieces is an error.
 *
 * @example
 * ```ts
 * import { pgTable } from 'drizzle-orm/pg-core';
 * import { Range } from 'ts-subrange';
 * import { int4range, rangeDifference } from 'ts-subrange/drizzle';
 *
 * const shows = pgTable('shows', { seats: int4range() });
 * rangeDifference(shows.seats, Range.closed(1, 20));
 * ```
 */
export const rangeDifference: Operation = /* @__PURE__ */ operation('-');

/**
 * `lower`: the lower bound, or null if there is none.
 *
 * @example
 * ```ts
 * import { pgTable } from 'drizzle-orm/pg-core';
 * import { int4range, rangeLower } from 'ts-subrange/drizzle';
 *
 * const shows = pgTable('shows', { seats: int4range() });
 * rangeLower(shows.seats);
 * ```
 */
export const rangeLower: End = /* @__PURE__ */ end('lower');

/**
 * `upper`: the upper bound, or null. For integers and dates it is one past the last value.
 *
 * @example
 * ```ts
 * import { pgTable } from 'drizzle-orm/pg-core';
 * import { int4range, rangeUpper } from 'ts-subrange/drizzle';
 *
 * const shows = pgTable('shows', { seats: int4range() });
 * rangeUpper(shows.seats);
 * ```
 */
export const rangeUpper: End = /* @__PURE__ */ end('upper');
