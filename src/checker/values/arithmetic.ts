// Operations on numbers that the standard defines exactly. Rounding never swaps the order of two
// results, so computing at the ends with real doubles gives the true ends.
import { doubleBefore } from './intervals.js';
import {
  cornersOf,
  isOrdinary,
  mapPairs,
  mapPieces,
  point,
  spanning,
  type Piece,
} from './pieces.js';
import type { Value } from './value.js';

export type Unary = (a: Value) => Value;
export type Binary = (a: Value, b: Value) => Value;

type Wholeness = 'kept' | 'made' | 'lost';

const unary =
  (apply: (a: number) => number, wholeness: Wholeness): Unary =>
  (value) =>
    mapPieces(value, ({ min, max, isWhole }) =>
      spanning([apply(min), apply(max)], wholeness === 'made' || (wholeness === 'kept' && isWhole)),
    );

const binary =
  (apply: (a: number, b: number) => number, wholeness: Wholeness): Binary =>
  (left, right) =>
    mapPairs(left, right, (a, b) =>
      spanning(cornersOf(a, b, apply), wholeness === 'kept' && a.isWhole && b.isWhole),
    );

export const add: Binary = binary((a, b) => a + b, 'kept');
export const subtract: Binary = binary((a, b) => a - b, 'kept');
export const multiply: Binary = binary((a, b) => a * b, 'kept');
export const divide: Binary = (left, right) =>
  mapPairs(left, right, (a, b) =>
    spanning(
      cornersOf(a, b, (x, y) => x / y),
      a.isWhole && b.min === b.max && Math.abs(b.min) === 1,
    ),
  );
export const negate: Unary = unary((a) => -a, 'kept');
export const square: Unary = unary((a) => a * a, 'kept');
export const abs: Unary = unary(Math.abs, 'kept');
export const sqrt: Unary = unary(Math.sqrt, 'lost');
export const fround: Unary = unary(Math.fround, 'kept');
export const sign: Unary = unary(Math.sign, 'made');
export const floor: Unary = unary(Math.floor, 'made');
export const ceil: Unary = unary(Math.ceil, 'made');
export const round: Unary = unary(Math.round, 'made');
export const trunc: Unary = unary(Math.trunc, 'made');

/** The result is a member of one piece or the other, and is whole if that piece is. */
const picking =
  (pick: (a: number, b: number) => number): Binary =>
  (left, right) =>
    mapPairs(left, right, (a, b) => {
      const all = spanning(cornersOf(a, b, pick), false);
      if (Number.isNaN(all.min)) return all;
      return [a, b].flatMap(({ min, max, isWhole }) => {
        const part = { min: Math.max(min, all.min), max: Math.min(max, all.max), isWhole };
        return part.min <= part.max ? part : [];
      });
    });

export const min: Binary = picking(Math.min);
export const max: Binary = picking(Math.max);

export const magnitudeOf = ({ min, max, isWhole }: Piece): Piece =>
  spanning([Math.abs(min), Math.abs(max)], isWhole);

export const mirrored = ({ min, max, isWhole }: Piece): Piece => ({
  min: -max,
  max: -min,
  isWhole,
});

export const remainder: Binary = (left, right) =>
  mapPairs(left, right, (a, b) => {
    if (!isOrdinary(b) && Math.abs(b.min) !== Infinity) return point(NaN);
    if (!isOrdinary(a) || (a.min === a.max && b.min === b.max)) return point(a.min % b.min);
    const [dividend, divisor] = [magnitudeOf(a), magnitudeOf(b)];
    if (dividend.max < divisor.min) return a;
    const isWhole = a.isWhole && b.isWhole;
    const [low, high] = [dividend.min % divisor.min, dividend.max % divisor.min];
    const isOnePeriod =
      divisor.min === divisor.max && dividend.max - dividend.min < divisor.min && low <= high;
    const size = isOnePeriod
      ? { min: low, max: high, isWhole }
      : { min: 0, max: Math.min(dividend.max, doubleBefore(divisor.max)), isWhole };
    return a.min < 0 ? mirrored(size) : size;
  });
