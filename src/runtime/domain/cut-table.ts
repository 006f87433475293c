import { compareCutParts, isInside, mergeCutPairs, type Cut, type CutPair } from './cut.js';
import type { Domain } from './domain.js';
import { isNumeric, reals } from './domains.js';

/**
 * The cuts of a set in order, as two columns. Numbers go in a `Float64Array`, where a missing value
 * reads as NaN.
 */
export interface CutTable<T> {
  readonly values: Column<T>;
  readonly sides: Int8Array;
}

interface Column<T> {
  [index: number]: T | undefined;
  slice(start: number, end: number): Column<T>;
}

const allocate = <T>(domain: Domain<T>, size: number): CutTable<T> => ({
  values: (isNumeric(domain) ? new Float64Array(size) : []) as Column<T>,
  sides: new Int8Array(size),
});

const trim = <T>({ values, sides }: CutTable<T>, size: number): CutTable<T> => ({
  values: values.slice(0, size),
  sides: sides.slice(0, size),
});

export const readCut = <T>({ values, sides }: CutTable<T>, index: number): Cut<T> => ({
  value: Number.isNaN(values[index]) ? undefined : values[index],
  side: sides[index]!,
});

export function writeCut<T>({ values, sides }: CutTable<T>, index: number, cut: Cut<T>): void {
  values[index] = cut.value;
  sides[index] = cut.side;
}

/**
 * The union of numeric ranges that all have the same edges. A union does not depend on which start
 * belongs to which end, so the two are sorted apart and in place, by the native typed-array sort.
 */
export function fromColumns(
  starts: Float64Array,
  ends: Float64Array,
  startSide: number,
  endSide: number,
): CutTable<number> {
  starts.sort();
  ends.sort();
  const table = allocate(reals, 2 * starts.length);
  const { values, sides } = table;
  const joinsAtEqualValue = startSide <= endSide;
  let size = 0;
  let lastEnd = NaN;
  for (let index = 0; index < starts.length; index++) {
    const start = starts[index]!;
    if (start < lastEnd || (joinsAtEqualValue && start === lastEnd)) size--;
    else {
      values[size] = start;
      sides[size++] = startSide;
    }
    lastEnd = ends[index]!;
    values[size] = lastEnd;
    sides[size++] = endSide;
  }
  return trim(table, size);
}

/** The union of any pairs, in O(n log n). */
export function fromCutPairs<T>(domain: Domain<T>, pairs: readonly CutPair<T>[]): CutTable<T> {
  const merged = mergeCutPairs(domain, pairs);
  const table = allocate(domain, 2 * merged.length);
  merged.forEach(({ start, end }, index) => {
    writeCut(table, 2 * index, start);
    writeCut(table, 2 * index + 1, end);
  });
  return table;
}

/** A set operation, by which values it keeps. */
export interface Operation {
  readonly onlyInA: boolean;
  readonly onlyInB: boolean;
  readonly inBoth: boolean;
}

export const UNION: Operation = { onlyInA: true, onlyInB: true, inBoth: true };
export const INTERSECTION: Operation = { onlyInA: false, onlyInB: false, inBoth: true };
export const DIFFERENCE: Operation = { onlyInA: true, onlyInB: false, inBoth: false };
export const SYMMETRIC_DIFFERENCE: Operation = { onlyInA: true, onlyInB: true, inBoth: false };

/** Any set operation, in one pass over both tables. */
export function combine<T>(
  domain: Domain<T>,
  { values: aValues, sides: aSides }: CutTable<T>,
  { values: bValues, sides: bSides }: CutTable<T>,
  { onlyInA, onlyInB, inBoth }: Operation,
): CutTable<T> {
  const aSize = aSides.length;
  const bSize = bSides.length;
  const table = allocate(domain, aSize + bSize);
  const { values, sides } = table;
  let size = 0;
  for (let a = 0, b = 0; a < aSize || b < bSize;) {
    const order =
      a === aSize
        ? 1
        : b === bSize
          ? -1
          : compareCutParts(domain, aValues[a], aSides[a]!, bValues[b], bSides[b]!);
    if (order <= 0) a++;
    if (order >= 0) b++;
    const isKept = isInside(a) ? (isInside(b) ? inBoth : onlyInA) : isInside(b) && onlyInB;
    if (isKept !== isInside(size)) {
      values[size] = order > 0 ? bValues[b - 1] : aValues[a - 1];
      sides[size++] = order > 0 ? bSides[b - 1]! : aSides[a - 1]!;
    }
  }
  return trim(table, size);
}

/** How many cuts lie at or before the given one, by binary search. */
export function countCutsTo<T>(
  domain: Domain<T>,
  { values, sides }: CutTable<T>,
  value: T | undefined,
  side: number,
): number {
  let low = 0;
  let high = sides.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (compareCutParts(domain, values[middle], sides[middle]!, value, side) > 0) high = middle;
    else low = middle + 1;
  }
  return low;
}
