import type { FiniteText, InfiniteText, IsLiteral, IsSingle, Numeric } from '../digits/literal.js';
import type { Noted, Whole } from '../encoding/brand-parts.js';
import type { ListedBigint, ListedIn, ListedNumber } from '../encoding/listed.js';
import type { Brand } from '../encoding/members.js';
import type { TagsOf, Untagged } from '../encoding/tags.js';
import type { Unmarked } from '../encoding/unmarked.js';
import type { WindowText } from '../encoding/window.js';
import type { As } from '../generic/as.js';
import type { ConstantSpan, SafeIntegers } from './constants.js';
import type { Runs } from './runs.js';
import type { Kind, MakeSpan, Point, Span, Unbounded } from './span.js';
import type { Overlap } from './span-algebra.js';

// Reads a type back into spans. The answer may be wider than the type, never narrower.

/** The numbers and bigints of a type. */
export type NumbersOf<Type> = [Type] extends [Numeric]
  ? Type
  : [Type & Numeric] extends [Type]
    ? Extract<Type, Numeric>
    : Type & Numeric;

/** Any literal would do: intersecting with it clears a union of all the others in one step. */
type Probe<Type> = [Type] extends [bigint] ? 1234567n : 0.1234567;

/** The members that are not literals, each with the probe. */
export type Probed<Type> = Type & Probe<Type>;

/** The unmarked form of a type that is nothing but finite number literals, or `never`. */
export type BareLiterals<Type> = As<
  [Type, Probed<Type>] extends [infer Literals extends number, never]
    ? `${Unmarked<Literals>}` extends FiniteText
      ? Unmarked<Literals>
      : never
    : never,
  number
>;

/** The members that are not listed constants: brands, other constants, `number`. */
export type Wide<Member> = Member extends bigint
  ? Untagged<Member> extends ListedBigint
    ? never
    : Member
  : Untagged<Member> extends ListedNumber
    ? never
    : Member;

/**
 * The spans of a type that is nothing but wide ranges with the same tags, or `never`. This usual
 * case needs no walk over hundreds of literals: guess from the brands, then check the guess both ways.
 */
export type PureSpans<Type> = As<Confirm<Type, Probed<Type>>, Span>;

/** The tags of such a type, read from its brands alone. */
export type PureTags<Type> = TagsOf<Probed<Type>>;

/** `TagsOf`, with no look at each literal of such a type. */
export type TagsOfRange<Type> = [PureSpans<Type>] extends [never] ? TagsOf<Type> : PureTags<Type>;

type NotedSpan<Member> = Member extends Noted<infer Text> ? ReadNote<Text, KindOf<Member>> : never;

// The brands are compared as probed, because finding one in the whole union means trying every literal.
type Confirm<Type, Brands, Spans extends Span = As<NotedSpan<Brands>, Span>> = [Spans] extends [
  never,
]
  ? never
  : [Brand<Spans> & TagsOf<Brands> & Probe<Type>] extends [Brands]
    ? [Type] extends [(ListedIn<Spans> | Brand<Spans>) & TagsOf<Brands>]
      ? Spans
      : never
    : never;

type ReadNote<Text, Of extends Kind> = Text extends `${infer Start}${infer Low}, ${infer Rest}`
  ? Rest extends `${infer High}]`
    ? MakeSpan<Of, Low, Start extends '(' ? true : false, High, false>
    : Rest extends `${infer High})`
      ? MakeSpan<Of, Low, Start extends '(' ? true : false, High, true>
      : Unknown<Of>
  : Unknown<Of>;

type Unknown<Of extends Kind> = Unbounded<Of extends 'bigint' ? Of : 'plain'>;
type KindOf<Member> = Member extends bigint ? 'bigint' : Member extends Whole ? 'integer' : 'real';

/** The span of each member, by its brand or else by its value. */
export type MemberSpan<Member> = As<SpanOfEach<Member>, Span>;

