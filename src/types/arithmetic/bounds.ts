import type { Bias, Decimal, Magnitude, MakeDecimal, ReadDecimal } from '../digits/decimal.js';
import type { InfiniteText, Negated, NegativeText, NotShortInteger } from '../digits/literal.js';
import type {
  AddIntegers,
  DivideNaturals,
  Halved,
  MultiplyNaturals,
  RootOfNatural,
} from '../digits/natural.js';
import type { Order } from '../digits/order.js';
import type { Successor } from '../digits/step.js';
import type { Long, Minus, Tally, Zeros } from '../digits/tally.js';
import type { As } from '../generic/as.js';
import type {
  Combine,
  Direction,
  IsExact,
  IsTiny,
  Opposite,
  PowerOfTwo,
  Settle,
  Tiny,
} from './rounding.js';

// One operation on two bounds, as text. `Of` is the kind of the result: integers and bigints are
// computed exactly, and reals so that the result errs only in the direction `Way`.

type Unsigned<Text extends string> = Text extends `-${infer Rest}` ? Rest : Text;
type IsShort<Texts> = Texts extends NotShortInteger ? false : true;

/** Adding or taking away something can only move the larger operand one way. */
type NoWorseThan<Large extends string, Result extends string, Operation, Way> = [
  Operation,
  Way,
  Order<Result, Large>,
] extends ['add', 'down', -1] | ['subtract', 'up', 1]
  ? Large
  : Result;

type CombineMagnitudes<
  Large extends string,
  Small extends string,
  Operation,
  Way,
  A extends Decimal = ReadDecimal<Large>,
  B extends Decimal = ReadDecimal<Small>,
> = NoWorseThan<
  Large,
  // The allowance for inexact operands also covers one that is too small to line up.
  Magnitude<A> extends `${Magnitude<B>}${Zeros<'20'>}${string}`
    ? Settle<A, Way, false>
    : Settle<Combine<A, B, Operation>, Way, IsExact<Large> | IsExact<Small>, Magnitude<A>>,
  Operation,
  Way
>;

type SignedSum<Large extends string, Small extends string, Way> = Large extends NegativeText
  ? Negated<As<SignedSum<Negated<Large>, Negated<Small>, Opposite<Way>>, string>>
  : Large extends Small
    ? Product<'real', Large, '2', Way>
    : CombineMagnitudes<
        Large,
        Unsigned<Small>,
        Small extends NegativeText ? 'subtract' : 'add',
        Way
      >;

type RealSum<A extends string, B extends string, Way> =
  IsShort<A | B> extends true
    ? AddIntegers<A, B>
    : A extends Negated<B>
      ? '0'
      : Order<Unsigned<A>, Unsigned<B>> extends -1
        ? SignedSum<B, A, Way>
        : SignedSum<A, B, Way>;

export type Sum<Of, A extends string, B extends string, Way extends Direction> = As<
  A extends '0'
    ? B
    : B extends '0' | InfiniteText
      ? B extends '0'
        ? A
        : B
      : A extends InfiniteText
        ? A
        : Of extends 'real'
          ? RealSum<A, B, Way>
          : AddIntegers<A, B>,
  string
>;

/** An operand moved out of the tiny doubles, in the direction that is safe for it. */
type Normal<Text extends string, Way> = Text extends `${string}e-3${string}${number}`
  ? IsTiny<ReadDecimal<Text>> extends true
    ? Way extends 'up'
      ? Tiny
      : '0'
    : Text
  : Text;

type RealProduct<A extends string, B extends string, Way> = '0' extends A | B
  ? '0'
  : Settle<
      MakeDecimal<
        MultiplyNaturals<ReadDecimal<A>['digits'], ReadDecimal<B>['digits']>,
        Minus<`${ReadDecimal<A>['scale']}${ReadDecimal<B>['scale']}`, Bias>
      >,
      Way,
      A extends PowerOfTwo ? true : B extends PowerOfTwo ? true : IsExact<A> | IsExact<B>
    >;

/** The product of two magnitudes. Zero times infinity is zero: no value is infinite. */
export type Product<Of, A extends string, B extends string, Way> = As<
  '0' extends A | B
    ? '0'
    : 'Infinity' extends A | B
      ? 'Infinity'
      : A extends '1'
        ? B
        : B extends '1'
          ? A
          : Of extends 'real'
            ? ShortProduct<A, B> extends Long | 'none'
              ? RealProduct<Normal<A, Way>, Normal<B, Way>, Way>
              : ShortProduct<A, B>
            : MultiplyNaturals<A, B>,
  string
>;

type ShortProduct<A, B> = IsShort<A | B> extends true ? MultiplyNaturals<A, B> : 'none';

// Sixteen digits of a quotient leave an error that the allowance for inexact operands covers.
type DecimalQuotient<
  A extends Decimal,
  B extends Decimal,
  Way,
  Exact,
  Padding extends string = Minus<`${Tally<B['digits']>}${Zeros<'16'>}`, Tally<A['digits']>>,
> =
  DivideNaturals<`${A['digits']}${Padding}`, B['digits']> extends [
    infer Digits extends string,
    infer Over,
  ]
    ? Settle<
        MakeDecimal<Digits, Minus<`${A['scale']}${Bias}`, `${B['scale']}${Padding}`>>,
        Way,
        Over extends '0' ? Exact : false
      >
    : never;

type RealQuotient<A extends string, B extends string, Way> = A extends '0'
  ? '0'
  : B extends '0'
    ? 'Infinity'
    : DecimalQuotient<
        ReadDecimal<A>,
        ReadDecimal<B>,
        Way,
        B extends PowerOfTwo ? true : IsExact<A> | IsExact<B>
      >;

/** The quotient of two magnitudes; bigints drop its fraction. A divisor of zero is an open end. */
export type Quotient<Of, A extends string, B extends string, Way> = As<
  A extends '0' | 'Infinity'
    ? A
    : B extends 'Infinity'
      ? '0'
      : B extends '1'
        ? A
        : A extends B
          ? '1'
          : Of extends 'real'
            ? RealQuotient<Normal<A, Way>, Normal<B, Opposite<Way>>, Way>
            : DivideNaturals<A, B>[0],
  string
>;

/** The root of the digits with `Padding` appended, which must leave the scale even. */
type PaddedRoot<Value extends Decimal, Padding extends string, Way, Exact> = [
  RootOfNatural<`${Value['digits']}${Padding}`>,
  Halved<Minus<`${Value['scale']}${Bias}`, Padding>>,
] extends [[infer Digits extends string, infer Over], [infer Scale extends string, infer Odd]]
  ? Odd extends '0'
    ? PaddedRoot<Value, `${Padding}0`, Way, Exact>
    : Over extends '0'
      ? Settle<MakeDecimal<Digits, Scale>, Way, Exact>
      : Settle<
          MakeDecimal<Way extends 'up' ? As<Successor<Digits>, string> : Digits, Scale>,
          Way,
          false
        >
  : never;

type RealRoot<
  Text extends string,
  Way,
  Value extends Decimal = ReadDecimal<Text>,
> = Text extends '0'
  ? Text
  : PaddedRoot<Value, Minus<Zeros<'26'>, Tally<Value['digits']>>, Way, IsExact<Text>>;

/** The square root of a magnitude; bigints drop its fraction. */
export type Root<Of, Text extends string, Way> = As<
  Text extends '0' | '1' | 'Infinity'
    ? Text
    : Of extends 'real'
      ? RealRoot<Normal<Text, Way>, Way>
      : RootOfNatural<Text>[0],
  string
>;
