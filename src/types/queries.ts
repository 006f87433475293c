import type { IsAny } from 'type-fest';
import type { Noted, TagsOf } from './brand.js';
import type { Greatest, Least } from './digits/extremes.js';
import type { Order } from './digits/order.js';
import type { Long } from './digits/tally.js';
import type { Vast } from './digits/step.js';
import type { Reach } from './in-range.js';
import type { AnyInvalid } from './invalid.js';
import type { As, IsLiteral, IsSingle, Numeric, ToLiteral } from './digits/literal.js';
import type { Brand } from './encoding/members.js';
import type { RangeOf } from './spans/range-of.js';
import type { Merge, Outside, Overlap } from './spans/span-algebra.js';
import type { CommonKind, Span } from './spans/span.js';
import type { MemberSpan, SpansOf } from './spans/spans-of.js';

type End<Spans extends Span, Text> = [Spans] extends [never]
  ? never
  : ToLiteral<Text, CommonKind<Spans['kind']>>;

/**
 * The lower bound of a range, included or not: `NegativeInfinity` if it has none.
 *
 * @example
 * ```ts
 * import type { Low, Subrange } from 'ts-subrange';
 *
 * const first: Low<Subrange<'1..4'>> = 1;
 * ```
 */
export type Low<Range> = As<End<SpansOf<Range>, Least<SpansOf<Range>['low']>>, Numeric>;

/**
 * The upper bound of a range, included or not: `PositiveInfinity` if it has none.
 *
 * @example
 * ```ts
 * import type { High, Port } from 'ts-subrange';
 *
 * const last: High<Port> = 65535;
 * ```
 */
export type High<Range> = As<End<SpansOf<Range>, Greatest<SpansOf<Range>['high']>>, Numeric>;

/**
 * The values in both ranges, or `never` if they share none. Use it in place of `A & B`, which
 * multiplies the two unions out and can pass the compiler's limit.
 *
 * @example
 * ```ts
 * import type { InRange, Int, Intersect } from 'ts-subrange';
 *
 * const score: Intersect<Int, InRange<0.5, 3.5>> = 3; // 1 | 2 | 3
 * ```
 */
export type Intersect<A, B> = [Extract<Known<A> | Known<B>, AnyInvalid>] extends [never]
  ? RangeOf<Merge<As<Overlap<SpansOf<A>, SpansOf<B>>, Span>>> & TagsOf<Known<A>> & TagsOf<Known<B>>
  : Extract<A | B, AnyInvalid>;

/** The members whose span is no wider than they are, as that of an intersection may be. */
type Certain<Member> =
  Member extends Noted<unknown>
    ? [Brand<MemberSpan<Member>> & TagsOf<Member>] extends [Member]
      ? Member
      : IsSingle<MemberSpan<Member>['low' | 'high']> extends true
        ? Member
        : never
    : Member;

type Known<Type> = IsAny<Type> extends true ? number : Type;

/**
 * Whether every value of `A` is in `B`. Unlike assignability, it also knows bare constants and
 * unions whose members meet, and it ignores names.
 *
 * @example
 * ```ts
 * import type { IsSubrange, Port, Uint8 } from 'ts-subrange';
 *
 * const narrower: IsSubrange<Uint8 | 8080, Port> = true;
 * const wider: IsSubrange<Port, Uint8> = false;
 * ```
 */
export type IsSubrange<A, B> = [Known<A>] extends [Numeric]
  ? [Known<A>] extends [Known<B>]
    ? true
    : [Outside<SpansOf<A>, Merge<SpansOf<Certain<B>>>>] extends [never]
      ? true
      : false
  : false;

type Meet<A extends Span, B extends Span> =
  Order<A['low'], B['high']> extends -1
    ? true
    : [Order<A['low'], B['high']>, A['lowOpen'] | B['highOpen']] extends [0, false]
      ? true
      : false;

type Outcomes<A extends Span, B extends Span> =
  | (Order<A['low'], B['high']> extends -1 ? -1 : never)
  | (Meet<A, B> | Meet<B, A> extends true ? 0 : never)
  | (Order<A['high'], B['low']> extends 1 ? 1 : never);

// A large double is not the integer that it prints as, so it cannot be ordered against a bigint.
type CompareAnyhow<A extends Numeric, B extends Numeric> = [A] extends [never]
  ? never
  : [B] extends [never]
    ? never
    : [Extract<A | B, bigint>] extends [never]
      ? Outcomes<Reach<A>, Reach<B>>
      : [Extract<Ends<Extract<A | B, number>>, Inexact>] extends [never]
        ? Outcomes<Reach<A>, Reach<B>>
        : -1 | 0 | 1;

type Ends<Type> = SpansOf<Type>['low' | 'high'];
type Inexact = Long | Exclude<Vast, `${string}Infinity`>;

/**
 * −1, 0 or 1 as `A` is below, at or above `B`. Of ranges, every outcome that is possible.
 *
 * @example
 * ```ts
 * import type { Compare } from 'ts-subrange';
 *
 * const order: Compare<0.25, 0.5> = -1;
 * ```
 */
export type Compare<A extends Numeric, B extends Numeric> = A | B extends number
  ? IsLiteral<A> | IsLiteral<B> extends true
    ? Order<`${A}`, `${B}`>
    : CompareAnyhow<A, B>
  : CompareAnyhow<A, B>;
