import type { NegativeText } from './literal.js';
import type { Sortable } from './sortable.js';
import type { Digit, DigitsBelow, Tally } from './tally.js';

/** Orders digit strings from the left; a prefix comes first. */
type OrderDigits<
  A extends string,
  B extends string,
> = A extends `${infer Head extends Digit}${infer RestOfA}`
  ? B extends `${Head}${infer RestOfB}`
    ? OrderDigits<RestOfA, RestOfB>
    : B extends AtOrBelow[Head]
      ? 1
      : -1
  : B extends ''
    ? 0
    : -1;

type AtOrBelow = { [Head in Digit]: '' | `${DigitsBelow[Head]}${string}` };

type OrderSized<
  SizeOfA extends string,
  SizeOfB extends string,
  A extends string,
  B extends string,
> = SizeOfA extends SizeOfB ? OrderDigits<A, B> : SizeOfA extends `${SizeOfB}${string}` ? 1 : -1;

/** Orders two whole numbers with no sign. */
export type OrderNaturals<A extends string, B extends string> = OrderSized<
  Tally<A>,
  Tally<B>,
  A,
  B
>;

type OrderUnequalMagnitudes<A extends string, B extends string> = A extends 'Infinity'
  ? 1
  : B extends 'Infinity'
    ? -1
    : A extends '0'
      ? -1
      : B extends '0'
        ? 1
        : [Sortable<A>, Sortable<B>] extends [
              `${infer SizeOfA},${infer DigitsOfA}`,
              `${infer SizeOfB},${infer DigitsOfB}`,
            ]
          ? OrderSized<SizeOfA, SizeOfB, DigitsOfA, DigitsOfB>
          : never;

type OrderMagnitudes<A extends string, B extends string> = `1${A}${B}` extends `${bigint}`
  ? OrderNaturals<A, B>
  : OrderUnequalMagnitudes<A, B>;

/** −1, 0 or 1 as the number that prints as `A` is below, at or above the one that prints as `B`. */
export type Order<A extends string, B extends string> = `1${A}${B}` extends `${bigint}`
  ? OrderNaturals<A, B>
  : A extends B
    ? 0
    : B extends NegativeText
      ? [A, B] extends [`-${infer MagnitudeOfA}`, `-${infer MagnitudeOfB}`]
        ? OrderMagnitudes<MagnitudeOfB, MagnitudeOfA>
        : 1
      : A extends NegativeText
        ? -1
        : OrderUnequalMagnitudes<A, B>;
