import type { Greatest, Least } from '../digits/extremes.js';
import type { InfiniteText, Negated, ShowBound } from '../digits/literal.js';
import type { Order } from '../digits/order.js';
import type { IntegerFrom, IntegerUpTo, Vast } from '../digits/step.js';
import type { Long } from '../digits/tally.js';
import type { As } from '../generic/as.js';

/** `plain` is a `number` about which nothing is known: it may be NaN or infinite. */
export type Kind = 'real' | 'integer' | 'bigint' | 'plain';

/**
 * One unbroken, non-empty piece of a range, with its bounds as text. A range is a union of spans.
 * Infinite ends are open; the other ends of integers and bigints are closed.
 */
export interface Span<
  Of extends Kind = Kind,
  Low extends string = string,
  LowOpen extends boolean = boolean,
  High extends string = string,
  HighOpen extends boolean = boolean,
> {
  kind: Of;
  low: Low;
  lowOpen: LowOpen;
  high: High;
  highOpen: HighOpen;
}

export type Unbounded<Of extends Kind> = Span<Of, '-Infinity', true, 'Infinity', true>;
export type Discrete = { kind: 'integer' | 'bigint' };

type MaxSafe = '9007199254740991';

/** The span with these ends in canonical form, or `never` if it holds no value. */
export type MakeSpan<
  Of extends Kind,
  Low extends string,
  LowOpen extends boolean,
  High extends string,
  HighOpen extends boolean,
> = Of extends 'integer'
  ? DiscreteSpan<Of, SafeLow<Low, LowOpen>, SafeHigh<High, HighOpen>>
  : Of extends 'bigint'
    ? DiscreteSpan<Of, IntegerFrom<Low, LowOpen>, IntegerUpTo<High, HighOpen>>
    : Order<Low, High> extends -1
      ? Span<
          'real',
          Low,
          Low extends '-Infinity' ? true : LowOpen,
          High,
          High extends 'Infinity' ? true : HighOpen
        >
      : [Low, LowOpen | HighOpen] extends [Exclude<High, InfiniteText>, false]
        ? Point<Low>
        : never;

type SafeLow<Text extends string, Open> = Text extends Long | Vast
  ? Order<Text, `-${MaxSafe}`> extends -1
    ? `-${MaxSafe}`
    : IntegerFrom<Text, Open>
  : IntegerFrom<Text, Open>;

type SafeHigh<Text extends string, Open> = Text extends Long | Vast
  ? Negated<SafeLow<Negated<Text>, Open>>
  : Open extends false
    ? Text extends `${bigint}`
      ? Text
      : IntegerUpTo<Text, Open>
    : IntegerUpTo<Text, Open>;

type DiscreteSpan<Of extends Kind, Low extends string, High extends string> =
  Order<Low, High> extends 1
    ? never
    : Low | High extends `${bigint}`
      ? Span<Of, Low, false, High, false>
      : Low extends High
        ? never
        : Span<
            Of,
            Low,
            Low extends InfiniteText ? true : false,
            High,
            High extends InfiniteText ? true : false
          >;

export type IsSafeInteger<Text extends string> = Text extends `${bigint}`
  ? Text extends Long
    ? Order<Text extends `-${infer Magnitude}` ? Magnitude : Text, MaxSafe> extends 1
      ? false
      : true
    : true
  : false;

/** The span of one finite number. */
export type Point<Text extends string> = Text extends unknown
  ? Span<IsSafeInteger<Text> extends true ? 'integer' : 'real', Text, false, Text, false>
  : never;

export type NegatedSpan<Each extends Span> = Each extends unknown
  ? Span<
      Each['kind'],
      Negated<Each['high']>,
      Each['highOpen'],
      Negated<Each['low']>,
      Each['lowOpen']
    >
  : never;

/** `NegatedSpan`, cheap to pass on while its argument is generic. */
export type Mirror<Spans> = As<NegatedSpan<As<Spans, Span>>, Span>;

/** The kind that holds the values of all these kinds. */
export type CommonKind<Kinds extends Kind> = [Kinds] extends ['integer']
  ? 'integer'
  : 'bigint' extends Kinds
    ? 'bigint'
    : 'real';

/** The smallest span that holds all of a non-empty union of them. */
export type Hull<Spans extends Span> = HullBetween<
  Spans,
  Least<Spans['low']>,
  Greatest<Spans['high']>
>;

type HullBetween<Spans extends Span, Low extends string, High extends string> = Span<
  CommonKind<Spans['kind']>,
  Low,
  [Extract<Spans, { low: Low; lowOpen: false }>] extends [never] ? true : false,
  High,
  [Extract<Spans, { high: High; highOpen: false }>] extends [never] ? true : false
>;

/** The ends of a span in brackets, as a brand stores them. */
export type Bracketed<
  Low extends string,
  LowOpen,
  High extends string,
  HighOpen,
> = `${LowOpen extends true ? '(' : '['}${Low}, ${High}${HighOpen extends true ? ')' : ']'}`;

/** A span in the notation, for messages. */
export type ShowSpan<Each extends Span> = Each extends { high: Each['low'] }
  ? ShowBound<Each['low'], Each['kind']>
  : Each extends Discrete
    ? `${ShowEnd<Each['low'], Each['kind']>}..${ShowEnd<Each['high'], Each['kind']>}`
    : Bracketed<
        ShowBound<Each['low'], 'real'>,
        Each['lowOpen'],
        ShowBound<Each['high'], 'real'>,
        Each['highOpen']
      >;

type ShowEnd<Text extends string, Of> = [Of, Text] extends
  [Kind, InfiniteText] | ['integer', MaxSafe | `-${MaxSafe}`]
  ? ''
  : ShowBound<Text, Of>;
