import type { MultirangeCodec } from './codec.js';
import { multirangeCodec } from './create-codec.js';
import {
  dateTypes,
  int4Types,
  int8Types,
  numericTypes,
  timestampTypes,
  timestamptzTypes,
} from './catalog.js';

/**
 * `int4multirange`, as a set of `integers`.
 *
 * @example
 * ```ts
 * import { int4multirange } from 'ts-subrange/postgres';
 *
 * int4multirange.parse('{[1,5),[8,9)}').toString(); // '1..4 | 8'
 * ```
 */
export const int4multirange: MultirangeCodec<number, bigint> = /* @__PURE__ */ multirangeCodec<
  number,
  object
>(int4Types);

/**
 * `int8multirange`, as a set of bigints.
 *
 * @example
 * ```ts
 * import { int8multirange } from 'ts-subrange/postgres';
 *
 * int8multirange.parse('{[1,5),[8,9)}').contains(8n); // true
 * ```
 */
export const int8multirange: MultirangeCodec<bigint, number> & {
  /** With safe integers as bounds. It throws on any other. */
  readonly asNumber: MultirangeCodec<number, bigint>;
} = /* @__PURE__ */ multirangeCodec(int8Types);

/**
 * `nummultirange`, with the bounds of `numrange`.
 *
 * @example
 * ```ts
 * import { nummultirange } from 'ts-subrange/postgres';
 *
 * nummultirange.parse('{[0.5,1),[2,3]}').contains('0.75'); // true
 * ```
 */
export const nummultirange: MultirangeCodec<string, number | bigint> & {
  /** With numbers as bounds. It throws on a bound that would be rounded, or is not finite. */
  readonly asNumber: MultirangeCodec<number, string | bigint>;
} = /* @__PURE__ */ multirangeCodec(numericTypes);

/**
 * `datemultirange`, with the bounds of `daterange`.
 *
 * @example
 * ```ts
 * import { datemultirange } from 'ts-subrange/postgres';
 *
 * datemultirange.parse('{[2024-12-24,2024-12-27)}').contains('2024-12-26'); // true
 * ```
 */
export const datemultirange: MultirangeCodec<string, Date> & {
  /** With Dates at midnight in UTC as bounds. It throws on `infinity`. */
  readonly asDate: MultirangeCodec<Date, string>;
} = /* @__PURE__ */ multirangeCodec(dateTypes);

/**
 * `tsmultirange`, with the bounds of `tsrange`.
 *
 * @example
 * ```ts
 * import { tsmultirange } from 'ts-subrange/postgres';
 *
 * tsmultirange.parse('{["2024-03-01 09:00:00",)}').lower; // '2024-03-01T09:00:00'
 * ```
 */
export const tsmultirange: MultirangeCodec<string, Date> & {
  /** With Dates as bounds, taking the time as UTC. It throws on microseconds and `infinity`. */
  readonly asDate: MultirangeCodec<Date, string>;
} = /* @__PURE__ */ multirangeCodec(timestampTypes);

/**
 * `tstzmultirange`, with the bounds of `tstzrange`.
 *
 * @example
 * ```ts
 * import { tstzmultirange } from 'ts-subrange/postgres';
 *
 * tstzmultirange.asDate.parse('{["2024-03-01 09:00:00+01",)}').lower; // a Date
 * ```
 */
export const tstzmultirange: MultirangeCodec<string, Date> & {
  /** With Dates as bounds. It throws on microseconds and `infinity`. */
  readonly asDate: MultirangeCodec<Date, string>;
} = /* @__PURE__ */ multirangeCodec(timestamptzTypes);
