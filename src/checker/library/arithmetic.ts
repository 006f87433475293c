// This package's arithmetic, worked out from its operands. The types that the compiler gives these
// calls are not used, because in a loop it may have inferred them from the first round alone.
import * as numbers from '../values/arithmetic.js';
import type { Binary, Unary } from '../values/arithmetic.js';
import * as bigints from '../values/bigints.js';
import { constrain } from '../values/comparisons.js';
import { toNumeric, type Transfer } from '../values/operators.js';
import {
  ANY_BIGINT,
  bigintsBetween,
  exactly,
  FINITE,
  Flag,
  hasNumbers,
  isWithin,
  join,
  meet,
  NOTHING,
  numbersOf,
  SAFE_INTEGER,
  withBothZeros,
  withoutFlags,
  type Value,
} from '../values/value.js';

const areSafe = (operands: readonly Value[]): boolean =>
  operands.every((operand) => isWithin(numbersOf(operand), SAFE_INTEGER));

/** A result that is not finite throws, as does an unsafe one from safe integers. None is −0. */
const checked =
  (onNumbers: Transfer, onBigints: Transfer, keepsIntegers = true): Transfer =>
  (...operands) => {
    const values = operands.map(toNumeric);
    const allowed = keepsIntegers && areSafe(values) ? SAFE_INTEGER : FINITE;
    const result = values.every(hasNumbers) ? meet(onNumbers(...values), allowed) : NOTHING;
    return join(
      withoutFlags(withBothZeros(result), Flag.negativeZero),
      values.every((value) => value.bigints.length > 0) ? onBigints(...values) : NOTHING,
    );
  };

const onlyBigints: Unary = (value) => meet(value, ANY_BIGINT);

const rounding = (round: Unary): Transfer =>
  checked((value) => meet(round(value), SAFE_INTEGER), onlyBigints);

const folding =
  (combine: Binary): Transfer =>
  (...values) =>
    values.reduce(combine);

const clamping =
  (min: Binary, max: Binary): Transfer =>
  (value, low, high) =>
    min(max(value!, low!), high!);

/** The remainder, moved by one period where its sign is not the divisor's. */
const modulo =
  ({ remainder, add }: Record<'remainder' | 'add', Binary>, zero: Value): Binary =>
  (dividend, divisors) => {
    const side = (toward: '<' | '>'): Value => {
      const divisor = constrain(divisors, toward, zero);
      const rest = remainder(dividend, divisor);
      const moved = add(constrain(rest, toward === '>' ? '<' : '>', zero), divisor);
      const all = join(constrain(rest, `${toward}=`, zero), constrain(moved, `${toward}=`, zero));
      // A result that rounds to the divisor becomes 0.
      return join(constrain(all, toward === '>' ? '<' : '>', divisor), zero);
    };
    return join(side('>'), side('<'));
  };

const bigRoot: Unary = ({ bigints: runs }) =>
  join(
    ...runs.map(({ min, max }) => {
      const [low, high] = [min, max].map((bound) => Math.sqrt(Math.max(Number(bound), 0)));
      // Past 2⁵² the square root of a double no longer tells that of the bigint.
      const slack = (root: number): number => (root < 2 ** 26 ? 0 : 1 + root * 1e-15);
      const least = Math.min(low!, 1e150);
      return bigintsBetween(
        BigInt(Math.floor(least - slack(least))),
        high === Infinity ? high : BigInt(Math.floor(high! + slack(high!))),
      );
    }),
  );

export const libraryOperations: ReadonlyMap<string, Transfer> = new Map([
  ['add', checked(numbers.add, bigints.add)],
  ['subtract', checked(numbers.subtract, bigints.subtract)],
  ['multiply', checked(numbers.multiply, bigints.multiply)],
  ['divide', checked(numbers.divide, bigints.divide, false)],
  ['remainder', checked(numbers.remainder, bigints.remainder)],
  [
    'modulo',
    checked(
      (a, b) => modulo(numbers, exactly(0))(numbersOf(a!), numbersOf(b!)),
      (a, b) => modulo(bigints, exactly(0n))(onlyBigints(a!), onlyBigints(b!)),
    ),
  ],
  ['negate', checked(numbers.negate, bigints.negate)],
  ['abs', checked(numbers.abs, bigints.abs)],
  ['sqrt', checked(numbers.sqrt, bigRoot, false)],
  ['floor', rounding(numbers.floor)],
  ['ceil', rounding(numbers.ceil)],
  ['round', rounding(numbers.round)],
  ['trunc', rounding(numbers.trunc)],
  ['min', checked(folding(numbers.min), folding(bigints.min))],
  ['max', checked(folding(numbers.max), folding(bigints.max))],
  ['clamp', checked(clamping(numbers.min, numbers.max), clamping(bigints.min, bigints.max))],
]);
