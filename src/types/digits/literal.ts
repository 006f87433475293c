import type { NegativeInfinity, PositiveInfinity } from 'type-fest';
import type { Digit, Long } from './tally.js';

export type { As } from '../generic/as.js';
export type { Primitive } from '../generic/primitive.js';

// Types compute on the text of a number, `${N}`: the shortest decimal that JavaScript prints for it.

export type Numeric = number | bigint;

export type Infinite = NegativeInfinity | PositiveInfinity;
export type InfiniteText = '-Infinity' | 'Infinity';

/** How a printed number ends. The text of `number`, `any` or a branded number matches none. */
export type Printed = `${string}${Digit | 'y'}`;

/** How a printed finite number ends. */
export type FiniteText = `${string}${Digit}`;

/** Whether `N` takes any value of a primitive. An enum's member does so too, and yet is a constant. */
export type IsPlain<N extends Numeric, Of extends Numeric> = [Of] extends [N]
  ? `${Of}` extends `${N}`
    ? true
    : false
  : false;

/** Whether a type has exactly one member. */
export type IsSingle<Type, Whole = Type> = [Type] extends [never]
  ? false
  : Type extends unknown
    ? [Whole] extends [Type]
      ? true
      : false
    : never;

/** Whether `N` is one unbranded literal. Only then does its text say anything about it. */
export type IsLiteral<N extends Numeric> = `${N}` extends EvenText
  ? IsSingle<N>
  : `${N}` extends OddText
    ? IsSingle<N>
    : false;

// The two halves of `Printed`. Most unions fit neither, which saves a walk over their members.
type EvenText = `${string}${0 | 2 | 4 | 6 | 8 | 'y'}`;
type OddText = `${string}${1 | 3 | 5 | 7 | 9}`;

/**
 * `true` of one literal that is a short integer; `false` or `never` of anything else. That is the
 * usual bound, so this test is as cheap as can be.
 */
export type IsShortInteger<N extends Numeric, Whole extends Numeric = N> = N extends number
  ? `${N}` extends LongOrAny
    ? false
    : `${Whole}` extends `${N}` & `${bigint}`
      ? true
      : false
  : false;

// The text of `any` matches every placeholder, even this one that no other text does.
type LongOrAny = Long | `${string & { ofAny: true }}`;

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

export type NegativeText = `-${string}`;
