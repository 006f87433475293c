import type { FiniteText, Numeric } from '../digits/literal.js';
import type { BrandedConstant } from '../encoding/members.js';
import type { WindowText } from '../encoding/window.js';
import type { AreMany } from '../generic/count.js';
import type { ConstantSpan } from './constants.js';
import type { Span } from './span.js';
import type { Overlap } from './span-algebra.js';
import type { BareLiterals } from './spans-of.js';

// A range made from the spans of `200 | 404 | 500` is not assignable to that union, since its brands
// are not literals. So what picks among such constants gives the constants themselves.

/** The values of a type that is nothing but constants, or `never`. */
type ValuesOf<Type> = [Type] extends [bigint]
  ? `${Type}` extends FiniteText
    ? Type
    : never
  : BareLiterals<Type>;

/** Whether a type is some dozens of constants at most, not all of them in the window. */
export type IsSparse<Type> = `${ValuesOf<Type>}` extends WindowText
  ? false
  : AreMany<`${ValuesOf<Type>}`> extends true
    ? false
    : true;

type EachIn<Constants extends Numeric, Spans extends Span> = Constants extends unknown
  ? [Overlap<ConstantSpan<Constants>, Spans>] extends [never]
    ? never
    : BrandedConstant<Constants>
  : never;

/** The constants of a sparse type that lie in these spans, each a member of every range that holds it. */
export type MembersIn<Type, Spans extends Span> = EachIn<ValuesOf<Type>, Spans>;
