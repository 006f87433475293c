// The `Math` functions that the standard lets an engine approximate. Each result is widened far
// past any engine's error. An engine is trusted only not to cross a true bound that is itself a
// double, such as the 1 of a sine, and to give a power of integers exactly while it is safe.
import { magnitudeOf, mirrored, type Binary, type Unary } from './arithmetic.js';
import type { Interval } from './intervals.js';
import {
  cornersOf,
  isOrdinary,
  mapPairs,
  mapPieces,
  point,
  spanning,
  type Piece,
} from './pieces.js';

/** About 64 units in the last place. */
export const TOLERANCE: number = 2 ** -46;

const lowered = (value: number): number =>
  Math.min(value, Number.MAX_VALUE) * (value > 0 ? 1 - TOLERANCE : 1 + TOLERANCE) -
  64 * Number.MIN_VALUE;

/** The results around `ends` that lie within `limits`. One that crosses zero holds −0 too. */
function around(ends: readonly number[], limits: Interval): Piece[] {
  const min = Math.max(lowered(Math.min(...ends)), limits.min);
  const max = Math.min(-lowered(-Math.max(...ends)), limits.max);
  const piece = { min, max, isWhole: false };
  return min < 0 && max >= 0 ? [piece, point(-0)] : [piece];
}

const UNLIMITED: Interval = { min: -Infinity, max: Infinity };

interface Monotone {
  /** Outside it the result is NaN. */
  readonly domain?: Interval;
  /** Points of the graph that are exact, which no result crosses. An infinite `x` is a limit. */
  readonly anchors: readonly (readonly [x: number, y: number])[];
  readonly isFalling?: boolean;
}

function monotone(
  apply: (x: number) => number,
  { domain = UNLIMITED, anchors, isFalling = false }: Monotone,
): Unary {
  const onPiece = (piece: Piece): Piece[] => {
    const [min, max] = [Math.max(piece.min, domain.min), Math.min(piece.max, domain.max)];
    if (!(min <= max)) return [point(NaN)];
    const undefinedPart = piece.min < min || piece.max > max ? [point(NaN)] : [];
    const limits = { ...UNLIMITED };
    for (const [x, y] of anchors) {
      if (isFalling ? max <= x : min >= x) limits.min = Math.max(limits.min, y);
      if (isFalling ? min >= x : max <= x) limits.max = Math.min(limits.max, y);
    }
    const [low, high] = [apply(min), apply(max)];
    const isFixed = min === max && (low === 0 ? !isOrdinary(piece) : !Number.isFinite(low));
    return [...undefinedPart, ...(isFixed ? [point(low)] : around([low, high], limits))];
  };
  return (value) => mapPieces(value, onPiece);
}

/** The standard keeps the inverse functions within the doubles nearest to their true bounds. */
const RIGHT_ANGLE = Math.PI / 2;
const ORIGIN = [0, 0] as const;
const UNIT: Interval = { min: -1, max: 1 };
const logarithm: Monotone = { domain: { min: 0, max: Infinity }, anchors: [[1, 0]] };
const from = (min: number): Interval => ({ min, max: Infinity });

/** A sine or a cosine, which is 1 at `peak` and a whole number of turns from there. */
const wave =
  (apply: (x: number) => number, peak: number): Unary =>
  (value) =>
    mapPieces(value, (piece) => {
      if (!isOrdinary(piece)) return point(apply(piece.min));
      const { min, max } = piece;
      // The margin covers the error of π and of this division, for all but huge angles.
      const passes = (angle: number): boolean =>
        Math.max(-min, max) > 1e6 ||
        Math.ceil((min - angle) / (2 * Math.PI) - 1e-9) <= (max - angle) / (2 * Math.PI) + 1e-9;
      const ends = [apply(min), apply(max)];
      if (passes(peak)) ends.push(1);
      if (passes(peak + Math.PI)) ends.push(-1);
      const keepsSign = ends.every((end) => end > 0) ? 0 : -1;
      return around(ends, { min: keepsSign, max: 1 });
    });

const tan: Unary = (value) =>
  mapPieces(value, (piece) => {
    if (!isOrdinary(piece)) return point(Math.tan(piece.min));
    // No double lies near enough to a pole for its tangent to reach 1e20.
    if (magnitudeOf(piece).max > 1.57) return around([-1e20, 1e20], UNLIMITED);
    const limits = piece.min > 0 ? from(0) : { min: -Infinity, max: -0 };
    return around([Math.tan(piece.min), Math.tan(piece.max)], limits);
  });

