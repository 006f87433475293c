import type { PositiveInfinity } from './infinity.js';
import type { Numeric } from './digits/literal.js';
import type { Primitive } from './generic/primitive.js';
import type { Stage, Unmeasured } from './generic/stage.js';
import type { IntInRange } from './in-range.js';

declare const loose: unique symbol;

// Every mark is assignable to every other, by way of `AnyRange`. To be a subtype of that it would
// need its optional property, so a mark is a subtype only of one with a wider range. The compiler
// goes by subtypes when it reduces a union, and thus never infers a range that is too narrow.
interface AnyRange {
  readonly range: unknown;
  readonly isAny?: true;
}

interface ThisRange<Range> {
  readonly range: Range;
  /** Has the compiler compare two marks by their members, and not by a variance. */
  readonly unmeasured: Unmeasured<Stage<Range>>;
}

/**
 * The mark of a `Loose` range, as hovers and emitted declarations may show it. Write `Loose` instead.
 *
 * @example
 * ```ts
 * import type { Loose, LooseBounds, Percent } from 'ts-subrange';
 *
 * declare const shown: number & LooseBounds<Percent>;
 * const written: Loose<Percent> = shown;
 * ```
 */
export interface LooseBounds<Range> {
  readonly [loose]?: ThisRange<Range> | AnyRange;
}

/**
 * A range that only the checker enforces. The compiler lets any number in, or any bigint if the range
 * is one of bigints, and `ts-subrange check` proves that each value which enters lies in `Range`.
 *
 * @example
 * ```ts
 * import type { Loose, Percent, UnitInterval } from 'ts-subrange';
 *
 * declare function fade(opacity: Loose<UnitInterval>): void;
 * fade(0.37);
 * const dim = (level: Loose<Percent>) => fade(level / 100);
 * // @ts-expect-error
 * fade('0.37');
 * ```
 */
export type Loose<Range extends Numeric> = Primitive<Range> & LooseBounds<Range>;

/**
 * A position in a list: a whole number from 0 up to, and not including, its length. To the compiler it
 * is a `Loose<NonNegativeInt>`; the checker proves the rest.
 *
 * @example
 * ```ts
 * import type { Index } from 'ts-subrange';
 *
 * const item = <T>(list: readonly T[], at: Index<typeof list>) => list[at];
 * item(['a', 'b'], 1);
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
export type Index<List extends { readonly length: number }> = Loose<
  IntInRange<0, PositiveInfinity>
>;
