import type { FiniteText, Negated, Numeric } from '../digits/literal.js';
import type { Noted } from '../encoding/brand-parts.js';
import type { KeyOf, KeysAbove } from '../encoding/keys.js';
import type { ListedIn } from '../encoding/listed.js';
import type { Untagged } from '../encoding/tags.js';
import type { As } from '../generic/as.js';
import type { Kind, Point, Span } from './span.js';
import type { MemberSpan } from './spans-of.js';

// The spans of a type parameter's constraint. The compiler shows a constraint only to a distributive
// conditional type, one member at a time, and hundreds of members for each operand are too many to
// compute on. But a union drops a text that one of its patterns matches. So each member gives a text
// for itself and patterns for those that it makes needless, and only the needed ones are left.
//
// Each step's constraint is that of the step before, mapped. None may come to `never`, which the
// compiler takes for no answer.

type Label<Constants> = `${Constants & number}` | `${Constants & bigint}n`;

/** A brand makes its listed constants needless. */
type Entry<Member> = Member extends Numeric
  ? `${Member}` extends FiniteText
    ? `${Label<Member>} ${Member};`
    : Member extends Noted<unknown>
      ? MemberSpan<Member> | `${Label<ListedIn<MemberSpan<Member>>>} ${string}`
      : MemberSpan<Member>
  : never;

/** Of the constants of one kind, a lower one makes a higher one needless as the low end. */
type Contender<Side extends string, Text extends string, Rank extends string> =
  `${Side} ${KeyOf<Rank>} ${Text};` | `${Side} ${KeysAbove<Rank>}`;

type Contenders<Of extends Kind, Text extends string> =
  Contender<`low ${Of}`, Text, Text> | Contender<`high ${Of}`, Text, Negated<Text>>;

type EndEntry<Found> = Found extends `${infer Labelled} ${infer Text};`
  ? Contenders<Labelled extends `${string}n` ? 'bigint' : Point<Text>['kind'], Text>
  : Found;

type Pair<
  Found,
  Of extends Kind,
  Low extends string,
> = Found extends `high ${Of} ${string} ${infer High};` ? Span<Of, Low, false, High, false> : never;

// `NoInfer` makes the compiler work a constraint out in full before the next step, and not in turns
// that would soon pass its limit on depth.
type WithoutPatterns<Found> = NoInfer<Extract<NoInfer<Found>, Span | `${string};`>>;

type Entries<Type> = Type extends unknown ? As<Entry<Untagged<Type>>, Span | string> : never;
type EndEntries<Found> = Found extends unknown ? As<EndEntry<Found>, Span | string> : never;
type Pairs<Found, Of extends Kind, Low extends string> = Found extends unknown
  ? As<Pair<Found, Of, Low>, Span>
  : never;

/** The spans of the brands, and for each kind of constant the span from the lowest to the highest. */
type Paired<
  Found,
  All = Found,
> = Found extends `low ${infer Of extends Kind} ${string} ${infer Low};`
  ? Pairs<All, Of, Low>
  : Extract<Found, Span>;

/** A generic type whose constraint is a few spans that hold the constraint of `Type`. */
export type ConstraintSpans<Type> = NoInfer<
  Paired<WithoutPatterns<EndEntries<WithoutPatterns<Entries<NoInfer<Type>>>>>>
>;
