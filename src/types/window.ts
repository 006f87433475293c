import type { Digit, DigitsBelow } from './digits/tally.js';
import type { IntegerFrom, IntegerUpTo } from './digits/step.js';
import type { Numeric, Negative } from './literal.js';
import type { Outside } from './span-algebra.js';
import type { Point, Span } from './span.js';

// A bare literal carries no brand, so each range type also lists its own integers from −128 to 255.
// They are looked up by hundreds and tens: testing them one by one costs many times more.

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
type Extras = Extract<
  KeyedLiteral<keyof ExtraLiterals> | ExtraLiterals[keyof ExtraLiterals],
  Numeric
>;

/** The span of a constant; `never` for a type that is not one. */
export type ConstantSpan<N extends Numeric> = N extends unknown
  ? `${N}` extends `${string}${Digit}`
    ? N extends bigint
      ? Span<'bigint', `${N}`, false, `${N}`, false>
      : Point<`${N}`>
    : never
  : never;

type ExtrasIn<Spans extends Span, Extra extends Numeric> = Extra extends unknown
  ? [ConstantSpan<Extra>] extends [never]
    ? never
    : [Outside<ConstantSpan<Extra>, Spans>] extends [never]
      ? Extra
      : never
  : never;

type Leading = Exclude<Digit, '0'>;
type Under100 = Leading | `${Leading}${Digit}`;
type PositiveText =
  Under100 | `1${Digit}${Digit}` | `2${DigitsBelow['5']}${Digit}` | `25${DigitsBelow['6']}`;
type NegativeText = `-${Under100 | `1${DigitsBelow['2']}${Digit}` | `12${DigitsBelow['9']}`}`;

export type WindowText = NegativeText | '0' | PositiveText;

interface Values {
  number: { [Text in WindowText]: Text extends `${infer N extends number}` ? N : never };
  bigint: { [Text in WindowText]: Text extends `${infer N extends bigint}` ? N : never };
}
type Base = keyof Values;

/** The literals that have these texts. An indexed access maps a whole union in one step. */
type Lookup<Texts, Of extends Base> = Values[Of][Texts & WindowText];

export type WindowOf<Of extends Base> = Lookup<WindowText, Of>;

type DigitsAbove = { [Each in Digit]: Exclude<Digit, DigitsBelow[Each] | Each> };

/** The magnitudes from 0 to this one, which has at most three digits. */
type TextsUpTo<Text> = Text extends `${infer A extends Digit}${infer Rest}`
  ? Rest extends `${infer B extends Digit}${infer C extends Digit}`
    ? | '0'
      | Under100
      | `${DigitsBelow[A]}${Digit}${Digit}`
      | `${A}${DigitsBelow[B]}${Digit}`
      | `${A}${B}${DigitsBelow[C] | C}`
    : Rest extends Digit
      ? Digit | `${DigitsBelow[A]}${Digit}` | `${A}${DigitsBelow[Rest] | Rest}`
      : DigitsBelow[A] | A
  : never;

type Hundreds = `${'1' | '2'}${Digit}${Digit}`;

/** The magnitudes from this one, which has at most three digits, to 299. */
type TextsFrom<Text> = Text extends `${infer A extends Digit}${infer Rest}`
  ? Rest extends `${infer B extends Digit}${infer C extends Digit}`
    ? | `${DigitsAbove[A] & '2'}${Digit}${Digit}`
      | `${A}${DigitsAbove[B]}${Digit}`
      | `${A}${B}${DigitsAbove[C] | C}`
    : Rest extends Digit
      ? Hundreds | `${DigitsAbove[A]}${Digit}` | `${A}${DigitsAbove[Rest] | Rest}`
      : Hundreds | `${Leading}${Digit}` | DigitsAbove[A] | A
  : never;

type From<Low extends string, Of extends Base> = Low extends WindowText
  ? Lookup<
      Low extends `-${infer Magnitude}`
        ? `-${TextsUpTo<Magnitude>}` | '0' | PositiveText
        : TextsFrom<Low>,
      Of
    >
  : Low extends Negative
    ? WindowOf<Of>
    : never;

type UpTo<High extends string, Of extends Base> = High extends WindowText
  ? Lookup<
      High extends `-${infer Magnitude}`
        ? `-${TextsFrom<Magnitude>}`
        : NegativeText | TextsUpTo<High>,
      Of
    >
  : High extends Negative
    ? never
    : WindowOf<Of>;

type Between<Low extends string, High extends string, Of extends Base> = From<Low, Of> &
  UpTo<High, Of>;

/** The integers of the window that lie in these spans. */
export type WindowIn<Spans extends Span> =
  Spans extends Span<infer Of, infer Low, infer LowOpen, infer High, infer HighOpen>
    ? Of extends 'integer'
      ? Between<Low, High, 'number'>
      : Of extends 'bigint'
        ? Between<Low, High, 'bigint'>
        : Between<IntegerFrom<Low, LowOpen>, IntegerUpTo<High, HighOpen>, 'number'>
    : never;

/** Every literal that these spans accept bare. */
export type LiteralsIn<Spans extends Span> = WindowIn<Spans> | ExtrasIn<Spans, Extras>;

/** A span that its literals list in full, so that it needs no brand. */
export type Listed = Span<'integer' | 'bigint', WindowText, false, WindowText, false>;
