import type { FiniteText, Numeric } from '../digits/literal.js';
import type { Successor } from '../digits/step.js';
import type { ExtraLiterals } from '../extra-literals.js';
import type { As } from '../generic/as.js';
import type { ConstantsIn } from '../spans/constants.js';
import type { Kind, Span } from '../spans/span.js';
import type { WindowBigint, WindowIn, WindowNumber, WindowSpan, WindowText } from './window.js';

// The constants that range types list beside their brands: the window, and the program's extras.

type KeyedLiteral<Key> = Key extends `${infer N extends number}` ? N : Key;
type EachBeyondWindow<Type> = Type extends Numeric
  ? `${Type}` extends WindowText
    ? never
    : `${Type}` extends FiniteText
      ? Type
      : never
  : never;

/** The usual union has nothing to leave out, and needs no walk. */
type BeyondWindow<Type> = [Type] extends [infer All extends Numeric]
  ? [`${All}`, `${All}` & WindowText] extends [FiniteText, never]
    ? All
    : EachBeyondWindow<All>
  : EachBeyondWindow<Type>;

type Extras = {
  [Key in keyof ExtraLiterals]-?:
    BeyondWindow<KeyedLiteral<Key>> | BeyondWindow<ExtraLiterals[Key]>;
}[keyof ExtraLiterals];

type HasExtras = [Extras] extends [never] ? false : true;

export type ListedNumber = WindowNumber | (Extras & number);
export type ListedBigint = WindowBigint | (Extras & bigint);

/** The listed constants that lie in these spans. */
export type ListedIn<Spans extends Span> = HasExtras extends true
  ? WindowIn<Spans> | As<ConstantsIn<Extras, Spans>, Numeric>
  : WindowIn<Spans>;

type ExtraTexts<Of extends Kind> = `${Extras & (Of extends 'bigint' ? bigint : number)}`;

type IsUnbroken<At, Last, Of extends Kind> =
  At extends ExtraTexts<Of>
    ? At extends Last
      ? true
      : Of extends 'real'
        ? false
        : IsUnbroken<Successor<At>, Last, Of>
    : false;

/** A span that starts and ends on an extra. */
type ExtraSpan = Span<Kind, `${Extras}`, false, `${Extras}`, false>;

/** A quick test that most spans fail. */
export type MayBeListed = WindowSpan | ExtraSpan;

/** Whether listed constants are all that a span holds, so that it needs no brand. */
export type IsListed<Each extends Span> = Each extends WindowSpan
  ? true
  : Each extends ExtraSpan
    ? IsUnbroken<Each['low'], Each['high'], Each['kind']>
    : false;