const cosh: Unary = (value) =>
  mapPieces(value, (piece) =>
    isOrdinary(piece)
      ? around([Math.cosh(piece.min), Math.cosh(piece.max)], from(1))
      : point(Math.cosh(piece.min)),
  );

// prettier-ignore
export const approximated: Readonly<Record<string, Unary>> = {
  sin: wave(Math.sin, Math.PI / 2),
  cos: wave(Math.cos, 0),
  tan,
  cosh,
  exp: monotone(Math.exp, { anchors: [[-Infinity, 0], [0, 1]] }),
  expm1: monotone(Math.expm1, { anchors: [[-Infinity, -1], ORIGIN] }),
  log: monotone(Math.log, logarithm),
  log2: monotone(Math.log2, logarithm),
  log10: monotone(Math.log10, logarithm),
  log1p: monotone(Math.log1p, { domain: from(-1), anchors: [ORIGIN] }),
  cbrt: monotone(Math.cbrt, { anchors: [[-1, -1], ORIGIN, [1, 1]] }),
  asin: monotone(Math.asin, { domain: UNIT, anchors: [[-1, -RIGHT_ANGLE], ORIGIN, [1, RIGHT_ANGLE]] }),
  acos: monotone(Math.acos, { domain: UNIT, anchors: [[-1, Math.PI], [1, 0]], isFalling: true }),
  atan: monotone(Math.atan, { anchors: [[-Infinity, -RIGHT_ANGLE], ORIGIN, [Infinity, RIGHT_ANGLE]] }),
  sinh: monotone(Math.sinh, { anchors: [ORIGIN] }),
  tanh: monotone(Math.tanh, { anchors: [[-Infinity, -1], ORIGIN, [Infinity, 1]] }),
  asinh: monotone(Math.asinh, { anchors: [ORIGIN] }),
  acosh: monotone(Math.acosh, { domain: from(1), anchors: [[1, 0]] }),
  atanh: monotone(Math.atanh, { domain: UNIT, anchors: [ORIGIN] }),
};

const isNegative = ({ min }: Piece): boolean => min < 0 || Object.is(min, -0);

export const atan2: Binary = (ys, xs) =>
  mapPairs(ys, xs, (y, x) => {
    const corners = cornersOf(y, x, Math.atan2);
    if (corners.some(Number.isNaN)) return point(NaN);
    return around(corners, isNegative(y) ? { min: -Math.PI, max: -0 } : { min: 0, max: Math.PI });
  });

export const hypot: Binary = (left, right) =>
  mapPairs(left, right, (a, b) => {
    const corners = cornersOf(a, b, Math.hypot);
    if (corners.some(Number.isNaN)) return point(NaN);
    const isInfinite = [a, b].some(({ min }) => Math.abs(min) === Infinity);
    return isInfinite ? point(Infinity) : around(corners, from(0));
  });

/** Powers of a base that is not negative. They are monotone in each operand, for a given other. */
function powersOfMagnitude(base: Piece, exponent: Piece): Piece[] {
  const corners = cornersOf(base, exponent, Math.pow);
  if (!isOrdinary(base) || !isOrdinary(exponent)) {
    const isUndefined = Math.abs(exponent.min) === Infinity && base.min <= 1 && base.max >= 1;
    return [...corners, ...(isUndefined ? [NaN] : [])].map(point);
  }
  if (base.isWhole && exponent.isWhole && exponent.min > 0 && Math.max(...corners) <= 2 ** 53) {
    return [spanning(corners, true)];
  }
  const [isAtMostOne, isAtLeastOne] =
    exponent.min > 0 ? [base.max <= 1, base.min >= 1] : [base.min >= 1, base.max <= 1];
  return around(corners, { min: isAtLeastOne ? 1 : 0, max: isAtMostOne ? 1 : Infinity });
}

export const power: Binary = (bases, exponents) =>
  mapPairs(bases, exponents, (base, exponent) => {
    const sizes = powersOfMagnitude(magnitudeOf(base), exponent);
    if (!isNegative(base) || !isOrdinary(exponent)) return sizes;
    const isSingle = exponent.min === exponent.max;
    if (isSingle && Number.isInteger(exponent.min)) {
      return exponent.min % 2 === 0 ? sizes : sizes.map(mirrored);
    }
    if (isSingle) return isOrdinary(base) ? point(NaN) : sizes;
    const fractional = isOrdinary(base) && !exponent.isWhole ? [point(NaN)] : [];
    return [...sizes, ...sizes.map(mirrored), ...fractional];
  });
