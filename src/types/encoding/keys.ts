import type { Sortable } from '../digits/sortable.js';
import type { Digit, Minus, Zeros } from '../digits/tally.js';

// A bound becomes the union of patterns that match the key of every number at or above it, so one
// bound implies another exactly when its union is assignable. See docs/encoding.md.

// Digits are tallies, as the size before them is, so that "any larger digit" is one prefix. A last
// pseudo-digit ends the number: `=` in a key, less in a bound that includes it, and as much in a bound
// that leaves it out.
// prettier-ignore
interface CountingUp { closed: ''; '=': '0'; open: '0'; '0': '00'; '1': '000'; '2': '0000'; '3': '00000'; '4': '000000'; '5': '0000000'; '6': '00000000'; '7': '000000000'; '8': '0000000000'; '9': '00000000000' }
// prettier-ignore
interface CountingDown { '9': ''; '8': '0'; '7': '00'; '6': '000'; '5': '0000'; '4': '00000'; '3': '000000'; '2': '0000000'; '1': '00000000'; '0': '000000000'; closed: '000000000'; '=': '0000000000'; open: '0000000000' }

type Counting = CountingUp | CountingDown;

export type Edge = 'closed' | 'open';

/** For each digit, the keys that agree before it and are larger there. `Stem` spells those so far. */
type Patterns<
  Digits,
  Unary extends Counting,
  Stem extends string,
  End extends Edge,
  Found,
> = Digits extends `${infer Head extends Digit}${infer Rest}`
  ? Patterns<Rest, Unary, `${Stem},${Unary[Head]}`, End, Found | `${Stem}0${string}`>
  : Found | `${Stem}0${string}` | `${Stem},${Unary[End]}0${string}`;

type AboveZero = `+${string}`;
type FromZero = `=${string}` | AboveZero;

/** The compiler stops a recursion at 1,000 steps, so no bound has more digits than this. */
type LargestSize = Zeros<'1000'>;
type NegativeSize<Size extends string> = `-${Minus<LargestSize, Size>}`;

/** Keys of the numbers from a magnitude upwards. */
export type KeysFromPositive<Magnitude extends string, End extends Edge> = Magnitude extends '0'
  ? End extends 'open'
    ? AboveZero
    : FromZero
  : Sortable<Magnitude> extends `${infer Size},${infer Digits}`
    ? Patterns<Digits, CountingUp, `+${Size}`, End, never>
    : never;

/** Keys of the numbers from minus a magnitude upwards. Sizes and digits count down. */
export type KeysFromNegative<
  Magnitude extends string,
  End extends Edge,
> = Magnitude extends Unlimited[End]
  ? string
  : Magnitude extends '0'
    ? KeysFromPositive<Magnitude, End>
    : Sortable<Magnitude> extends `${infer Size},${infer Digits}`
      ? Patterns<Digits, CountingDown, NegativeSize<Size>, End, FromZero>
      : never;

type Spelled<
  Digits,
  Unary extends Counting,
  Done extends string,
> = Digits extends `${infer Head extends keyof Counting}${infer Rest}`
  ? Spelled<Rest, Unary, `${Done},${Unary[Head]}`>
  : Done;

/** The key of one finite number. */
export type KeyOf<Text extends string> = Text extends '0'
  ? '='
  : Text extends `-${infer Magnitude}`
    ? Sortable<Magnitude> extends `${infer Size},${infer Digits}`
      ? Spelled<`${Digits}=`, CountingDown, NegativeSize<Size>>
      : never
    : Sortable<Text> extends `${infer Size},${infer Digits}`
      ? Spelled<`${Digits}=`, CountingUp, `+${Size}`>
      : never;

/** Keys of the numbers strictly above a finite one. */
export type KeysAbove<Text extends string> = Text extends `-${infer Magnitude}`
  ? KeysFromNegative<Magnitude, 'open'>
  : KeysFromPositive<Text, 'open'>;

/** The bounds that leave no finite number out. */
interface Unlimited {
  open: 'Infinity';
  closed: 'Infinity' | '1.7976931348623157e+308';
}
