import type { RangeCodec } from './codec.js';
import { rangeCodec } from './create-codec.js';
import {
  dateTypes,
  int4Types,
  int8Types,
  numericTypes,
  timestampTypes,
  timestamptzTypes,
} from './catalog.js';

/**
 * `int4range`, as a range of `integers`.
 *
 * @example
 * ```ts
 * import { int4range } from 'ts-subrange/postgres';
 *
 * int4range.parse('[1,5)').toString(); // '1..4'
 * ```
 */
export const int4range: RangeCodec<number, bigint> = /* @__PURE__ */ rangeCodec<number, object>(
  int4Types,
);

/**
 * `int8range`, as a range of bigints.
 *
 * @example
 * ```ts
 * import { int8range } from 'ts-subrange/postgres';
 *
 * int8range.parse('[9007199254740993,)').lower; // 9007199254740993n
 * int8range.asNumber.parse('[1,5)').upper; // 4
 * ```
 */
export const int8range: RangeCodec<bigint, number> & {
  /** With safe integers as bounds. It throws on any other. */
  readonly asNumber: RangeCodec<number, bigint>;
} = /* @__PURE__ */ rangeCodec(int8Types);

/**
 * `numrange`, with decimal strings as bounds. They keep every digit and their scale.
 *
 * @example
 * ```ts
 * import { numrange } from 'ts-subrange/postgres';
 *
 * numrange.parse('[0.10,2.50)').upper; // '2.50'
 * numrange.asNumber.parse('[0.10,2.50)').upper; // 2.5
 * ```
 */
export const numrange: RangeCodec<string, number | bigint> & {
  /** With numbers as bounds. It throws on a bound that would be rounded, or is not finite. */
  readonly asNumber: RangeCodec<number, string | bigint>;
} = /* @__PURE__ */ rangeCodec(numericTypes);

/**
 * `daterange`, as a discrete range of ISO dates, which have no time zone.
 *
 * @example
 * ```ts
 * import { daterange } from 'ts-subrange/postgres';
 *
 * const stay = daterange.parse('[2024-02-28,2024-03-01)');
 * [...stay.values()]; // ['2024-02-28', '2024-02-29']
 * ```
 */
export const daterange: RangeCodec<string, Date> & {
  /** With Dates at midnight in UTC as bounds. It throws on `infinity`. */
  readonly asDate: RangeCodec<Date, string>;
} = /* @__PURE__ */ rangeCodec(dateTypes);

/**
 * `tsrange`, with ISO timestamps that have no offset as bounds. They keep microseconds.
 *
 * @example
 * ```ts
 * import { tsrange } from 'ts-subrange/postgres';
 *
 * tsrange.parse('["2024-03-01 08:15:30.036123",)').lower; // '2024-03-01T08:15:30.036123'
 * ```
 */
export const tsrange: RangeCodec<string, Date> & {
  /** With Dates as bounds, taking the time as UTC. It throws on microseconds and `infinity`. */
  readonly asDate: RangeCodec<Date, string>;
} = /* @__PURE__ */ rangeCodec(timestampTypes);

/**
 * `tstzrange`, with ISO timestamps in UTC as bounds. They keep microseconds.
 *
 * @example
 * ```ts
 * import { tstzrange } from 'ts-subrange/postgres';
 *
 * const valid = tstzrange.parse('["2024-03-01 08:15:30.036123+01",infinity)');
 * valid.lower; // '2024-03-01T07:15:30.036123Z'
 * valid.contains(new Date('2030-01-01')); // true
 * ```
 */
export const tstzrange: RangeCodec<string, Date> & {
  /** With Dates as bounds. It throws on microseconds and `infinity`. */
  readonly asDate: RangeCodec<Date, string>;
} = /* @__PURE__ */ rangeCodec(timestamptzTypes);
