import type { Bounds, IntBounds } from '../brand.js';
import type { FiniteText, Numeric } from '../digits/literal.js';
import type { ConstantSpan } from '../spans/constants.js';
import type { Bracketed, Span, Unbounded } from '../spans/span.js';
import type { IsListed, ListedIn, MayBeListed } from './listed.js';

/** The brand of each span, whatever its size. */
export type Brand<Spans extends Span> = Spans extends unknown
  ? Spans['kind'] extends 'integer'
    ? number & IntBounds<`[${Spans['low']}, ${Spans['high']}]`>
    : Spans['kind'] extends 'bigint'
      ? Spans extends Unbounded<'bigint'>
        ? bigint
        : bigint & Bounds<`${BracketedSpan<Spans>}`>
      : number & Bounds<`${BracketedSpan<Spans>}`>
  : never;

// Used in a template, because the compiler defers an interface whose argument is an alias. It would
// then differ from the same brand written out, and be instantiated anew at each use.
type BracketedSpan<Each extends Span> = Each extends unknown
  ? Bracketed<Each['low'], Each['lowOpen'], Each['high'], Each['highOpen']>
  : never;

/** The bare constants of a range type. */
export type LiteralMembers<Spans> = Spans extends Span ? ListedIn<Spans> : never;

/** The brands of a range type; an `Invalid` passes through. */
export type BrandMembers<Spans> = Spans extends MayBeListed
  ? IsListed<Spans> extends true
    ? never
    : Brand<Spans>
  : Spans extends Span
    ? Brand<Spans>
    : Spans;

/** The fewest members that hold a union of spans: a brand stands for the constants that it holds. */
export type Compact<Spans extends Span> = Spans extends unknown
  ? IsListed<Spans> extends true
    ? ListedIn<Spans>
    : Brand<Spans>
  : never;

/** Each constant as a member of every range that holds it. Any other type stays as it is. */
export type BrandedConstant<N extends Numeric> = N extends unknown
  ? `${N}` extends FiniteText
    ? IsListed<ConstantSpan<N>> extends true
      ? N
      : N & Brand<ConstantSpan<N>>
    : N
  : never;
