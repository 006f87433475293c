import type { As } from '../generic/as.js';
import type { InDecimal, Minus, SplitAt, Tally, Unpadded, Zeros } from './tally.js';

/** The scale of a whole number. A tally cannot be negative, so exponents are stored above this. */
export type Bias = Zeros<'2000'>;

/** A number with no sign: `digits` times ten to the power `scale` less `Bias`. */
export interface Decimal<Digits extends string = string, Scale extends string = string> {
  digits: Digits;
  scale: Scale;
}

type Stripped<Digits extends string, Scale extends string> = Digits extends '0'
  ? Decimal<'0', Bias>
  : Digits extends `${infer Head}0`
    ? Stripped<Head, `${Scale}0`>
    : Decimal<Digits, Scale>;

/** The decimal in canonical form, with no zeros at either end of its digits. */
export type MakeDecimal<Digits extends string, Scale extends string> = As<
  Stripped<Unpadded<Digits>, Scale>,
  Decimal
>;

type Scaled<
  Mantissa extends string,
  Scale extends string,
> = Mantissa extends `${infer Whole}.${infer Fraction}`
  ? MakeDecimal<`${Whole}${Fraction}`, Minus<Scale, Tally<Fraction>>>
  : MakeDecimal<Mantissa, Scale>;

/** Reads digits with an optional point, and an optional exponent after a small `e`. */
export type ReadDecimal<Text extends string> = As<
  Text extends `${infer Mantissa}e${infer Exponent}`
    ? Scaled<
        Mantissa,
        Exponent extends `-${infer Down}`
          ? Minus<Bias, Zeros<Down>>
          : `${Bias}${Zeros<Exponent extends `+${infer Up}` ? Up : Exponent>}`
      >
    : Scaled<Text, Bias>,
  Decimal
>;

/** The scale of the first power of ten above a decimal. */
export type Magnitude<Value extends Decimal> = `${Value['scale']}${Tally<Value['digits']>}`;

type Mantissa<Digits> = Digits extends `${infer First}${infer Rest}`
  ? Rest extends ''
    ? First
    : `${First}.${Rest}`
  : never;

type WithPoint<Digits extends string, WholeLength extends string> =
  SplitAt<Digits, WholeLength> extends [infer Whole extends string, infer Fraction extends string]
    ? Fraction extends ''
      ? Whole
      : `${Whole}.${Fraction}`
    : never;

type Print<Digits extends string, Size extends string> = Size extends `${Bias}0${infer Exponent}`
  ? Exponent extends `${Zeros<'21'>}${string}`
    ? `${Mantissa<Digits>}e+${As<InDecimal<Exponent>, string>}`
    : WithPoint<Digits, `0${Exponent}`>
  : Minus<Bias, Size> extends `000000${string}`
    ? `${Mantissa<Digits>}e-${As<InDecimal<`0${Minus<Bias, Size>}`>, string>}`
    : `0.${Minus<Bias, Size>}${Digits}`;

/** A canonical decimal, laid out as JavaScript prints numbers. */
export type PrintDecimal<Value extends Decimal> = As<
  Print<Value['digits'], Magnitude<Value>>,
  string
>;

/** Whether some double prints as exactly this text. */
export type IsPrintable<Text> = Text extends `${infer N extends number}`
  ? number extends N
    ? false
    : true
  : false;
