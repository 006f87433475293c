import type { IsPlain, IsSingle, Numeric } from './digits/literal.js';
import type { Stage, StagedParameter, Unmeasured } from './generic/stage.js';
import type { AnyInvalid, Invalid } from './invalid.js';
import type { Advice, Problem } from './narrowing/problem.js';

declare const advice: unique symbol;

/**
 * `Range` itself, under a name that tells why a plain `number` was refused. Only errors show it.
 *
 * @example
 * ```ts
 * import { Percent } from 'ts-subrange';
 *
 * // @ts-expect-error 'number' is not assignable to 'Unproven<Percent, "… check it with is or parse">'
 * Percent(Math.random());
 * ```
 */
export type Unproven<Range, Message> = Range | Lone<Range, Message>;

// A union of one member would lose the name, so such a range gets a second member.
type Lone<Range, Message> =
  IsSingle<Range> extends true ? Range & { readonly [advice]: Message } : never;

type Verdict<N extends Numeric, Range> = [N] extends [never]
  ? never
  : IsPlain<N, number> extends true
    ? Unproven<Range, `a plain number may be out of range: ${Advice}`>
    : IsPlain<N, bigint> extends true
      ? Unproven<Range, `a plain bigint may be out of range: ${Advice}`>
      : [Range] extends [AnyInvalid]
        ? Range
        : [Problem<N, Range>] extends [never]
          ? N
          : Invalid<Problem<N, Range>>;

// The compiler measures variance with stand-ins that are not numbers. If it could assign to those
// too, it would conclude that `N` makes no difference, and take `Props<0.5>` for `Props<1>`.
type UnknownIfNumeric<N> = { yes: unknown; no: never }[N extends Numeric ? 'yes' : 'no'];

/** `unknown`, as the test is never true. The compiler infers from the first branch all the same. */
type InferenceSite<N> = [N, true] extends [unknown, false] ? N : UnknownIfNumeric<N>;

interface StagedCheck<in out _Unmeasured, in out N extends Numeric, in out Range> {
  role: 'check';
  known: Verdict<N, Range>;
  read: Range;
  write: Range;
}

/**
 * A parameter that takes any constant in `Range`, or any value of a subrange, and says what is
 * wrong with anything else. Inside the function it is a `Range`.
 *
 * @example
 * ```ts
 * import type { Checked, UnitInterval } from 'ts-subrange';
 *
 * function setOpacity<const N extends number>(value: Checked<N, UnitInterval>): UnitInterval {
 *   return value;
 * }
 * setOpacity(0.25);
 * // @ts-expect-error 1.5 is above the maximum 1
 * setOpacity(1.5);
 * ```
 */
export type Checked<
  N extends Numeric,
  Range,
  // Unused, but emitted declarations spell it out.
  _Whole extends Numeric = N,
> = InferenceSite<N> &
  StagedParameter<StagedCheck<Unmeasured<Stage<N, Range>>, N, Range>, N, Range>;
