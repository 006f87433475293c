import { nextDouble } from '../refine/next-double.js';
import { show } from '../text/show.js';
import { withoutNegativeZero } from '../text/zero.js';
import { ordered, standard, type Domain } from './domain.js';
import { fail } from './errors.js';
import { isDate } from './is-date.js';

/**
 * The type of a built-in domain. Its name tells the compiler that numbers keep their usual order.
 *
 * @example
 * ```ts
 * import { integers, type BuiltInDomain } from 'ts-subrange';
 *
 * const domain: BuiltInDomain<number, 'integers'> = integers;
 * ```
 */
export interface BuiltInDomain<T, Name extends string> extends Domain<T> {
  /** Names the domain in errors and in JSON. */
  readonly name: Name;
}

const builtIn: typeof ordered = (compare, options) => standard(ordered(compare, options));

const subtract = (a: number, b: number): number => a - b;
const numeric = {
  copy: (value: number): number => withoutNegativeZero(value),
  toBase: Number,
  fromBase: Number,
};

/**
 * Finite numbers, taken as continuous. The default domain of numbers.
 *
 * @example
 * ```ts
 * import { Range, reals } from 'ts-subrange';
 *
 * Range.closed(1, 5, reals).contains(2.5); // true
 * ```
 */
export const reals = /* @__PURE__ */ builtIn(subtract, {
  ...numeric,
  name: 'reals',
  is: Number.isFinite,
  beside: nextDouble,
}) as BuiltInDomain<number, 'reals'>;

/**
 * The safe integers.
 *
 * @example
 * ```ts
 * import { integers, Range } from 'ts-subrange';
 *
 * Range.openClosed(1, 5, integers).toString(); // '2..5'
 * ```
 */
export const integers = /* @__PURE__ */ builtIn(subtract, {
  ...numeric,
  name: 'integers',
  is: Number.isSafeInteger,
  next: (value) => value + 1,
  previous: (value) => value - 1,
  min: Number.MIN_SAFE_INTEGER,
  max: Number.MAX_SAFE_INTEGER,
}) as BuiltInDomain<number, 'integers'>;

/**
 * Integers of any size. The default domain of bigints.
 *
 * @example
 * ```ts
 * import { bigints, Range } from 'ts-subrange';
 *
 * Range.all(bigints).contains(2n ** 100n); // true
 * ```
 */
export const bigints = /* @__PURE__ */ builtIn<bigint>((a, b) => (a < b ? -1 : a > b ? 1 : 0), {
  name: 'bigints',
  is: (value) => typeof value === 'bigint',
  next: (value) => value + 1n,
  previous: (value) => value - 1n,
  format: String,
  parse: (text) => (/^-?\d{1,10000}$/.test(text) ? BigInt(text) : undefined),
  toBase: BigInt,
  fromBase: BigInt,
}) as BuiltInDomain<bigint, 'bigints'>;

// A time needs a zone, so that the text means the same instant on every machine.
const ISO_DATE =
  /^((?:[+-]\d\d)?\d{4}-\d\d-\d\d)(T\d\d:\d\d(:\d\d(\.\d{1,3}0*)?)?(Z|[+-]\d\d:\d\d))?$/;

/**
 * Instants, taken as continuous and measured in milliseconds. The default domain of Dates.
 *
 * @example
 * ```ts
 * import { dates, Range } from 'ts-subrange';
 *
 * Range.parse('[2024-01-01, 2025-01-01)', dates).contains(new Date('2024-06-01')); // true
 * ```
 */
export const dates = /* @__PURE__ */ builtIn<Date>((a, b) => a.getTime() - b.getTime(), {
  name: 'dates',
  is: (value) => isDate(value) && !Number.isNaN(value.getTime()),
  format: (value) => value.toJSON(),
  parse(text) {
    const day = ISO_DATE.exec(text)?.[1];
    // Date itself would read February 30 as a day in March.
    return day && new Date(day).toJSON()?.startsWith(day)
      ? new Date(text)
      : fail('invalid-value', `${show(text)} is not an ISO date, or a time with a zone`, text);
  },
  toBase: Number,
  fromBase: (time) => new Date(Number(time)),
  beside: (value, direction) => new Date(value.getTime() + direction),
}) as BuiltInDomain<Date, 'dates'>;

/** Whether the values are plain numbers, which a set keeps in a typed array. */
export const isNumeric = (domain: unknown): boolean => domain === reals || domain === integers;

/** The built-in domain of a name, if there is one. */
export const findBuiltIn = (name: string): Domain<unknown> | undefined =>
  [reals, integers, bigints, dates].find((domain) => domain.name === name);

/** The domain that was given, or else the one that the sample values find. */
export function findDomain<T>(given: Domain<T> | undefined, ...samples: unknown[]): Domain<T>;
export function findDomain(
  given: Domain<unknown> | undefined,
  ...samples: unknown[]
): Domain<unknown> {
  if (given === integers || given === reals) return given;
  if (given !== undefined) {
    if (typeof given?.compare !== 'function') {
      fail('invalid-value', `${show(given)} is not a domain`, given);
    }
    // It may come from another copy of the package.
    return (given.isStandard && findBuiltIn(given.name)) ?? given;
  }
  for (const sample of samples) {
    if (typeof sample === 'bigint') return bigints;
    if (isDate(sample)) return dates;
  }
  return reals;
}
