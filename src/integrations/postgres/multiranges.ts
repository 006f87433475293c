import type { MultirangeCodec } from './codec.js';
import { multirangeCodec } from './create-codec.js';
import {
  date,
  dateAsDate,
  timestamp,
  timestampAsDate,
  timestamptz,
  timestamptzAsDate,
} from './elements/dates.js';
import { int4, int8, int8AsNumber } from './elements/integers.js';
import { numeric, numericAsNumber } from './elements/numeric.js';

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
>({ name: 'int4multirange', oid: 4451, arrayOid: 6150 }, int4, {});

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
} = /* @__PURE__ */ multirangeCodec({ name: 'int8multirange', oid: 4536, arrayOid: 6157 }, int8, {
  asNumber: int8AsNumber,
});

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
} = /* @__PURE__ */ multirangeCodec({ name: 'nummultirange', oid: 4532, arrayOid: 6151 }, numeric, {
  asNumber: numericAsNumber,
});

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
} = /* @__PURE__ */ multirangeCodec({ name: 'datemultirange', oid: 4535, arrayOid: 6155 }, date, {
  asDate: dateAsDate,
});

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
} = /* @__PURE__ */ multirangeCodec(
  { name: 'tsmultirange', oid: 4533, arrayOid: 6152 },
  timestamp,
  {
    asDate: timestampAsDate,
  },
);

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
} = /* @__PURE__ */ multirangeCodec(
  { name: 'tstzmultirange', oid: 4534, arrayOid: 6153 },
  timestamptz,
  {
    asDate: timestamptzAsDate,
  },
);
