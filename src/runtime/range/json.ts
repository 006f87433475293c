import { toCutPair, UNBOUNDED } from '../domain/cut.js';
import { readValue, type Domain } from '../domain/domain.js';
import { findBuiltIn, findDomain } from '../domain/domains.js';
import { fail } from '../domain/errors.js';
import { show } from '../text/show.js';
import type { Outline } from './outline.js';
import type { Region } from './region.js';

/** The ends of one range in JSON. `null` is no bound. */
// Not exported, so that a consumer's declarations spell it out instead of naming this file.
type BoundsJSON = { lower: unknown; upper: unknown; edges: '[]' | '[)' | '(]' | '()' };

/**
 * What `Range#toJSON` writes. Bigints and Dates are strings, and `null` is no bound.
 *
 * @example
 * ```ts
 * import { Range, type RangeJSON } from 'ts-subrange';
 *
 * const json: RangeJSON = Range.atLeast(5n).toJSON();
 * // { domain: 'bigints', lower: '5', upper: null, edges: '[)' }
 * ```
 */
export type RangeJSON = { domain: string } & (BoundsJSON | { empty: true });

/**
 * What `RangeSet#toJSON` writes.
 *
 * @example
 * ```ts
 * import { RangeSet, type RangeSetJSON } from 'ts-subrange';
 *
 * const json: RangeSetJSON = RangeSet.parse('1..4').toJSON();
 * // { domain: 'integers', ranges: [{ lower: 1, upper: 4, edges: '[]' }] }
 * ```
 */
export interface RangeSetJSON {
  domain: string;
  ranges: BoundsJSON[];
}

export function writeBounds<T>({ domain, lower, upper, edges }: Region<T>): BoundsJSON {
  const write = (value: T | undefined): unknown =>
    value === undefined ? null : domain.parse ? (domain.format ?? String)(value) : value;
  return { lower: write(lower), upper: write(upper), edges };
}

/** Reads a range, a set or a map. `list` names the field that holds the pieces. */
export function readJSON(
  json: unknown,
  given: Domain<unknown> | undefined,
  list?: string,
): Outline<unknown> {
  const record = Object(json) as Record<string, unknown>;
  const name = record.domain;
  const pieces = list ? record[list] : record.empty === true ? [] : [json];
  if (typeof name !== 'string' || !Array.isArray(pieces)) {
    fail(
      'invalid-value',
      `expected { domain, ${list ?? 'lower, upper, edges'} }, got ${show(json)}`,
      json,
    );
  }
  const domain = given ? findDomain(given) : findBuiltIn(name);
  if (domain?.name !== name) {
    fail(
      'mixed-domains',
      `pass the domain ${show(name)} to read this, got ${show(given?.name)}`,
      json,
    );
  }
  const read = (value: unknown): unknown => (value === null ? UNBOUNDED : readValue(domain, value));
  const pairs = pieces.map((piece) => {
    const { lower, upper, edges } = Object(piece) as BoundsJSON;
    return toCutPair(domain, read(lower), read(upper), edges);
  });
  return { domain, pairs };
}

/**
 * The domain that a set or a map read from JSON keeps even when empty. One that never had a domain
 * is written as of `reals`, so that name alone settles nothing.
 */
export const domainToKeep = <T>(domain: Domain<T>, given: unknown): Domain<T> | undefined =>
  given || domain.name !== 'reals' ? domain : undefined;
