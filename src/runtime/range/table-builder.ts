import { combine, fromColumns, fromCutPairs, UNION, type CutTable } from '../domain/cut-table.js';
import { ABOVE, BELOW, isBesideValue } from '../domain/cut.js';
import { integers, isNumeric, reals } from '../domain/domains.js';
import { fail } from '../domain/errors.js';
import { NumberList } from '../domain/number-list.js';
import { show } from '../text/show.js';
import { withoutNegativeZero } from '../text/zero.js';
import { DomainCheck } from './domain-check.js';
import { Range } from './range.js';

/** Bounded ranges of numbers that have the same edges. */
class Columns {
  readonly starts = new NumberList();
  readonly ends = new NumberList();
  readonly startSide: number;
  readonly endSide: number;

  constructor(startSide: number, endSide: number) {
    this.startSide = startSide;
    this.endSide = endSide;
  }

  toTable(): CutTable<unknown> {
    return fromColumns(this.starts.view(), this.ends.view(), this.startSide, this.endSide);
  }
}

/** Whether a value is an integer with another on each side, so that no cut at it is an outer one. */
const isInnerInteger = (value: unknown): value is number =>
  typeof value === 'number' && Number.isInteger(value) && Math.abs(value) < Number.MAX_SAFE_INTEGER;

const isReal = (value: unknown): value is number => Number.isFinite(value);

/** Collects ranges and closed pairs, and sorts them once, into the table of their union. */
export class TableBuilder<T> extends DomainCheck<T> {
  readonly #columns: Columns[] = [];
  readonly #others: Range<T>[] = [];

  addRange(range: Range<T>): void {
    if (!this.admits(range)) return;
    const { low, high, lowSide, highSide, domain } = range;
    if (isNumeric(domain) && isBesideValue(lowSide) && isBesideValue(highSide)) {
      this.#addNumbers(Number(low), Number(high), lowSide, highSide);
    } else this.#others.push(range);
  }

  addPair(pair: readonly T[]): void {
    if (pair.length !== 2) fail('invalid-value', `[${pair.map(show)}] is not a pair`, pair);
    const domain: unknown = this.settled;
    const lower = pair[0]!;
    const upper = pair[1]!;
    // An ordinary pair of numbers needs no Range object.
    if (domain === integers && isInnerInteger(lower) && isInnerInteger(upper) && lower <= upper) {
      this.#addNumbers(lower, upper + 1, BELOW, BELOW);
    } else if (domain === reals && isReal(lower) && isReal(upper) && lower <= upper) {
      this.#addNumbers(lower, upper, BELOW, ABOVE);
    } else this.addRange(Range.closed<T>(lower, upper, this.settled!));
  }

  build(): CutTable<T> {
    const { domain } = this;
    let table = fromCutPairs(domain, this.#others);
    for (const columns of this.#columns) {
      const next = columns.toTable() as CutTable<T>;
      table = table.sides.length > 0 ? combine(domain, table, next, UNION) : next;
    }
    return table;
  }

  #addNumbers(start: number, end: number, startSide: number, endSide: number): void {
    const { starts, ends } = this.#columnsFor(startSide, endSide);
    starts.push(withoutNegativeZero(start));
    ends.push(withoutNegativeZero(end));
  }

  #columnsFor(startSide: number, endSide: number): Columns {
    for (const columns of this.#columns) {
      if (columns.startSide === startSide && columns.endSide === endSide) return columns;
    }
    const columns = new Columns(startSide, endSide);
    this.#columns.push(columns);
    return columns;
  }
}
