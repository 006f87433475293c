import type { IsStringLiteral } from 'type-fest';
import type { As } from '../generic/as.js';
import type { InTurn } from '../generic/count.js';
import type { Stage, StagedParameter } from '../generic/stage.js';
import type { AnyInvalid, Invalid } from '../invalid.js';
import type { Narrowed } from '../narrowed.js';
import type { ParseNotation } from '../notation/notation.js';
import type { Intersect } from '../queries.js';
import type { RangeOf } from '../spans/range-of.js';
import type { Discrete, ShowSpan, Span } from '../spans/span.js';
import type { Without } from '../spans/span-algebra.js';
import type { SpansOf, TagsOfRange } from '../spans/spans-of.js';
import type { IsSparse, MembersIn } from '../spans/sparse.js';
import type { Subrange } from '../subrange.js';

export type ArmKey = string | number;

/** What the arms certainly cover. A key that is not known covers nothing. */
type Covered<Keys extends ArmKey> = Keys extends 'else'
  ? never
  : IsStringLiteral<`${Keys}`> extends true
    ? ParseNotation<`${Keys}`>
    : never;

type WithoutAll<Spans extends Span, Cuts> = Cuts extends [infer Cut extends Span, ...infer Rest]
  ? WithoutAll<As<Without<Spans, Cut>, Span>, Rest>
  : Spans;

// Reals go first: they may leave single integers, which a run of integers can then take.
type Gaps<Spans extends Span, Cuts> = As<
  WithoutAll<
    Spans,
    [
      ...As<InTurn<Exclude<Cuts, Discrete | AnyInvalid>>, unknown[]>,
      ...As<InTurn<Extract<Cuts, Discrete>>, unknown[]>,
    ]
  >,
  Span
>;

type Plain = { kind: 'plain' };

/** The values of `Value` in these spans, which lie within its own. */
type ValuesIn<Value, Spans extends Span> =
  IsSparse<Value> extends true ? MembersIn<Value, Spans> : RangeOf<Spans>;

type Leftover<Value, Keys extends ArmKey> = [Extract<SpansOf<Value>, Plain>] extends [never]
  ? ValuesIn<Value, Gaps<SpansOf<Value>, Covered<Keys>>> & TagsOfRange<Value>
  : Value;

interface StagedArgument<in out Value, in out Keys extends ArmKey, in out Key extends ArmKey> {
  role: 'argument';
  known: Key extends 'else' ? Leftover<Value, Keys> : Intersect<Value, Subrange<`${Key}`>>;
  read: Key extends 'else' ? Value : Narrowed<Value, Subrange<`${Key}`>>;
  write: never;
}

/**
 * `unknown`, spelled so that an arm which returns a literal keeps it. A string literal here would
 * also make the compiler multiply out every template that an arm returns.
 */
type Anything = Uppercase<string> | 0 | 0n | true | NonNullable<unknown> | null | undefined | void;

/** The arms of `matchRange`, each taking the values that can reach it. */
export type ArmsFor<Value, Keys extends ArmKey> = {
  readonly [Key in Keys]: (
    value: StagedArgument<Value, Keys, Key>[Stage<Value, Keys | Key>],
  ) => Anything;
};

type Hint<Gap extends Span, Cuts> = [Gap['kind'], [Extract<Cuts, { kind: 'real' }>]] extends [
  'real',
  [never],
]
  ? ' (1..4 means integers; write [1, 4] for reals)'
  : '';

type Complaints<Gap extends Span, Cuts> = Gap extends unknown
  ? [ShowSpan<Gap>] extends [infer Shown extends string]
    ? `no arm covers ${Shown}${Hint<Gap, Cuts>}`
    : never
  : never;

type Uncovered<Spans extends Span, Cuts> = [Extract<Spans, Plain>] extends [never]
  ? Complaints<Gaps<Spans, Cuts>, Cuts>
  : 'no arm covers NaN and the infinities, which a plain number may be: add an else arm';

type KnownCoverage<Value, Keys extends ArmKey> = [Extract<Covered<Keys>, AnyInvalid>] extends [
  never,
]
  ? 'else' extends Extract<Keys, 'else'>
    ? unknown
    : [Uncovered<SpansOf<Value>, Covered<Keys>>] extends [never]
      ? unknown
      : Invalid<As<Uncovered<SpansOf<Value>, Covered<Keys>>, string>>
  : Extract<Covered<Keys>, AnyInvalid>;

interface StagedCoverage<in out Value, in out Keys extends ArmKey> {
  role: 'coverage';
  known: KnownCoverage<Value, Keys>;
  read: unknown;
  write: KnownCoverage<number, Keys> extends AnyInvalid
    ? Invalid<'the type of the value is generic: add an else arm'>
    : unknown;
}

/** `unknown` if the keys are well formed and cover `Value`; otherwise an `Invalid` that says why not. */
export type Coverage<Value, Keys extends ArmKey> = StagedParameter<
  StagedCoverage<Value, Keys>,
  Value,
  Keys
>;
