import type { Enumerated } from './arithmetic/enumerate.js';
import type { Numeric } from './digits/literal.js';
import type { Primitive } from './generic/primitive.js';
import type { Stage, Unmeasured } from './generic/stage.js';

interface StagedUnion<
  in out _Unmeasured,
  in out Min extends Numeric,
  in out Max extends Numeric,
  in out Step extends Numeric,
> {
  role: 'union';
  known: Enumerated<Min, Max, Step>;
  read: Primitive<Min>;
  write: never;
}

/**
 * The integers from `Min` to `Max`, both included, `Step` apart, as a plain union of at most 20,000
 * literals. Its cost follows its size; `IntInRange` is cheap at any size.
 *
 * @example
 * ```ts
 * import type { IntUnion } from 'ts-subrange';
 *
 * const weight: IntUnion<100, 900, 100> = 700;
 * // @ts-expect-error
 * const between: IntUnion<100, 900, 100> = 750;
 * ```
 */
export type IntUnion<
  Min extends Numeric,
  Max extends Numeric,
  Step extends Numeric = 1,
> = StagedUnion<Unmeasured<Stage<Min | Max, Step>>, Min, Max, Step>[Stage<Min | Max, Step>];
