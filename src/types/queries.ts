import type { IsAny } from 'type-fest';
import type { Greatest, Least } from './digits/extremes.js';
import type { IsSingle, Numeric, ToLiteral } from './digits/literal.js';
import type { Noted } from './encoding/brand-parts.js';
import type { Brand } from './encoding/members.js';
import type { TagsOf } from './encoding/tags.js';
import type { As } from './generic/as.js';
import type { Primitive } from './generic/primitive.js';
import type { Stage, Unmeasured } from './generic/stage.js';
import type { AnyInvalid } from './invalid.js';
import type { Comparison } from './spans/compare.js';
import type { RangeOf } from './spans/range-of.js';
import type { CommonKind, Span } from './spans/span.js';
import type { Merge, Outside, Overlap } from './spans/span-algebra.js';
import type { MemberSpan, SpansOf, TagsOfRange } from './spans/spans-of.js';
import type { IsSparse, MembersIn } from './spans/sparse.js';

type BoundAt<Spans extends Span, Side> = [Spans] extends [never]
  ? never
  : ToLiteral<
      Side extends 'low' ? Least<Spans['low']> : Greatest<Spans['high']>,
      CommonKind<Spans['kind']>
    >;

interface StagedBound<in out _Unmeasured, in out Range, in out Side> {
  role: 'bound';
  known: As<BoundAt<SpansOf<Range>, Side>, Numeric>;
  read: Range extends number ? number : Numeric;
  write: never;
}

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
export type Low<Range> = StagedBound<Unmeasured<Stage<Range>>, Range, 'low'>[Stage<Range>];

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
export type High<Range> = StagedBound<Unmeasured<Stage<Range>>, Range, 'high'>[Stage<Range>];

type Known<Type> = IsAny<Type> extends true ? number : Type;

type Shared<A, B> =
  IsSparse<A> extends true
    ? MembersIn<A, SpansOf<B>>
    : IsSparse<B> extends true
      ? MembersIn<B, SpansOf<A>>
      : RangeOf<Merge<As<Overlap<SpansOf<A>, SpansOf<B>>, Span>>>;

type InvalidIn<Type> = [Type] extends [Numeric] ? never : Extract<Type, AnyInvalid>;

interface StagedIntersection<in out _Unmeasured, in out A, in out B> {
  role: 'intersection';
  known: [InvalidIn<Known<A>> | InvalidIn<Known<B>>] extends [never]
    ? Shared<Known<A>, Known<B>> & TagsOfRange<Known<A>> & TagsOfRange<Known<B>>
    : Extract<A | B, AnyInvalid>;
  read: Primitive<A> & Primitive<B>;
  write: never;
}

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
export type Intersect<A, B> = StagedIntersection<Unmeasured<Stage<A, B>>, A, B>[Stage<A, B>];

/** The members whose span is no wider than they are, as that of an intersection may be. */
type Certain<Member> =
  Member extends Noted<unknown>
    ? [Brand<MemberSpan<Member>> & TagsOf<Member>] extends [Member]
      ? Member
      : IsSingle<MemberSpan<Member>['low' | 'high']> extends true
        ? Member
        : never
    : Member;

interface StagedInclusion<in out _Unmeasured, in out A, in out B> {
  role: 'inclusion';
  known: [Known<A>] extends [Numeric]
    ? [Known<A>] extends [Known<B>]
      ? true
      : [Outside<SpansOf<A>, Merge<SpansOf<Certain<B>>>>] extends [never]
        ? true
        : false
    : false;
  read: boolean;
  write: never;
}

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
export type IsSubrange<A, B> = StagedInclusion<Unmeasured<Stage<A, B>>, A, B>[Stage<A, B>];

interface StagedComparison<in out _Unmeasured, in out A extends Numeric, in out B extends Numeric> {
  role: 'comparison';
  known: Comparison<A, B>;
  read: -1 | 0 | 1;
  write: never;
}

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
export type Compare<A extends Numeric, B extends Numeric> = StagedComparison<
  Unmeasured<Stage<A, B>>,
  A,
  B
>[Stage<A, B>];
