import { show } from '../text/show.js';
import { withoutNegativeZero } from '../text/zero.js';

export function refuse(message: string): never {
  throw new RangeError(message);
}

/** Refuses a value that is not even of the right type. */
export function refuseType(name: string, rule: string, value: unknown): never {
  throw new TypeError(`${name} must be ${rule}, got ${show(value)}`);
}

/** Refuses what should have been a number that meets `rule`. */
export function refuseNumber(name: string, rule: string, value: unknown): never {
  if (typeof value !== 'number') refuseType(name, rule, value);
  return refuse(`${name} must be ${rule}, got ${value}`);
}

export function expectInteger(name: string, value: unknown, min = -Infinity): number {
  if (typeof value === 'number' && Number.isSafeInteger(value) && value >= min) {
    return withoutNegativeZero(value);
  }
  return refuseNumber(name, `a safe integer${min > -Infinity ? ` of at least ${min}` : ''}`, value);
}

/** A size or a count, which may be endless. */
export const expectCount = (name: string, value: number, min: number): number =>
  value === Infinity ? value : expectInteger(name, value, min);

/** An index counted from the start, or from the end if negative; `undefined` if there is none. */
export function resolveIndex(index: number, size: number): number | undefined {
  if (index === Infinity || index === -Infinity) return undefined;
  const resolved = expectInteger('the index', index) < 0 ? index + size : index;
  return resolved >= 0 && resolved < size ? resolved : undefined;
}
