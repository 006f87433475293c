import { show } from '../text/show.js';
import { combine, fromColumns, fromSpans, UNION, type CutTable } from '../domain/cut-table.js';
import { ABOVE, BELOW } from '../domain/cut.js';
import { isNumeric } from '../domain/domains.js';
import { fail } from '../domain/errors.js';
import { Gatherer } from './gatherer.js';
import { Range } from './range.js';

/** Collects ranges and closed pairs, and sorts them once, into the table of their union. */
export class TableBuilder<T> extends Gatherer<T> {
  /** Bounded ranges of numbers, as columns: one pair of them for each kind of edges. */
  readonly #columns: [starts: number[], ends: number[], startSide: number, endSide: number][] = [];
  readonly #others: Range<T>[] = [];

  add(part: Range<T> | readonly [lower: T, upper: T]): void {
    const domain = this.settled;
    if (Array.isArray(part)) {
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
  }

  build(): CutTable<T> {
    const { domain } = this;
    return this.#columns.reduce(
      (table, columns) => {
        const next = fromColumns(...columns) as typeof table;
        return table.sides.length ? combine(domain, table, next, UNION) : next;
      },
      fromSpans(domain, this.#others),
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
