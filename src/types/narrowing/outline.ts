import type { FiniteText } from '../digits/literal.js';
import type { As } from '../generic/as.js';
import type { AreMany } from '../generic/count.js';
import type { Stage } from '../generic/stage.js';
import type { Blind } from './candidate.js';

// What a generic value is known to be once a guard has found it in a range. This must not be
// `Type & Range`: to fit that into a union the compiler multiplies all three out, which takes minutes.

/** A brand stands for the literals that it is intersected with. */
type Shortened<Member, Brands> = [Member & 0.1234567, Member & 1234567n] extends [never, never]
  ? Brands
  : Member;

// The compiler finds the constraints of these by putting that of `Both` in, which `NoInfer` makes it
// work out in full. Before that it tries the second argument of `As`.
type ConstantsOfBoth<Both, Constants> = Both extends unknown ? As<Both, Constants> : never;
type BrandsOfBoth<Both, Brands> = Both extends unknown
  ? As<Shortened<Both, Brands>, Brands>
  : never;

type Within<Type, Members> = [Members] extends [infer Constants extends number | bigint]
  ? `${Constants}` extends FiniteText
    ? AreMany<`${Constants}`> extends true
      ? Members
      : ConstantsOfBoth<NoInfer<Type & Members>, Members>
    : BrandsOfBoth<NoInfer<Type & Members>, Members>
  : Members;

interface StagedOutline<in out Type, in out Range> {
  role: 'outline';
  known: [Blind<Range>] extends [Range] ? Within<Type, Blind<Range>> : Range;
  read: Range;
  write: never;
}

/** A type within `Range`, of few members, that holds the values of `Type` which are in it. */
export type Outline<Type, Range> = StagedOutline<Type, Range>[Stage<Range>];
