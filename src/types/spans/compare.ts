import type { IsLiteral, IsShortInteger, Numeric } from '../digits/literal.js';
import type { Order } from '../digits/order.js';
import type { Vast } from '../digits/step.js';
import type { Long } from '../digits/tally.js';
import type { As } from '../generic/as.js';
import type { Reach } from './between.js';
import type { Span } from './span.js';
import type { Overlap } from './span-algebra.js';
import type { SpansOf } from './spans-of.js';

type StartsByEndOf<A extends Span, B extends Span> =
  Order<A['low'], B['high']> extends -1
    ? true
    : [Order<A['low'], B['high']>, A['lowOpen'] | B['highOpen']] extends [0, false]
      ? true
      : false;

/** A bigint can equal a number, so for this purpose it is a real. */
type AsNumbers<Spans extends Span> = Spans extends { kind: 'bigint' }
  ? Span<'real', Spans['low'], Spans['lowOpen'], Spans['high'], Spans['highOpen']>
  : Spans;

/** `0` if some piece of one range shares a value with some piece of the other. */
type Equality<A extends Span, B extends Span> = [Overlap<AsNumbers<A>, AsNumbers<B>>] extends [
  never,
]
  ? never
  : 0;

type MayBeEqual<A extends Numeric, B extends Numeric> = 'plain' extends SpansOf<A>['kind'] &
  SpansOf<B>['kind']
  ? 0
  : StartsByEndOf<Reach<A>, Reach<B>> | StartsByEndOf<Reach<B>, Reach<A>> extends true
    ? 'plain' extends SpansOf<A>['kind'] | SpansOf<B>['kind']
      ? 0
      : Equality<SpansOf<A>, SpansOf<B>>
    : never;

type Outcomes<A extends Numeric, B extends Numeric> = As<
  | (Order<Reach<A>['low'], Reach<B>['high']> extends -1 ? -1 : never)
  | MayBeEqual<A, B>
  | (Order<Reach<A>['high'], Reach<B>['low']> extends 1 ? 1 : never),
  -1 | 0 | 1
>;

// A large double is not the integer that it prints as, so it cannot be ordered against a bigint.
type CompareAnyhow<A extends Numeric, B extends Numeric> = [A] extends [never]
  ? never
  : [B] extends [never]
    ? never
    : [Extract<A | B, bigint>] extends [never]
      ? Outcomes<A, B>
      : [Extract<EndsOf<Extract<A | B, number>>, Inexact>] extends [never]
        ? Outcomes<A, B>
        : -1 | 0 | 1;

type EndsOf<Type> = SpansOf<Type>['low' | 'high'];
type Inexact = Long | Exclude<Vast, `${string}Infinity`>;

/** Every order in which a value of `A` and one of `B` can stand. */
export type Comparison<
  A extends Numeric,
  B extends Numeric,
> = 'true true' extends `${IsShortInteger<A>} ${IsShortInteger<B>}`
  ? Order<`${A}`, `${B}`>
  : [A | B, IsLiteral<A> | IsLiteral<B>] extends [number, true]
    ? Order<`${A}`, `${B}`>
    : CompareAnyhow<A, B>;
