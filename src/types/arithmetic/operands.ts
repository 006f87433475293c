import type { IsNever, UnionMember } from 'type-fest';
import type { Invalid } from '../invalid.js';
import type { As, IsSingle, Negative, Primitive, Progress } from '../digits/literal.js';
import type { RangeOf } from '../spans/range-of.js';
import type { Merge } from '../spans/span-algebra.js';
import type { Hull, Span } from '../spans/span.js';
import type { SpansOf } from '../spans/spans-of.js';

type HasAtMost<Spans, Count> = [Spans] extends [never]
  ? true
  : Count extends `0${infer Fewer}`
    ? HasAtMost<Exclude<Spans, UnionMember<Spans>>, Fewer>
    : false;

type BelowZero = { high: Negative } | { high: '0'; highOpen: true };
type HullOfAny<Spans extends Span> = [Spans] extends [never] ? never : Hull<Spans>;

// Pieces multiply at each step, so more than four become one on each side of zero.
type Few<Spans extends Span> =
  IsSingle<Spans> extends true
    ? Spans
    : HasAtMost<Spans, '0000'> extends true
      ? Spans
      : HullOfAny<Extract<Spans, BelowZero>> | HullOfAny<Exclude<Spans, BelowZero>>;

/** The spans that an operation works on. */
export type Operand<Type> = As<Few<SpansOf<Type>>, Span>;

type Resolved<State, Outcome, A, B> = State extends unknown
  ? string extends State
    ? Primitive<A> | Primitive<B>
    : [Outcome] extends [never]
      ? true extends IsNever<A> | IsNever<B>
        ? never
        : Invalid<'this always throws: no result is finite, safe and within the bounds'>
      : [Outcome] extends [Span]
        ? As<RangeOf<Merge<Outcome>>, unknown>
        : As<Outcome, unknown>
  : never;

/** The type of the spans that an operation gave; an `Invalid` passes through. Of generic operands, a plain number or bigint. */
export type Result<Outcome, A, B = A> = Resolved<Progress<A, B>, Outcome, A, B>;

/** Why these operands cannot go together, or `never`. */
export type MixFault<Spans extends Span> = 'bigint' extends Spans['kind']
  ? Spans['kind'] extends 'bigint'
    ? never
    : 'the operands mix numbers and bigints'
  : never;

type MayBeZero<Spans extends Span> = Spans extends BelowZero | { low: '0'; lowOpen: true }
  ? never
  : Spans extends { low: Negative | '0' }
    ? 'the divisor may be zero: check it with isNonZero'
    : never;

/** Why nothing can be divided by `B`, or `never`. */
export type ZeroFault<B> = MayBeZero<Operand<B>>;

/** Why `A` cannot be divided by `B`, or `never`. */
export type DivisorFault<A, B> = MixFault<Operand<A> | Operand<B>> | ZeroFault<B>;

/** Why `A` has no square root, or `never`. */
export type RootFault<A> = [Extract<Operand<A>, { low: Negative }>] extends [never]
  ? never
  : 'the value may be negative: check it with isNonNegative';
