// The range that a generated program is about, with constants inside and outside it.
import { ranges } from '../flow/generate.js';

const between = (random, low, high) => low + Math.floor(random() * (high - low + 1));

/** From `low` to `high`, every number is in the range, or every integer if `isWhole`. */
const preset = (name, low, high, isWhole, outside, model = ranges[name]) => ({
  name,
  typeArguments: '',
  definition: `@${name}`,
  ...{ low, high, isWhole, outside, ...model },
});

function bounded(low, high, isWhole) {
  const middle = (low + high) / 2;
  return {
    name: isWhole ? 'IntInRange' : 'InRange',
    typeArguments: `<${low}, ${high}>`,
    definition: `@subrange('${isWhole ? `${low}..${high}` : `[${low}, ${high}]`}')`,
    ...{ low, high, isWhole, outside: [low - 1, high + 1, high + 900] },
    has: (x) => x >= low && x <= high && (!isWhole || Number.isInteger(x)),
    tries: [low, low + 1, isWhole ? Math.floor(middle) : middle + 0.25, high - 1, high],
  };
}

/** `a + (b - a) * 1` rounds up to Infinity from the first of these to the second. */
const OVERFLOWING = [3 * 2 ** 970, Number.MAX_VALUE];

export const unboundedRanges = [
  () =>
    preset('NonNegative', 0, 1000, false, [-1, -300], {
      has: (x) => x >= 0 && x < Infinity,
      tries: [0, 0.5, 7, ...OVERFLOWING],
    }),
  () =>
    preset('Positive', 1, 1000, false, [0, -1], {
      has: ranges.Positive.has,
      tries: [5e-324, 0.5, 7, ...OVERFLOWING],
    }),
];

export const boundedRanges = [
  () => preset('Percent', 0, 100, false, [-1, 101, 900]),
  () => preset('UnitInterval', 0, 1, false, [-1, 2, 1.5]),
  () => preset('Uint8', 0, 255, true, [-1, 256, 0.5]),
  () => bounded(1, 6, true),
  (random) => bounded(between(random, -3, 3), between(random, 5, 12), true),
  (random) => bounded(between(random, 0, 1), 500 * between(random, 1, 2), true),
  (random) => bounded(between(random, -1, 1), 10 * between(random, 1, 2), false),
];

export const allRanges = [
  ...boundedRanges,
  ...unboundedRanges,
  () => preset('Int', -100, 1000, true, [0.5, -2.5]),
];

/** Gives a range a `good` constant, which compiles as a bare literal, and a `bad` one. */
export function withConstants(random, range) {
  return {
    ...range,
    good: between(random, range.low, Math.min(range.high, 255)),
    bad: range.outside[between(random, 0, range.outside.length - 1)],
  };
}

/** A condition, in plain comparisons, under which `value` is in the range. */
export const within = ({ isWhole }, value) =>
  `${isWhole ? `Number.isInteger(${value}) && ` : ''}${value} >= $low && ${value} <= $high`;
