import type { Noted, TagsOf, Whole } from '../brand.js';
import type { Successor } from '../digits/step.js';
import type { Digit } from '../digits/tally.js';
import type { As, IsLiteral, Numeric } from '../digits/literal.js';
import type { Brand } from '../encoding/members.js';
import type { IsSafeInteger, Kind, MakeSpan, Span, Unbounded } from './span.js';
import type { ConstantSpan, WindowIn, WindowNumber } from '../encoding/window.js';
import type { WindowBigint } from '../encoding/window-table.js';

// Reads a type back into spans. The answer may be wider than the type, never narrower.

/** The members that are not integers of the window: brands, other constants, `number`. */
export type Wide<Type> = Type extends WindowNumber
  ? never
  : Type extends bigint
    ? Type extends WindowBigint
      ? never
      : Type
    : Type;

/** Any literal would do: intersecting with it clears a union of all the others in one step. */
type Probe<Type> = [Type] extends [bigint] ? 1234567n : 0.1234567;

/**
 * The spans of a type that is nothing but wide ranges with the same tags, or `never`. This usual case needs
 * no walk over hundreds of literals: guess from the brands, then check the guess both ways.
 */
export type PureSpans<Type> = As<Confirm<Type, Type & Probe<Type>>, Span>;

type NotedSpan<Member> = Member extends Noted<infer Text> ? ReadNote<Text, KindOf<Member>> : never;

// The brands are compared as probed, because finding one in the whole union means trying every literal.
type Confirm<Type, Probed, Spans extends Span = As<NotedSpan<Probed>, Span>> = [Spans] extends [
  never,
]
  ? never
  : [Type, Brand<Spans> & TagsOf<Type> & Probe<Type>] extends [
        Brand<Spans> | WindowIn<Spans>,
        Probed,
      ]
    ? Spans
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

/** The span of each member that is not in the window. */
export type MemberSpan<Member> = Member extends Numeric
  ? Member extends Noted<infer Text>
    ? ReadNote<Text, KindOf<Member>>
    : [ConstantSpan<Member>] extends [never]
      ? Unknown<KindOf<Member>>
      : ConstantSpan<Member>
  : never;

/** The window's integers that a brand among these members already stands for. */
type Implied<Member> = Member extends Noted<unknown> ? WindowIn<MemberSpan<Member>> : never;

/** The same, but a brand with a tag does not stand for an integer without it. */
type ImpliedBare<Member> =
  Member extends Noted<unknown>
    ? [Brand<MemberSpan<Member>>] extends [Member]
      ? Implied<Member>
      : never
    : never;

type Besides<Type, Known> = [Type] extends [Known] ? never : Exclude<Type, Known>;

/** The window's integers in `Type` that none of its brands stands for. */
export type Loose<Type> = Besides<Type, Wide<Type> | ImpliedBare<Wide<Type>>>;

type Unbranded<Literal, Branded> = Literal extends unknown
  ? [Literal & Branded] extends [never]
    ? never
    : Literal
  : never;

/** The texts of integers of the window, which may carry brands that hide them from a template. */
type TextsOf<
  Literals extends Numeric,
  Window extends Numeric,
> = `${Literals}` extends `${string}${Digit}` ? `${Literals}` : `${Unbranded<Window, Literals>}`;

type RunEnds<Texts extends string, All> = Texts extends unknown
  ? Successor<Texts> extends All
    ? never
    : Texts
  : never;

// Two loops, as the compiler stops one at 1,000 steps.
type EndOfRun<At, Ends> = At extends Ends ? At : EndOfRun<Stride<Successor<At>, Ends>, Ends>;
type Stride<At, Ends> = At extends Ends | `${string}00` ? At : Stride<Successor<At>, Ends>;

type RunsFrom<Starts extends string, Ends, Of extends Kind> = Starts extends unknown
  ? Span<Of, Starts, false, As<EndOfRun<Starts, Ends>, string>, false>
  : never;

/** A span for each run of consecutive integers. */
type Runs<Texts extends string, Of extends Kind> = [Texts] extends [never]
  ? never
  : RunsFrom<Exclude<Texts, Successor<Texts>>, RunEnds<Texts, Texts>, Of>;

type WholeConstant<Member> = Member extends Numeric
  ? Member extends bigint
    ? IsLiteral<Member> extends true
      ? Member
      : never
    : IsLiteral<Member> extends true
      ? IsSafeInteger<`${Member}`> extends true
        ? Member
        : never
      : never
  : never;

type IntegerSpans<Listed, Others> = [Listed | Others] extends [never]
  ? never
  : | Runs<TextsOf<Extract<Listed, number>, WindowNumber> | `${Extract<Others, number>}`, 'integer'>
    | Runs<TextsOf<Extract<Listed, bigint>, WindowBigint> | `${Extract<Others, bigint>}`, 'bigint'>;

// Not `Exclude`: a branded number is assignable to any member of an enum.
type Others<Member> = Member extends unknown
  ? [WholeConstant<Member>] extends [never]
    ? Member
    : never
  : never;

type SpansOfParts<Type, Rest, Constants = WholeConstant<Rest>> =
  MemberSpan<Others<Rest>> | IntegerSpans<Besides<Type, Rest | Implied<Rest>>, Constants>;

/** The spans that hold every number and bigint of a type. */
export type SpansOf<Type> = As<
  unknown extends Type
    ? Unbounded<'plain'>
    : [PureSpans<Type>] extends [never]
      ? SpansOfParts<Type, Wide<Type>>
      : PureSpans<Type>,
  Span
>;
