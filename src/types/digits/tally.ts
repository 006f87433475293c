// A tally is a count written as that many zeros. Templates add, subtract and compare tallies in
// one step, and a tally can pad a number directly.

export type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';

// Each placeholder but the last matches one character. The last is `any`: a template of nothing but
// `string` is just `string`, and `number` stops matching where a double overflows.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Two = `${string}${string}${any}`;
type Longer<Pattern extends string> = `${string}${Pattern}`;
type Three = Longer<Two>;
type Four = Longer<Three>;
type Five = Longer<Four>;
type Six = Longer<Five>;
type Seven = Longer<Six>;
type Eight = Longer<Seven>;
type Twelve = Longer<Longer<Longer<Longer<Eight>>>>;

/** Matches 16 characters or more. Every shorter integer is safe, and exact as a double. */
export type Long = Longer<Longer<Longer<Longer<Twelve>>>>;

// Fixed patterns cost less than a step for each digit.
// prettier-ignore
type ShortTally<Digits> =
  Digits extends Four
    ? Digits extends Six
      ? Digits extends Seven ? '0000000' : '000000'
      : Digits extends Five ? '00000' : '0000'
    : Digits extends Two
      ? Digits extends Three ? '000' : '00'
      : Digits extends '' ? '' : '0';

/** The length of a string of digits. */
export type Tally<Digits> = Digits extends Eight ? LongTally<Digits> : ShortTally<Digits>;

type LongTally<
  Digits,
  Done extends string = '',
> = Digits extends `${string}${string}${string}${string}${string}${string}${string}${string}${infer Rest}`
  ? LongTally<Rest, `${Done}00000000`>
  : `${Done}${ShortTally<Digits>}`;

/** `Count` less `Less`, and no lower than nothing. */
export type Minus<Count extends string, Less extends string> = Count extends `${Less}${infer Rest}`
  ? Rest
  : '';

type Tenfold<Count extends string> =
  `${Count}${Count}${Count}${Count}${Count}${Count}${Count}${Count}${Count}${Count}`;

// prettier-ignore
interface DigitTally { '0': ''; '1': '0'; '2': '00'; '3': '000'; '4': '0000'; '5': '00000'; '6': '000000'; '7': '0000000'; '8': '00000000'; '9': '000000000' }

/** The tally of a count written in decimal. */
export type Zeros<
  Count extends string,
  Done extends string = '',
> = Count extends `${infer Head extends Digit}${infer Rest}`
  ? Zeros<Rest, `${Tenfold<Done>}${DigitTally[Head]}`>
  : Done;

/** A tally written in decimal. */
export type InDecimal<
  Count extends string,
  Units extends string[] = [Zeros<'1000'>, Zeros<'100'>, Zeros<'10'>, '0'],
  Times extends unknown[] = [],
  Done extends string = '',
> = Units extends [infer Unit extends string, ...infer Smaller extends string[]]
  ? Count extends `${Unit}${infer Rest}`
    ? InDecimal<Rest, Units, [...Times, Unit], Done>
    : InDecimal<Count, Smaller, [], `${Done}${Times['length']}`>
  : Unpadded<Done>;

/** Digits without leading zeros. */
export type Unpadded<Digits extends string> = Digits extends `0${infer Rest}`
  ? Unpadded<Rest>
  : Digits extends ''
    ? '0'
    : Digits;

/** The first `Count` digits, padded with zeros if there are fewer, and the rest. */
export type SplitAt<
  Digits extends string,
  Count extends string,
  Taken extends string = '',
> = Count extends `0${infer Fewer}`
  ? Digits extends `${infer Head}${infer Rest}`
    ? SplitAt<Rest, Fewer, `${Taken}${Head}`>
    : [`${Taken}${Count}`, '']
  : [Taken, Digits];

// prettier-ignore
export interface DigitsBelow { '0': never; '1': '0'; '2': '0' | '1'; '3': '0' | '1' | '2'; '4': '0' | '1' | '2' | '3'; '5': '0' | '1' | '2' | '3' | '4'; '6': '0' | '1' | '2' | '3' | '4' | '5'; '7': '0' | '1' | '2' | '3' | '4' | '5' | '6'; '8': '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7'; '9': '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' }
