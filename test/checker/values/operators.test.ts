import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describe as inWords } from '../../../src/checker/values/describe.js';
import { libraryOperations } from '../../../src/checker/library/arithmetic.js';
import { BUILT_INS } from '../../../src/checker/library/built-ins.js';
import { operations } from '../../../src/checker/values/operators.js';
import { exactly, integersBetween, numbersBetween } from '../../../src/checker/values/value.js';
import * as library from '../../../src/index.js';
import { rounds } from '../../support/rounds.js';
import { bigints, holds, numbers } from './samples.js';

const operators = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => a >>> b,
  '~': (a) => ~a,
  negate: (a) => -a,
  square: (a) => a * a,
  numeric: (a) => a,
  element: (index, a, b) => [a, b][index],
  Number: (a) => Number(a),
  BigInt: (a) => BigInt(a),
};

const combinations = ([first, ...rest]) =>
  first ? first.flatMap((each) => combinations(rest).map((others) => [each, ...others])) : [[]];

/** Whatever the real function gives for members of the operands lies in the abstract result. */
function expectSound(abstract, real, arity, operand) {
  fc.assert(
    fc.property(fc.array(operand, { minLength: arity, maxLength: arity }), (operands) => {
      const result = abstract(...operands.map(({ value }) => value));
      for (const members of combinations(operands.map(({ members }) => members))) {
        let actual;
        try {
          actual = real(...members);
        } catch (error) {
          if (error instanceof RangeError) continue;
          throw error;
        }
        if (!holds(result, actual)) {
          throw new Error(`${members} gives ${actual}, which is not in ${inWords(result)}`);
        }
      }
    }),
    { numRuns: rounds(60, 3000) },
  );
}

describe('on numbers', () => {
  test.each([...operations.keys()])('%s', (name) => {
    const real = operators[name] ?? Math[name.slice('Math.'.length)];
    const arity = name in operators ? real.length : Number(BUILT_INS.get(name).operands) || 3;
    expectSound(operations.get(name), real, arity, numbers);
  });
});

describe('on bigints', () => {
  test.each(Object.keys(operators).filter((name) => name !== '>>>'))('%s', (name) => {
    const real = (a, b, c) => {
      if (/\*\*|<<|>>/.test(name) && (b > 5000n || b < -5000n)) throw new RangeError('too long');
      return operators[name](a, b, c);
    };
    expectSound(operations.get(name), real, operators[name].length, bigints);
  });
});

describe.each([
  ['numbers', numbers],
  ['bigints', bigints],
])("this package's arithmetic on %s", (_, operand) => {
  test.each([...libraryOperations.keys()])('%s', (name) => {
    const arity = name === 'clamp' ? 3 : /^(add|sub|mul|div|rem|mod|min|max)/.test(name) ? 2 : 1;
    expectSound(libraryOperations.get(name), library[name], arity, operand);
  });
});

test.each([
  ['+', [integersBetween(1, 6), integersBetween(1, 6)], '2..12'],
  ['/', [numbersBetween(50, 100), exactly(100)], '[0.5, 1]'],
  ['%', [integersBetween(-100, 100), exactly(7)], '-6..6'],
  ['&', [numbersBetween(-Infinity, Infinity), exactly(255)], '0..255'],
  ['**', [exactly(2), integersBetween(0, 8)], '1..256'],
  ['*', [numbersBetween(1, 1e308), exactly(10)], '[10, inf) or Infinity'],
  ['Math.sqrt', [numbersBetween(-1, -0.5)], 'NaN'],
  ['Math.cos', [numbersBetween(0, 7)], '[-1, 1]'],
])('%s gives no more than it must', (name, operands, expected) => {
  expect(inWords(operations.get(name)(...operands))).toBe(expected);
});
