import type { RangeSet } from '../../runtime/range/range-set.js';
import type { Range } from '../../runtime/range/range.js';
import { date, timestamp, timestamptz } from '../postgres/elements/dates.js';
import { int4, int8 } from '../postgres/elements/integers.js';
import { numeric } from '../postgres/elements/numeric.js';
import * as multiranges from '../postgres/multiranges.js';
import * as ranges from '../postgres/ranges.js';
import { rangeColumn, type Family, type RangeColumn } from './range-mapping.js';

const int4Family: Family = [int4, ranges.int4range, multiranges.int4multirange];
const int8Family: Family = [int8, ranges.int8range, multiranges.int8multirange];
const numericFamily: Family = [numeric, ranges.numrange, multiranges.nummultirange];
const dateFamily: Family = [date, ranges.daterange, multiranges.datemultirange];
const timestampFamily: Family = [timestamp, ranges.tsrange, multiranges.tsmultirange];
const timestamptzFamily: Family = [timestamptz, ranges.tstzrange, multiranges.tstzmultirange];

/**
 * An `int4range` column of integers.
 *
 * @example
 * ```ts
 * import { pgTable } from 'drizzle-orm/pg-core';
 * import { int4range } from 'ts-subrange/drizzle';
 *
 * const items = pgTable('items', { seats: int4range() }); // Range<number>
 * ```
 */
export const int4range: RangeColumn<Range<number>> = /* @__PURE__ */ rangeColumn(
  int4Family,
  'range',
);

/**
 * An `int8range` column of bigints, or of numbers with `mode: 'number'`.
 *
 * @example
 * ```ts
 * import { pgTable } from 'drizzle-orm/pg-core';
 * import { int8range } from 'ts-subrange/drizzle';
 *
 * const items = pgTable('items', { ids: int8range() }); // Range<bigint>
 * ```
 */
export const int8range: RangeColumn<
  Range<bigint>,
  'number',
  Range<number>
> = /* @__PURE__ */ rangeColumn(int8Family, 'range');

/**
 * A `numrange` column of decimal strings, or of numbers with `mode: 'number'`.
 *
 * @example
 * ```ts
 * import { pgTable } from 'drizzle-orm/pg-core';
 * import { numrange } from 'ts-subrange/drizzle';
 *
 * const items = pgTable('items', { price: numrange({ mode: 'number' }) }); // Range<number>
 * ```
 */
export const numrange: RangeColumn<
  Range<string>,
  'number',
  Range<number>
> = /* @__PURE__ */ rangeColumn(numericFamily, 'range');

/**
 * A `daterange` column of ISO dates, or of Dates with `mode: 'date'`.
 *
 * @example
 * ```ts
 * import { pgTable } from 'drizzle-orm/pg-core';
 * import { daterange } from 'ts-subrange/drizzle';
 *
 * const items = pgTable('items', { stay: daterange() }); // Range<string>
 * ```
 */
export const daterange: RangeColumn<
  Range<string>,
  'date',
  Range<Date>
> = /* @__PURE__ */ rangeColumn(dateFamily, 'range');

/**
 * A `tsrange` column of ISO timestamps, or of Dates with `mode: 'date'`.
 *
 * @example
 * ```ts
 * import { pgTable } from 'drizzle-orm/pg-core';
 * import { tsrange } from 'ts-subrange/drizzle';
 *
 * const items = pgTable('items', { shift: tsrange() }); // Range<string>
 * ```
 */
export const tsrange: RangeColumn<Range<string>, 'date', Range<Date>> = /* @__PURE__ */ rangeColumn(
  timestampFamily,
  'range',
);

/**
 * A `tstzrange` column of ISO timestamps in UTC, or of Dates with `mode: 'date'`.
 *
 * @example
 * ```ts
 * import { pgTable } from 'drizzle-orm/pg-core';
 * import { tstzrange } from 'ts-subrange/drizzle';
 *
 * const items = pgTable('items', { during: tstzrange({ mode: 'date' }) }); // Range<Date>
 * ```
 */
export const tstzrange: RangeColumn<
  Range<string>,
  'date',
  Range<Date>
> = /* @__PURE__ */ rangeColumn(timestamptzFamily, 'range');

/**
 * An `int4multirange` column of integers.
 *
 * @example
 * ```ts
 * import { pgTable } from 'drizzle-orm/pg-core';
 * import { int4multirange } from 'ts-subrange/drizzle';
 *
 * const items = pgTable('items', { blocks: int4multirange() }); // RangeSet<number>
 * ```
 */
export const int4multirange: RangeColumn<RangeSet<number>> = /* @__PURE__ */ rangeColumn(
  int4Family,
  'multirange',
);

/**
 * An `int8multirange` column of bigints, or of numbers with `mode: 'number'`.
 *
 * @example
 * ```ts
 * import { pgTable } from 'drizzle-orm/pg-core';
 * import { int8multirange } from 'ts-subrange/drizzle';
 *
 * const items = pgTable('items', { gaps: int8multirange({ mode: 'number' }) }); // RangeSet<number>
 * ```
 */
export const int8multirange: RangeColumn<
  RangeSet<bigint>,
  'number',
  RangeSet<number>
> = /* @__PURE__ */ rangeColumn(int8Family, 'multirange');

/**
 * A `nummultirange` column of decimal strings, or of numbers with `mode: 'number'`.
 *
 * @example
 * ```ts
 * import { pgTable } from 'drizzle-orm/pg-core';
 * import { nummultirange } from 'ts-subrange/drizzle';
 *
 * const items = pgTable('items', { bands: nummultirange() }); // RangeSet<string>
 * ```
 */
export const nummultirange: RangeColumn<
  RangeSet<string>,
  'number',
  RangeSet<number>
> = /* @__PURE__ */ rangeColumn(numericFamily, 'multirange');

/**
 * A `datemultirange` column of ISO dates, or of Dates with `mode: 'date'`.
 *
 * @example
 * ```ts
 * import { pgTable } from 'drizzle-orm/pg-core';
 * import { datemultirange } from 'ts-subrange/drizzle';
 *
 * const items = pgTable('items', { holidays: datemultirange({ mode: 'date' }) }); // RangeSet<Date>
 * ```
 */
export const datemultirange: RangeColumn<
  RangeSet<string>,
  'date',
  RangeSet<Date>
> = /* @__PURE__ */ rangeColumn(dateFamily, 'multirange');

/**
 * A `tsmultirange` column of ISO timestamps, or of Dates with `mode: 'date'`.
 *
 * @example
 * ```ts
 * import { pgTable } from 'drizzle-orm/pg-core';
 * import { tsmultirange } from 'ts-subrange/drizzle';
 *
 * const items = pgTable('items', { hours: tsmultirange({ mode: 'date' }) }); // RangeSet<Date>
 * ```
 */
export const tsmultirange: RangeColumn<
  RangeSet<string>,
  'date',
  RangeSet<Date>
> = /* @__PURE__ */ rangeColumn(timestampFamily, 'multirange');

/**
 * A `tstzmultirange` column of ISO timestamps in UTC, or of Dates with `mode: 'date'`.
 *
 * @example
 * ```ts
 * import { pgTable } from 'drizzle-orm/pg-core';
 * import { tstzmultirange } from 'ts-subrange/drizzle';
 *
 * const items = pgTable('items', { free: tstzmultirange() }); // RangeSet<string>
 * ```
 */
export const tstzmultirange: RangeColumn<
  RangeSet<string>,
  'date',
  RangeSet<Date>
> = /* @__PURE__ */ rangeColumn(timestamptzFamily, 'multirange');
