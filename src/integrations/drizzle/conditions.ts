import { sql, type SQL } from 'drizzle-orm';
import {
  bind,
  type Bound,
  type Expression,
  type Operand,
  type RangeExpression,
} from './operands.js';

type Condition = <Left extends RangeExpression>(left: Left, right: Operand<Left>) => SQL<boolean>;

type Containment = <Left extends RangeExpression>(
  left: Left,
  right: Operand<Left> | Bound<Left> | Expression<Bound<Left>>,
) => SQL<boolean>;

const condition =
  (operator: string) =>
  (left: RangeExpression, right: unknown): SQL<boolean> =>
    sql<boolean>`(${left} ${sql.raw(operator)} ${bind(left, right, operator === '@>')})`;

/**
 * `@>`: whether it holds a value, or all of a range or set.
 *
 * @example
 * ```ts
 * import { pgTable } from 'drizzle-orm/pg-core';
 * import { int4range, rangeContains } from 'ts-subrange/drizzle';
 *
 * const shows = pgTable('shows', { seats: int4range() });
 * rangeContains(shows.seats, 12);
 * ```
 */
export const rangeContains: Containment = /* @__PURE__ */ condition('@>');

/**
 * `<@`: whether all of it lies in the other.
 *
 * @example
 * ```ts
 * import { pgTable } from 'drizzle-orm/pg-core';
 * import { Range } from 'ts-subrange';
 * import { int4range, rangeContainedBy } from 'ts-subrange/drizzle';
 *
 * const shows = pgTable('shows', { seats: int4range() });
 * rangeContainedBy(shows.seats, Range.closed(1, 20));
 * ```
 */
export const rangeContainedBy: Condition = /* @__PURE__ */ condition('<@');

/**
 * `&&`: whether the two share a value.
 *
 * @example
 * ```ts
 * import { pgTable } from 'drizzle-orm/pg-core';
 * import { Range } from 'ts-subrange';
 * import { int4range, rangeOverlaps } from 'ts-subrange/drizzle';
 *
 * const shows = pgTable('shows', { seats: int4range() });
 * rangeOverlaps(shows.seats, Range.closed(1, 20));
 * ```
 */
export const rangeOverlaps: Condition = /* @__PURE__ */ condition('&&');

/**
 * `-|-`: whether one ends just where the other starts.
 *
 * @example
 * ```ts
 * import { pgTable } from 'drizzle-orm/pg-core';
 * import { Range } from 'ts-subrange';
 * import { int4range, rangeIsAdjacentTo } from 'ts-subrange/drizzle';
 *
 * const shows = pgTable('shows', { seats: int4range() });
 * rangeIsAdjacentTo(shows.seats, Range.closed(1, 20));
 * ```
 */
export const rangeIsAdjacentTo: Condition = /* @__PURE__ */ condition('-|-');

/**
 * `<<`: whether all of it lies below all of the other.
 *
 * @example
 * ```ts
 * import { pgTable } from 'drizzle-orm/pg-core';
 * import { Range } from 'ts-subrange';
 * import { int4range, rangeIsBefore } from 'ts-subrange/drizzle';
 *
 * const shows = pgTable('shows', { seats: int4range() });
 * rangeIsBefore(shows.seats, Range.closed(1, 20));
 * ```
 */
export const rangeIsBefore: Condition = /* @__PURE__ */ condition('<<');

/**
 * `>>`: whether all of it lies above all of the other.
 *
 * @example
 * ```ts
 * import { pgTable } from 'drizzle-orm/pg-core';
 * import { Range } from 'ts-subrange';
 * import { int4range, rangeIsAfter } from 'ts-subrange/drizzle';
 *
 * const shows = pgTable('shows', { seats: int4range() });
 * rangeIsAfter(shows.seats, Range.closed(1, 20));
 * ```
 */
export const rangeIsAfter: Condition = /* @__PURE__ */ condition('>>');

/**
 * `&<`: whether it ends no higher than the other.
 *
 * @example
 * ```ts
 * import { pgTable } from 'drizzle-orm/pg-core';
 * import { Range } from 'ts-subrange';
 * import { int4range, rangeDoesNotExtendRightOf } from 'ts-subrange/drizzle';
 *
 * const shows = pgTable('shows', { seats: int4range() });
 * rangeDoesNotExtendRightOf(shows.seats, Range.closed(1, 20));
 * ```
 */
export const rangeDoesNotExtendRightOf: Condition = /* @__PURE__ */ condition('&<');

/**
 * `&>`: whether it starts no lower than the other.
 *
 * @example
 * ```ts
 * import { pgTable } from 'drizzle-orm/pg-core';
 * import { Range } from 'ts-subrange';
 * import { int4range, rangeDoesNotExtendLeftOf } from 'ts-subrange/drizzle';
 *
 * const shows = pgTable('shows', { seats: int4range() });
 * rangeDoesNotExtendLeftOf(shows.seats, Range.closed(1, 20));
 * ```
 */
export const rangeDoesNotExtendLeftOf: Condition = /* @__PURE__ */ condition('&>');

/**
 * `isempty`: whether it holds no value.
 *
 * @example
 * ```ts
 * import { pgTable } from 'drizzle-orm/pg-core';
 * import { int4range, rangeIsEmpty } from 'ts-subrange/drizzle';
 *
 * const shows = pgTable('shows', { seats: int4range() });
 * rangeIsEmpty(shows.seats);
 * ```
 */
export const rangeIsEmpty = (range: RangeExpression): SQL<boolean> =>
  sql<boolean>`isempty(${range})`;
