import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  abs,
  add,
  ceil,
  clamp,
  divide,
  floor,
  matchRange,
  max,
  min,
  modulo,
  multiply,
  negate,
  OutOfRangeError,
  ParseError,
  remainder,
  round,
  sqrt,
  subtract,
  trunc,
} from '../../../src/index.js';
import { MAX_SAFE } from '../../support/model.js';

test('results are those of the operators', () => {
  const double = fc.double({ min: -1e7, max: 1e7, noNaN: true });
  fc.assert(
    fc.property(
      double,
      double.filter((value) => Math.abs(value) > 1e-200),
      (a, b) => {
        expect(
          [add, subtract, multiply, divide, remainder, min, max].map((operation) =>
            operation(a, b),
          ),
        ).toEqual(
          [a + b, a - b, a * b, a / b, a % b, Math.min(a, b), Math.max(a, b)].map(
            (value) => value + 0,
          ),
        );
        expect([negate, abs, floor, ceil, round, trunc].map((operation) => operation(a))).toEqual(
          [-a, Math.abs(a), Math.floor(a), Math.ceil(a), Math.round(a), Math.trunc(a)].map(
            (value) => value + 0,
          ),
        );
      },
    ),
  );
});

test('bigints have any size', () => {
  fc.assert(
    fc.property(fc.bigInt(), fc.bigInt().filter(Boolean), (a, b) => {
      expect([add(a, b), multiply(a, b), divide(a, b), remainder(a, b), floor(a)]).toEqual([
        a + b,
        a * b,
        a / b,
        a % b,
        a,
      ]);
      expect(modulo(a, b)).toBe(((a % b) + b) % b);
      const root = sqrt(abs(a));
      expect(root * root <= abs(a) && (root + 1n) ** 2n > abs(a)).toBe(true);
    }),
  );
  expect([sqrt(0n), clamp(9n, 0n, 5n), min(1n, 2n), max(1n, 2n)]).toEqual([0n, 5n, 1n, 2n]);
});

test('modulo has the sign of the divisor and stays below it', () => {
  expect([
    modulo(-7, 60),
    modulo(7, -60),
    modulo(-60, 60),
    modulo(-1e-20, 360),
    modulo(-0.5, 1),
  ]).toEqual([53, -53, 0, 0, 0.5]);
});

test('no result is −0', () => {
  const results = [
    multiply(-1, 0),
    add(-0, -0),
    negate(0),
    ceil(-0.5),
    remainder(-4, 2),
    divide(0, -1),
    clamp(-0, -1, 1),
    sqrt(-0),
    multiply(-1e-200, 1e-200),
  ];
  expect(results).toEqual(results.map(() => 0));
});

test('a result that its type cannot hold throws', () => {
  expect(() => add(1e308, 1e308)).toThrow(
    'Infinity is not finite; expected a finite result from add(1e+308, 1e+308)',
  );
  expect(() => add(MAX_SAFE, 1)).toThrow(`expected a safe integer from add(${MAX_SAFE}, 1)`);
  for (const overflow of [
    () => subtract(-MAX_SAFE, 1),
    () => multiply(1e8, 1e8),
    () => floor(1e300),
    () => divide(1, 5e-324),
    () => min(NaN, 1),
    () => max(1, NaN),
    () => clamp(NaN, 0, 1),
    () => clamp(0, NaN, 1),
    () => clamp(0, 0, NaN),
    () => abs(-Infinity),
    () => modulo(Infinity, 5),
  ]) {
    expect(overflow).toThrow(OutOfRangeError);
  }
  expect([add(MAX_SAFE - 1, 1), add(1e300, 1e300), clamp(Infinity, 0, 1)]).toEqual([
    MAX_SAFE,
    2e300,
    1,
  ]);
});

test('JavaScript callers get the errors that the compiler would give', () => {
  expect(() => divide(1, 0)).toThrow('divide(1, 0): the divisor is zero');
  expect(() => modulo(1n, 0n)).toThrow('modulo(1n, 0n): the divisor is zero');
  expect(() => sqrt(-1)).toThrow('sqrt(-1): the value is negative');
  expect(() => clamp(5, 10, 1)).toThrow('clamp(5, 10, 1): the minimum is above the maximum');
  expect(() => add(1, 1n)).toThrow('add(1, 1n): the operands must be all numbers or all bigints');
  expect(() => multiply('2', 3)).toThrow(TypeError);
  expect(() => floor(null)).toThrow(TypeError);
});

describe('matchRange', () => {
  const arms = {
    '..-1': (value) => ['below', value],
    '0': (value) => ['zero', value],
    '1..': (value) => ['above', value],
  };

  test('runs the arm that holds the value', () => {
    expect([-3, -0, 4].map((value) => matchRange(value, arms))).toEqual([
      ['below', -3],
      ['zero', 0],
      ['above', 4],
    ]);
    expect([0.5, NaN].map((value) => matchRange(value, { else: () => 'rest', ...arms }))).toEqual([
      'rest',
      'rest',
    ]);
    expect(matchRange(95, { '90..': () => 'A', '80..': () => 'B' })).toBe('A');
  });

  test('throws where the compiler would have refused', () => {
    expect(() => matchRange(0.5, arms)).toThrow('0.5 is in a gap; expected 0 | ..-1 | 1..');
    expect(() => matchRange(0, Object.create({ ...arms, else: () => 0 }))).toThrow(OutOfRangeError);
    expect(() => matchRange(0, { ...arms, '1..x': () => 0 })).toThrow(ParseError);
  });
});
