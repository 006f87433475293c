import type { NegativeInfinity, PositiveInfinity } from 'type-fest';
import type { Digit, Long } from './tally.js';

// Types compute on the text of a number, `${N}`: the shortest decimal that JavaScript prints for it.

export type Numeric = number | bigint;

/** `number` or `bigint`, for each member of `Value`. */
export type Primitive<Value> = Value extends bigint ? bigint : number;

export type Infinite = NegativeInfinity | PositiveInfinity;
export type InfiniteText = '-Infinity' | 'Infinity';

/** How a printed number ends. The text of `number`, `any` or a branded number matches none. */
export type Printed = `${string}${Digit | 'y'}`;

/** Whether a type has exactly one member. */
export type IsSingle<Type, Whole = Type> = [Type] extends [never]
  ? false
  : Type extends unknown
    ? [Whole] extends [Type]
      ? true
      : false
    : never;

/** Whether `N` is one unbranded literal. Only then does its text say anything about it. */
export type IsLiteral<N extends Numeric> = `${N}` extends Printed ? IsSingle<N> : false;

/**
 * `true` of one literal that is a short integer; `false` or `never` of anything else. That is the
 * usual bound, so this test is as cheap as can be.
 */
export type IsShortInteger<N, Whole = N> = N extends number
  ? Whole | N extends N
    ? `${N}` extends NotShortInteger
      ? false
      : `${N}` extends Printed
        ? true
        : false
    : false
  : false;

export type NotShortInteger = Long | `${string}${'.' | 'e' | 'y'}${string}`;

/** The literal that prints as `Text`, or `number` if there is none. */
export type ToNumber<Text> = Text extends `${infer N extends number}`
  ? N
  : Text extends 'Infinity'
    ? PositiveInfinity
    : Text extends '-Infinity'
      ? NegativeInfinity
      : number;

export type ToBigint<Text> = Text extends `${infer N extends bigint}` ? N : ToNumber<Text>;

export type ToLiteral<Text, Kind> = Kind extends 'bigint' ? ToBigint<Text> : ToNumber<Text>;

/** A bound as source code writes it. */
export type ShowBound<Text extends string, Kind> = Text extends InfiniteText
  ? Text extends 'Infinity'
    ? 'inf'
    : '-inf'
  : Kind extends 'bigint'
    ? `${Text}n`
    : Text;

export type Negated<Text extends string> = Text extends `-${infer Magnitude}`
  ? Magnitude
  : Text extends '0'
    ? Text
    : `-${Text}`;

export type Negative = `-${string}`;

/**
 * `Type` itself, with `Bound` as its constraint while it is still generic. Without it the compiler
 * looks for a constraint by expanding every branch of a recursive type, which can take minutes.
 */
export type As<Type, Bound> = [Type] extends [infer Known extends Bound] ? Known : never;

/**
 * `'known'`, but with the constraint `string` while `A` or `B` is generic. A conditional type that
 * distributes over this can give the compiler a simple constraint in place of its real branches.
 */
export type Progress<A, B> = As<[A, B] extends [unknown, unknown] ? 'known' : never, string>;
