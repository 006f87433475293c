import { isExact } from '../text/exact-number.js';
import { show } from '../text/show.js';
import { multiplyDecimals } from './decimal.js';
import { ordered, type Domain } from './domain.js';
import { fail } from './errors.js';

/**
 * A number, a space and a unit.
 *
 * @example
 * ```ts
 * import type { Quantity } from 'ts-subrange';
 *
 * const height: Quantity<'m' | 'cm'> = '1.8 m';
 * // @ts-expect-error
 * const weight: Quantity<'m' | 'cm'> = '80 kg';
 * ```
 */
export type Quantity<Unit extends string = string> = `${number} ${Unit}`;

/**
 * The quantities of one dimension, as `units` returns them.
 *
 * @example
 * ```ts
 * import { units, type UnitDomain } from 'ts-subrange';
 *
 * const length: UnitDomain<'m' | 'km'> = units({ m: 1, km: 1000 });
 * length.toBase('1.5 km'); // 1500
 * length.fromBase(1500, 'km'); // '1.5 km'
 * ```
 */
export interface UnitDomain<Unit extends string> extends Domain<Quantity<Unit>> {
  /** The quantity as a number of base units. */
  toBase(quantity: Quantity<Unit>): number;
  /** A number of base units as a quantity: in `unit`, or else in the unit whose factor is 1. */
  fromBase(base: number | bigint, unit?: Unit): Quantity<Unit>;
}

const QUANTITY = /^([+-]?(?:\d+|\d*\.\d+)(?:e[+-]?\d+)?) (.+)$/i;
const MAX_QUANTITY_LENGTH = 200;

/**
 * A domain of quantities such as `'1.5 km'`, from each unit's size in the base unit. Conversion is
 * exact for decimals as written. A quantity in any other unit is an error, also in `contains`.
 *
 * @example
 * ```ts
 * import { Range, units } from 'ts-subrange';
 *
 * const length = units({ m: 1, cm: 0.01, km: 1000 });
 * Range.closed('1 cm', '10 km', length).contains('1987 m'); // true
 * ```
 */
export function units<Unit extends string>(
  factors: Readonly<Record<Unit, number>>,
): UnitDomain<Unit> {
  const sizes = new Map<string | undefined, number>(Object.entries(factors));
  const names = Object.keys(factors);
  const name = `units(${names.join(', ')})`;
  const baseUnit = names.find((unit) => sizes.get(unit) === 1) ?? names[0];
  const refuse = (value: unknown): never =>
    fail('mixed-domains', `${show(value)} is not in the domain "${name}"`, value);

  for (const unit of baseUnit ? names : ['']) {
    const size = sizes.get(unit)!;
    if (!(Number.isFinite(size) && size > 0)) {
      fail('invalid-value', `the unit ${show(unit)} needs a size above 0, got ${show(size)}`, size);
    }
  }

  function toBase(quantity: string): number {
    const match = quantity.length > MAX_QUANTITY_LENGTH ? null : QUANTITY.exec(quantity);
    const [, text = '', unit] = match ?? [];
    const size = sizes.get(unit) ?? refuse(quantity);
    const amount = Number(text);
    const base = isExact(text, amount) ? multiplyDecimals(amount, size) : NaN;
    const hasVanished = base === 0 && amount !== 0;
    return Number.isFinite(base) && !hasVanished
      ? base
      : fail('invalid-value', `${show(quantity)} would be rounded`, quantity);
  }

  return ordered<string>((a, b) => toBase(a) - toBase(b), {
    name,
    factors: `${Object.values(factors)}`,
    is: (value) => typeof value === 'string' && isFinite(toBase(value)),
    toBase,
    fromBase(base, unit = baseUnit) {
      const size = sizes.get(unit) ?? refuse(unit);
      const quotient = Number(base) / size;
      // Division leaves noise in the last digit: 0.07 / 0.01 is 7.000000000000001.
      const short = +quotient.toPrecision(15);
      return `${isFinite(short) && multiplyDecimals(short, size) === base ? short : quotient} ${unit}`;
    },
  }) as UnitDomain<Unit>;
}
