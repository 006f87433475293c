// released.json holds what version 0.1.0 wrote, and what it meant by it. It must never change.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { RangeSet, Range, Sequence } from '../../src/index.js';

const released = JSON.parse(readFileSync(new URL('released.json', import.meta.url), 'utf8'));

test.each<any>(released.sequences)('the sequence $text', ({ text, size, elements }) => {
  const sequence = Sequence.parse(text);
  expect([`${sequence.size}`, [...sequence.take(6)].map(String)]).toEqual([size, elements]);
  expect(`${sequence}`).toBe(text);
});

test('an old linspace keeps its old middle', () => {
  expect(Sequence.parse('-1..1 by ~0.02040816326530612').at(49)).toBe(-1.1102230246251565e-16);
});

const plain = (bound: unknown) =>
  bound === undefined ? null : bound instanceof Date ? bound.getTime() : String(bound);

test.each<any>(released.ranges)('the range or set $text', ({ text, json, pieces }) => {
  const type = json.ranges ? RangeSet : Range;
  for (const value of [type.parse(text), type.fromJSON(json)]) {
    const { ranges } = RangeSet.of([value]);
    expect(ranges.map(({ lower, upper, edges }) => [plain(lower), plain(upper), edges])).toEqual(
      pieces,
    );
    expect([`${value}`, value.toJSON()]).toEqual([text, json]);
  }
});
