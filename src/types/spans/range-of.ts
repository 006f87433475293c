import type { ToLiteral, ToNumber } from '../digits/literal.js';
import type { Above, AtLeast, AtMost, Below, InRange, IntInRange } from '../in-range.js';
import type { Subrange } from '../subrange.js';
import type { Span } from './span.js';

/**
 * The type of a computed union of spans, under the public name that a person would write. Hovers
 * and emitted declarations then show that name and not hundreds of literals.
 */
export type RangeOf<Spans> =
  Spans extends Span<infer Of, infer Low, infer LowOpen, infer High, infer HighOpen>
    ? Of extends 'integer'
      ? IntInRange<ToNumber<Low>, ToNumber<High>>
      : High extends 'Infinity'
        ? Low extends '-Infinity'
          ? Of extends 'bigint'
            ? bigint
            : Subrange<'(-inf, inf)'>
          : LowOpen extends true
            ? Above<ToLiteral<Low, Of>>
            : AtLeast<ToLiteral<Low, Of>>
        : Low extends '-Infinity'
          ? HighOpen extends true
            ? Below<ToLiteral<High, Of>>
            : AtMost<ToLiteral<High, Of>>
          : InRange<
              ToLiteral<Low, Of>,
              ToLiteral<High, Of>,
              `${LowOpen extends true ? '(' : '['}${HighOpen extends true ? ')' : ']'}`
            >
    : Spans;
