import type { Numeric } from '../digits/literal.js';
import type { AddIntegers, MultiplyNaturals } from '../digits/natural.js';
import type { Order } from '../digits/order.js';
import type { Predecessor } from '../digits/step.js';
import type { As } from '../generic/as.js';
import type { RangeOf } from '../spans/range-of.js';
import type { CommonKind, Hull, Kind, MakeSpan, Mirror, Span } from '../spans/span.js';
import type { SpansOf } from '../spans/spans-of.js';

// The elements of a sequence, from the types of its arguments. `Of` is `number` or `bigint`.
// Each rule is written for a rising sequence; a falling one is its mirror image.

// Results spell out `number | bigint`, since a consumer's declarations cannot name `Numeric`.

/** `number` or `bigint`, whichever `Value` is. An empty sequence may be of either. */
export type Base<Value> = [Value] extends [never]
  ? number | bigint
  : Value extends bigint
    ? bigint
    : number;

/** The constructors that take two bounds and a step. */
export type Form = 'to' | 'until' | 'between';

type HullOf<Value> = As<Hull<SpansOf<Value>>, Span>;
type HullOfStep<Step> = HullOf<Step extends undefined ? 1 : Step>;

/** A start and a step that are integers give integers, whatever the end is. */
type ElementKind<Of, Kinds extends Kind> = Of extends bigint ? 'bigint' : CommonKind<Kinds>;

type ElementsIn<Spans extends Span> = [Spans] extends [never] ? never : RangeOf<Hull<Spans>>;

// While an argument is generic, the elements stay behind an interface with stated variances and a
// deferred key. Inference that looked inside, as in `toArray().reduce(…)`, would measure the variance
// of every range type, which takes seconds and passes the limit on unions.
type ElementsKey<Arguments> = [Arguments] extends [Numeric | undefined] ? 'elements' : never;

type RisingSpan<Of extends Kind, Start extends Span, End extends Span, IsOpen> = As<
  MakeSpan<
    Of,
    Start['low'],
    Start['lowOpen'],
    End['high'],
    IsOpen extends true ? true : End['highOpen']
  >,
  Span
>;

type FallingSpan<Of extends Kind, Start extends Span, End extends Span, IsOpen> = Mirror<
  RisingSpan<Of, Mirror<Start>, Mirror<End>, IsOpen>
>;

type CanRise<Step extends Span> = Order<Step['high'], '0'> extends 1 ? true : false;

type Stepping<
  Of extends Kind,
  Start extends Span,
  End extends Span,
  Step extends Span,
  IsOpen,
> = As<
  | (CanRise<Step> extends true ? RisingSpan<Of, Start, End, IsOpen> : never)
  | (CanRise<Mirror<Step>> extends true ? FallingSpan<Of, Start, End, IsOpen> : never),
  Span
>;

interface BoundedWork<in out Of, in out Made, in out Start, in out End, in out Step> {
  elements: ElementsIn<
    Stepping<
      ElementKind<Of, HullOf<Start>['kind'] | HullOfStep<Step>['kind']>,
      HullOf<Start>,
      HullOf<End>,
      Made extends 'between' ? HullOf<-1 | 1> : HullOfStep<Step>,
      Made extends 'until' ? true : false
    >
  >;
}

/** The elements of `to`, `until` and `between`. */
export type Bounded<Of extends Numeric, Made extends Form, Start, End, Step> = As<
  BoundedWork<Of, Made, Start, End, Step>[ElementsKey<Start | End | Step>],
  Of
>;

/** The elements of `linspace`. */
export type Spaced<Of extends Numeric, Start, End> = Bounded<Of, 'between', Start, End, number>;

/** The highest that `start + (size - 1) * step` can be. Only whole numbers are worked out. */
type Farthest<Of extends Kind, Start extends string, Step extends string, Size extends string> = [
  Of,
  Start | Step | Size,
] extends ['integer' | 'bigint', `${bigint}`]
  ? AddIntegers<Start, MultiplyNaturals<Predecessor<Size>, Step>>
  : 'Infinity';

type CountedSpan<Of extends Kind, Start extends Span, Step extends Span, Size extends Span> = As<
  CanRise<Step> | CanRise<Size> extends true
    ? MakeSpan<
        Of,
        Start['low'],
        Start['lowOpen'],
        Farthest<Of, Start['high'], Step['high'], Size['high']>,
        false
      >
    : never,
  Span
>;

type CountedEitherWay<Of extends Kind, Start extends Span, Step extends Span, Size extends Span> =
  CountedSpan<Of, Start, Step, Size> | Mirror<CountedSpan<Of, Mirror<Start>, Mirror<Step>, Size>>;

interface CountedWork<in out Of, in out Start, in out Step, in out Size> {
  elements: ElementsIn<
    CountedEitherWay<
      ElementKind<Of, HullOf<Start>['kind'] | HullOfStep<Step>['kind']>,
      HullOf<Start>,
      HullOfStep<Step>,
      HullOf<Size>
    >
  >;
}

/** The elements of `count`, and of `from`, whose size is any `number`. */
export type Counted<Of extends Numeric, Start, Step, Size> = As<
  CountedWork<Of, Start, Step, Size>[ElementsKey<Start | Step | Size>],
  Of
>;

/** The elements of a sequence read from `Text`. */
export type Parsed<Text extends string> = Text extends `${string}n${string}`
  ? bigint
  : // Only a pattern such as `string` makes a record with no required key.
    Record<never, never> extends Record<Text, true>
    ? number | bigint
    : number;
