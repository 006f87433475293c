import type {
  FiniteText,
  Negated,
  NegativeText,
  NotShortInteger,
  Numeric,
  ToLiteral,
} from '../digits/literal.js';
import type { MagnitudesFrom, MagnitudesUpTo } from '../digits/search.js';
import type { Sortable } from '../digits/sortable.js';
import type { IsSafeInteger, Point, Span } from './span.js';

/** The span of a constant; `never` for a type that is not one. */
export type ConstantSpan<N extends Numeric> = N extends unknown
  ? `${N}` extends FiniteText
    ? N extends bigint
      ? Span<'bigint', `${N}`, false, `${N}`, false>
      : Point<`${N}`>
    : never
  : never;

/** The texts that are safe integers. */
export type SafeIntegers<Texts extends string> = [Texts & NotShortInteger] extends [never]
  ? Texts
  : EachSafeInteger<Texts>;

type EachSafeInteger<Text extends string> = Text extends unknown
  ? IsSafeInteger<Text> extends true
    ? Text
    : never
  : never;

/** Constants of one sign, by the keys of their magnitudes. */
interface Table<in out Magnitudes extends string, in out Sign extends string, in out Of> {
  // Kept apart, as the compiler works `keyof` a renamed mapping out again at each use.
  keys: Sortable<Magnitudes>;
  values: { [Each in Magnitudes as Sortable<Each>]: ToLiteral<`${Sign}${Each}`, Of> };
}

interface SignedTables<in out Texts extends string, in out Of> {
  positive: Table<Texts & `${number}${string}`, '', Of>;
  negative: Table<Negated<Texts & NegativeText>, '-', Of>;
}

/** For each kind of span, the constants that it can hold. Each table is made on first use. */
interface Catalogue<in out Constants extends Numeric> {
  real: SignedTables<`${Constants & number}`, 'real'>;
  plain: SignedTables<`${Constants & number}`, 'real'>;
  integer: SignedTables<SafeIntegers<`${Constants & number}`>, 'real'>;
  bigint: SignedTables<`${Constants & bigint}`, 'bigint'>;
}

interface AnyTable {
  keys: unknown;
  values: Record<string, unknown>;
}

type SelectOfSign<
  Side extends AnyTable,
  Low extends string,
  LowOpen,
  High extends string,
  HighOpen,
> = Side['values'][MagnitudesFrom<Side['keys'], Low, LowOpen> &
  MagnitudesUpTo<Side['keys'], High, HighOpen>];

type Select<Tables extends Record<'positive' | 'negative', AnyTable>, Each extends Span> =
  | SelectOfSign<Tables['positive'], Each['low'], Each['lowOpen'], Each['high'], Each['highOpen']>
  | SelectOfSign<
      Tables['negative'],
      Negated<Each['high']>,
      Each['highOpen'],
      Negated<Each['low']>,
      Each['lowOpen']
    >;

/** Those of many bare constants, none of them zero, that lie in these spans. */
export type ConstantsIn<Constants extends Numeric, Spans extends Span> = Spans extends unknown
  ? Select<Catalogue<Constants>[Spans['kind']], Spans>
  : never;
