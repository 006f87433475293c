import * as fc from 'fast-check';
import type { Interval } from '../../runtime/text/interval.js';
import { nextDouble } from '../../runtime/refine/next-double.js';
import { toExtent } from '../../runtime/refine/extent.js';
import type { Numeric } from '../../types/digits/literal.js';
import { noBias } from './versions.js';

/** The arbitraries of one unbroken piece of a definition. */
export interface Piece {
  /** The least and the greatest value that is generated. */
  readonly ends: readonly [Numeric, Numeric];
  /** Every value between the ends. It does the shrinking. */
  readonly whole: fc.Arbitrary<Numeric>;
  /** The same values, weighted towards the ends and towards ordinary sizes. */
  readonly weighted: fc.Arbitrary<Numeric>;
}

/** How far bigints go on a side with no bound. */
const BIGINT_REACH = 2n ** 256n;
/** Values within this distance of zero, or of the end nearest to zero, are of ordinary size. */
const ORDINARY = 1000;

const clamp = <Value extends Numeric>(value: Value, min: Value, max: Value): Value =>
  value < min ? min : value > max ? max : value;

function weigh<Value extends Numeric>(
  min: Value,
  max: Value,
  whole: fc.Arbitrary<Value>,
  special: readonly Value[],
  ...spreads: fc.Arbitrary<Value>[]
): Piece {
  const weighted = fc.oneof(
    { weight: 4, arbitrary: fc.constantFrom(min, max) },
    { weight: 2, arbitrary: fc.constantFrom(...special.map((value) => clamp(value, min, max))) },
    ...[whole, ...spreads].map((arbitrary) => ({ weight: 12 / (spreads.length + 1), arbitrary })),
  );
  return { ends: [min, max], whole, weighted };
}

function bigintPiece(low: Numeric, high: Numeric): Piece {
  const anchor = BigInt(clamp<Numeric>(0n, low, high));
  const min = typeof low === 'bigint' ? low : anchor - BIGINT_REACH;
  const max = typeof high === 'bigint' ? high : anchor + BIGINT_REACH;
  const near = (sign: number): bigint => clamp(anchor + BigInt(sign * ORDINARY), min, max);
  const special = [min + 1n, max - 1n, 0n];
  return weigh(min, max, fc.bigInt(min, max), special, fc.bigInt(near(-1), near(1)));
}

function numberPiece(interval: Interval): Piece {
  const { first, last, kind } = toExtent(interval);
  const [min, max] = [Number(first), Number(last)];
  const inwards = (value: number, direction: number): number =>
    kind === 'integer' ? value + direction : nextDouble(value, direction);
  const anchor = clamp(0, min, max);
  const nearMin = clamp(anchor - ORDINARY, min, max);
  const nearMax = clamp(anchor + ORDINARY, min, max);
  const special = [inwards(min, 1), inwards(max, -1), 0];
  if (kind === 'integer') {
    const ordinary = fc.integer({ min: nearMin, max: nearMax });
    return weigh(min, max, fc.integer({ min, max }), special, ordinary);
  }

  // fc.double is even over bit patterns, so nearly all of its values in [0, 1] are tiny.
  const evenly = (from: number, to: number): fc.Arbitrary<number> =>
    noBias(fc.nat(1e9)).map(
      (parts) => clamp(from * (1 - parts / 1e9) + to * (parts / 1e9), min, max) + 0,
    );
  const whole = fc.double({ min, max, noNaN: true }).map(
    (value) => value + 0,
    (value) => value as number,
  );
  return weigh(min, max, whole, special, evenly(nearMin, nearMax), evenly(min, max));
}

export const pieceOf = (interval: Interval): Piece =>
  interval.kind === 'bigint' ? bigintPiece(interval.min, interval.max) : numberPiece(interval);
