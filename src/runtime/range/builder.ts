import { show } from '../text/show.js';
import { combine, fromColumns, fromSpans, UNION } from '../domain/cut-table.js';
import { ABOVE, BELOW } from '../domain/cut.js';
import { isNumeric } from '../domain/domains.js';
import { fail } from '../domain/errors.js';
import { Gatherer } from './gatherer.js';
import { RangeSet } from './range-set.js';
import { Range } from './range.js';

/** What a set is built from: a range, another set, or a `[lower, upper]` pair with both included. */
export type Part<T> = Range<T> | RangeSet<T> | readonly [lower: T, upper: T];

/**
 * Collects ranges one by one for a `RangeSet`, and sorts them once, in `build`.
 *
 * @example
 * ```ts
 * import { integers, RangeSet, type RangeSetBuilder } from 'ts-subrange';
 *
 * const builder: RangeSetBuilder<number> = RangeSet.builder(integers);
 * for (const page of [3, 1, 2, 7]) builder.add([page, page]);
 * builder.build().toString(); // '1..3 | 7'
 * ```
 */
export interface RangeSetBuilder<T> {
  /** Adds a range, a set or a closed `[lower, upper]` pair, in constant time for each piece. */
  add(part: Part<T>): this;
  /** The set of all that was added so far. The builder stays usable. */
  build(): RangeSet<T>;
}

export class Builder<T> extends Gatherer<T> implements RangeSetBuilder<T> {
  /** Bounded ranges of numbers, as columns: one pair of them for each kind of edges. */
  readonly #columns: [starts: number[], ends: number[], startSide: number, endSide: number][] = [];
  readonly #others: Range<T>[] = [];

  add(part: Part<T>): this {
    const domain = this.settled;
    if (part instanceof RangeSet) {
      this.accepts(part.span());
      for (const range of part.ranges) this.add(range);
    } else if (Array.isArray(part)) {
      if (part.length !== 2) fail('invalid-value', `[${part.map(show)}] is not a pair`, part);
      const lower = part[0];
      const upper = part[1];
      if (
        isNumeric(domain) &&
        domain!.is(lower) &&
        domain!.is(upper) &&
        lower <= upper &&
        lower !== domain!.min &&
        upper !== domain!.max
      ) {
        // An ordinary pair of numbers needs no Range object.
        if (domain!.next) this.#push(lower + 0, upper + 1, BELOW, BELOW);
        else this.#push(lower + 0, upper + 0, BELOW, ABOVE);
      } else this.add(Range.closed<T>(lower, upper, domain!));
    } else if (this.accepts(part as Range<T>)) {
      const { low, high, lowSide, highSide, domain } = part as Range<T>;
      if (isNumeric(domain) && lowSide & highSide & 1) {
        this.#push(low as number, high as number, lowSide, highSide);
      } else this.#others.push(part as Range<T>);
    }
    return this;
  }

  build(): RangeSet<T> {
    const { domain } = this;
    return new RangeSet(
      domain,
      this.#columns.reduce(
        (table, columns) => {
          const next = fromColumns(...columns) as typeof table;
          return table.sides.length ? combine(domain, table, next, UNION) : next;
        },
        fromSpans(domain, this.#others),
      ),
    );
  }

  #push(start: number, end: number, startSide: number, endSide: number): void {
    const columns = (this.#columns[(startSide & 2) + ((endSide & 2) >> 1)] ??= [
      [],
      [],
      startSide,
      endSide,
    ]);
    columns[0].push(start);
    columns[1].push(end);
  }
}
