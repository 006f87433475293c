import type { IsAny, IsStringLiteral } from 'type-fest';
import type { InfiniteText, IsSingle } from '../digits/literal.js';
import type { As } from '../generic/as.js';
import type { StagedParameter } from '../generic/stage.js';
import type { AnyInvalid, Invalid, InvalidOnly } from '../invalid.js';
import type { SpanOrInvalid } from '../spans/between.js';
import type { IsSafeInteger, Kind, Span, Unbounded } from '../spans/span.js';
import type { Merge } from '../spans/span-algebra.js';
import type { Bound, ReadBound } from './bound.js';

// The grammar is in docs/notation.md. src/runtime/text/notation.ts reads the same one.

type Space = ' ' | '\t' | '\r' | '\n';
type Trim<Text extends string> = As<Trimmed<Text>, string>;
type Trimmed<Text> = Text extends `${Space}${infer Rest}`
  ? Trimmed<Rest>
  : Text extends `${infer Rest}${Space}`
    ? Trimmed<Rest>
    : Text;

type ReadEnd<Text extends string, Missing extends string> =
  Trim<Text> extends '' ? Bound<Missing, 'whole'> : ReadBound<Trim<Text>>;

type SpelledKind<Forms, IsBracketed> = 'bigint' extends Forms
  ? 'bigint'
  : IsBracketed extends true
    ? 'real'
    : 'point' extends Forms
      ? 'real'
      : 'integer';

/** Why a bound cannot end a range of this kind, or `never`. */
type Misfit<End extends Bound, Of> = End['text'] extends InfiniteText
  ? never
  : Of extends 'bigint'
    ? End['form'] extends 'bigint'
      ? never
      : `${End['text']} is a number in a bigint range`
    : [Of, IsSafeInteger<End['text']>] extends ['integer', false]
      ? `${End['text']} is not a safe integer (write reals as [a, b], bigints with n)`
      : never;

type BoundsFault<Low extends Bound, High extends Bound, Of> =
  | Misfit<Low, Of>
  | Misfit<High, Of>
  | (Low['text'] extends 'Infinity' ? 'the minimum cannot be inf' : never)
  | (High['text'] extends '-Infinity' ? 'the maximum cannot be -inf' : never);

type ToSpan<
  Of extends Kind,
  Low extends Bound,
  LowOpen extends boolean,
  High extends Bound,
  HighOpen extends boolean,
> = [BoundsFault<Low, High, Of>] extends [never]
  ? SpanOrInvalid<Of, Low['text'], LowOpen, High['text'], HighOpen>
  : Invalid<BoundsFault<Low, High, Of>>;

type ToInterval<
  LowText extends string,
  LowOpen extends boolean,
  HighText extends string,
  HighOpen extends boolean,
  IsBracketed,
  Low = ReadEnd<LowText, '-Infinity'>,
  High = ReadEnd<HighText, 'Infinity'>,
> = Low extends Bound
  ? High extends Bound
    ? ToSpan<SpelledKind<Low['form'] | High['form'], IsBracketed>, Low, LowOpen, High, HighOpen>
    : High
  : Low;

type ReadBracketed<
  Inside,
  LowOpen extends boolean,
  Piece extends string,
> = Inside extends `${infer Low},${infer Rest}`
  ? Rest extends `${infer High}]`
    ? ToInterval<Low, LowOpen, High, false, true>
    : Rest extends `${infer High})`
      ? ToInterval<Low, LowOpen, High, true, true>
      : Invalid<`expected ] or ) at the end of '${Piece}'`>
  : Invalid<`expected a comma in '${Piece}'`>;

type ReadUpper<
  Low extends string,
  LowOpen extends boolean,
  After extends string,
> = After extends `${infer Mark extends '<' | '='}${infer High}`
  ? Trim<High> extends ''
    ? Invalid<`expected a number after ..${Mark}`>
    : ToInterval<Low, LowOpen, High, Mark extends '<' ? true : false, false>
  : ToInterval<Low, LowOpen, After, false, false>;

type ReadPiece<Piece extends string> =
  Piece extends `${infer Start extends '[' | '('}${infer Inside}`
    ? ReadBracketed<Inside, Start extends '(' ? true : false, Piece>
    : Piece extends `${infer Before}..${infer After}`
      ? Before extends '<'
        ? Invalid<'expected a number before <..'>
        : Before extends `${infer Low}<`
          ? ReadUpper<Low, true, After>
          : ReadUpper<Before, false, After>
      : Piece extends ''
        ? Invalid<'expected a range, such as 1..4 or [0, 1)'>
        : ToInterval<Piece, false, Piece, false, false>;

type ReadPieces<Text extends string, Found = never> = Text extends `${infer First}|${infer Rest}`
  ? ReadPieces<Rest, Found | ReadPiece<Trim<First>>>
  : Found | ReadPiece<Trim<Text>>;

type MergedPieces<Pieces> = [Pieces] extends [Span]
  ? 'bigint' extends Pieces['kind']
    ? Pieces['kind'] extends 'bigint'
      ? Merge<Pieces>
      : Invalid<'a union cannot mix numbers and bigints'>
    : Merge<Pieces>
  : Extract<Pieces, AnyInvalid>;

type ParseEach<Text extends string> = Text extends unknown
  ? IsStringLiteral<Text> extends true
    ? MergedPieces<ReadPieces<Text>>
    : Unbounded<'real'> | Unbounded<'bigint'>
  : never;

/** The spans that notation spells, or an `Invalid`. Text that is not known may spell anything. */
export type ParseNotation<Text extends string> = As<
  [Text] extends [never]
    ? Invalid<'the notation is never'>
    : ParseEach<IsAny<Text> extends true ? string : Text>,
  Span | AnyInvalid
>;

/** Whether the type of a text says exactly which range it spells. */
export type IsExactNotation<Text extends string> =
  IsStringLiteral<Text> extends true ? IsSingle<Text> : false;

interface StagedNotationCheck<in out Text extends string> {
  role: 'notation check';
  known: InvalidOnly<ParseNotation<Text>>;
  read: unknown;
  write: unknown;
}

/** Intersect with the type of a text, to refuse one that is malformed. */
export type ValidNotation<Text extends string> = StagedParameter<StagedNotationCheck<Text>, Text>;
