import type { Passed } from '../brand.js';
import type { IsLiteral, Numeric, ToNumber } from '../digits/literal.js';
import type { IsListed, ListedIn, ListedNumber } from '../encoding/listed.js';
import type { Brand, BrandedConstant, Compact } from '../encoding/members.js';
import type { TaggedAs, TagsOf } from '../encoding/tags.js';
import type { As } from '../generic/as.js';
import type { AreMany, HasAtMost } from '../generic/count.js';
import type { ConstantsIn, ConstantSpan } from '../spans/constants.js';
import type { Span } from '../spans/span.js';
import type { Outside, Overlap } from '../spans/span-algebra.js';
import type {
  BareLiterals,
  Unimplied,
  MemberSpan,
  NumbersOf,
  Probed,
  PureSpans,
  PureTags,
  SpansOf,
  Wide,
} from '../spans/spans-of.js';

// The compiler narrows a union by keeping, member by member, whatever is a subtype of the guard's
// type, the *candidate*, and the members of the candidate that are subtypes of its own. It drops a
// member that overlaps in part. So a candidate must name the overlap with each member itself. In the
// false branch the compiler removes each member that was kept whole.
//
// Its work is the product of the sizes of the two unions, so a candidate has as few members as can be.

/** When the test is stricter than the type, no member may be kept whole. */
type Hedged<Kept, Type, Exact> = [Exact] extends [true]
  ? Kept
  : [Extract<Type, Kept>] extends [never]
    ? Kept
    : Kept & Passed<Type>;

/** A range is assignable to a member with an optional mark, but is no subtype of it. */
type HasOptionalMark<Member> = Member extends Required<Member> ? false : true;

/** The constants of a listed span, as subtypes of `Member`. */
type ListedPart<Member, Type, Each extends Span> = [ListedIn<Each> & TagsOf<Member>] extends [Type]
  ? ListedIn<Each> & TagsOf<Member>
  : ListedIn<Each> & Member;

// Types that are nothing but wide ranges. Their spans describe them in full.

/** The brand of `Spans`, as a subtype of the one that `Type` has for `Own`. */
type PureBrand<Type, Own extends Span, Spans extends Span = Own> =
  true extends HasOptionalMark<Probed<Type>>
    ? Extract<Type, Brand<Own>> & Brand<Spans>
    : Brand<Spans> & PureTags<Type>;

type PurePart<Type, Own extends Span, Spans extends Span> = Spans extends unknown
  ? IsListed<Spans> extends true
    ? ListedPart<PureBrand<Type, Own>, Type, Spans>
    : PureBrand<Type, Own, Spans>
  : never;

type NarrowEachPure<Own extends Span, Type, Spans extends Span, KeepsWhole> = Own extends unknown
  ? [Outside<Own, Spans>] extends [never]
    ? PureBrand<Type, Own> | (KeepsWhole extends true ? Extract<Type, ListedIn<Own>> : never)
    : PurePart<Type, Own, Overlap<Own, Spans>>
  : never;

/** A member that gains a mark is not kept whole, so its brand can stand for its constants. */
type NarrowPure<Type, Spans extends Span, KeepsWhole> = [
  KeepsWhole,
  Outside<PureSpans<Type>, Spans>,
] extends [true, never]
  ? Type
  : NarrowEachPure<PureSpans<Type>, Type, Spans, KeepsWhole>;

// Any other types.

/** A subtype of `Member` that holds its values in each of these spans. */
type Part<Member, Type, Spans extends Span> = Spans extends unknown
  ? IsListed<Spans> extends true
    ? [ListedIn<Spans>] extends [Type]
      ? ListedIn<Spans>
      : ListedIn<Spans> & Member
    : [Brand<Spans>] extends [Member]
      ? Brand<Spans>
      : Member & Brand<Spans>
  : never;

type NarrowWide<Member, Type, Range, Spans extends Span> = Member extends Range
  ? Member | Extract<Type, ListedIn<MemberSpan<Member>>>
  : Member extends Numeric
    ? [ConstantSpan<Member>] extends [never]
      ? HasOptionalMark<Member> extends true
        ? Member & Compact<Overlap<MemberSpan<Member>, Spans>>
        : [Range] extends [Member]
          ? Range
          : Part<Member, Type, Overlap<MemberSpan<Member>, Spans>>
      : [Outside<ConstantSpan<Member>, Spans>] extends [never]
        ? BrandedConstant<Member>
        : never
    : Extract<Range, Member>;

