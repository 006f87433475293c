const SIZE = 10_000;
const PASSES = 200;
const { MAX_SAFE_INTEGER, isFinite, isSafeInteger } = Number;

const values = Array.from({ length: SIZE }, (_, index) => ((index * 7919) % 2001) / 4 - 250);

function loop(operation) {
  return () => {
    let total = 0;
    for (let pass = 0; pass < PASSES; pass++) {
      for (let index = 1; index < SIZE; index++)
        total += operation(values[index - 1], values[index]);
    }
    return total;
  };
}

// The checks that the library makes, written in place.
function inlineAdd(a, b) {
  if (typeof a !== 'number' || typeof b !== 'number') throw new TypeError('not numbers');
  const sum = a + b;
  if (
    !(Math.abs(sum) <= MAX_SAFE_INTEGER) &&
    (!isFinite(sum) || (isSafeInteger(a) && isSafeInteger(b)))
  ) {
    throw new RangeError('out of range');
  }
  return sum + 0;
}

function inlineClamp(value) {
  if (typeof value !== 'number' || value !== value) throw new RangeError('not a number');
  return value < -100 ? -100 : value > 100 ? 100 : value + 0;
}

const workload = (name, ours, inline) => ({
  name: `${name}, 2e6 calls`,
  contenders: {
    'ts-subrange': async () => loop(ours(await import('ts-subrange'))),
    inline: async () => loop(inline),
  },
  targets: [{ against: ['inline'], atMost: 1.5 }],
});

export default [
  workload('add', ({ add }) => add, inlineAdd),
  workload(
    'clamp',
    ({ clamp }) =>
      (value) =>
        clamp(value, -100, 100),
    inlineClamp,
  ),
];
