import type { Stage, Unmeasured } from './generic/stage.js';
import type { Blind, Candidate } from './narrowing/candidate.js';

/** The fewest members that stand for `Range`, since a constraint within two unions is their product. */
interface StagedOutline<in out Range> {
  known: [Blind<Range>] extends [Range] ? Blind<Range> : Range;
  read: Range;
  write: never;
}

interface StagedNarrowing<in out _Unmeasured, in out Type, in out Range, in out Exact> {
  known: Candidate<Type, Range, Exact>;
  // One member within both types. `Type & Range` would multiply out at once.
  read: [Stage<Type, Range>] extends [infer Found extends StagedOutline<Range>[Stage<Range>]]
    ? Found & Type
    : never;
  write: never;
}

/**
 * What a value of `Type` is once a guard has found it in `Range`. Use it to write a guard of your
 * own: a plain `value is Range` narrows other ranges wrongly. Set `Exact` to `false` if the guard
 * may refuse some values of `Range`.
 *
 * @example
 * ```ts
 * import { Percent, type Narrowed } from 'ts-subrange';
 *
 * function isPass<const T>(value: T): value is Narrowed<T, Percent, false> {
 *   return Percent.is(value) && value >= 50;
 * }
 * ```
 */
export type Narrowed<Type, Range, Exact extends boolean = true> = StagedNarrowing<
  Unmeasured<Stage<Type, Range>>,
  Type,
  Range,
  Exact
>[Stage<Type, Range>];
