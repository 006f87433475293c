// Cuts numbers into pieces on which an operator is monotone, so that its ends tell the result.
import type { Interval } from './intervals.js';
import { coarsened, flagOf, valueOf, type Value } from './value.js';

/** Finite numbers of one sign, or else one of NaN, 0, −0 and the infinities alone. */
export interface Piece extends Interval {
  /** Whether every finite member is an integer. */
  readonly isWhole: boolean;
}

/** How many intervals of each kind an operator takes in and gives out. */
export const MAX_INTERVALS = 8;

export const point = (value: number): Piece => ({
  min: value,
  max: value,
  isWhole: Number.isInteger(value),
});

/** Whether the piece is more than one of the special values. */
export const isOrdinary = ({ min }: Piece): boolean => min !== 0 && Number.isFinite(min);

const SPECIALS = [NaN, -0, Infinity, -Infinity].map((special) => ({
  flag: flagOf(special),
  piece: point(special),
}));

function cut({ min, max }: Interval, isWhole: boolean, pieces: Piece[]): void {
  const least = isWhole ? 1 : Number.MIN_VALUE;
  if (min < 0) pieces.push({ min, max: Math.min(max, -least), isWhole });
  if (min <= 0 && max >= 0) pieces.push(point(0));
  if (max > 0) pieces.push({ min: Math.max(min, least), max, isWhole });
}

export function piecesOf(value: Value): Piece[] {
  const { reals, integers, flags } = coarsened(value, MAX_INTERVALS);
  const pieces: Piece[] = [];
  for (const { flag, piece } of SPECIALS) if (flags & flag) pieces.push(piece);
  for (const interval of reals) cut(interval, false, pieces);
  for (const interval of integers) cut(interval, true, pieces);
  return pieces;
}

/** The results from the least of `ends` to the greatest. An end may be −0 or infinite. */
export const spanning = (ends: readonly number[], isWhole: boolean): Piece => ({
  min: Math.min(...ends),
  max: Math.max(...ends),
  isWhole,
});

/** The value that holds these results. They may cross zero, and hold −0 only as an end. */
export function fromPieces(results: readonly Piece[]): Value {
  const reals: Interval[] = [];
  const integers: Interval[] = [];
  let flags = 0;
  for (const { min, max, isWhole } of results) {
    flags |= flagOf(min) | flagOf(max);
    (isWhole ? integers : reals).push({
      min: Math.max(min, -Number.MAX_VALUE) + 0,
      max: Object.is(max, -0) ? -Number.MIN_VALUE : Math.min(max, Number.MAX_VALUE),
    });
  }
  return coarsened(valueOf({ reals, integers, flags }), MAX_INTERVALS);
}

/** In place of `flatMap`, whose cost shows in `npm run bench -- checker`. */
function collect(results: Piece[], result: Piece | Piece[]): void {
  if (Array.isArray(result)) results.push(...result);
  else results.push(result);
}

export function mapPieces(value: Value, map: (piece: Piece) => Piece | Piece[]): Value {
  const results: Piece[] = [];
  for (const piece of piecesOf(value)) collect(results, map(piece));
  return fromPieces(results);
}

export function mapPairs(a: Value, b: Value, map: (a: Piece, b: Piece) => Piece | Piece[]): Value {
  const rights = piecesOf(b);
  const results: Piece[] = [];
  for (const left of piecesOf(a)) for (const right of rights) collect(results, map(left, right));
  return fromPieces(results);
}

export const cornersOf = (
  a: Piece,
  b: Piece,
  apply: (a: number, b: number) => number,
): number[] => [apply(a.min, b.min), apply(a.min, b.max), apply(a.max, b.min), apply(a.max, b.max)];