// A union at the top of an alias would show that alias in hovers and declarations.
type NarrowMixed<Type, Range, Spans extends Span> = As<
  NarrowWide<Wide<Type>, Type, Range, Spans> | Extract<Unimplied<Type>, ListedIn<Spans>>,
  unknown
>;

// Hundreds of literals. Naming each with a mark of its own would take seconds.

/** Related to no literal, so the compiler falls back on intersecting it with each of them. */
type Stamp<Type, Range, Spans extends Span> = Brand<Spans> & TagsOf<Range> & Passed<Type>;

type UnlistedIn<Literals extends Numeric, Spans extends Span> = As<
  [Literals] extends [ListedNumber] ? never : ConstantsIn<As<Wide<Literals>, Numeric>, Spans>,
  Numeric
>;

/** About one literal in a hundred, found with no walk. */
type Hundredth<Literals extends Numeric> = As<ToNumber<`${Literals}` & `${string}37`>, number>;

/** An estimate. The sample spares 'a guard on 2,001 constants' a search among them all. */
type KeepsMany<Literals extends Numeric, Spans extends Span> =
  HasAtMost<UnlistedIn<Hundredth<Literals>, Spans>, '0000'> extends true
    ? AreMany<`${UnlistedIn<Literals, Spans>}`>
    : true;

type NarrowByName<Type, Literals extends Numeric, Spans extends Span> = [Literals] extends [Type]
  ? (Literals & ListedIn<Spans>) | BrandedConstant<UnlistedIn<Literals, Spans>>
  : Extract<Type, ListedIn<Spans>> | (Extract<Type, UnlistedIn<Literals, Spans>> & Brand<Spans>);

/** `Literals` are the numbers of `Type` without their marks. */
type NarrowMany<Type, Literals extends Numeric, Range, Spans extends Span, Exact> = [
  Literals,
] extends [Range]
  ? [Exact] extends [true]
    ? NumbersOf<Type>
    : Stamp<Type, Range, Spans>
  : KeepsMany<Literals, Spans> extends true
    ? Stamp<Type, Range, Spans>
    : Hedged<TaggedAs<NarrowByName<Type, Literals, Spans>, Range>, Type, Exact>;

type KeepsWhole<Type, Range, Exact> = [Exact, PureTags<Type>] extends [true, TagsOf<Range>]
  ? true
  : false;

type Narrow<Type, Range, Exact, Numbers, Spans extends Span = SpansOf<Range>> = [
  PureSpans<Numbers>,
] extends [never]
  ? AreMany<`${BareLiterals<Numbers>}`> extends true
    ? NarrowMany<Type, BareLiterals<Numbers>, Range, Spans, Exact>
    : Hedged<TaggedAs<NarrowMixed<Type, Range, Spans>, Range>, Type, Exact>
  : Hedged<
      TaggedAs<NarrowPure<Numbers, Spans, KeepsWhole<Numbers, Range, Exact>>, Range>,
      Type,
      Exact
    >;

/** A type for the compiler to intersect with whatever the value turns out to be. */
export type Blind<Range> = TaggedAs<Compact<SpansOf<Range>>, Range>;

// In a loop the compiler may infer `Type` from a variable's first value alone, and keep that for
// every round. A first value is mostly one literal or no number, so these must not shape the result.
type IsFirstValue<Type> = [PureSpans<NumbersOf<Type>>] extends [never]
  ? [Type] extends [Numeric]
    ? IsLiteral<Type>
    : [Extract<Type, Numeric> | Extract<Numeric, Type>] extends [never]
      ? true
      : false
  : false;

/** The type to narrow by, for a value of `Type` that is in `Range`. */
export type Candidate<Type, Range, Exact> = unknown extends Type
  ? Range
  : IsFirstValue<Type> extends true
    ? Blind<Range> & ([Exact] extends [true] ? unknown : Passed<Type>)
    : Narrow<Type, Range, Exact, NumbersOf<Type>>;
