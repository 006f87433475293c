import type { UnionMember } from 'type-fest';
import type { IsSingle } from '../digits/literal.js';

/** Whether a union has no more members than a tally counts. Each step walks the union. */
export type HasAtMost<Union, Count> = [Union] extends [never]
  ? true
  : Count extends `0${infer Fewer}`
    ? HasAtMost<Exclude<Union, UnionMember<Union>>, Fewer>
    : false;

/** A union as a tuple: a cheaper `UnionToTuple`, for members that are not assignable to each other. */
export type InTurn<Union, Done extends unknown[] = []> = [Union] extends [never]
  ? Done
  : IsSingle<Union> extends true
    ? [Union, ...Done]
    : InTurn<Exclude<Union, UnionMember<Union>>, [UnionMember<Union>, ...Done]>;

// prettier-ignore
type SampleNumbers = '11' | '22' | '33' | '44' | '55' | '66' | '77' | '88' | '99' | '18' | '27' | '36' | '45' | '54' | '63' | '72' | '81' | '90';
type SamplePairs = SampleNumbers | '00' | '09';

type Absent<Pairs extends string, Texts> = Pairs extends unknown
  ? [Texts & `${string}${Pairs}${string}`] extends [never]
    ? Pairs
    : never
  : never;

/**
 * An estimate, with no walk, of whether these printed numbers are a hundred or more: it takes about
 * that many to contain each of twenty pairs of digits. Use it only to choose between sound answers.
 */
export type AreMany<Texts extends string> = SampleNumbers | '100' extends Texts
  ? true
  : [Absent<'99', Texts>] extends [never]
    ? [Absent<SamplePairs, Texts>] extends [never]
      ? true
      : false
    : false;
