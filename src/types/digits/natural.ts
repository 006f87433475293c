import type { As, Negated, Negative } from '../literal.js';
import type { OrderNaturals } from './order.js';
import type { Digit, DigitTally, Minus, Tally, Unpadded } from './tally.js';

// Schoolbook arithmetic on decimal text: the cost follows the number of digits.

type Reversed<Digits, Done extends string = ''> = Digits extends `${infer Head}${infer Rest}`
  ? Reversed<Rest, `${Head}${Done}`>
  : Done;

type DigitOf = { [Each in Digit as DigitTally[Each]]: Each };

/** The total of a column as its digit and the tally to carry. */
type Column<Total, Carry extends string = ''> = Total extends `0000000000${infer Rest}`
  ? Column<Rest, `${Carry}0`>
  : [DigitOf[Total & keyof DigitOf], Carry];

/** What each digit of the second operand adds to its column. */
type Weights = Record<Digit, string>;
type Repeated<Unit extends string, Count> = Count extends `0${infer Fewer}`
  ? `${Unit}${Repeated<Unit, Fewer>}`
  : '';
type Times<Factor extends Digit> = {
  [Each in Digit]: Repeated<DigitTally[Each], DigitTally[Factor]>;
};
type NinesComplement = { [Each in Digit]: Minus<'000000000', DigitTally[Each]> };

/** Adds the weight of each digit of `B` to `A`. Both are reversed and equally long. */
type Columns<
  A,
  B,
  Table extends Weights,
  Carry extends string,
  Done extends string = '',
> = A extends `${infer HeadOfA extends Digit}${infer RestOfA}`
  ? B extends `${infer HeadOfB extends Digit}${infer RestOfB}`
    ? Column<`${DigitTally[HeadOfA]}${Table[HeadOfB]}${Carry}`> extends [
        infer Written extends string,
        infer Carried extends string,
      ]
      ? Columns<RestOfA, RestOfB, Table, Carried, `${Written}${Done}`>
      : never
    : never
  : `${Column<Carry>[0]}${Done}`;

type Aligned<Digits, Other> =
  Reversed<Digits> extends infer Backwards extends string
    ? `${Backwards}${Minus<Tally<Other>, Tally<Digits>>}`
    : never;

/** The sum has one digit more than the longer operand: the last carry, be it zero. */
type Row<A, B, Table extends Weights, Carry extends string = ''> = As<
  Columns<Aligned<A, B>, Aligned<B, A>, Table, Carry>,
  string
>;

export type AddNaturals<A, B> = A extends '0'
  ? B & string
  : B extends '0'
    ? A & string
    : Unpadded<Row<A, B, DigitTally>>;

/** `A` less `B`, which is no larger: add the complement and one, and drop the carry. */
export type SubtractNaturals<A, B> =
  Row<A, B, NinesComplement, '0'> extends `1${infer Digits}` ? Unpadded<Digits> : never;

type Rows<A, B, Sum extends string = ''> = B extends `${infer Head extends Digit}${infer Rest}`
  ? Rows<A, Rest, Head extends '0' ? `${Sum}0` : Unpadded<Row<`${Sum}0`, A, Times<Head>>>>
  : Unpadded<Sum>;

export type MultiplyNaturals<A, B> = As<'0' extends A | B ? '0' : Rows<A, B>, string>;

type Falling = ['9', '8', '7', '6', '5', '4', '3', '2', '1'];

/** The largest digit whose trial amount fits into `Left`, and what is then left. */
type FitDigit<
  Left extends string,
  Trials extends Record<Digit, string>,
  Digits = Falling,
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
  A | B extends Negative
    ? Negated<AddNaturals<Negated<A>, Negated<B>>>
    : A extends `-${infer Magnitude}`
      ? Difference<B, Magnitude>
      : B extends `-${infer Magnitude}`
        ? Difference<A, Magnitude>
        : AddNaturals<A, B>,
  string
>;
