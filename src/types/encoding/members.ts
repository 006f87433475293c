import type { Bounds, IntBounds } from '../brand.js';
import type { Bracketed, Span, Unbounded } from '../spans/span.js';
import type { Extras, ExtrasIn, Listed, WindowIn } from './window.js';

/** The brand of each span, whatever its size. */
export type Brand<Spans extends Span> = Spans extends { kind: 'integer' }
  ? number & IntBounds<`[${Spans['low']}, ${Spans['high']}]`>
  : Spans extends { kind: 'bigint' }
    ? Spans extends Unbounded<'bigint'>
      ? bigint
      : bigint & BoundsOf<Spans>
    : number & BoundsOf<Spans>;

type BoundsOf<Each extends Span> = Each extends unknown
  ? Bounds<Bracketed<Each['low'], Each['lowOpen'], Each['high'], Each['highOpen']>>
  : never;

type LiteralMembers<Spans> = Spans extends Span
  ? [Extras] extends [never]
    ? WindowIn<Spans>
    : WindowIn<Spans> | ExtrasIn<Spans>
  : never;
type BrandMembers<Spans> = Spans extends Listed ? never : Spans extends Span ? Brand<Spans> : Spans;

/**
 * The type of the values in a union of spans; an `Invalid` passes through. A union at the top,
 * unlike a conditional type, takes the name of the alias that uses it, so errors print that name.
 */
export type Members<Spans> = LiteralMembers<Spans> | BrandMembers<Spans>;
