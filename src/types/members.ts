import type { Bounds, IntBounds } from './brand.js';
import type { Bracketed, Span, Unbounded } from './span.js';
import type { Listed, LiteralsIn } from './window.js';

/** The brand of each span, whatever its size. */
export type Brand<Spans extends Span> =
  Spans extends Span<infer Of, infer Low, infer LowOpen, infer High, infer HighOpen>
    ? Of extends 'integer'
      ? number & IntBounds<`[${Low}, ${High}]`>
      : Of extends 'bigint'
        ? Spans extends Unbounded<'bigint'>
          ? bigint
          : bigint & Bounds<Bracketed<Low, LowOpen, High, HighOpen>>
        : number & Bounds<Bracketed<Low, LowOpen, High, HighOpen>>
    : never;

type LiteralMembers<Spans> = Spans extends Span ? LiteralsIn<Spans> : never;
type BrandMembers<Spans> = Spans extends Listed ? never : Spans extends Span ? Brand<Spans> : Spans;

/**
 * The type of the values in a union of spans; an `Invalid` passes through. A union at the top,
 * unlike a conditional type, takes the name of the alias that uses it, so errors print that name.
 */
export type Members<Spans> = LiteralMembers<Spans> | BrandMembers<Spans>;
