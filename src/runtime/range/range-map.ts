import { show } from '../text/show.js';
import { BELOW, compareCuts } from '../domain/cut.js';
import type { Domain } from '../domain/domain.js';
import { fold } from './fold.js';
import { Gatherer } from './gatherer.js';
import { readJSON, writeBounds, type RangeSetJSON } from './json.js';
import { Range } from './range.js';

type Entry<K, V> = readonly [range: Range<K>, value: V];

/**
 * What `RangeMap#toJSON` writes.
 *
 * @example
 * ```ts
 * import { Range, RangeMap, type RangeMapJSON } from 'ts-subrange';
 *
 * const json: RangeMapJSON<string> = RangeMap.of([[Range.below(0), 'ice']]).toJSON();
 * // { domain: 'reals', entries: [{ lower: null, upper: 0, edges: '()', value: 'ice' }] }
 * ```
 */
export interface RangeMapJSON<V> {
  domain: string;
  entries: (RangeSetJSON['ranges'][number] & { value: V })[];
}

/** Lays one sorted list of entries over another, in one pass. */
function overlay<K, V>(
  domain: Domain<K>,
  under: readonly Entry<K, V>[],
  over: readonly Entry<K, V>[],
): Entry<K, V>[] {
  const result: Entry<K, V>[] = [];
  let index = 0;
  let current = under[0];
  for (const entry of over) {
    const { start, end } = entry[0];
    while (current && compareCuts(domain, current[0].start, end) < 0) {
      const [range, value] = current;
      if (compareCuts(domain, range.end, start) <= 0) result.push(current);
      else if (compareCuts(domain, range.start, start) < 0) {
        result.push([new Range(domain, range.start, start), value]);
      }
      current =
        compareCuts(domain, range.end, end) > 0
          ? [new Range(domain, end, range.end), value]
          : under[++index];
    }
    result.push(entry);
  }
  return current ? result.concat([current], under.slice(index + 1)) : result;
}

/**
 * An immutable map from disjoint ranges to values. A later entry splits an earlier one.
 *
 * @example
 * ```ts
 * import { Range, RangeMap } from 'ts-subrange';
 *
 * const rates = RangeMap.of([[Range.closedOpen(0, 24), 'night']]).set(Range.closedOpen(7, 22), 'day');
 * rates.get(23); // 'night'
 * rates.size; // 3
 * ```
 */
export class RangeMap<K, V> {
  /** The values that the keys are drawn from. */
  declare readonly domain: Domain<K>;
  /** @internal */
  declare readonly list: readonly Entry<K, V>[];

  /** A map of the entries, later ones winning, in O(n log n). */
  static of<K = number, V = unknown>(
    entries: Iterable<readonly [range: Range<K>, value: V]> = [],
    domain?: Domain<K>,
  ): RangeMap<K, V> {
    const gatherer = new Gatherer(domain);
    const layers: Entry<K, V>[][] = [[]];
    for (const [range, value] of entries)
      if (gatherer.accepts(range)) layers.push([[range, value]]);
    const found = gatherer.domain;
    return new RangeMap(
      found,
      fold(layers, (under, over) => overlay(found, under, over)),
    );
  }

  /** Reads what `toJSON` writes. The built-in domains need not be given. */
  static fromJSON(json: unknown): RangeMap<number | bigint | Date, unknown>;
  static fromJSON<K>(json: unknown, domain: Domain<K>): RangeMap<K, unknown>;
  static fromJSON(json: unknown, given?: Domain<unknown>): RangeMap<unknown, unknown> {
    const [domain, spans] = readJSON(json, given, 'entries');
    const { entries } = json as RangeMapJSON<unknown>;
    return RangeMap.of(
      spans.map(({ start, end }, index) => [new Range(domain, start, end), entries[index]!.value]),
      domain,
    );
  }

  private constructor(domain: Domain<K>, list: readonly Entry<K, V>[]) {
    if (!Array.isArray(list)) throw new TypeError('use RangeMap.of, not new');
    Object.freeze(Object.assign(this, { domain, list }));
  }

  /** The number of entries. */
  get size(): number {
    return this.list.length;
  }

  /** The entry whose range holds `key`, if any, in O(log n). */
  getEntry(key: K): [range: Range<K>, value: V] | undefined {
    let low = 0;
    let high = this.domain.is(key) ? this.size : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      const entry = this.list[middle]!;
      const rank = entry[0].rank(key, BELOW);
      if (rank === 1) return [...entry];
      if (rank) low = middle + 1;
      else high = middle;
    }
    return undefined;
  }

  /** The value at `key`, if any. */
  get(key: K): V | undefined {
    return this.getEntry(key)?.[1];
  }

  /** Whether some entry holds `key`. */
  has(key: K): boolean {
    return !!this.getEntry(key);
  }

  /** A new map in which all of `range` has `value`. Takes O(n): use `of` for many entries. */
  set(range: Range<K>, value: V): RangeMap<K, V> {
    const { domain, list } = RangeMap.of([[range, value]], this.size ? this.domain : undefined);
    return list[0] ? new RangeMap(domain, overlay(domain, this.list, list)) : this;
  }

  /** A new map with no value anywhere in `range`. */
  delete(range: Range<K>): RangeMap<K, V> {
    const { list } = this.set(range, undefined as V);
    return new RangeMap(
      this.domain,
      list.filter((entry) => entry[0] !== range),
    );
  }

  /** The entries, in order. Neighbours with equal values stay apart. */
  *entries(): IterableIterator<[range: Range<K>, value: V]> {
    for (const entry of this.list) yield [...entry];
  }

  /** The same as `entries`. */
  [Symbol.iterator](): IterableIterator<[range: Range<K>, value: V]> {
    return this.entries();
  }

  /** The entries as `{[0, 7) => "night"}`, for people to read. */
  toString(showValue: (value: V) => string = show): string {
    return `{${this.list.map(([range, value]) => `${range} => ${showValue(value)}`).join(', ')}}`;
  }

  /** The plain data that `RangeMap.fromJSON` reads. */
  toJSON(): RangeMapJSON<V> {
    return {
      domain: this.domain.name,
      entries: this.list.map(([range, value]) => ({ ...writeBounds(range), value })),
    };
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](
    depth: number,
    options: object,
    inspect: (value: unknown, options: object) => string,
  ): string {
    return `Range${inspect(new Map(this), { ...options, depth })}`;
  }
}
