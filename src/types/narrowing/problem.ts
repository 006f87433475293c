import type { Numeric, Printed, ShowBound } from '../digits/literal.js';
import type { BrandedConstant } from '../encoding/members.js';
import type { TagsOf } from '../encoding/tags.js';
import type { As } from '../generic/as.js';
import type { Hull, ShowSpan, Span } from '../spans/span.js';
import type { EndsWithin, Outside, StartsWithin } from '../spans/span-algebra.js';
import type { PureSpans, SpansOf } from '../spans/spans-of.js';

// Says in words why a type does not fit a range.

export type Advice = 'check it with is or parse';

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
export type Problem<N extends Numeric, Range> = [N] extends [Range]
  ? never
  : [Outside<SpansOf<N>, SpansOf<Range>>] extends [never]
    ? IsSettledBySpans<N, Range> extends true
      ? never
      : Mismatch<N, Range>
    : As<Complaint<Outside<SpansOf<N>, SpansOf<Range>>, SpansOf<Range>>, string>;

/** A constant passes for any name, and a pure range is nothing more than its spans and names. */
type IsSettledBySpans<N extends Numeric, Range> = `${N}` extends Printed
  ? [PureSpans<Range>] extends [never]
    ? false
    : true
  : false;

// Spans leave out tags and all but one side of an intersection, so assignability has the last word.
// A constant has no tag and passes for any; a computed value must bring the range's own.
type Mismatch<N extends Numeric, Range> = N extends Range
  ? never
  : `${N}` extends Printed
    ? [BrandedConstant<N> & TagsOf<Range>] extends [Range]
      ? never
      : `${N} is not of the required type: ${Advice}`
    : `this value lacks a name or brand of the required type: ${Advice}`;
