import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as library from '../../../src/index.js';
import {
  assertIn,
  assertInRange,
  isInRange,
  isIntInRange,
  lit,
  OutOfRangeError,
  Port,
  subrange,
} from '../../../src/index.js';
import {
  bigintBound,
  holds,
  integerBound,
  modelOf,
  realBound,
  witnesses,
} from '../../support/model.js';

const hostile = { valueOf: () => expect.fail('coerced'), toString: () => expect.fail('coerced') };
const strangers = [
  NaN,
  Infinity,
  -Infinity,
  '5',
  undefined,
  null,
  true,
  new Number(5),
  [5],
  Symbol('5'),
  hostile,
  Object.create(null),
];

test('guards, assertions and definitions agree with plain comparison', () => {
  const models = fc.oneof(
    modelOf('real', realBound),
    modelOf('integer', integerBound),
    modelOf('bigint', bigintBound),
  );
  fc.assert(
    fc.property(models, (model) => {
      const { kind, min, max, edges } = model;
      const Defined = kind === 'integer' ? subrange.int(min, max) : subrange[kind](min, max, edges);
      for (const value of [...witnesses(model), ...strangers, 5, 5n, -0]) {
        const expected = holds(model, value);
        expect(
          kind === 'integer' ? isIntInRange(value, min, max) : isInRange(value, min, max, edges),
        ).toBe(expected);
        expect(Defined.is(value)).toBe(expected);
        const assert =
          kind === 'integer'
            ? () => assertIn(value, Defined)
            : () => assertInRange(value, min, max, edges);
        if (expected) assert();
        else expect(assert).toThrow(OutOfRangeError);
      }
    }),
  );
});

const probes = [-(2 ** 53), -1, -5e-324, -0, 0, 0.5, 1, Number.MAX_SAFE_INTEGER, 1e300];
test.each([
  ['Int', (x) => x % 1 === 0 && Math.abs(x) < 2 ** 53],
  ['Positive', (x) => x > 0],
  ['Negative', (x) => x < 0],
  ['NonNegative', (x) => x >= 0],
  ['NonPositive', (x) => x <= 0],
  ['NonZero', (x) => x < 0 || x > 0],
])('is%s and its preset', (name, expected) => {
  for (const guard of [library[`is${name}`], library[name].is]) {
    expect(probes.filter(guard)).toEqual(probes.filter(expected));
    expect([...strangers, 1n, -1n].filter(guard)).toHaveLength(0);
  }
});

test('bad bounds are an error that names them', () => {
  expect(() => isInRange(5, 10, 1)).toThrow(/\[10, 1\]/);
  expect(() => isInRange(5, NaN, 1)).toThrow(/NaN/);
  expect(() => isInRange(5, 0, 9, '<>')).toThrow(/<0, 9>/);
  expect(() => isIntInRange(5, 10, 1)).toThrow(/10\.\.1/);
  expect(() => assertInRange(5, 10, 1)).toThrow('the minimum 10 is above the maximum 1');
  expect(() => assertInRange(5, 0, NaN)).toThrow(/NaN/);
  expect(() => assertIn(70000, Port)).toThrow(
    '70000 is above the maximum 65535; expected 0..65535',
  );
});

test('lit returns a finite constant as it is', () => {
  expect([lit(0.5), lit(-0), lit(5n)]).toEqual([0.5, 0, 5n]);
  expect(() => lit(NaN)).toThrow('NaN is not finite');
  expect(() => lit('5')).toThrow('"5" is of the wrong type');
});
