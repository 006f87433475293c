import type { NegativeInfinity, PositiveInfinity } from 'type-fest';
import type { Above, AtLeast, AtMost, Below, InRange, IntInRange } from '../../types/in-range.js';
import type { Interval } from '../text/interval.js';
import { define } from './create-definition.js';
import type { Definition } from './definition.js';

// Presets are made from ready intervals and plain literals, so that a bundler can drop the unused
// ones and the notation reader with them.
const piece = (
  kind: Interval['kind'],
  min: number | bigint,
  max: number | bigint,
  minOpen = false,
  maxOpen = false,
): Interval => ({ kind, min, max, minOpen, maxOpen });

/**
 * Any number but NaN and the infinities.
 *
 * @example
 * ```ts
 * import { Finite } from 'ts-subrange';
 *
 * const value: Finite = Finite.parse(-7);
 * ```
 */
export type Finite = InRange<NegativeInfinity, PositiveInfinity>;
/** Any number but NaN and the infinities. */
export const Finite: Definition<Finite> = /* @__PURE__ */ define([
  /* @__PURE__ */ piece('real', -Infinity, Infinity, true, true),
]);

/**
 * A safe integer.
 *
 * @example
 * ```ts
 * import { Int } from 'ts-subrange';
 *
 * const value: Int = Int.parse(-7);
 * ```
 */
export type Int = IntInRange<NegativeInfinity, PositiveInfinity>;
/** A safe integer. */
export const Int: Definition<Int> = /* @__PURE__ */ define([
  /* @__PURE__ */ piece('integer', -9007199254740991, 9007199254740991),
]);

/**
 * A finite number above zero.
 *
 * @example
 * ```ts
 * import { Positive } from 'ts-subrange';
 *
 * const value: Positive = Positive.parse(3);
 * ```
 */
export type Positive = Above<0>;
/** A finite number above zero. */
export const Positive: Definition<Positive> = /* @__PURE__ */ define([
  /* @__PURE__ */ piece('real', 0, Infinity, true, true),
]);

/**
 * A finite number below zero.
 *
 * @example
 * ```ts
 * import { Negative } from 'ts-subrange';
 *
 * const value: Negative = Negative.parse(-34);
 * ```
 */
export type Negative = Below<0>;
/** A finite number below zero. */
export const Negative: Definition<Negative> = /* @__PURE__ */ define([
  /* @__PURE__ */ piece('real', -Infinity, 0, true, true),
]);

/**
 * A finite number at or above zero.
 *
 * @example
 * ```ts
 * import { NonNegative } from 'ts-subrange';
 *
 * const value: NonNegative = NonNegative.parse(0);
 * ```
 */
export type NonNegative = AtLeast<0>;
/** A finite number at or above zero. */
export const NonNegative: Definition<NonNegative> = /* @__PURE__ */ define([
  /* @__PURE__ */ piece('real', 0, Infinity, false, true),
]);

/**
 * A finite number at or below zero.
 *
 * @example
 * ```ts
 * import { NonPositive } from 'ts-subrange';
 *
 * const value: NonPositive = NonPositive.parse(0);
 * ```
 */
export type NonPositive = AtMost<0>;
/** A finite number at or below zero. */
export const NonPositive: Definition<NonPositive> = /* @__PURE__ */ define([
  /* @__PURE__ */ piece('real', -Infinity, 0, true, false),
]);

/**
 * A finite number other than zero.
 *
 * @example
 * ```ts
 * import { NonZero } from 'ts-subrange';
 *
 * const value: NonZero = NonZero.parse(-2);
 * ```
 */
export type NonZero = Negative | Positive;
/** A finite number other than zero. */
export const NonZero: Definition<NonZero> = /* @__PURE__ */ define([
  /* @__PURE__ */ piece('real', -Infinity, 0, true, true),
  /* @__PURE__ */ piece('real', 0, Infinity, true, true),
]);

