import fc from 'fast-check';
import {
  bigintsBetween,
  exactly,
  join,
  numbersBetween,
} from '../../../src/checker/values/value.js';

// prettier-ignore
const sizes = [
  0, 5e-324, 1e-320, 2.3e-308, 1e-160, 1e-17, 0.1, 0.25, 0.49999999999999994, 0.5, 0.9999999999999999,
  1, 1.0000000000000002, 1.5, Math.PI / 2, 2, 2.5, 3, Math.PI, 5, 7, 8, 10, 15, 16, 23, 31, 32, 33, 53, 100,
  255, 256, 360, 709.8, 1000, 65_535, 1e6, 2 ** 31 - 1, 2 ** 31, 2 ** 32 - 1, 2 ** 32, 2 ** 32 + 5,
  2 ** 52, 2 ** 53 - 1, 2 ** 53, 2 ** 53 + 2, 1e21, 1e160, Number.MAX_VALUE, Infinity,
];

/** The numbers at which operators change their ways. */
export const edges = [...sizes, ...sizes.map((size) => -size)];

const number = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...edges) },
  { weight: 2, arbitrary: fc.integer({ min: -40, max: 40 }) },
  { weight: 1, arbitrary: fc.integer({ min: -4000, max: 4000 }).map((n) => n / 100) },
  { weight: 1, arbitrary: fc.double({ noNaN: true }) },
);

const interval = fc
  .tuple(fc.array(number, { minLength: 2, maxLength: 5 }), fc.boolean())
  .map(([drawn, isWhole]) => {
    const members = drawn.map((each) => (isWhole ? Math.trunc(each) : each) + 0);
    return { members, value: numbersBetween(Math.min(...members), Math.max(...members), isWhole) };
  });

const single = fc
  .oneof(number, fc.constantFrom(NaN, -0, 0))
  .map((member) => ({ members: [member], value: exactly(member) }));

const together = (parts) => ({
  members: parts.flatMap(({ members }) => members),
  value: join(...parts.map(({ value }) => value)),
});

/** A value of the analysis, with some of the numbers that it holds. */
export const numbers = fc
  .array(fc.oneof(interval, interval, single), { minLength: 1, maxLength: 3 })
  .map(together);

const bigint = fc.oneof(
  fc.bigInt({ min: -9n, max: 9n }),
  fc.bigInt({ min: -300n, max: 300n }),
  fc.constantFrom(2n ** 64n, 2n ** 64n - 1n, -(2n ** 63n), 10n ** 40n, 2n ** 53n + 1n),
);

const run = fc
  .tuple(fc.array(bigint, { minLength: 1, maxLength: 4 }), fc.nat(5))
  .map(([members, shape]) => {
    const sorted = members.toSorted((a, b) => (a < b ? -1 : 1));
    const [min, max] = [
      shape === 0 ? -Infinity : sorted[0],
      shape === 1 ? Infinity : sorted.at(-1),
    ];
    return { members, value: bigintsBetween(min, max) };
  });

export const bigints = fc.array(run, { minLength: 1, maxLength: 2 }).map(together);

/** Membership by plain comparisons, with none of the code under test. */
export function holds({ reals, integers, bigints, flags }, member) {
  const within = ({ min, max }) => min <= member && member <= max;
  if (typeof member === 'bigint') return bigints.some(within);
  const special = [NaN, -0, Infinity, -Infinity, undefined, null, true, false].findIndex((each) =>
    Object.is(each, member),
  );
  if (member === undefined && flags & 1024) return true;
  if (special >= 0) return (flags & (1 << special)) !== 0;
  if (typeof member !== 'number') return (flags & (typeof member === 'string' ? 256 : 512)) !== 0;
  return reals.some(within) || (Number.isInteger(member) && integers.some(within));
}
