import type { IsSingle } from '../digits/literal.js';
import type { Order } from '../digits/order.js';
import type { IntegerFrom } from '../digits/step.js';
import type { As } from '../generic/as.js';
import type { InTurn } from '../generic/count.js';
import type { Hull, Kind, MakeSpan, Span } from './span.js';

/** Whether `A` admits nothing below what `B` does. */
export type StartsWithin<A extends Span, B extends Span> = {
  [-1]: false;
  0: [A['lowOpen'], B['lowOpen']] extends [false, true] ? false : true;
  1: true;
}[Order<A['low'], B['low']>];

/** Whether `A` admits nothing above what `B` does. */
export type EndsWithin<A extends Span, B extends Span> = {
  [-1]: true;
  0: [A['highOpen'], B['highOpen']] extends [false, true] ? false : true;
  1: false;
}[Order<A['high'], B['high']>];

/** The span from the start of one to the end of another. */
export type Join<Of extends Kind, Start extends Span, End extends Span> = MakeSpan<
  Of,
  Start['low'],
  Start['lowOpen'],
  End['high'],
  End['highOpen']
>;

/** The kind of the values that two kinds share. */
type SharedKind<A extends Kind, B extends Kind> = 'bigint' extends A | B
  ? A & B
  : 'integer' extends A | B
    ? 'integer'
    : 'real';

/** The values in both of two unions of spans. */
export type Overlap<A extends Span, B extends Span> = A extends unknown
  ? B extends unknown
    ? Join<
        SharedKind<A['kind'], B['kind']>,
        StartsWithin<A, B> extends true ? A : B,
        EndsWithin<A, B> extends true ? A : B
      >
    : never
  : never;

interface KindsWithin {
  real: 'real' | 'integer';
  integer: 'integer';
  bigint: 'bigint';
  plain: never;
}

type Enclosing<Inner extends Span, Outer extends Span> = Outer extends unknown
  ? Inner['kind'] extends KindsWithin[Outer['kind']]
    ? StartsWithin<Inner, Outer> | EndsWithin<Inner, Outer> extends true
      ? Outer
      : never
    : never
  : never;

/** The members of `Spans` that no one member of `Outer` holds. */
export type Outside<Spans extends Span, Outer extends Span> = Spans extends unknown
  ? [Enclosing<Spans, Outer>] extends [never]
    ? Spans
    : never
  : never;

type Not<Value extends boolean> = Value extends true ? false : true;

/** What `Cut` leaves of each span. Taking a run of integers out of reals leaves no span less. */
export type Without<Spans extends Span, Cut extends Span> = Spans extends unknown
  ? [Overlap<Spans, Cut>] extends [never]
    ? Spans
    : [Spans['kind'], Cut['kind'], IsSingle<Cut['low'] | Cut['high']>] extends [
          'real',
          'integer',
          false,
        ]
      ? Spans
      : | MakeSpan<Spans['kind'], Spans['low'], Spans['lowOpen'], Cut['low'], Not<Cut['lowOpen']>>
        | MakeSpan<
            Spans['kind'],
            Cut['high'],
            Not<Cut['highOpen']>,
            Spans['high'],
            Spans['highOpen']
          >
  : never;

type EndsBefore<A extends Span, B extends Span, Stepped> = Stepped extends true
  ? Order<IntegerFrom<A['high'], true>, B['low']> extends -1
    ? true
    : false
  : {
      [-1]: true;
      0: A['highOpen'] | B['lowOpen'] extends true ? true : false;
      1: false;
    }[Order<A['high'], B['low']>];

type Touching<Spans extends Span, Other extends Span, Stepped> = Spans extends unknown
  ? EndsBefore<Spans, Other, Stepped> extends true
    ? never
    : EndsBefore<Other, Spans, Stepped> extends true
      ? never
      : Spans
  : never;

type Coalesce<Queue, Stepped, Done extends Span = never> = Queue extends [
  infer Next extends Span,
  ...infer Rest,
]
  ? Coalesce<Rest, Stepped, Absorb<Done, Next, Touching<Done, Next, Stepped>>>
  : Done;

type Absorb<Done extends Span, Next extends Span, Met extends Span> = [Met] extends [never]
  ? Done | Next
  : Exclude<Done, Met> | Hull<Met | Next>;

type Points<Spans extends Span> = Spans extends { high: Spans['low'] } ? Spans : never;

// A lone integer is a real too, so it can close the open end of a real span.
type MergeReals<Reals extends Span, Integers extends Span> = [Reals] extends [never]
  ? Integers
  : Coalesce<InTurn<Reals | Points<Integers>>, false> extends infer Merged extends Span
    ? Merged | Outside<Integers, Merged>
    : never;

/** A union of spans with those that overlap or meet made one. */
export type Merge<Spans extends Span> = As<
  IsSingle<Spans> extends true
    ? Spans
    : | Coalesce<InTurn<Extract<Spans, { kind: 'bigint' }>>, true>
      | MergeReals<
          Extract<Spans, { kind: 'real' | 'plain' }>,
          Coalesce<InTurn<Extract<Spans, { kind: 'integer' }>>, true>
        >,
  Span
>;
