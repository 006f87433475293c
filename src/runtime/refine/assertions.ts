import type { Edges, InRange, ValidBounds } from '../../types/in-range.js';
import type { Numeric } from '../../types/digits/literal.js';
import type { Narrowed } from '../../types/narrowed.js';
import type { AnyDefinition } from './definition.js';
import { isInRange } from './guards.js';
import { defineBetween } from './subrange.js';

/**
 * Throws an `OutOfRangeError` unless `isInRange` holds, and narrows the value.
 *
 * @example
 * ```ts
 * import { assertInRange, type UnitInterval } from 'ts-subrange';
 *
 * const chance = Math.random();
 * assertInRange(chance, 0, 1, '[)');
 * chance satisfies UnitInterval;
 * ```
 */
export function assertInRange<const Type, const Min extends Numeric, const Max extends Numeric>(
  value: Type,
  min: Min,
  max: Max & ValidBounds<'real', Min, Max>,
): asserts value is Narrowed<Type, InRange<Min, Max>>;
export function assertInRange<
  const Type,
  const Min extends Numeric,
  const Max extends Numeric,
  const Ends extends Edges,
>(
  value: Type,
  min: Min,
  max: Max & ValidBounds<'real', Min, Max, Ends>,
  edges: Ends,
): asserts value is Narrowed<Type, InRange<Min, Max, Ends>>;
export function assertInRange(value: unknown, min: number, max: number, edges: Edges = '[]'): void {
  if (min <= max && isInRange(value, min, max, edges)) return;
  const kind = typeof min === 'bigint' || typeof max === 'bigint' ? 'bigint' : 'real';
  defineBetween<AnyDefinition>(kind, min, max, edges).parse(value);
}

/**
 * Throws an `OutOfRangeError` unless the value is a member of the definition, and narrows it.
 *
 * @example
 * ```ts
 * import { assertIn, Port } from 'ts-subrange';
 *
 * const port: unknown = JSON.parse('8080');
 * assertIn(port, Port);
 * port satisfies Port;
 * ```
 */
export function assertIn<const Type, Value>(
  value: Type,
  definition: AnyDefinition<Value>,
): asserts value is Narrowed<Type, Value> {
  definition.parse(value);
}
