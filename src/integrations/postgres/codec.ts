import type { Domain } from '../../runtime/domain/domain.js';
import type { RangeSet } from '../../runtime/range/range-set.js';
import type { Range } from '../../runtime/range/range.js';

/**
 * Reads and writes one PostgreSQL type. `Value` is what it reads, `Input` what it can write, and
 * `Bound` the type of the bounds in `Value`. Its members work detached.
 *
 * @example
 * ```ts
 * import { int4range, type Codec } from 'ts-subrange/postgres';
 *
 * const textToBytes = <Value>(codec: Codec<Value>, text: string): Uint8Array =>
 *   codec.encode(codec.parse(text));
 * textToBytes(int4range, 'empty'); // Uint8Array [1]
 * ```
 */
export interface Codec<Value, Input = Value, Bound = unknown> {
  /** The type's name in SQL. */
  readonly name: string;
  /** The type's OID. */
  readonly oid: number;
  /** The OID of an array of the type. */
  readonly arrayOid: number;
  /** The domain of the values read. Give it to `Range` and `RangeSet` to make more of them. */
  readonly domain: Domain<Bound>;
  /** Reads the text form. Malformed text throws a `ParseError`. */
  readonly parse: (text: string) => Value;
  /** Writes the text form, as PostgreSQL prints it in UTC. */
  readonly format: (value: Input) => string;
  /** Reads the binary form. Malformed bytes throw a `RangeError`. */
  readonly decode: (bytes: Uint8Array) => Value;
  /** Writes the binary form, as PostgreSQL sends it. */
  readonly encode: (value: Input) => Uint8Array;
  /** Converts anything that this can write to the form that it reads. It never rounds. */
  readonly from: (value: Input) => Value;
}

type RangeOf<Bound> = Bound extends unknown ? Range<Bound> : never;
type RangeSetOf<Bound> = Bound extends unknown ? RangeSet<Bound> : never;

/**
 * The codec of a range type. It reads `Range<Bound>`, and also writes ranges of `Other`.
 *
 * @example
 * ```ts
 * import { tstzrange, type RangeCodec } from 'ts-subrange/postgres';
 *
 * const codec: RangeCodec<Date, string> = tstzrange.asDate;
 * ```
 */
export type RangeCodec<Bound, Other = never> = Codec<Range<Bound>, RangeOf<Bound | Other>, Bound>;

/**
 * The codec of a multirange type. It reads `RangeSet<Bound>`, and also writes sets of `Other`.
 *
 * @example
 * ```ts
 * import { int8multirange, type MultirangeCodec } from 'ts-subrange/postgres';
 *
 * const codec: MultirangeCodec<bigint, number> = int8multirange;
 * ```
 */
export type MultirangeCodec<Bound, Other = never> = Codec<
  RangeSet<Bound>,
  RangeSetOf<Bound | Other>,
  Bound
>;
