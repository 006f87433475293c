import type { Digit } from '../digits/tally.js';
import type { IntegerFrom, IntegerUpTo } from '../digits/step.js';
import type { As, Negative, Numeric, ToBigint } from '../digits/literal.js';
import type { Outside } from '../spans/span-algebra.js';
import type { Point, Span } from '../spans/span.js';
import type { From, UpTo } from './window-table.js';

// A bare literal carries no brand, so each range type also lists its own integers from −128 to 255.
// One window for all types is what keeps a subset assignable.

/**
 * Constants that every range holding them accepts bare, besides the integers from −128 to 255.
 * Add them by module augmentation, as keys or as the types of properties.
 *
 * @example
 * ```ts
 * import type { Port, UnitInterval } from 'ts-subrange';
 *
 * declare module 'ts-subrange' {
 *   interface ExtraLiterals {
 *     8080: true;
 *     fractions: 0.25 | 0.5;
 *   }
 * }
 *
 * const port: Port = 8080;
 * const half: UnitInterval = 0.5;
 * // @ts-expect-error
 * const wrong: UnitInterval = 8080;
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface ExtraLiterals {}

type KeyedLiteral<Key> = Key extends `${infer N extends number}` ? N : Key;
type ConstantsOf<Type> = Type extends Numeric
  ? `${Type}` extends `${string}${Digit}`
    ? Type
    : never
  : never;

export type Extras = {
  [Key in keyof ExtraLiterals]-?: ConstantsOf<KeyedLiteral<Key>> | ConstantsOf<ExtraLiterals[Key]>;
}[keyof ExtraLiterals];

/** The span of a constant; `never` for a type that is not one. */
export type ConstantSpan<N extends Numeric> = N extends unknown
  ? `${N}` extends `${string}${Digit}`
    ? N extends bigint
      ? Span<'bigint', `${N}`, false, `${N}`, false>
      : Point<`${N}`>
    : never
  : never;

export type ExtrasIn<Spans extends Span, Extra extends Numeric = Extras> = Extra extends unknown
  ? [Outside<ConstantSpan<Extra>, Spans>] extends [never]
    ? Extra
    : never
  : never;

export type WindowText = keyof From;
export type WindowNumber = From['-128'];

type Between<Low, High> = (Low extends WindowText
  ? From[Low]
  : Low extends Negative
    ? WindowNumber
    : never) &
  (High extends WindowText ? UpTo[High] : High extends Negative ? never : WindowNumber);

/** The integers of the window that lie in these spans. */
export type WindowIn<Spans extends Span> = Spans extends { kind: 'integer' }
  ? Between<Spans['low'], Spans['high']>
  : Spans extends { kind: 'bigint' }
    ? ToBigint<`${As<Between<Spans['low'], Spans['high']>, number>}`>
    : Between<
        IntegerFrom<Spans['low'], Spans['lowOpen']>,
        IntegerUpTo<Spans['high'], Spans['highOpen']>
      >;

/** A span that its literals list in full, so that it needs no brand. */
export type Listed = Span<'integer' | 'bigint', WindowText, false, WindowText, false>;
