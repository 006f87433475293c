import type { IsAny } from 'type-fest';
import type { TagsOf } from './brand.js';
import type { AnyInvalid, Invalid } from './invalid.js';
import type { As, InfiniteText, IsSingle, Numeric, Printed, ShowBound } from './digits/literal.js';
import type { Brand } from './encoding/members.js';
import type { EndsWithin, Outside, StartsWithin } from './spans/span-algebra.js';
import type { Hull, ShowSpan, Span } from './spans/span.js';
import type { SpansOf } from './spans/spans-of.js';
import type { ConstantSpan, WindowText } from './encoding/window.js';

type Advice = 'check it with is or parse';

type Cause<Value extends Span, Limits extends Span, Kinds> = 'bigint' extends
  Value['kind'] | Limits['kind']
  ? Value['kind'] extends Limits['kind']
    ? Breach<Value, Limits, Kinds>
    : Value['kind'] extends 'bigint'
      ? 'a bigint, not a number'
      : 'a number, not a bigint'
  : Breach<Value, Limits, Kinds>;

type Breach<Value extends Span, Limits extends Span, Kinds> =
  StartsWithin<Value, Limits> extends false
    ? `${Limits['lowOpen'] extends true ? 'at or below the excluded' : 'below the'} minimum ${ShowBound<Limits['low'], Limits['kind']>}`
    : EndsWithin<Value, Limits> extends false
      ? `${Limits['highOpen'] extends true ? 'at or above the excluded' : 'above the'} maximum ${ShowBound<Limits['high'], Limits['kind']>}`
      : [Value['kind'], Kinds] extends ['real', 'integer']
        ? 'not an integer'
        : 'in a gap of the range';

type Describe<Value extends Span, Allowed extends Span> = [
  ShowSpan<Value>,
  Cause<Value, Hull<Allowed>, Allowed['kind']>,
] extends [infer Shown extends string, infer Why extends string]
  ? Value['low'] extends Value['high']
    ? `${Shown} is ${Why}`
    : `a value of ${Shown} may be ${Why}: ${Advice}`
  : never;

type Complaint<Strays extends Span, Allowed extends Span> = Strays extends unknown
  ? Strays['kind'] extends 'plain'
    ? `nothing is known about the range of this number: ${Advice}`
    : Describe<Strays, Allowed>
  : never;

/** Why some value of `N` is not in `Range`, or `never`. */
type Problem<N extends Numeric, Range> = [N] extends [Range]
  ? never
  : [Outside<SpansOf<N>, SpansOf<Range>>] extends [never]
    ? Mismatch<N, Range>
    : As<Complaint<Outside<SpansOf<N>, SpansOf<Range>>, SpansOf<Range>>, string>;

// Spans leave out tags and all but one side of an intersection, so assignability has the last word.
// A constant has no tag and passes for any; a computed value must bring the range's own.
type Mismatch<N extends Numeric, Range> = N extends Range
  ? never
  : `${N}` extends Printed
    ? [Lit<N> & TagsOf<Range>] extends [Range]
      ? never
      : `${N} is not of the required type: ${Advice}`
    : `this value lacks a name or brand of the required type: ${Advice}`;

declare const advice: unique symbol;

/**
 * `Range` itself, under a name that tells why a plain `number` was refused. Only errors show it.
 *
 * @example
 * ```ts
 * import { Percent } from 'ts-subrange';
 *
 * // @ts-expect-error 'number' is not assignable to 'Unproven<Percent, "… check it with is or parse">'
 * Percent(Math.random());
 * ```
 */
export type Unproven<Range, Message> = Range | Lone<Range, Message>;

// A union of one member would lose the name, so such a range gets a second member.
type Lone<Range, Message> =
  IsSingle<Range> extends true ? Range & { readonly [advice]: Message } : never;

type Verdict<Each, Range, Why extends string> = [Range] extends [AnyInvalid]
  ? Range
  : [Why] extends [never]
    ? Each
    : Invalid<Why>;

/**
 * A parameter that takes any constant in `Range`, or any value of a subrange, and says what is
 * wrong with anything else. Inside the function it is a `Range`.
 *
 * @example
 * ```ts
 * import type { Checked, UnitInterval } from 'ts-subrange';
 *
 * function setOpacity<const N extends number>(value: Checked<N, UnitInterval>): UnitInterval {
 *   return value;
 * }
 * setOpacity(0.25);
 * // @ts-expect-error 1.5 is above the maximum 1
 * setOpacity(1.5);
 * ```
 */
export type Checked<N extends Numeric, Range, _Whole extends Numeric = N> =
  // Distributes. While `N` is generic the compiler tries its constraint here, so the body of a
  // function sees one of the first two branches. `_Whole` keeps a union together for one message.
  N extends unknown
    ? number extends N
      ? Unproven<Range, `a plain number may be out of range: ${Advice}`>
      : bigint extends N
        ? Unproven<Range, `a plain bigint may be out of range: ${Advice}`>
        : Verdict<N, Range, Problem<_Whole, Range>>
    : never;

/**
 * A constant with its value in its type, so that every range that holds it accepts it.
 *
 * @example
 * ```ts
 * import { lit, type Lit } from 'ts-subrange';
 *
 * const http: Lit<8080> = lit(8080);
 * ```
 */
export type Lit<N extends Numeric> =
  IsAny<N> extends true
    ? number
    : N extends unknown
      ? `${N}` extends WindowText
        ? N
        : [ConstantSpan<N>] extends [never]
          ? N
          : N & Brand<ConstantSpan<N>>
      : never;

/** The parameter of `lit`. */
export type Constant<N extends Numeric> = number extends N
  ? Invalid<`this number is not a constant: ${Advice}`>
  : bigint extends N
    ? Invalid<`this bigint is not a constant: ${Advice}`>
    : `${N}` extends InfiniteText
      ? Invalid<'a range holds finite numbers only'>
      : N;
