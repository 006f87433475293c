import type { IsLiteral, Negated, NegativeText, Numeric, ToLiteral } from '../digits/literal.js';
import type { AddIntegers, DivideNaturals } from '../digits/natural.js';
import type { Order } from '../digits/order.js';
import type { Successor } from '../digits/step.js';
import type { Digit, Zeros } from '../digits/tally.js';
import type { As } from '../generic/as.js';
import type { AnyInvalid, Invalid } from '../invalid.js';
import type { IsSafeInteger } from '../spans/span.js';

type Limit = '20000';

/** Ten integers that differ in their last digit, unless the list ends among them. */
type Decade<At, Last, Tens extends string, Final extends Digit> = Last extends `${Tens}${Digit}`
  ? [At, At]
  : [`${Tens}${Digit}`, `${Tens}${Final}`];

/** The consecutive integers from `At` to take in one go, and the last of them. */
type Batch<At, Last> = At extends NegativeText
  ? At extends `${infer Tens extends `-${Digit}${string}`}9`
    ? Decade<At, Last, Tens, '0'>
    : [At, At]
  : At extends `${infer Tens}0`
    ? Decade<At, Last, Tens, '9'>
    : [At, At];

// Gathers a hundred batches at a time: the compiler stops a loop at 1,000 steps, and copies a union
// each time that it grows.
type Gather<At, Last, Step extends string, Fuel, Found = never> = At extends Last
  ? [never, Found | At]
  : Fuel extends `0${infer Less}`
    ? Step extends '1'
      ? Batch<At, Last> extends [infer All, infer Final]
        ? Gather<Successor<Final>, Last, Step, Less, Found | All>
        : never
      : Gather<AddIntegers<At & string, Step>, Last, Step, Less, Found | At>
    : [At, Found];

type GatherAll<At, Last, Step extends string, Found = never> = [At] extends [never]
  ? Found
  : Gather<At, Last, Step, Zeros<'100'>> extends [infer After, infer Some]
    ? GatherAll<After, Last, Step, Found | Some>
    : never;

type List<Min extends string, Max extends string, Step extends string, Of> =
  Order<Min, Max> extends 1
    ? Invalid<`the minimum ${Min} is above the maximum ${Max}`>
    : Order<Step, '0'> extends 1
      ? DivideNaturals<AddIntegers<Max, Negated<Min>>, Step> extends [
          infer Steps extends string,
          infer Over extends string,
        ]
        ? Order<Steps, Limit> extends -1
          ? ToLiteral<GatherAll<Min, AddIntegers<Max, Negated<Over>>, Step>, Of>
          : Invalid<`IntUnion lists at most ${Limit} integers: use IntInRange<${Min}, ${Max}>`>
        : never
      : Invalid<`the step ${Step} is not positive`>;

type IsInteger<N extends Numeric> =
  IsLiteral<N> extends true ? (N extends bigint ? true : IsSafeInteger<`${N}`>) : false;

/** The integers between two bounds, a step apart, or an `Invalid`. */
export type Enumerated<Min extends Numeric, Max extends Numeric, Step extends Numeric> = As<
  IsInteger<Min> | IsInteger<Max> | IsInteger<Step> extends true
    ? Min | Max extends number
      ? List<`${Min}`, `${Max}`, `${Step}`, 'integer'>
      : Min | Max extends bigint
        ? List<`${Min}`, `${Max}`, `${Step}`, 'bigint'>
        : Invalid<'the bounds mix numbers and bigints'>
    : Invalid<'the bounds and the step of an IntUnion must each be one integer literal'>,
  Numeric | AnyInvalid
>;
