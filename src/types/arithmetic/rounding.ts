import type {
  Bias,
  Decimal,
  IsPrintable,
  Magnitude,
  MakeDecimal,
  PrintDecimal,
  ReadDecimal,
} from '../digits/decimal.js';
import type { AddNaturals, SubtractNaturals } from '../digits/natural.js';
import type { OrderNaturals } from '../digits/order.js';
import type { Predecessor, Successor } from '../digits/step.js';
import type { Long, Minus, SplitAt, Unpadded, Zeros } from '../digits/tally.js';
import type { As } from '../generic/as.js';
import type { IsSafeInteger } from '../spans/span.js';

// Types compute on decimals, and the machine on doubles. A bound's decimal differs from its double
// by at most 1.2e-16 of itself. Rounding never changes the order of two results, so a bound is
// sound once it allows for that difference in each operand. See docs/encoding.md.

/** Which way a bound may err: a lower bound down, an upper bound up. */
export type Direction = 'down' | 'up';
export type Opposite<Way> = Way extends 'up' ? 'down' : 'up';

/** Below this, doubles lose digits and the 1.2e-16 does not hold. */
export type Tiny = '1e-300';
export type IsTiny<Value extends Decimal> =
  Magnitude<Value> extends `${Minus<Bias, Zeros<'299'>>}${string}` ? false : true;

/** Scaling by one of these changes no binary digit, so it is exact whatever the other operand. */
// prettier-ignore
export type PowerOfTwo = '0.0625' | '0.125' | '0.25' | '0.5' | '1' | '2' | '4' | '8' | '16' | '32' | '64' | '128' | '256' | '512' | '1024' | '2048' | '4096' | '8192' | '16384' | '32768' | '65536' | '1048576' | '16777216' | '1073741824' | '2147483648' | '4294967296';

/** Whether doubling it once for each decimal place makes it whole. Most fail by their last digits. */
type IsDyadic<Digits extends string, Places> = Places extends `0${infer Fewer}`
  ? Digits extends (Fewer extends '' ? `${string}5` : `${string}${2 | 7}5`)
    ? AddNaturals<Digits, Digits> extends `${infer Shorter}0`
      ? IsDyadic<Shorter, Fewer>
      : false
    : false
  : true;

/** Whether a printed magnitude is certainly the very value of its double, as 3 and 0.75 are. */
export type IsExact<Text extends string> = Text extends `${bigint}`
  ? IsSafeInteger<Text>
  : ReadDecimal<Text> extends Decimal<infer Digits, infer Scale>
    ? Digits extends Long
      ? false
      : Scale extends `${Bias}${string}`
        ? false
        : IsDyadic<Digits, Minus<Bias, Scale>>
    : never;

type Padded<
  Value extends Decimal,
  Other extends Decimal,
> = Unpadded<`${Value['digits']}${Minus<Value['scale'], Other['scale']>}`>;

/** The exact sum or difference of two decimals; a difference stops at zero. */
export type Combine<A extends Decimal, B extends Decimal, Operation> = As<
  [Padded<A, B>, Padded<B, A>] extends [infer Left extends string, infer Right extends string]
    ? MakeDecimal<
        As<
          Operation extends 'add'
            ? AddNaturals<Left, Right>
            : OrderNaturals<Left, Right> extends 1
              ? SubtractNaturals<Left, Right>
              : '0',
          string
        >,
        A['scale'] extends `${B['scale']}${string}` ? B['scale'] : A['scale']
      >
    : never,
  Decimal
>;

type Kept = Zeros<'12'>;
type LargestKept = '1.79769313486e+308';

type PrintOrOverflow<Value extends Decimal, Way> =
  IsPrintable<PrintDecimal<Value>> extends true
    ? PrintDecimal<Value>
    : Way extends 'up'
      ? 'Infinity'
      : LargestKept;

type Rounded<Value extends Decimal, Way> =
  SplitAt<Value['digits'], Kept> extends [infer Head extends string, infer Rest]
    ? PrintOrOverflow<
        MakeDecimal<
          Way extends 'up' ? (Rest extends '' ? Head : As<Successor<Head>, string>) : Head,
          Minus<Magnitude<Value>, Kept>
        >,
        Way
      >
    : never;

type Outward<Value extends Decimal, Way, KeepDigits> = Value['digits'] extends '0'
  ? '0'
  : IsTiny<Value> extends true
    ? Way extends 'up'
      ? Tiny
      : '0'
    : KeepDigits extends true
      ? IsPrintable<PrintDecimal<Value>> extends true
        ? PrintDecimal<Value>
        : Rounded<Value, Way>
      : Rounded<Value, Way>;

type Nudged<Value extends Decimal, Way, Size extends string> = Combine<
  Value,
  Decimal<'1', Minus<Size, Zeros<'15'>>>,
  Way extends 'up' ? 'add' : 'subtract'
>;

/** Digits after the kept ones, among which a move of a thousandth of the last may carry into it. */
type NearKept = `000${string}` | `999${string}`;

// `Nudged` is a long addition. Mostly the digits that rounding drops already tell where it would end.
type NudgedRoughly<Value extends Decimal, Way, Size extends string> = [
  SplitAt<Value['digits'], Kept>,
  Magnitude<Value>,
] extends [[infer Head extends string, infer Rest], `${Size}${string}`]
  ? Value['digits'] extends '0' | '1'
    ? Nudged<Value, Way, Size>
    : Rest extends NearKept
      ? Nudged<Value, Way, Size>
      : MakeDecimal<
          As<
            Way extends 'up' ? Successor<Head> : Rest extends '' ? Predecessor<Head> : Head,
            string
          >,
          Minus<Magnitude<Value>, Kept>
        >
  : Nudged<Value, Way, Size>;

/**
 * The bound for a decimal result. If the operands were `Exact`, it is the result, or that rounded
 * outward if no double prints so. Otherwise it first moves outward by 1e-15 of `Size`.
 */
export type Settle<Value extends Decimal, Way, Exact, Size extends string = Magnitude<Value>> = As<
  [Exact] extends [true]
    ? Outward<Value, Way, true>
    : Outward<As<NudgedRoughly<Value, Way, Size>, Decimal>, Way, false>,
  string
>;
