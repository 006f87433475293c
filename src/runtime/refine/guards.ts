import type { AreExact, Edges, InRange, IntInRange, ValidBounds } from '../../types/in-range.js';
import type { Numeric } from '../../types/digits/literal.js';
import type { Narrowed } from '../../types/narrowed.js';

// These run in inner loops and are bundled alone, so they share no code with the definitions.

/**
 * Whether a value is a finite number between two bounds, or a bigint if a bound is one. Both ends
 * are included unless `edges` says otherwise. Throws on bad bounds, never on the value.
 *
 * @example
 * ```ts
 * import { isInRange, type Percent } from 'ts-subrange';
 *
 * const input: unknown = JSON.parse('42.5');
 * if (isInRange(input, 0, 100, '[)')) input satisfies Percent;
 * ```
 */
export function isInRange<const Type, const Min extends Numeric, const Max extends Numeric>(
  value: Type,
  min: Min,
  max: Max & ValidBounds<'real', Min, Max>,
): value is Narrowed<Type, InRange<Min, Max>, AreExact<Min, Max>>;
export function isInRange<
  const Type,
  const Min extends Numeric,
  const Max extends Numeric,
  const Ends extends Edges,
>(
  value: Type,
  min: Min,
  max: Max & ValidBounds<'real', Min, Max, Ends>,
  edges: Ends,
): value is Narrowed<Type, InRange<Min, Max, Ends>, AreExact<Min, Max, Ends>>;
export function isInRange(value: number, min: Numeric, max: Numeric, edges = '[]'): boolean {
  if (!(min <= max && /^[[(][\])]$/.test(edges))) {
    throw RangeError(`need min <= max in ${edges[0]}${min}, ${max}${edges.slice(1)}`);
  }
  return (
    (typeof min === 'bigint' || typeof max === 'bigint'
      ? typeof value === 'bigint'
      : Number.isFinite(value)) &&
    (edges[0] === '(' ? value > min : value >= min) &&
    (edges[1] === ')' ? value < max : value <= max)
  );
}

/**
 * Whether a value is a safe integer between two bounds, both included, or a bigint if a bound is
 * one. Throws on bad bounds, never on the value.
 *
 * @example
 * ```ts
 * import { isIntInRange } from 'ts-subrange';
 *
 * const names = ['low', 'middle', 'high'] as const;
 * const index = Number('1');
 * if (isIntInRange(index, 0, 2)) names[index].toUpperCase();
 * ```
 */
export function isIntInRange<const Type, const Min extends Numeric, const Max extends Numeric>(
  value: Type,
  min: Min,
  max: Max & ValidBounds<'integer', Min, Max>,
): value is Narrowed<Type, IntInRange<Min, Max>, AreExact<Min, Max>>;
export function isIntInRange(value: number, min: Numeric, max: Numeric): boolean {
  if (!(min <= max)) throw RangeError(`need min <= max in ${min}..${max}`);
  return (
    (typeof min === 'bigint' || typeof max === 'bigint'
      ? typeof value === 'bigint'
      : Number.isSafeInteger(value)) &&
    value >= min &&
    value <= max
  );
}
