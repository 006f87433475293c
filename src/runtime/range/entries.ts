import { compareCuts, maxCut, minCut } from '../domain/cut.js';
import type { Domain } from '../domain/domain.js';
import { Range } from './range.js';

// Passes over the entries of a map, which are sorted, disjoint and not empty.

export type Entry<K, V> = readonly [range: Range<K>, value: V];

/** Lays one list of entries over another. */
export function overlay<K, V>(
  domain: Domain<K>,
  under: readonly Entry<K, V>[],
  over: readonly Entry<K, V>[],
): Entry<K, V>[] {
  const result: Entry<K, V>[] = [];
  let index = 0;
  let current = under[0];
  for (const entry of over) {
    const [{ start, end }] = entry;
    while (current) {
      const [range, value] = current;
      if (compareCuts(domain, range.start, end) >= 0) break;
      if (compareCuts(domain, range.end, start) <= 0) result.push(current);
      else if (compareCuts(domain, range.start, start) < 0) {
        result.push([new Range(domain, range.start, start), value]);
      }
      const goesOn = compareCuts(domain, range.end, end) > 0;
      current = goesOn ? [new Range(domain, end, range.end), value] : under[++index];
    }
    result.push(entry);
  }
  return current ? result.concat([current], under.slice(index + 1)) : result;
}

/** As `overlay`, but where both lists have a value, `combine` gives the one that stays. */
export function blend<K, V>(
  domain: Domain<K>,
  under: readonly Entry<K, V>[],
  over: readonly Entry<K, V>[],
  combine: (earlier: V, later: V) => V,
): Entry<K, V>[] {
  const overlaps: Entry<K, V>[] = [];
  for (let underIndex = 0, overIndex = 0; underIndex < under.length && overIndex < over.length;) {
    const [lower, earlier] = under[underIndex]!;
    const [upper, later] = over[overIndex]!;
    const start = maxCut(domain, lower.start, upper.start);
    const end = minCut(domain, lower.end, upper.end);
    if (compareCuts(domain, start, end) < 0) {
      overlaps.push([new Range(domain, start, end), combine(earlier, later)]);
    }
    if (compareCuts(domain, lower.end, upper.end) <= 0) underIndex++;
    else overIndex++;
  }
  return overlay(domain, overlay(domain, under, over), overlaps);
}

/** Makes one entry of each run of touching entries with the same value. The first value stays. */
export function joinNeighbours<K, V>(
  domain: Domain<K>,
  entries: readonly Entry<K, V>[],
  isSame: (a: V, b: V) => boolean,
): Entry<K, V>[] {
  const joined: Entry<K, V>[] = [];
  for (const entry of entries) {
    const [range, value] = entry;
    const [lastRange, lastValue] = joined.at(-1) ?? entry;
    const touches = compareCuts(domain, lastRange.end, range.start) === 0;
    if (touches && isSame(lastValue, value)) {
      joined[joined.length - 1] = [new Range(domain, lastRange.start, range.end), lastValue];
    } else joined.push(entry);
  }
  return joined;
}
