import type { Sortable } from '../digits/sortable.js';
import type { Digit, Zeros } from '../digits/tally.js';

// A bound becomes the union of patterns that match the key of every number at or above it, so one
// bound implies another exactly when its union is assignable. See docs/encoding.md.

// Digits in unary, so that "any larger digit" is one prefix. The edge is a last pseudo-digit.
// prettier-ignore
interface Rising { closed: ''; open: 'x'; '0': 'xx'; '1': 'xxx'; '2': 'xxxx'; '3': 'xxxxx'; '4': 'xxxxxx'; '5': 'xxxxxxx'; '6': 'xxxxxxxx'; '7': 'xxxxxxxxx'; '8': 'xxxxxxxxxx'; '9': 'xxxxxxxxxxx' }
// prettier-ignore
interface Falling { '9': ''; '8': 'x'; '7': 'xx'; '6': 'xxx'; '5': 'xxxx'; '4': 'xxxxx'; '3': 'xxxxxx'; '2': 'xxxxxxx'; '1': 'xxxxxxxx'; '0': 'xxxxxxxxx'; closed: 'xxxxxxxxxx'; open: 'xxxxxxxxxxx' }

export type Edge = 'closed' | 'open';

type Patterns<
  Digits,
  Unary extends Rising | Falling,
  Prefix extends string,
  End extends string,
  Found,
> = Digits extends `${infer Head extends Digit}${infer Rest}`
  ? Patterns<
      Rest,
      Unary,
      `${Prefix}${Unary[Head]},`,
      End,
      Found | `${Prefix}${Unary[Head]}x${string}`
    >
  : Found | `${Prefix}${End}${string}`;

type AboveZero = `+${string}`;
type FromZero = `=${string}` | AboveZero;

/** The compiler stops a recursion at 1,000 steps, so no bound has more digits than this. */
type LargestSize = Zeros<'1000'>;

/** Keys of the numbers from a magnitude upwards. */
export type KeysFromPositive<Magnitude extends string, End extends Edge> = Magnitude extends '0'
  ? End extends 'open'
    ? AboveZero
    : FromZero
  : Sortable<Magnitude> extends `${infer Size},${infer Digits}`
    ? Patterns<Digits, Rising, `+${Size},`, Rising[End], `+${Size}0${string}`>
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
      ? LargestSize extends `${Size}${infer Rest}`
        ? Patterns<Digits, Falling, `-${Rest},`, Falling[End], FromZero | `-${Rest}0${string}`>
        : string
      : never;

/** The bounds that leave no finite number out. */
interface Unlimited {
  open: 'Infinity';
  closed: 'Infinity' | '1.7976931348623157e+308';
}
