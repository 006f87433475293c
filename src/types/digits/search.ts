import type { As } from '../generic/as.js';
import type { NegativeText } from './literal.js';
import type { Sortable } from './sortable.js';
import type { Digit, DigitsBelow } from './tally.js';

// Finds which of many numbers lie beyond a bound, without visiting them. Intersecting a union of
// texts with a pattern keeps those that match, so a search takes one step for each digit of the bound
// that some number shares. The numbers are given as magnitudes in their `Sortable` form, the *keys*.

type DigitsAbove = { [Each in Digit]: Exclude<Digit, Each | DigitsBelow[Each]> };

type SizeOf<Key> = Key extends `${infer Size},${string}` ? Size : never;
type BySize<Keys> = { [Size in SizeOf<Keys>]: Keys & `${Size},${string}` };
type OfSizes<Keys, Sizes> = BySize<Keys>[Sizes & SizeOf<Keys>];

type SizesBelow<Sizes, Size> = Sizes extends string
  ? Size extends `${Sizes}0${string}`
    ? Sizes
    : never
  : never;

/** One digit at a time, so that the compiler's cache serves every bound with the same prefix. */
type GoingOn<Keys, Prefix extends string, Digits> = Digits extends Digit
  ? Keys & `${Prefix}${Digits}${string}`
  : never;

// `Keys` are those that start with `Prefix`, and `Digits` are what is left of the bound.
type LargerDigits<Keys, Prefix extends string, Digits, Open, Found> = [Keys] extends [never]
  ? Found
  : Digits extends `${infer Head extends Digit}${infer Rest}`
    ? LargerDigits<
        Keys & `${Prefix}${Head}${string}`,
        `${Prefix}${Head}`,
        Rest,
        Open,
        Found | GoingOn<Keys, Prefix, DigitsAbove[Head]>
      >
    : Found | (Open extends true ? GoingOn<Keys, Prefix, Digit> : Keys);

type SmallerDigits<Keys, Prefix extends string, Digits, Open, Found> = [Keys] extends [never]
  ? Found
  : Digits extends `${infer Head extends Digit}${infer Rest}`
    ? SmallerDigits<
        Keys & `${Prefix}${Head}${string}`,
        `${Prefix}${Head}`,
        Rest,
        Open,
        Found | (Keys & Prefix) | GoingOn<Keys, Prefix, DigitsBelow[Head]>
      >
    : Found | (Open extends true ? never : Keys & Prefix);

/** The keys, none of them zero's, of the magnitudes from a bound upwards. */
export type MagnitudesFrom<Keys, Bound extends string, Open> = As<
  Bound extends NegativeText | '0'
    ? Keys
    : Bound extends 'Infinity'
      ? never
      : Sortable<Bound> extends `${infer Size},${infer Digits}`
        ? LargerDigits<
            OfSizes<Keys, Size>,
            `${Size},`,
            Digits,
            Open,
            OfSizes<Keys, `${Size}0${string}`>
          >
        : never,
  string
>;

/** The keys, none of them zero's, of the magnitudes from a bound downwards. */
export type MagnitudesUpTo<Keys, Bound extends string, Open> = As<
  Bound extends NegativeText | '0'
    ? never
    : Bound extends 'Infinity'
      ? Keys
      : Sortable<Bound> extends `${infer Size},${infer Digits}`
        ? SmallerDigits<
            OfSizes<Keys, Size>,
            `${Size},`,
            Digits,
            Open,
            OfSizes<Keys, SizesBelow<SizeOf<Keys>, Size>>
          >
        : never,
  string
>;
