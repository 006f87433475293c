import type { Stage, StagedSubtype, Unmeasured } from './generic/stage.js';
import type { Candidate } from './narrowing/candidate.js';
import type { Outline } from './narrowing/outline.js';

interface StagedNarrowing<in out _Unmeasured, in out Type, in out Range, in out Exact> {
  role: 'narrowing';
  known: Candidate<Type, Range, Exact>;
  read: Outline<Type, Range>;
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
export type Narrowed<Type, Range, Exact extends boolean = true> =
  // A conditional type of its own, so that it keeps its name while it is generic.
  [Type, Range] extends [unknown, unknown]
    ? StagedSubtype<
        StagedNarrowing<Unmeasured<Stage<Type, Range>>, Type, Range, Exact>,
        Stage<Type, Range>,
        Type
      >
    : never;
