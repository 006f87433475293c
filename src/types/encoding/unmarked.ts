import type { Bounds, IntBounds, Passed } from '../brand.js';
import type { FiniteText, Numeric } from '../digits/literal.js';
import type { As } from '../generic/as.js';
import type { Noted, Whole } from './brand-parts.js';
import type { TagsOf } from './tags.js';

// A template does not see the literal in `5 & Named<'Die'>`, and finding it by assignability takes a
// try for each candidate. Inference takes a known mark off in one step.

type PassedOf<Type> = [Type] extends [Passed<infer Before>] ? Passed<Before> : unknown;

type BrandOf<Type> = [Type] extends [Noted<infer Text extends string>]
  ? [Type] extends [Whole]
    ? IntBounds<Text>
    : Bounds<Text>
  : unknown;

type WithoutMarks<Member, Marks> = Member extends infer Bare & Marks ? Bare : Member;

/** Takes off the last marks that all members share, for some rounds: each guard may have added some. */
type Peeled<Type, Rounds> = `${Type & Numeric}` extends FiniteText
  ? Type
  : Rounds extends `0${infer Fewer}`
    ? Peeled<WithoutMarks<Type, TagsOf<Type> & PassedOf<Type> & BrandOf<Type>>, Fewer>
    : Type;

type EachPeeled<Member> = Member extends unknown ? Peeled<Member, '000'> : never;

/** Literals without the marks of this package, as far as those can be told. */
export type Unmarked<Literals extends Numeric> = As<
  `${Literals}` extends FiniteText
    ? Literals
    : `${Peeled<Literals, '000'> & Numeric}` extends FiniteText
      ? Peeled<Literals, '000'>
      : EachPeeled<Literals>,
  Numeric
>;
