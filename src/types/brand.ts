import type { Tagged } from 'type-fest';
import type { Edge, KeysFromNegative, KeysFromPositive } from './encoding/keys.js';

declare const minimum: unique symbol;
declare const maximum: unique symbol;
declare const note: unique symbol;
declare const integer: unique symbol;
declare const passed: unique symbol;

interface Minimum<Bound extends string, End extends Edge> {
  readonly [key: symbol]: Bound extends `-${infer Magnitude}`
    ? KeysFromNegative<Magnitude, End>
    : KeysFromPositive<Bound, End>;
}

/** An upper bound is the lower bound of the negated number. */
interface Maximum<Bound extends string, End extends Edge> {
  readonly [key: symbol]: Bound extends `-${infer Magnitude}`
    ? KeysFromPositive<Magnitude, End>
    : KeysFromNegative<Bound, End>;
}

// The member 'bound' makes any two brands comparable, so `===` never narrows one away. It also
// keeps the patterns out of errors: the compiler explains a mismatch with a union only by way of a
// member that shares a named property or is the same interface, and this intersection is neither.
type Lower<Bound extends string, End extends Edge> = (Minimum<Bound, End> & Note<Bound>) | 'bound';
type Upper<Bound extends string, End extends Edge> = (Maximum<Bound, End> & Note<Bound>) | 'bound';

/** Empty, so it never affects assignability; `infer` reads the text back from its argument. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
interface Note<_Text> {}

/** A function, because `infer` reads the last of several from an intersection of brands. */
export interface Noted<Text> {
  readonly [note]: () => Note<Text>;
}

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

/** What tells an integer brand from a real one. */
export interface Whole {
  readonly [integer]: true;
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

type TagKey = keyof Named<''>;

/** The tags that every member of `Range` has, or `unknown` if there are none. */
export type TagsOf<Range> = [Range] extends [Record<TagKey, unknown>]
  ? Named<keyof Range[TagKey]>
  : unknown;

/**
 * Marks a value that passed a guard whose bounds are not literals. It says nothing about the
 * value; it keeps the compiler from concluding anything in the branch where the guard failed.
 *
 * @example
 * ```ts
 * import { isInRange, type Percent } from 'ts-subrange';
 *
 * declare const score: Percent, limit: number;
 * if (isInRange(score, 0, limit)) score; // Percent & Passed<Percent>
 * else score; // still Percent
 * ```
 */
export interface Passed<in out Before> {
  readonly [passed]: (before: Before) => Before;
}
