import type { IsSingle, NegativeText } from '../digits/literal.js';
import type { As } from '../generic/as.js';
import type { HasAtMost } from '../generic/count.js';
import type { Hull, Span } from '../spans/span.js';
import type { SpansOf } from '../spans/spans-of.js';

type BelowZero = { high: NegativeText } | { high: '0'; highOpen: true };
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

/** Why these operands cannot go together, or `never`. */
export type MixFault<Spans extends Span> = 'bigint' extends Spans['kind']
  ? Spans['kind'] extends 'bigint'
    ? never
    : 'the operands mix numbers and bigints'
  : never;

/** Why nothing can be divided by these spans, or `never`. */
export type DivisorFault<Spans extends Span> = Spans extends BelowZero | { low: '0'; lowOpen: true }
  ? never
  : Spans extends { low: NegativeText | '0' }
    ? 'the divisor may be zero: check it with isNonZero'
    : never;

/** Why these spans have no square root, or `never`. */
export type RootFault<Spans extends Span> = Spans extends { low: NegativeText }
  ? 'the value may be negative: check it with isNonNegative'
  : never;
