import type { IsPrintable, PrintDecimal, ReadDecimal } from '../digits/decimal.js';
import type { Negated } from '../digits/literal.js';
import type { Digit, Long, Tally, Unpadded } from '../digits/tally.js';
import type { As } from '../generic/as.js';
import type { Invalid } from '../invalid.js';

/** One number of the notation. */
export interface Bound<
  Text extends string = string,
  Form extends 'whole' | 'point' | 'bigint' = 'whole' | 'point' | 'bigint',
> {
  text: Text;
  form: Form;
}

// The leading digit lets zeros lead, and keeps a sign or a radix prefix out.
type IsDigits<Text extends string> = Text extends `${Digit}${string}`
  ? `1${Text}` extends `${bigint}`
    ? true
    : false
  : false;

/** Digits without their underscores, or `never`. */
type Digits<
  Text extends string,
  Done extends string = '',
> = Text extends `${infer Group}_${infer Rest}`
  ? IsDigits<Group> extends true
    ? Digits<Rest, `${Done}${Group}`>
    : never
  : IsDigits<Text> extends true
    ? `${Done}${Text}`
    : never;

type Group<Text extends string, Length> =
  IsDigits<Text> extends true ? (Tally<Text> extends Length ? Text : never) : never;
type Thousands<
  Text extends string,
  Done extends string,
> = Text extends `${infer First} ${infer Rest}`
  ? Thousands<Rest, `${Done}${Group<First, '000'>}`>
  : `${Done}${Group<Text, '000'>}`;

type UpToThree = '0' | '00' | '000';

// A space inside a number is read only between groups of three digits, so `1 2` is never 12.
type WholePart<Text extends string> = As<
  Text extends `${infer First} ${infer Rest}`
    ? Thousands<Rest, Group<First, UpToThree>>
    : Digits<Text>,
  string
>;

type CleanMantissa<Text extends string> = Text extends `${infer Before}.${infer After}`
  ? `${WholePart<Before>}.${As<Digits<After>, string>}`
  : WholePart<Text>;

type CleanExponent<Text extends string> =
  Text extends `${infer Sign extends '+' | '-'}${infer Rest}`
    ? `${Sign}${Group<Rest, UpToThree>}`
    : Group<Text, UpToThree>;

/** A number without its separators, or `never` if it is malformed. */
type Cleaned<Text extends string> = As<
  Lowercase<Text> extends `${infer Before}e${infer After}`
    ? `${CleanMantissa<Before>}e${CleanExponent<After>}`
    : CleanMantissa<Text>,
  string
>;

type ReadNumber<Clean extends string, Token extends string> = [Clean] extends [never]
  ? never
  : PrintDecimal<ReadDecimal<Clean>> extends infer Text extends string
    ? IsPrintable<Text> extends true
      ? Bound<Text, Clean extends `${string}.${string}` ? 'point' : 'whole'>
      : Invalid<`'${Token}' would be rounded`>
    : never;

type ReadBigint<Clean extends string> = Clean extends unknown
  ? Bound<Unpadded<Clean>, 'bigint'>
  : never;

type ReadMagnitude<Text extends string, Token extends string> = Text extends 'inf' | 'Infinity'
  ? Bound<'Infinity', 'whole'>
  : Text extends 'infn'
    ? Bound<'Infinity', 'bigint'>
    : Text extends `${infer Rest}n`
      ? ReadBigint<WholePart<Rest>>
      : [IsDigits<Text>, Text extends Long ? true : false] extends [true, false]
        ? Bound<Unpadded<Text>, 'whole'>
        : ReadNumber<Cleaned<Text>, Token>;

type Signed<Read, Sign, Token extends string> = [Read] extends [never]
  ? Invalid<`'${Token}' is not a number`>
  : [Sign, Read] extends ['-', Bound<infer Text, infer Form>]
    ? Bound<Negated<Text>, Form>
    : Read;

/** The bound that a trimmed token spells, or an `Invalid`. */
export type ReadBound<Token extends string> =
  Token extends `${infer Sign extends '+' | '-'}${infer Rest}`
    ? Signed<ReadMagnitude<Rest, Token>, Sign, Token>
    : Signed<ReadMagnitude<Token, Token>, '+', Token>;
