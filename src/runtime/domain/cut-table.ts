import { mergeSpans, type Cut, type Span } from './cut.js';
import type { Domain } from './domain.js';
import { isNumeric, reals } from './domains.js';

/**
 * The cuts of a set in order, as two columns. Numbers go in a `Float64Array`, where a missing bound
 * reads as NaN.
 */
export interface CutTable<T> {
  readonly bounds: Column<T>;
  readonly sides: Int8Array;
}

interface Column<T> {
  [index: number]: T | undefined;
  slice(start: number, end: number): Column<T>;
}

const allocate = <T>(domain: Domain<T>, size: number): CutTable<T> => ({
  bounds: (isNumeric(domain) ? new Float64Array(size) : []) as Column<T>,
  sides: new Int8Array(size),
});

const trim = <T>({ bounds, sides }: CutTable<T>, size: number): CutTable<T> => ({
  bounds: bounds.slice(0, size),
  sides: sides.slice(0, size),
});

export const readCut = <T>({ bounds, sides }: CutTable<T>, index: number): Cut<T> => [
  Number.isNaN(bounds[index]) ? undefined : bounds[index],
  sides[index]!,
];

export function writeCut<T>({ bounds, sides }: CutTable<T>, index: number, cut: Cut<T>): void {
  [bounds[index], sides[index]] = cut;
}

/**
 * The union of numeric spans that all have the same edges. A union does not depend on which start
 * belongs to which end, so the two are sorted apart, by the native typed-array sort.
 */
export function fromColumns(
  startList: readonly number[],
  endList: readonly number[],
  startSide: number,
  endSide: number,
): CutTable<number> {
  const starts = new Float64Array(startList).sort();
  const ends = new Float64Array(endList).sort();
  const table = allocate(reals, 2 * starts.length);
  const { bounds, sides } = table;
  let size = 0;
  for (let index = 0; index < starts.length; index++) {
    if (size && (starts[index]! - bounds[size - 1]! || startSide - endSide) <= 0) size--;
    else {
      bounds[size] = starts[index];
      sides[size++] = startSide;
    }
    bounds[size] = ends[index];
    sides[size++] = endSide;
  }
  return trim(table, size);
}

/** The union of any spans, in O(n log n). */
export function fromSpans<T>(domain: Domain<T>, spans: readonly Span<T>[]): CutTable<T> {
  const cuts = mergeSpans(domain, spans);
  const table = allocate(domain, cuts.length);
  cuts.forEach((cut, index) => writeCut(table, index, cut));
  return table;
}

// Truth tables for `combine`. Bit 1 keeps what is only in `a`, bit 2 only in `b`, bit 3 in both.
export const UNION = 0b1110;
export const INTERSECTION = 0b1000;
export const DIFFERENCE = 0b0010;
export const SYMMETRIC_DIFFERENCE = 0b0110;

/** Any set operation, in one pass over both tables. */
export function combine<T>(
  domain: Domain<T>,
  { bounds: aBounds, sides: aSides }: CutTable<T>,
  { bounds: bBounds, sides: bSides }: CutTable<T>,
  keep: number,
): CutTable<T> {
  const aSize = aSides.length;
  const bSize = bSides.length;
  const table = allocate(domain, aSize + bSize);
  const { bounds, sides } = table;
  let size = 0;
  for (let a = 0, b = 0; a < aSize || b < bSize;) {
    // A table that has run out gets a side past that of any cut.
    const aSide = a < aSize ? aSides[a]! : 4;
    const bSide = b < bSize ? bSides[b]! : 4;
    const order = (aSide & bSide & 1 && domain.compare(aBounds[a]!, bBounds[b]!)) || aSide - bSide;
    if (order <= 0) a++;
    if (order >= 0) b++;
    // An odd count of cuts passed means inside, in the operands and in the result alike.
    if (((keep >> ((a & 1) | ((b & 1) << 1))) ^ size) & 1) {
      bounds[size] = order > 0 ? bBounds[b - 1] : aBounds[a - 1];
      sides[size++] = order > 0 ? bSide : aSide;
    }
  }
  return trim(table, size);
}

/** How many cuts lie at or before the given one, by binary search. */
export function rank<T>(
  domain: Domain<T>,
  { bounds, sides }: CutTable<T>,
  value: T | undefined,
  side: number,
): number {
  let low = 0;
  let high = sides.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    const other = sides[middle]!;
    if (((other & side & 1 && domain.compare(bounds[middle]!, value!)) || other - side) > 0) {
      high = middle;
    } else low = middle + 1;
  }
  return low;
}
