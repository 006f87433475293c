import type { Numeric } from './digits/literal.js';
import type { BrandMembers, LiteralMembers } from './encoding/members.js';
import type { Stage, Unmeasured } from './generic/stage.js';
import type { ParseNotation } from './notation/notation.js';

interface StagedSubrange<in out _Unmeasured, in out Text extends string> {
  role: 'subrange';
  literals: LiteralMembers<ParseNotation<Text>>;
  brands: BrandMembers<ParseNotation<Text>>;
  read: Numeric;
  write: never;
}

/**
 * The range that a text spells: `1..4`, `0<..4` and `1..` are integers, `0.0..1.0` and `[0, 1)` are
 * reals, `0n..255n` are bigints, and `|` joins ranges.
 *
 * @example
 * ```ts
 * import type { IntInRange, Subrange } from 'ts-subrange';
 *
 * const floor: Subrange<'1..12 | 14..20'> = 14;
 * const wider: IntInRange<0, 99> = floor;
 * // @ts-expect-error
 * const unlucky: Subrange<'1..12 | 14..20'> = 13;
 * ```
 */
export type Subrange<Text extends string> = StagedSubrange<Unmeasured<Stage<Text>>, Text>[Stage<
  Text,
  never,
  'literals' | 'brands'
>];
