import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  constrain,
  constrainEqual,
  constrainFalse,
  constrainUnequal,
} from '../../../src/checker/values/comparisons.js';
import { falsyPart, truthyPart } from '../../../src/checker/values/conversions.js';
import { describeFound, findViolation } from '../../../src/checker/values/describe.js';
import {
  coarsened,
  exactly,
  integersBetween,
  isWithin,
  join,
  meet,
  numbersBetween,
  withBothZeros,
  without,
} from '../../../src/checker/values/value.js';
import { widen } from '../../../src/checker/values/widen.js';
import { rounds } from '../../support/rounds.js';
import { bigints, holds, numbers } from './samples.js';

const operand = fc.oneof({ weight: 3, arbitrary: numbers }, { weight: 1, arbitrary: bigints });
const forPairs = (check) =>
  fc.assert(fc.property(operand, operand, check), { numRuns: rounds(300, 10_000) });

test('join, meet and without agree with membership', () => {
  forPairs((a, b) => {
    for (const member of [...a.members, ...b.members]) {
      const [inA, inB] = [holds(a.value, member), holds(b.value, member)];
      expect(holds(join(a.value, b.value), member)).toBe(inA || inB);
      expect(holds(meet(a.value, b.value), member)).toBe(inA && inB);
      if (!inA || !inB) expect(holds(without(a.value, b.value), member)).toBe(inA);
      if (inA && !inB) expect(isWithin(a.value, b.value)).toBe(false);
      expect(holds(widen(a.value, b.value, [9, 100]), member)).toBe(true);
      if (inA) expect(holds(coarsened(a.value, 1), member)).toBe(true);
    }
    expect(isWithin(a.value, join(a.value, b.value))).toBe(true);
  });
});

test('a comparison keeps every member that can come out that way', () => {
  const orders = {
    '<': (x, y) => x < y,
    '<=': (x, y) => x <= y,
    '>': (x, y) => x > y,
    '>=': (x, y) => x >= y,
  };
  forPairs((a, b) => {
    const kept = (narrow, x) => expect(holds(narrow, x), `${x}`).toBe(true);
    for (const x of a.members) {
      kept((x ? truthyPart : falsyPart)(a.value), x);
      for (const y of b.members.slice(0, 3)) {
        kept((x === y ? constrainEqual : constrainUnequal)(a.value, b.value), x);
        for (const [order, real] of Object.entries(orders)) {
          kept((real(x, y) ? constrain : constrainFalse)(a.value, order, b.value), x);
        }
      }
    }
  });
});

test('a violation is found whenever a member lies outside, and its witness does', () => {
  forPairs((a, b) => {
    const range = withBothZeros(b.value);
    const violation = findViolation(a.value, b.value);
    if (a.members.some((member) => !holds(range, member))) expect(violation).toBeDefined();
    if (!violation) return;
    expect(holds(withBothZeros(a.value), violation.witness)).toBe(true);
    const isAllWhole = Math.abs(Number(violation.witness)) > 2 ** 52;
    if (!isAllWhole) expect(holds(range, violation.witness)).toBe(false);
  });
});

test.each([
  [integersBetween(2, 13), integersBetween(1, 12), '2..13', '13 is above the maximum 12'],
  [
    numbersBetween(0, 1),
    numbersBetween(5e-324, 1),
    '[0, 1]',
    '0 is at or below the excluded minimum 0',
  ],
  [numbersBetween(1, 6), integersBetween(1, 6), '[1, 6]', '1.5 is not an integer'],
  [join(exactly(NaN), exactly(1)), integersBetween(1, 6), '1 or NaN', 'NaN is in no range'],
  [
    join(exactly(0), numbersBetween(1e-320, 2)),
    numbersBetween(0, 1),
    '[0, 2]',
    '2 is above the maximum 1',
  ],
])('words %#', (value, range, found, sentence) => {
  expect([describeFound(value), findViolation(value, range).sentence]).toEqual([found, sentence]);
});
