import type { Tagged } from 'type-fest';
import type {
  integer,
  Lower,
  maximum,
  minimum,
  Note,
  note,
  Upper,
} from './encoding/brand-parts.js';

declare const passed: unique symbol;

/**
 * The brand of a range, as hovers and emitted declarations show it. Write `InRange` instead.
 *
 * @example
 * ```ts
 * import type { Bounds, InRange } from 'ts-subrange';
 *
 * declare const shown: number & Bounds<'[0, 1)'>;
 * const written: InRange<0, 1, '[)'> = shown;
 * ```
 */
export interface Bounds<Text extends string> {
  readonly [minimum]: Text extends `[${infer Bound}, ${string}`
    ? Lower<Bound, 'closed'>
    : Text extends `(${infer Bound}, ${string}`
      ? Lower<Bound, 'open'>
      : unknown;
  readonly [maximum]: Text extends `${string}, ${infer Bound}]`
    ? Upper<Bound, 'closed'>
    : Text extends `${string}, ${infer Bound})`
      ? Upper<Bound, 'open'>
      : unknown;
  readonly [note]: () => Note<Text>;
}

/**
 * The brand of an integer range, as hovers and emitted declarations show it. Write `IntInRange`
 * instead.
 *
 * @example
 * ```ts
 * import type { IntBounds, IntInRange } from 'ts-subrange';
 *
 * declare const shown: number & IntBounds<'[0, 1000]'>;
 * const written: IntInRange<0, 1000> = shown;
 * ```
 */
export interface IntBounds<Text extends string> extends Bounds<Text> {
  readonly [integer]: true;
}

/**
 * The tag that a definition's `named` adds: type-fest's `Tagged`, under a name that a consumer's
 * emitted declarations can reach.
 *
 * @example
 * ```ts
 * import { subrange, type InRange, type Named } from 'ts-subrange';
 *
 * const Celsius = subrange.real(-273.15, 1000).named('Celsius');
 * const warm: InRange<-273.15, 1000> & Named<'Celsius'> = Celsius(25);
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Named<Name extends PropertyKey> extends Tagged<unknown, Name> {}

/**
 * Marks a value that passed a guard whose bounds are not literals, or a guard on hundreds of
 * constants. It says nothing about the value; it keeps the compiler from concluding anything in the
 * branch where the guard failed.
 *
 * @example
 * ```ts
 * import { isInRange, type Percent } from 'ts-subrange';
 *
 * declare const score: Percent, limit: number;
 * if (isInRange(score, 0, limit)) score; // a Percent, and Passed<Percent>
 * else score; // still Percent
 * ```
 */
export interface Passed<in out Before> {
  readonly [passed]: (before: Before) => Before;
}
