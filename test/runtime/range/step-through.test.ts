import { expect, test } from 'vitest';
import { integers, ordered, Range, units } from '../../../src/index.js';
import { stepThrough } from '../../../src/runtime/range/step-through.js';

const length = units({ m: 1, cm: 0.01, km: 1000 });

test('numbers, with open ends left out', () => {
  expect([...stepThrough(Range.closed(0, 0.3), 0.1)]).toEqual([0, 0.1, 0.2, 0.3]);
  expect([...stepThrough(Range.open(0, 0.3), 0.1)]).toEqual([0.1, 0.2]);
  expect([...stepThrough(Range.openClosed(0, 0.3), -0.1)]).toEqual([0.3, 0.2, 0.1]);
  expect([...stepThrough(Range.closedOpen(0, 0.3), -0.1)]).toEqual([0.2, 0.1, 0]);
  expect([...stepThrough(Range.above(0), 0.5).take(2)]).toEqual([0.5, 1]);
  expect([...stepThrough(Range.empty(), 1)]).toEqual([]);
});

test('integers and bigints start at the first member', () => {
  expect([...stepThrough(Range.open(0, 7, integers), 2)]).toEqual([1, 3, 5]);
  expect([...stepThrough(Range.closedOpen(0n, 7n), -3n)]).toEqual([6n, 3n, 0n]);
  expect(`${stepThrough(Range.atLeast(0, integers), 1)}`).toBe('0.. by 1');
  expect(`${stepThrough(Range.atMost(0n), -2n)}`).toBe('0n.. by -2n');
  const max = Number.MAX_SAFE_INTEGER;
  expect([...stepThrough(Range.closed(max - 1, max, integers), 1)]).toEqual([max - 1, max]);
});

test('quantities keep the unit of their starting end', () => {
  const posts = stepThrough(Range.closed('0 m', '10000 m', length), '1 km');
  expect([posts.size, posts.at(1), posts.at(-1), posts.at(11)]).toEqual([
    11,
    '1000 m',
    '10000 m',
    undefined,
  ]);
  expect([posts.includes('2 km'), posts.includes('2 m'), posts.includes(2000)]).toEqual([
    true,
    false,
    false,
  ]);
  expect([...posts]).toEqual(posts.toArray());
  expect([...stepThrough(Range.closedOpen('7 cm', '0.28 m', length), '7 cm')]).toEqual([
    '7 cm',
    '14 cm',
    '21 cm',
  ]);
});

test('Dates and domains with distances', () => {
  const days = stepThrough(Range.closedOpen(new Date(0), new Date(2 * 864e5)), 864e5);
  expect([...days]).toEqual([new Date(0), new Date(864e5)]);
  const toBase = (letter: string): number => letter.charCodeAt(0);
  const fromBase = String.fromCharCode as (code: number | bigint) => string;
  const letters = ordered<string>((a, b) => toBase(a) - toBase(b), {
    toBase,
    fromBase,
    min: 'a',
    max: 'e',
  });
  expect([...stepThrough(Range.all(letters), 2)]).toEqual(['a', 'c', 'e']);
});

test('errors', () => {
  expect(() => stepThrough(Range.atMost(0), 1)).toThrow('has no end to start from');
  expect(() => stepThrough(Range.closed(0, 1), 0)).toThrow('the step must not be 0');
  expect(() => stepThrough(Range.empty(), NaN)).toThrow('NaN is not a distance');
  expect(() => Range.closed(1, 5).by(undefined as never)).toThrow('undefined is not a distance');
  expect(() => stepThrough(Range.closed(0, 1, integers), 0.5)).toThrow('safe integer, got 0.5');
  expect(() => stepThrough(Range.closed(0n, 1n), 1 as never)).toThrow('must be a bigint, got 1');
  expect(() => stepThrough(Range.closed('0 m', '1 m', length), '0 km')).toThrow('must not be 0');
  const words = ordered<string>((a, b) => a.localeCompare(b));
  expect(() => stepThrough(Range.closed('a', 'b', words), 1)).toThrow('has no steps');
});
