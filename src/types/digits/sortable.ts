import type { Digit, Tally, Zeros } from './tally.js';

// prettier-ignore
interface Complement { '0': '9'; '1': '8'; '2': '7'; '3': '6'; '4': '5'; '5': '4'; '6': '3'; '7': '2'; '8': '1'; '9': '0' }

/** Each digit taken from nine. */
export type Complemented<
  Digits,
  Done extends string = '',
> = Digits extends `${infer Head extends Digit}${infer Rest}`
  ? Complemented<Rest, `${Done}${Complement[Head]}`>
  : Done;

type ThreeDigits<Exponent extends string> = '000' extends `${Tally<Exponent>}${infer Padding}`
  ? `${Padding}${Exponent}`
  : never;

type WithoutPoint<Text extends string> = Text extends `${infer Whole}.${infer Fraction}`
  ? `${Whole}${Fraction}`
  : Text;

/**
 * A positive number as `<size>,<digits>`: numbers sort by the tally `size`, then by their digits
 * from the left. JavaScript prints an exponent only below 1e-6 and from 1e21, so those two classes
 * take the sizes on either side of the plain ones and lead with their exponent.
 */
export type Sortable<Magnitude extends string> = Magnitude extends `${bigint}`
  ? `${Tally<Magnitude>},${Magnitude}`
  : Magnitude extends `${infer Mantissa}e+${infer Exponent}`
    ? `${Zeros<'22'>},${ThreeDigits<Exponent>}${WithoutPoint<Mantissa>}`
    : Magnitude extends `${infer Mantissa}e-${infer Exponent}`
      ? `,${Complemented<ThreeDigits<Exponent>>}${WithoutPoint<Mantissa>}`
      : Magnitude extends `${infer Whole}.${infer Fraction}`
        ? `${Tally<Whole>},${Whole}${Fraction}`
        : never;
