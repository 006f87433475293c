import type { NegativeText } from '../digits/literal.js';
import type { IntegerFrom, IntegerUpTo } from '../digits/step.js';
import type { As } from '../generic/as.js';
import type { Span } from '../spans/span.js';
import type { Bigints, From, UpTo } from './window-table.js';

// A bare literal carries no brand, so each range type also lists its own integers from −128 to 255.
// One window for all types is what keeps a subset assignable.

export type WindowText = keyof From;
export type WindowNumber = From['-128'];
export type WindowBigint = Bigints[WindowText];

type WindowBetween<Low, High> = (Low extends WindowText
  ? From[Low]
  : Low extends NegativeText
    ? WindowNumber
    : never) &
  (High extends WindowText ? UpTo[High] : High extends NegativeText ? never : WindowNumber);

/** The integers of the window that lie in these spans. */
export type WindowIn<Spans extends Span> = Spans extends unknown
  ? Spans['kind'] extends 'integer'
    ? WindowBetween<Spans['low'], Spans['high']>
    : Spans['kind'] extends 'bigint'
      ? Bigints[`${As<WindowBetween<Spans['low'], Spans['high']>, WindowNumber>}`]
      : WindowBetween<
          IntegerFrom<Spans['low'], Spans['lowOpen']>,
          IntegerUpTo<Spans['high'], Spans['highOpen']>
        >
  : never;

/** A span of nothing but integers of the window. */
export type WindowSpan = Span<'integer' | 'bigint', WindowText, false, WindowText, false>;
