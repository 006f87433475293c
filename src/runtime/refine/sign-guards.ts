import type { Narrowed } from '../../types/narrowed.js';
import type { Int, Negative, NonNegative, NonPositive, NonZero, Positive } from './presets.js';

const isFiniteNumber = (value: unknown): value is number => Number.isFinite(value);

/**
 * Whether a value is a safe integer.
 *
 * @example
 * ```ts
 * import { isInt, type Int } from 'ts-subrange';
 *
 * const kept: Int[] = [-1, 0, 0.5, NaN].filter(isInt);
 * ```
 */
export function isInt<const Type>(value: Type): value is Narrowed<Type, Int> {
  return Number.isSafeInteger(value);
}

/**
 * Whether a value is a finite number above zero.
 *
 * @example
 * ```ts
 * import { isPositive, type Positive } from 'ts-subrange';
 *
 * const kept: Positive[] = [-1, 0, 0.5, NaN].filter(isPositive);
 * ```
 */
export function isPositive<const Type>(value: Type): value is Narrowed<Type, Positive> {
  return isFiniteNumber(value) && value > 0;
}

/**
 * Whether a value is a finite number below zero.
 *
 * @example
 * ```ts
 * import { isNegative, type Negative } from 'ts-subrange';
 *
 * const kept: Negative[] = [-1, 0, 0.5, NaN].filter(isNegative);
 * ```
 */
export function isNegative<const Type>(value: Type): value is Narrowed<Type, Negative> {
  return isFiniteNumber(value) && value < 0;
}

/**
 * Whether a value is a finite number at or above zero.
 *
 * @example
 * ```ts
 * import { isNonNegative, type NonNegative } from 'ts-subrange';
 *
 * const kept: NonNegative[] = [-1, 0, 0.5, NaN].filter(isNonNegative);
 * ```
 */
export function isNonNegative<const Type>(value: Type): value is Narrowed<Type, NonNegative> {
  return isFiniteNumber(value) && value >= 0;
}

/**
 * Whether a value is a finite number at or below zero.
 *
 * @example
 * ```ts
 * import { isNonPositive, type NonPositive } from 'ts-subrange';
 *
 * const kept: NonPositive[] = [-1, 0, 0.5, NaN].filter(isNonPositive);
 * ```
 */
export function isNonPositive<const Type>(value: Type): value is Narrowed<Type, NonPositive> {
  return isFiniteNumber(value) && value <= 0;
}

/**
 * Whether a value is a finite number other than zero.
 *
 * @example
 * ```ts
 * import { isNonZero, type NonZero } from 'ts-subrange';
 *
 * const kept: NonZero[] = [-1, 0, 0.5, NaN].filter(isNonZero);
 * ```
 */
export function isNonZero<const Type>(value: Type): value is Narrowed<Type, NonZero> {
  return isFiniteNumber(value) && value !== 0;
}
