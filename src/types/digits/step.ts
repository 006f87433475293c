import type { Negated } from './literal.js';
import type { Digit } from './tally.js';

// prettier-ignore
interface Up { '0': '1'; '1': '2'; '2': '3'; '3': '4'; '4': '5'; '5': '6'; '6': '7'; '7': '8'; '8': '9'; '9': never }
// prettier-ignore
interface Down { '0': never; '1': '0'; '2': '1'; '3': '2'; '4': '3'; '5': '4'; '6': '5'; '7': '6'; '8': '7'; '9': '8' }

type ReplaceLast<Digits, Table extends Up | Down> = Digits extends `${infer Head}${Digit}`
  ? Digits extends `${Head}${infer Last extends Digit}`
    ? `${Head}${Table[Last]}`
    : never
  : never;

type Increment<Digits, Tail extends string = ''> = Digits extends `${infer Head}9`
  ? Increment<Head, `${Tail}0`>
  : Digits extends ''
    ? `1${Tail}`
    : `${ReplaceLast<Digits, Up>}${Tail}`;

type Decrement<Digits extends string, Tail extends string = ''> = Digits extends `${infer Head}0`
  ? Head extends '1'
    ? `9${Tail}`
    : Decrement<Head, `${Tail}9`>
  : `${ReplaceLast<Digits, Down>}${Tail}`;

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
