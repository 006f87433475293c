import type { Passed, TagsOf } from './brand.js';
import type { As, IsLiteral, Numeric, Progress } from './digits/literal.js';
import type { Brand } from './encoding/members.js';
import type { Outside, Overlap } from './spans/span-algebra.js';
import type { Span } from './spans/span.js';
import type { Loose, MemberSpan, PureSpans, SpansOf, Wide } from './spans/spans-of.js';
import type { ConstantSpan, Listed, WindowIn } from './encoding/window.js';

// The compiler narrows a union by keeping, member by member, whatever is a subtype of the guard's
// type, and the members of the guard's type that are subtypes of its own. It drops a member that
// overlaps in part. So a guard must name the overlap with each member itself. In the false branch
// it removes each member that was kept whole.

/** A subtype of `Member` that holds its values in each of these spans. */
type Part<Member, Type, Spans extends Span> = Spans extends Listed
  ? [WindowIn<Spans>] extends [Type]
    ? WindowIn<Spans>
    : WindowIn<Spans> & Member
  : [Brand<Spans>] extends [Member]
    ? Brand<Spans>
    : Member & Brand<Spans>;

// The work is the product of the sizes of the two unions, so the overlap of two wide ranges is one
// brand without the literals that it implies.
type NarrowWide<Member, Type, Range, Spans extends Span> = Member extends Range
  ? Member | Extract<Type, WindowIn<MemberSpan<Member>>>
  : Member extends Numeric
    ? [ConstantSpan<Member>] extends [never]
      ? [Range] extends [Member]
        ? Range
        : Part<Member, Type, Overlap<MemberSpan<Member>, Spans>>
      : [Outside<ConstantSpan<Member>, Spans>] extends [never]
        ? Member & Brand<ConstantSpan<Member>>
        : never
    : Extract<Range, Member>;

/** The same for members that their spans describe in full, with no costly test of assignability. */
type NarrowPure<Own extends Span, Type, Spans extends Span> = Own extends unknown
  ? [Outside<Own, Spans>] extends [never]
    ? (Brand<Own> & TagsOf<Type>) | Extract<Type, WindowIn<Own>>
    : PurePart<Brand<Own> & TagsOf<Type>, Type, Overlap<Own, Spans>>
  : never;

type PurePart<Member, Type, Spans extends Span> = Spans extends Listed
  ? Part<Member, Type, Spans>
  : Brand<Spans> & TagsOf<Type>;

type Tag<Candidate, Range> =
  unknown extends TagsOf<Range>
    ? Candidate
    : Candidate extends Range
      ? Candidate
      : Candidate & TagsOf<Range>;

type Shared<Type, Range, Spans extends Span = SpansOf<Range>> = Tag<
  [PureSpans<Type>] extends [never]
    ? NarrowWide<Wide<Type>, Type, Range, Spans> | Extract<Loose<Type>, WindowIn<Spans>>
    : NarrowPure<PureSpans<Type>, Type, Spans>,
  Range
>;

/** When the test is stricter than the type, no member may be kept whole. */
type Hedge<Candidate, Type, Exact> = [Exact] extends [true]
  ? Candidate
  : [Extract<Type, Candidate>] extends [never]
    ? Candidate
    : Candidate & Passed<Type>;

/** A type for the compiler to intersect with whatever the value turns out to be. */
type Blind<Spans extends Span> = Spans extends Listed ? WindowIn<Spans> : Brand<Spans>;

// In a loop the compiler may infer `Type` from a variable's first value alone, and keep that for
// every round. A first value is mostly one literal or no number, so these must not shape the result.
type IsFirstValue<Type> = [Type] extends [Numeric]
  ? [PureSpans<Type>] extends [never]
    ? IsLiteral<Type>
    : false
  : [Extract<Type, Numeric> | Extract<Numeric, Type>] extends [never]
    ? true
    : false;

type Candidate<Type, Range, Exact> = unknown extends Type
  ? Range
  : IsFirstValue<Type> extends true
    ? Tag<Blind<SpansOf<Range>>, Range> & ([Exact] extends [true] ? unknown : Passed<Type>)
    : Hedge<Shared<Type, Range>, Type, Exact>;

/** A constraint within both types. `Type & Range` would multiply their unions out. */
type Both<Type, Range> = [Progress<Type, Range>] extends [infer Found extends Range]
  ? Found & Type
  : never;

type Resolved<State, Type, Range, Exact> = State extends unknown
  ? string extends State
    ? Both<Type, Range>
    : As<Candidate<Type, Range, Exact>, unknown>
  : never;

/**
 * What a value of `Type` is once a guard has found it in `Range`. Use it to write a guard of your
 * own: a plain `value is Range` narrows other ranges wrongly. Set `Exact` to `false` if the guard
 * may refuse some values of `Range`.
 *
 * @example
 * ```ts
 * import { Percent, type Narrowed } from 'ts-subrange';
 *
 * function isPass<const T>(value: T): value is Narrowed<T, Percent, false> {
 *   return Percent.is(value) && value >= 50;
 * }
 * ```
 */
export type Narrowed<Type, Range, Exact extends boolean = true> = [Type, Range] extends [
  unknown,
  unknown,
]
  ? Resolved<Progress<Type, Range>, Type, Range, Exact>
  : never;