/**
 * A safe integer from 1 up.
 *
 * @example
 * ```ts
 * import { PositiveInt } from 'ts-subrange';
 *
 * const value: PositiveInt = PositiveInt.parse(1);
 * ```
 */
export type PositiveInt = IntInRange<1, PositiveInfinity>;
/** A safe integer from 1 up. */
export const PositiveInt: Definition<PositiveInt> = /* @__PURE__ */ define([
  /* @__PURE__ */ piece('integer', 1, 9007199254740991),
]);

/**
 * A safe integer from −1 down.
 *
 * @example
 * ```ts
 * import { NegativeInt } from 'ts-subrange';
 *
 * const value: NegativeInt = NegativeInt.parse(-1);
 * ```
 */
export type NegativeInt = IntInRange<NegativeInfinity, -1>;
/** A safe integer from −1 down. */
export const NegativeInt: Definition<NegativeInt> = /* @__PURE__ */ define([
  /* @__PURE__ */ piece('integer', -9007199254740991, -1),
]);

/**
 * A safe integer from 0 up.
 *
 * @example
 * ```ts
 * import { NonNegativeInt } from 'ts-subrange';
 *
 * const value: NonNegativeInt = NonNegativeInt.parse(0);
 * ```
 */
export type NonNegativeInt = IntInRange<0, PositiveInfinity>;
/** A safe integer from 0 up. */
export const NonNegativeInt: Definition<NonNegativeInt> = /* @__PURE__ */ define([
  /* @__PURE__ */ piece('integer', 0, 9007199254740991),
]);

/**
 * A number from 0 to 1.
 *
 * @example
 * ```ts
 * import { UnitInterval } from 'ts-subrange';
 *
 * const value: UnitInterval = UnitInterval.parse(1);
 * ```
 */
export type UnitInterval = InRange<0, 1>;
/** A number from 0 to 1. */
export const UnitInterval: Definition<UnitInterval> = /* @__PURE__ */ define([
  /* @__PURE__ */ piece('real', 0, 1),
]);

/**
 * A number from 0 to 100.
 *
 * @example
 * ```ts
 * import { Percent } from 'ts-subrange';
 *
 * const value: Percent = Percent.parse(50);
 * ```
 */
export type Percent = InRange<0, 100>;
/** A number from 0 to 100. */
export const Percent: Definition<Percent> = /* @__PURE__ */ define([
  /* @__PURE__ */ piece('real', 0, 100),
]);

/**
 * An integer from −128 to 127.
 *
 * @example
 * ```ts
 * import { Int8 } from 'ts-subrange';
 *
 * const value: Int8 = Int8.parse(-128);
 * ```
 */
export type Int8 = IntInRange<-128, 127>;
/** An integer from −128 to 127. */
export const Int8: Definition<Int8> = /* @__PURE__ */ define([
  /* @__PURE__ */ piece('integer', -128, 127),
]);

/**
 * An integer from 0 to 255.
 *
 * @example
 * ```ts
 * import { Uint8 } from 'ts-subrange';
 *
 * const value: Uint8 = Uint8.parse(255);
 * ```
 */
export type Uint8 = IntInRange<0, 255>;
/** An integer from 0 to 255. */
export const Uint8: Definition<Uint8> = /* @__PURE__ */ define([
  /* @__PURE__ */ piece('integer', 0, 255),
]);

/**
 * An integer from −32,768 to 32,767.
 *
 * @example
 * ```ts
 * import { Int16 } from 'ts-subrange';
 *
 * const value: Int16 = Int16.parse(-1);
 * ```
 */
export type Int16 = IntInRange<-32768, 32767>;
/** An integer from −32,768 to 32,767. */
export const Int16: Definition<Int16> = /* @__PURE__ */ define([
  /* @__PURE__ */ piece('integer', -32768, 32767),
]);

/**
 * An integer from 0 to 65,535.
 *
 * @example
 * ```ts
 * import { Uint16 } from 'ts-subrange';
 *
 * const value: Uint16 = Uint16.parse(255);
 * ```
 */
