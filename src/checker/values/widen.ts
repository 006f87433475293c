// Jumps ahead of a value that grows round after round, so that the analysis of a loop ends.
import { hull, type BigBound, type Interval, type Intervals } from './intervals.js';
import { isWithin, join, NOTHING, valueOf, type Value } from './value.js';

/** Adding 1 stops at 2⁵³. */
const FAR_STOPS = [-(2 ** 53), 2 ** 53];

function stretched<Bound extends BigBound>(
  before: Intervals<Bound>,
  after: Intervals<Bound>,
  stops: readonly Bound[],
): Interval<Bound>[] {
  const [old, grown] = [hull(before), hull(after)];
  if (!old || !grown) return grown ? [grown] : [];
  return [
    {
      min: grown.min < old.min ? stops.findLast((stop) => stop <= grown.min)! : old.min,
      max: grown.max > old.max ? stops.find((stop) => stop >= grown.max)! : old.max,
    },
  ];
}

/** Holds both values. A bound that has moved goes on to the next of the `thresholds`, or past all. */
export function widen(before: Value, after: Value, thresholds: Iterable<number>): Value {
  const both = join(before, after);
  const stops = [...FAR_STOPS, ...thresholds].sort((a, b) => a - b);
  const numberStops = [-Number.MAX_VALUE, ...stops, Number.MAX_VALUE];
  const wholeStops = numberStops.filter(Number.isInteger);
  const bigintStops = (): BigBound[] => [
    -Infinity,
    ...stops.filter(Number.isInteger).map(BigInt),
    Infinity,
  ];
  const hasGrown = (part: Partial<Value>): boolean => !isWithin({ ...NOTHING, ...part }, before);
  const { reals, integers, bigints } = both;
  return valueOf({
    reals: hasGrown({ reals }) ? stretched(before.reals, reals, numberStops) : reals,
    integers: hasGrown({ integers }) ? stretched(before.integers, integers, wholeStops) : integers,
    bigints: hasGrown({ bigints }) ? stretched(before.bigints, bigints, bigintStops()) : bigints,
    flags: both.flags,
  });
}

const MAX_ROUNDS = 8;

/**
 * Holds `start` and all that comes of it by any number of steps. `step` gives what one step makes of
 * some values, or `undefined` if that is not known.
 */
export function inductiveBound(
  start: Value,
  step: (before: Value) => Value | undefined,
): Value | undefined {
  let assumed = start;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const after = step(assumed);
    if (!after) return undefined;
    if (isWithin(after, assumed)) return join(start, after);
    assumed = widen(assumed, after, round < 2 ? [-1, 0, 1] : [0]);
  }
  return undefined;
}
