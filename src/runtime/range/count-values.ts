import type { Domain } from '../domain/domain.js';
import { integers } from '../domain/domains.js';
import { fail } from '../domain/errors.js';
import { toPlace } from '../domain/number-line.js';
import { expectCount } from '../sequence/checks.js';
import { collect, isCollectable, mostCollected } from '../sequence/collect.js';
import { bytesOf } from '../sequence/heap.js';
import { show } from '../text/show.js';
import { lastBefore, type SearchableCuts } from './cuts.js';
import { expectDiscrete, walkUp } from './list-values.js';

/** Where a finite domain ends. The ends of the safe integers are a limit, and no bound. */
const endsOf = <T>(domain: Domain<T>): Pick<Domain<T>, 'min' | 'max'> =>
  domain === (integers as unknown) ? {} : domain;

/** The first and last values of the pieces from one cut to another, where they have any. */
function firstAndLast<T>(
  region: SearchableCuts<T>,
  from: number,
  to: number,
): { first: T | undefined; last: T | undefined } {
  const { domain } = region;
  const { min, max } = endsOf(domain);
  return { first: region.cut(from).value ?? min, last: lastBefore(domain, region.cut(to)) ?? max };
}

/** The number of values, which may be rounded if it is not a safe integer. */
function countRoughly<T>(region: SearchableCuts<T>): number {
  const { domain } = region;
  let count = 0;
  for (let index = 0; index < region.cutCount; index += 2) {
    const { first, last } = firstAndLast(region, index, index + 1);
    if (first === undefined || last === undefined) return Infinity;
    if (domain.compare(first, last) === 0) count++;
    else {
      const low = toPlace(domain, first);
      const high = toPlace(domain, last);
      if (typeof low === 'number' && typeof high === 'number') count += high - low + 1;
      else count += Math.min(Number(BigInt(high) - BigInt(low) + 1n), 2 ** 53);
    }
  }
  return count;
}

export function countValues<T>(region: SearchableCuts<T>): number {
  expectDiscrete(region);
  const count = countRoughly(region);
  if (count === Infinity || Number.isSafeInteger(count)) return count;
  return fail('overflow', `the count of ${show(`${region}`)} is not a safe integer`, region);
}

/** What a value of a domain of your own is taken to need, in bytes. */
const OWN_VALUE_BYTES = 128;

/** The values in rising order, unless there are more than `limit` or than memory would hold. */
export function collectValues<T>(region: SearchableCuts<T>, limit: number): T[] {
  expectCount('the limit', limit, 0);
  expectDiscrete(region);
  if (region.cutCount === 0) return [];
  const { first, last } = firstAndLast(region, 0, region.cutCount - 1);
  const refuse = (cause: string): never =>
    fail('overflow', `cannot collect ${show(`${region}`)}: ${cause}`, region);
  if (first === undefined || last === undefined) {
    return refuse('it is unbounded, so intersect it with the values that you accept');
  }

  const isNumeric = typeof first === 'number' || typeof first === 'bigint';
  const bytesEach = isNumeric ? Math.max(bytesOf(first), bytesOf(last)) : OWN_VALUE_BYTES;
  const isTooMany = (count: number): boolean => count > limit || !isCollectable(count, bytesEach);
  const refuseCount = (): never =>
    refuse(`it has more than ${Math.min(limit, mostCollected(bytesEach))} values`);
  const values = walkUp(region, first);
  if (region.domain.toBase) {
    const count = countRoughly(region);
    return isTooMany(count)
      ? refuseCount()
      : collect<T>(count, () => values.next().value, bytesEach);
  }
  // With no number line, the only way to count is to walk.
  const collected: T[] = [];
  for (const value of values) if (isTooMany(collected.push(value))) refuseCount();
  return collected;
}
