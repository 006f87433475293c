import { describe, expect, test } from 'vitest';
import { DisjointRangeError, integers, Range, RangeSet, reals } from '../../../src/index.js';
import { rounds } from '../../support/rounds.js';
import { allSpecs, holds, steps, toRange } from './model.js';

// The model of a range is the list of indexes of the probes that it holds. There is a probe at
// every bound, between bounds, and past both ends, so different ranges have different lists.
describe.each([
  { domain: reals, probes: steps(-1, 4, 0.5) },
  { domain: integers, probes: steps(-2, 5, 1) },
])('every pair of small ranges over $domain.name', ({ domain, probes }) => {
  const indexes = probes.map((_, index) => index);
  const cases = allSpecs(steps(0, rounds(1, 3), 1)).map((spec) => ({
    range: toRange(spec, domain),
    model: indexes.filter((index) => holds(spec, probes[index]!)),
  }));
  const modelOf = (range: Range | RangeSet) => indexes.filter((i) => range.contains(probes[i]));
  const between = (low: number, high: number) => indexes.filter((i) => i >= low && i <= high);
  const isUnbroken = (model: number[]) => model.every((index, at) => index === model[0]! + at);
  const outcome = (operation: () => Range) => {
    try {
      return { whole: true, model: modelOf(operation()) };
    } catch (error) {
      if (!(error instanceof DisjointRangeError)) throw error;
      return { whole: false, model: error.pieces.flatMap(modelOf) };
    }
  };

  test('values', () => {
    for (const { range, model } of cases) {
      expect(modelOf(range)).toEqual(model);
      expect(range.isEmpty).toBe(model.length === 0);
      expect(Range.of(range.lower, range.upper, range.edges, domain).equals(range)).toBe(
        !range.isEmpty,
      );
      if (range.isEmpty) continue;
      expect(probes.map((probe) => range.locate(probe))).toEqual(
        indexes.map((index) => (index < model[0]! ? -1 : index > model.at(-1)! ? 1 : 0)),
      );
      probes.forEach((probe, index) => {
        expect(modelOf(range.extend(probe))).toEqual(
          between(Math.min(index, model[0]!), Math.max(index, model.at(-1)!)),
        );
        expect(modelOf(range.clipLower(probe))).toEqual(model.filter((i) => i >= index));
        expect(modelOf(range.clipUpper(probe))).toEqual(model.filter((i) => i <= index));
        expect(range.contains(range.clamp(probe))).toBe(true);
      });
    }
  });

  test('tests', () => {
    for (const { range: a, model: x } of cases) {
      for (const { range: b, model: y } of cases) {
        const [xLow, xHigh, yLow, yHigh] = [x[0]!, x.at(-1)!, y[0]!, y.at(-1)!];
        const both = x.length > 0 && y.length > 0;
        const expected = {
          encloses: y.every((index) => x.includes(index)),
          overlaps: y.some((index) => x.includes(index)),
          isAdjacentTo: both && (xHigh + 1 === yLow || yHigh + 1 === xLow),
          isBefore: both && xHigh < yLow,
          isAfter: both && xLow > yHigh,
          doesNotExtendLeftOf: both && xLow >= yLow,
          doesNotExtendRightOf: both && xHigh <= yHigh,
          startsWith: both && xLow === yLow,
          endsWith: both && xHigh === yHigh,
          equals: `${x}` === `${y}`,
          compare: Math.sign(both ? xLow - yLow || xHigh - yHigh : x.length - y.length),
        };
        const names = Object.keys(expected) as (keyof typeof expected)[];
        for (const [left, right] of [
          [a, b],
          [RangeSet.of([a]), b],
          [a, RangeSet.of([b])],
        ] as const) {
          expect(
            names.map((name) => left[name](right)),
            `${a} and ${b}`,
          ).toEqual(Object.values(expected));
        }
      }
    }
  });

  test('algebra', () => {
    for (const { range: a, model: x } of cases) {
      for (const { range: b, model: y } of cases) {
        const union = indexes.filter((index) => x.includes(index) || y.includes(index));
        const difference = x.filter((index) => !y.includes(index));
        const span = between(union[0]!, union.at(-1)!);
        expect(
          [
            modelOf(a.intersection(b)),
            outcome(() => a.union(b)),
            outcome(() => a.difference(b)),
            modelOf(a.span(b)),
            modelOf(a.gap(b)),
          ],
          `${a} and ${b}`,
        ).toEqual([
          x.filter((index) => y.includes(index)),
          { whole: isUnbroken(union), model: union },
          { whole: isUnbroken(difference), model: difference },
          span,
          span.filter((index) => !union.includes(index)),
        ]);
      }
    }
  });
});