type SpanOfEach<Member> = Member extends Numeric
  ? Member extends Noted<infer Text>
    ? ReadNote<Text, KindOf<Member>>
    : `${Member}` extends FiniteText
      ? ConstantSpan<Member>
      : Unknown<KindOf<Member>>
  : never;

/** The listed constants that a brand among these members already stands for. */
type Implied<Member> = Member extends Noted<unknown> ? ListedIn<MemberSpan<Member>> : never;

/** The same, but a brand with a tag does not stand for a constant without it. */
type ImpliedBare<Member> =
  Member extends Noted<unknown>
    ? [Brand<MemberSpan<Member>>] extends [Member]
      ? Implied<Member>
      : never
    : never;

type Besides<Type, Known> = [Known] extends [never]
  ? Type
  : [Type] extends [Known]
    ? never
    : Exclude<Type, Known>;

/** The listed constants in `Type` that none of its brands stands for. */
export type Unimplied<Type> = Besides<Type, Wide<Type> | ImpliedBare<Wide<Type>>>;

type Unbranded<Literal, Branded> = Literal extends unknown
  ? [Literal & Branded] extends [never]
    ? never
    : Literal
  : never;

/** The texts of listed constants, which may carry brands that hide them from a template. */
type TextsOf<Constants extends Numeric, All extends Numeric> = `${Constants}` extends FiniteText
  ? `${Constants}`
  : `${Unbranded<All, Constants>}`;

/** The members that are one bare, finite constant each. */
type BareConstants<Member> = Member extends Numeric
  ? `${Member}` extends FiniteText
    ? Member
    : never
  : never;

// Not `Exclude`: a branded number is assignable to any member of an enum.
type NotConstants<Member> = Member extends Numeric
  ? `${Member}` extends FiniteText
    ? never
    : Member
  : never;

type NumberSpans<Texts extends string> = [Texts] extends [WindowText]
  ? Runs<Texts, 'integer'>
  : Runs<SafeIntegers<Texts>, 'integer'> | Point<Exclude<Texts, SafeIntegers<Texts>>>;

type ConstantSpans<Listed, Others> =
  | NumberSpans<As<TextsOf<Listed & number, ListedNumber>, string> | `${Others & number}`>
  | Runs<As<TextsOf<Listed & bigint, ListedBigint>, string> | `${Others & bigint}`, 'bigint'>;

type SpansOfParts<Type, Rest> =
  | MemberSpan<NotConstants<Rest>>
  | ConstantSpans<Besides<Type, Rest | Implied<Rest>>, BareConstants<Rest>>;

type WithinBrand<Spans extends Span, Notes extends Span> =
  IsSingle<Notes> extends true ? Overlap<Spans, Notes> : Spans;

/** Literals that a guard has marked lie within its brand too. */
type SpansOfLiterals<Type, Bare extends Numeric> = [Type] extends [Noted<unknown>]
  ? WithinBrand<As<ConstantSpans<never, Bare>, Span>, As<NotedSpan<Type>, Span>>
  : ConstantSpans<never, Bare>;

type IsConstant<Type extends Numeric> = `${Type}` extends InfiniteText ? false : IsLiteral<Type>;

type SpansOfNumbers<Type extends Numeric> = [PureSpans<Type>] extends [never]
  ? IsConstant<Type> extends true
    ? ConstantSpan<Type>
    : [BareLiterals<Type>] extends [never]
      ? SpansOfParts<Untagged<Type>, Wide<Untagged<Type>>>
      : SpansOfLiterals<Type, BareLiterals<Type>>
  : PureSpans<Type>;

/** The spans that hold every number and bigint of a type. */
export type SpansOf<Type> = As<
  unknown extends Type
    ? Unbounded<'plain'>
    : [Type] extends [Numeric]
      ? SpansOfNumbers<Type>
      : SpansOfNumbers<Extract<Type, Numeric>>,
  Span
>;
