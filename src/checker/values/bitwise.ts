// The operators that first convert their operands to 32-bit integers.
import type { Binary, Unary } from './arithmetic.js';
import { cornersOf, fromPieces, piecesOf, point, spanning, type Piece } from './pieces.js';
import { integersBetween, type Value } from './value.js';

const WORD = 2 ** 32;
const whole = (min: number, max: number): Piece => ({ min, max, isWhole: true });
const INT32 = whole(-(2 ** 31), 2 ** 31 - 1);
const isSingle = ({ min, max }: Piece): boolean => min === max;

/** The integers that `convert` gives, which wraps them into `all`, a run of some power of two. */
function wrapped(value: Value, convert: (value: number) => number, all: Piece): Piece[] {
  const period = all.max - all.min + 1;
  const results = piecesOf(value).flatMap(({ min, max }) => {
    if (!Number.isFinite(min)) return point(0);
    if (Math.trunc(max) - Math.trunc(min) >= period) return all;
    const [first, last] = [convert(min), convert(max)];
    return first <= last ? whole(first, last) : [whole(first, all.max), whole(all.min, last)];
  });
  return piecesOf(fromPieces(results));
}

const signed = (value: Value): Piece[] => wrapped(value, (each) => each | 0, INT32);
const unsigned = (value: Value): Piece[] =>
  wrapped(value, (each) => each >>> 0, whole(0, WORD - 1));
const counts = (value: Value): Piece[] => wrapped(value, (each) => each & 31, whole(0, 31));

/** So many pairs of operands are computed one by one: `(big ? 4 : 5) & 3` is 0 or 1. */
const MAX_PAIRS = 32;

const countOf = (pieces: readonly Piece[]): number =>
  pieces.reduce((count, { min, max }) => count + max - min + 1, 0);

const pointsOf = ({ min, max }: Piece): Piece[] =>
  Array.from({ length: max - min + 1 }, (_, index) => point(min + index));

function pairs(lefts: Piece[], rights: Piece[], map: (a: Piece, b: Piece) => Piece): Value {
  const count = countOf(lefts) * countOf(rights);
  if (count > 1 && count <= MAX_PAIRS)
    [lefts, rights] = [lefts.flatMap(pointsOf), rights.flatMap(pointsOf)];
  return fromPieces(lefts.flatMap((a) => rights.map((b) => map(a, b))));
}

/** The least run of ones that is not below `value`. */
const onesCovering = (value: number): number => 2 ** (32 - Math.clz32(value)) - 1;
const inverted = ({ min, max }: Piece): Piece => whole(~max, ~min);

function andOf(a: Piece, b: Piece): Piece {
  if (isSingle(a) && isSingle(b)) return point(a.min & b.min);
  if (a.min < 0 && b.min < 0) return inverted(orOf(inverted(a), inverted(b)));
  return whole(0, Math.min(a.min < 0 ? Infinity : a.max, b.min < 0 ? Infinity : b.max));
}

function orOf(a: Piece, b: Piece): Piece {
  if (a.max === 0) return b;
  if (b.max === 0) return a;
  if (isSingle(a) && isSingle(b)) return point(a.min | b.min);
  if (a.min < 0 || b.min < 0) return inverted(andOf(inverted(a), inverted(b)));
  return whole(Math.max(a.min, b.min), Math.min(a.max + b.max, onesCovering(a.max | b.max)));
}

function xorOf(a: Piece, b: Piece): Piece {
  if (isSingle(a) && isSingle(b)) return point(a.min ^ b.min);
  if (a.min < 0) return inverted(xorOf(inverted(a), b));
  if (b.min < 0) return inverted(xorOf(a, inverted(b)));
  return a.max === 0 || b.max === 0 ? orOf(a, b) : whole(0, orOf(a, b).max);
}

export const and: Binary = (a, b) => pairs(signed(a), signed(b), andOf);
export const or: Binary = (a, b) => pairs(signed(a), signed(b), orOf);
export const xor: Binary = (a, b) => pairs(signed(a), signed(b), xorOf);
export const not: Unary = (a) => fromPieces(signed(a).map(inverted));

/** `x & -x`, the lowest bit that is set in `x`. */
export const lowestBit: Unary = (x) =>
  fromPieces(
    signed(x).flatMap((piece) => {
      if (isSingle(piece)) return point(piece.min & -piece.min);
      const size = Math.min(Math.max(-piece.min, piece.max), INT32.max);
      const bits = whole(1, 2 ** (31 - Math.clz32(size)));
      return piece.min === INT32.min ? [bits, point(INT32.min)] : bits;
    }),
  );

/** A product, which is any 32-bit integer once it may overflow. */
function productOf(a: Piece, b: Piece): Piece {
  if (isSingle(a) && isSingle(b)) return point(Math.imul(a.min, b.min));
  const corners = cornersOf(a, b, (x, y) => x * y + 0);
  return corners.every((each) => each === (each | 0)) ? spanning(corners, true) : INT32;
}

export const imul: Binary = (a, b) => pairs(signed(a), signed(b), productOf);

export const shiftLeft: Binary = (a, b) =>
  pairs(signed(a), counts(b), (bits, { min, max }) => productOf(bits, whole(2 ** min, 2 ** max)));

const shiftedDown = (bits: Piece, count: Piece): Piece =>
  spanning(
    cornersOf(bits, count, (x, places) => Math.floor(x / 2 ** places)),
    true,
  );

export const shiftRight: Binary = (a, b) => pairs(signed(a), counts(b), shiftedDown);
export const shiftRightUnsigned: Binary = (a, b) => pairs(unsigned(a), counts(b), shiftedDown);

export const clz32: Unary = (a) =>
  fromPieces(unsigned(a).map(({ min, max }) => whole(Math.clz32(max), Math.clz32(min))));

export const ANY_INT32: Value = integersBetween(INT32.min, INT32.max);
