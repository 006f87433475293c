import type { As } from '../generic/as.js';
import type { Negated, NegativeText } from './literal.js';
import type { OrderNaturals } from './order.js';
import type {
  CarriedSumOnes,
  ProductOnes,
  ProductTens,
  SumOnes,
  SumsAboveNine,
  SumsBelowNine,
} from './pair-tables.js';
import type { Complemented } from './sortable.js';
import type { Digit, Minus, Tally, Unpadded } from './tally.js';

// Schoolbook arithmetic on decimal text: the cost follows the number of digits.

/**
 * Adds digit strings of one length from the left, so nothing is reversed. It keeps two sums of the
 * columns so far: `Plain`, and `Carried` for when the next column carries into them.
 */
type Columns<
  A,
  B,
  Plain extends string,
  Carried extends string,
> = A extends `${infer HeadOfA}${infer RestOfA}`
  ? B extends `${infer HeadOfB}${infer RestOfB}`
    ? `${HeadOfA}${HeadOfB}` extends infer Pair extends keyof SumOnes
      ? Pair extends SumsBelowNine
        ? Columns<RestOfA, RestOfB, `${Plain}${SumOnes[Pair]}`, `${Plain}${CarriedSumOnes[Pair]}`>
        : Pair extends SumsAboveNine
          ? Columns<
              RestOfA,
              RestOfB,
              `${Carried}${SumOnes[Pair]}`,
              `${Carried}${CarriedSumOnes[Pair]}`
            >
          : Columns<RestOfA, RestOfB, `${Plain}9`, `${Carried}0`>
      : never
    : never
  : [Plain, Carried];

/** `Digits` with enough zeros in front to be as long as `Other`. */
type Aligned<Digits extends string, Other> = `${Minus<Tally<Other>, Tally<Digits>>}${Digits}`;

export type AddNaturals<A extends string, B extends string> =
  Columns<Aligned<A, B>, Aligned<B, A>, '', '1'> extends [infer Sum extends string, infer _Carried]
    ? Unpadded<Sum>
    : never;

/** `A` less `B`, which is no larger: add the complement and one, and drop the carry. */
export type SubtractNaturals<A extends string, B extends string> =
  Columns<A, Complemented<Aligned<B, A>>, '', '1'> extends [infer _Plain, `1${infer Digits}`]
    ? Unpadded<Digits>
    : never;

/** The ones of each column's product, plus the tens one place to the left. */
type TimesDigit<
  Digits,
  Factor extends string,
  Ones extends string = '',
  Tens extends string = '',
> = Digits extends `${infer Head}${infer Rest}`
  ? `${Head}${Factor}` extends infer Pair extends keyof ProductOnes
    ? TimesDigit<Rest, Factor, `${Ones}${ProductOnes[Pair]}`, `${Tens}${ProductTens[Pair]}`>
    : never
  : AddNaturals<Ones, `${Tens}0`>;

type Rows<A, B, Sum extends string> = B extends `${infer Head}${infer Rest}`
  ? Head extends '0'
    ? Rows<A, Rest, `${Sum}0`>
    : TimesDigit<A, Head> extends infer Row extends string
      ? Rows<A, Rest, Sum extends '' ? Row : AddNaturals<`${Sum}0`, Row>>
      : never
  : Unpadded<Sum>;

export type MultiplyNaturals<A, B> = As<'0' extends A | B ? '0' : Rows<A, B, ''>, string>;

/** Half of them: each trial amount costs a multiplication. */
type DigitsToTry<Left extends string, Trials extends Record<Digit, string>> =
  OrderNaturals<Trials['5'], Left> extends 1 ? ['4', '3', '2', '1'] : ['9', '8', '7', '6', '5'];

/** The largest digit whose trial amount fits into `Left`, and what is then left. */
type FitDigit<
  Left extends string,
  Trials extends Record<Digit, string>,
  Digits = DigitsToTry<Left, Trials>,
> = Digits extends [infer Head extends Digit, ...infer Smaller]
  ? OrderNaturals<Trials[Head], Left> extends 1
    ? FitDigit<Left, Trials, Smaller>
    : [Head, SubtractNaturals<Left, Trials[Head]>]
  : ['0', Left];

type Multiples<Divisor> = { [Each in Digit]: MultiplyNaturals<Divisor, Each> };

type LongDivision<
  Dividend,
  Divisor,
  Left extends string,
  Quotient extends string,
> = Dividend extends `${infer Head}${infer Rest}`
  ? `${Left}${Head}` extends '00'
    ? LongDivision<Rest, Divisor, Left, `${Quotient}0`>
    : FitDigit<Unpadded<`${Left}${Head}`>, Multiples<Divisor>> extends [
          infer Found extends string,
          infer Remaining extends string,
        ]
      ? LongDivision<Rest, Divisor, Remaining, `${Quotient}${Found}`>
      : never
  : [Unpadded<Quotient>, Left];

/** The quotient and the remainder. */
export type DivideNaturals<A, B> = As<LongDivision<A, B, '0', ''>, [string, string]>;

/** With the root so far doubled, each next digit `d` takes `(doubled · 10 + d) · d` from what is left. */
type RootTrials<Doubled extends string> = {
  [Each in Digit]: MultiplyNaturals<Unpadded<`${Doubled}${Each}`>, Each>;
};

type LongRoot<
  Digits,
  Left extends string,
  Root extends string,
> = Digits extends `${infer First}${infer Second}${infer Rest}`
  ? `${Left}${First}${Second}` extends '000'
    ? LongRoot<Rest, Left, `${Root}0`>
    : FitDigit<
          Unpadded<`${Left}${First}${Second}`>,
          RootTrials<MultiplyNaturals<Root, '2'>>
        > extends [infer Found extends string, infer Remaining extends string]
      ? LongRoot<Rest, Remaining, Unpadded<`${Root}${Found}`>>
      : never
  : [Unpadded<Root>, Left];

/** Half of a tally, and `'0'` or `''` for what is over. */
export type Halved<
  Count,
  Half extends string = '',
> = Count extends `00000000000000000000${infer Rest}`
  ? Halved<Rest, `${Half}0000000000`>
  : Count extends `00${infer Rest}`
    ? Halved<Rest, `${Half}0`>
    : [Half, Count];

/** The whole square root and the remainder. */
export type RootOfNatural<Digits extends string> = As<
  Halved<Tally<Digits>> extends [string, infer Odd extends string]
    ? LongRoot<`${Odd}${Digits}`, '0', '0'>
    : never,
  [string, string]
>;

type Difference<A extends string, B extends string> =
  OrderNaturals<A, B> extends -1 ? `-${SubtractNaturals<B, A>}` : SubtractNaturals<A, B>;

export type AddIntegers<A extends string, B extends string> = As<
  A | B extends NegativeText
    ? Negated<AddNaturals<Negated<A>, Negated<B>>>
    : A extends `-${infer Magnitude}`
      ? Difference<B, Magnitude>
      : B extends `-${infer Magnitude}`
        ? Difference<A, Magnitude>
        : AddNaturals<A, B>,
  string
>;
