import { expect, test } from 'vitest';
import { integers, ordered, Range, units } from '../../../src/index.js';

const length = units({ m: 1, cm: 0.01, km: 1000 });

test('numbers, with open ends left out', () => {
  expect([...Range.closed(0, 0.3).by(0.1)]).toEqual([0, 0.1, 0.2, 0.3]);
  expect([...Range.open(0, 0.3).by(0.1)]).toEqual([0.1, 0.2]);
  expect([...Range.openClosed(0, 0.3).by(-0.1)]).toEqual([0.3, 0.2, 0.1]);
  expect([...Range.closedOpen(0, 0.3).by(-0.1)]).toEqual([0.2, 0.1, 0]);
  expect([...Range.above(0).by(0.5).take(2)]).toEqual([0.5, 1]);
  expect([...Range.empty().by(1)]).toEqual([]);
});

test('integers and bigints start at the first member', () => {
  expect([...Range.open(0, 7, integers).by(2)]).toEqual([1, 3, 5]);
  expect([...Range.closedOpen(0n, 7n).by(-3n)]).toEqual([6n, 3n, 0n]);
  expect(`${Range.atLeast(0, integers).by(1)}`).toBe('0.. by 1');
  expect(`${Range.atMost(0n).by(-2n)}`).toBe('0n.. by -2n');
  const max = Number.MAX_SAFE_INTEGER;
  expect([...Range.closed(max - 1, max, integers).by(1)]).toEqual([max - 1, max]);
});

test('quantities keep the unit of their starting end', () => {
  const posts = Range.closed('0 m', '10000 m', length).by('1 km');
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
  expect([...Range.closedOpen('7 cm', '0.28 m', length).by('7 cm')]).toEqual([
    '7 cm',
    '14 cm',
    '21 cm',
  ]);
});

test('Dates and domains with distances', () => {
  const days = Range.closedOpen(new Date(0), new Date(2 * 864e5)).by(864e5);
  expect([...days]).toEqual([new Date(0), new Date(864e5)]);
  const toBase = (letter: string): number => letter.charCodeAt(0);
  const fromBase = String.fromCharCode as (code: number | bigint) => string;
  const letters = ordered<string>((a, b) => toBase(a) - toBase(b), {
    toBase,
    fromBase,
    min: 'a',
    max: 'e',
  });
  expect([...Range.all(letters).by(2)]).toEqual(['a', 'c', 'e']);
});

test('errors', () => {
  expect(() => Range.atMost(0).by(1)).toThrow('has no end to start from');
  expect(() => Range.closed(0, 1).by(0)).toThrow('the step must not be 0');
  expect(() => Range.empty().by(NaN)).toThrow('NaN is not a distance');
  expect(() => Range.closed(1, 5).by(undefined as never)).toThrow('undefined is not a distance');
  expect(() => Range.closed(0, 1, integers).by(0.5)).toThrow('safe integer, got 0.5');
  expect(() => Range.closed(0n, 1n).by(1 as never)).toThrow('must be a bigint, got 1');
  expect(() => Range.closed('0 m', '1 m', length).by('0 km')).toThrow('must not be 0');
  const words = ordered<string>((a, b) => a.localeCompare(b));
  expect(() => Range.closed('a', 'b', words).by(1)).toThrow('has no steps');
});