export type Uint16 = IntInRange<0, 65535>;
/** An integer from 0 to 65,535. */
export const Uint16: Definition<Uint16> = /* @__PURE__ */ define([
  /* @__PURE__ */ piece('integer', 0, 65535),
]);

/**
 * An integer from −2³¹ to 2³¹ − 1.
 *
 * @example
 * ```ts
 * import { Int32 } from 'ts-subrange';
 *
 * const value: Int32 = Int32.parse(-1);
 * ```
 */
export type Int32 = IntInRange<-2147483648, 2147483647>;
/** An integer from −2³¹ to 2³¹ − 1. */
export const Int32: Definition<Int32> = /* @__PURE__ */ define([
  /* @__PURE__ */ piece('integer', -2147483648, 2147483647),
]);

/**
 * An integer from 0 to 2³² − 1.
 *
 * @example
 * ```ts
 * import { Uint32 } from 'ts-subrange';
 *
 * const value: Uint32 = Uint32.parse(255);
 * ```
 */
export type Uint32 = IntInRange<0, 4294967295>;
/** An integer from 0 to 2³² − 1. */
export const Uint32: Definition<Uint32> = /* @__PURE__ */ define([
  /* @__PURE__ */ piece('integer', 0, 4294967295),
]);

/**
 * A bigint from −2⁶³ to 2⁶³ − 1.
 *
 * @example
 * ```ts
 * import { Int64 } from 'ts-subrange';
 *
 * const value: Int64 = Int64.parse(-1n);
 * ```
 */
export type Int64 = InRange<-9223372036854775808n, 9223372036854775807n>;
/** A bigint from −2⁶³ to 2⁶³ − 1. */
export const Int64: Definition<Int64> = /* @__PURE__ */ define([
  /* @__PURE__ */ piece('bigint', -9223372036854775808n, 9223372036854775807n),
]);

/**
 * A bigint from 0 to 2⁶⁴ − 1.
 *
 * @example
 * ```ts
 * import { Uint64 } from 'ts-subrange';
 *
 * const value: Uint64 = Uint64.parse(1n);
 * ```
 */
export type Uint64 = InRange<0n, 18446744073709551615n>;
/** A bigint from 0 to 2⁶⁴ − 1. */
export const Uint64: Definition<Uint64> = /* @__PURE__ */ define([
  /* @__PURE__ */ piece('bigint', 0n, 18446744073709551615n),
]);

/**
 * A TCP or UDP port: an integer from 0 to 65,535.
 *
 * @example
 * ```ts
 * import { Port } from 'ts-subrange';
 *
 * const value: Port = Port.parse(80);
 * ```
 */
export type Port = IntInRange<0, 65535>;
/** A TCP or UDP port: an integer from 0 to 65,535. */
export const Port: Definition<Port> = /* @__PURE__ */ define([
  /* @__PURE__ */ piece('integer', 0, 65535),
]);

/**
 * Degrees of latitude, from −90 to 90.
 *
 * @example
 * ```ts
 * import { Latitude } from 'ts-subrange';
 *
 * const value: Latitude = Latitude.parse(52);
 * ```
 */
export type Latitude = InRange<-90, 90>;
/** Degrees of latitude, from −90 to 90. */
export const Latitude: Definition<Latitude> = /* @__PURE__ */ define([
  /* @__PURE__ */ piece('real', -90, 90),
]);

/**
 * Degrees of longitude, from −180 to 180.
 *
 * @example
 * ```ts
 * import { Longitude } from 'ts-subrange';
 *
 * const value: Longitude = Longitude.parse(13);
 * ```
 */
export type Longitude = InRange<-180, 180>;
/** Degrees of longitude, from −180 to 180. */
export const Longitude: Definition<Longitude> = /* @__PURE__ */ define([
  /* @__PURE__ */ piece('real', -180, 180),
]);
