import { BELOW, isInside } from '../domain/cut.js';
import type { Domain } from '../domain/domain.js';
import { show } from '../text/show.js';
import { DomainCheck } from './domain-check.js';
import { blend, joinNeighbours, overlay, type Entry } from './entries.js';
import { foldPairwise } from './fold-pairwise.js';
import { domainToKeep, readJSON, writeBounds, type RangeSetJSON } from './json.js';
import { Range } from './range.js';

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

/** Each entry that holds anything as a list of its own, once it has passed the check. */
function toLayers<K, V>(entries: Iterable<Entry<K, V>>, check: DomainCheck<K>): Entry<K, V>[][] {
  const layers: Entry<K, V>[][] = [[]];
  for (const [range, value] of entries) if (check.admits(range)) layers.push([[range, value]]);
  return layers;
}

function expectFunction(name: string, value: unknown): void {
  if (typeof value === 'function') return;
  throw new TypeError(`${name} must be a function, got ${show(value)}`);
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
  /** Whether the domain was given, so that no other fits even while the map is empty. */
  readonly #keepsDomain: boolean;

  /** A map of the entries, later ones winning, in O(n log n). */
  static of<K = number, V = unknown>(
    entries: Iterable<readonly [range: Range<K>, value: V]> = [],
    domain?: Domain<K>,
  ): RangeMap<K, V> {
    const check = new DomainCheck(domain);
    const layers = toLayers(entries, check);
    const list = foldPairwise(layers, (under, over) => overlay(check.domain, under, over));
    return new RangeMap(check.domain, list, domain !== undefined);
  }

  /** Reads what `toJSON` writes. The built-in domains need not be given. */
  static fromJSON(json: unknown): RangeMap<number | bigint | Date, unknown>;
  static fromJSON<K>(json: unknown, domain: Domain<K>): RangeMap<K, unknown>;
  static fromJSON(json: unknown, given?: Domain<unknown>): RangeMap<unknown, unknown> {
    const { domain, pairs } = readJSON(json, given, 'entries');
    const { entries } = json as RangeMapJSON<unknown>;
    return RangeMap.of(
      pairs.map(({ start, end }, index) => [new Range(domain, start, end), entries[index]!.value]),
      domainToKeep(domain, given),
    );
  }

  private constructor(domain: Domain<K>, list: readonly Entry<K, V>[], keepsDomain: boolean) {
    if (!Array.isArray(list)) throw new TypeError('use RangeMap.of, not new');
    this.#keepsDomain = keepsDomain;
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
      const [range, value] = this.list[middle]!;
      const cutsBefore = range.countCutsTo(key, BELOW);
      if (isInside(cutsBefore)) return [range, value];
      if (cutsBefore > 0) low = middle + 1;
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
    return this.getEntry(key) !== undefined;
  }

  /** A new map in which all of `range` has `value`. Takes O(n): use `of` for many entries. */
  set(range: Range<K>, value: V): RangeMap<K, V> {
    const check = this.#checkDomain();
    if (!check.admits(range)) return this;
    return this.#withList(check.domain, overlay(check.domain, this.list, [[range, value]]));
  }

  /** A new map with no value anywhere in `range`. */
  delete(range: Range<K>): RangeMap<K, V> {
    const { list } = this.set(range, undefined as V);
    return this.#withList(
      this.domain,
      list.filter(([each]) => each !== range),
    );
  }

  /** As `set`, but where the map has a value already, `combine` gives the new one. */
  merge(range: Range<K>, value: V, combine: (earlier: V, later: V) => V): RangeMap<K, V>;
  /**
   * Merges many entries, or another map, in O(n log n). Entries that overlap one another are
   * combined in their order but in any grouping, so `combine` should be associative, as a sum is.
   */
  merge(
    entries: Iterable<readonly [range: Range<K>, value: V]>,
    combine: (earlier: V, later: V) => V,
  ): RangeMap<K, V>;
  merge(
    ...operands:
      | [range: Range<K>, value: V, combine: (earlier: V, later: V) => V]
      | [entries: Iterable<Entry<K, V>>, combine: (earlier: V, later: V) => V]
  ): RangeMap<K, V> {
    if (operands.length === 3) {
      const [range, value, combine] = operands;
      return this.merge([[range, value]], combine);
    }
    const [entries, combine] = operands;
    expectFunction('combine', combine);
    const check = this.#checkDomain();
    const layers = toLayers(entries, check);
    const blendTwo = (under: readonly Entry<K, V>[], over: readonly Entry<K, V>[]): Entry<K, V>[] =>
      blend(check.domain, under, over, combine);
    return this.#withList(check.domain, blendTwo(this.list, foldPairwise(layers, blendTwo)));
  }

  /** A new map in which entries that touch and have the same value are one. */
  coalesce(isSame: (a: V, b: V) => boolean = Object.is): RangeMap<K, V> {
    expectFunction('isSame', isSame);
    return this.#withList(this.domain, joinNeighbours(this.domain, this.list, isSame));
  }

  /** The entries, in order. Neighbours with equal values stay apart until `coalesce`. */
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

  #checkDomain(): DomainCheck<K> {
    return new DomainCheck(this.#keepsDomain || this.size > 0 ? this.domain : undefined);
  }

  #withList(domain: Domain<K>, list: readonly Entry<K, V>[]): RangeMap<K, V> {
    return new RangeMap(list.length > 0 ? domain : this.domain, list, this.#keepsDomain);
  }
}
