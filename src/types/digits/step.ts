import type { Negated } from './literal.js';

// A test for each digit costs less than one pattern that holds all ten.
// prettier-ignore
type RaiseLast<Digits> =
  Digits extends `${infer Head}0` ? `${Head}1` :
  Digits extends `${infer Head}1` ? `${Head}2` :
  Digits extends `${infer Head}2` ? `${Head}3` :
  Digits extends `${infer Head}3` ? `${Head}4` :
  Digits extends `${infer Head}4` ? `${Head}5` :
  Digits extends `${infer Head}5` ? `${Head}6` :
  Digits extends `${infer Head}6` ? `${Head}7` :
  Digits extends `${infer Head}7` ? `${Head}8` :
  Digits extends `${infer Head}8` ? `${Head}9` :
  never;

// prettier-ignore
type LowerLast<Digits> =
  Digits extends `${infer Head}1` ? `${Head}0` :
  Digits extends `${infer Head}2` ? `${Head}1` :
  Digits extends `${infer Head}3` ? `${Head}2` :
  Digits extends `${infer Head}4` ? `${Head}3` :
  Digits extends `${infer Head}5` ? `${Head}4` :
  Digits extends `${infer Head}6` ? `${Head}5` :
  Digits extends `${infer Head}7` ? `${Head}6` :
  Digits extends `${infer Head}8` ? `${Head}7` :
  Digits extends `${infer Head}9` ? `${Head}8` :
  never;

type Increment<Digits, Tail extends string = ''> = Digits extends `${infer Head}9`
  ? Increment<Head, `${Tail}0`>
  : Digits extends ''
    ? `1${Tail}`
    : `${RaiseLast<Digits>}${Tail}`;

type Decrement<Digits extends string, Tail extends string = ''> = Digits extends `${infer Head}0`
  ? Head extends '1'
    ? `9${Tail}`
    : Decrement<Head, `${Tail}9`>
  : `${LowerLast<Digits>}${Tail}`;

export type Successor<Integer> = Integer extends `-${infer Magnitude}`
  ? Negated<Decrement<Magnitude>>
  : Increment<Integer>;

export type Predecessor<Integer extends string> = Negated<Successor<Negated<Integer>>>;

/** The whole part of a fraction, which must be printed with a point or a negative exponent. */
type Truncated<Text extends string> = Text extends `${string}e${string}` | `-0.${string}`
  ? '0'
  : Text extends `${infer Whole}.${string}`
    ? Whole
    : never;

/** Too large to be anything but whole, and too large to step. */
export type Vast = `${string}e+${string}` | `${string}Infinity`;

/** The first integer at or above a number, or strictly above it if `Open`. A vast one stays. */
export type IntegerFrom<Text extends string, Open> = Text extends `${bigint}`
  ? Open extends true
    ? Successor<Text>
    : Text
  : Text extends Vast
    ? Text
    : Text extends `-${string}`
      ? Truncated<Text>
      : Successor<Truncated<Text>>;

/** The last integer at or below a number, or strictly below it if `Open`. */
export type IntegerUpTo<Text extends string, Open> = Negated<IntegerFrom<Negated<Text>, Open>>;
