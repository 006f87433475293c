import { show } from '../text/show.js';
import { fail } from './errors.js';
import { isDate } from './is-date.js';

/**
 * The values that a range is drawn from, and their order. Make your own with `ordered`.
 *
 * @example
 * ```ts
 * import { integers, Range, type Domain } from 'ts-subrange';
 *
 * const upTo = <T>(limit: T, domain: Domain<T>): Range<T> => Range.atMost(limit, domain);
 * upTo(5, integers).toString(); // '..5'
 * ```
 */
export interface Domain<T> {
  /** Names the domain in errors and in JSON. */
  readonly name: string;
  /** Negative, zero or positive, as for `Array#sort`. */
  compare(a: T, b: T): number;
  /** Whether a value belongs to the domain. */
  is(value: unknown): boolean;
  /** A copy of a mutable value. Ranges copy what they take and what they give. */
  copy(value: T): T;
  /** The value that follows. With `previous`, it makes the domain discrete. */
  next?(value: T): T | undefined;
  /** The value that comes before. */
  previous?(value: T): T | undefined;
  /** The least value, if there is one. A range that includes it equals one unbounded below. */
  readonly min?: T;
  /** The greatest value, if there is one. A range that includes it equals one unbounded above. */
  readonly max?: T;
  /** A value as text, for `toString` and `toJSON`. */
  format?(value: T): string;
  /** Reads what `format` wrote. For bad text it throws or returns `undefined`. */
  parse?(text: string): T | undefined;
  /** A value's place on a number line, for `shift`, `width` and the like. Successors are 1 apart. */
  toBase?(value: T): number | bigint;
  /** The value at a place on that line. */
  fromBase?(base: number | bigint): T;
  /** @internal The closest value above (1) or below (-1), for `clamp` at an open end. */
  beside?(value: T, direction: number): T;
  /** @internal The sizes of the units as text, in a domain of quantities. */
  readonly factors?: string;
  /** @internal Whether this package defines the domain, so that its name identifies it. */
  readonly isStandard?: true;
}

const copyDate = <T>(value: T): T => (isDate(value) ? (new Date(value) as T) : value);

/**
 * A domain of anything that `compare` can order. Give `next` and `previous` to make it discrete,
 * and `format` and `parse` to give values other than strings and numbers a text form.
 *
 * @example
 * ```ts
 * import { ordered, Range } from 'ts-subrange';
 *
 * const versions = ordered<string>(new Intl.Collator('en', { numeric: true }).compare);
 * Range.closedOpen('1.2', '1.10', versions).contains('1.9'); // true
 * ```
 */
export function ordered<T>(
  compare: (a: T, b: T) => number,
  options: Partial<Omit<Domain<T>, 'compare'>> = {},
): Domain<T> {
  if (
    typeof compare !== 'function' ||
    !options.next !== !options.previous ||
    !options.toBase !== !options.fromBase ||
    (options.format && !options.parse)
  ) {
    throw new TypeError(
      'ordered needs a compare function, next with previous, toBase with fromBase, and parse with format',
    );
  }
  return Object.freeze({
    name: 'ordered',
    // NaN and an invalid Date are the values that differ from themselves.
    is: (value: unknown) =>
      value !== undefined && value !== null && compare(value as T, value as T) === 0,
    copy: copyDate,
    ...options,
    compare,
  });
}

/** Marks a domain as this package's own. A copy made by spreading it does not get the mark. */
export const standard = <T>(domain: Domain<T>): Domain<T> =>
  Object.freeze(Object.defineProperty({ ...domain }, 'isStandard', { value: true }));

/**
 * Two calls of `ordered` with the same functions agree, as do two of `units` with the same sizes,
 * and a standard domain with its twin in another copy of the package.
 */
export function isSameDomain<T>(a: Domain<T>, b: Domain<T>): boolean {
  if (a === b) return true;
  if (a.name !== b.name) return false;
  if (a.isStandard && b.isStandard) return true;
  return (a.factors ?? a.compare) === (b.factors ?? b.compare) && a.next === b.next;
}

function refuseValue(domain: { name: string }, value: unknown): never {
  const shown = isDate(value) ? (value.toJSON() ?? 'Invalid Date') : show(value);
  return fail('invalid-value', `${shown} is not in the domain "${domain.name}"`, value);
}

/** A private copy of `value`, which must belong to the domain. */
export const checkValue = <T>(domain: Domain<T>, value: unknown): T =>
  domain.is(value) ? domain.copy(value as T) : refuseValue(domain, value);

/** A value from its text or JSON form. What `parse` cannot read is named in the error. */
export const readValue = <T>(domain: Domain<T>, written: unknown): T =>
  typeof written === 'string' && domain.parse
    ? checkValue(domain, domain.parse(written) ?? refuseValue(domain, written))
    : checkValue(domain, written);
