import fc from 'fast-check';
import { Range, RangeSet, type Domain } from '../../../src/index.js';

export const EDGES = ['[]', '[)', '(]', '()'] as const;

/** A range as written, which plain comparisons can test without the library. */
export interface Spec {
  lower: number | undefined;
  upper: number | undefined;
  edges: (typeof EDGES)[number];
}

export const holds = ({ lower, upper, edges }: Spec, value: number): boolean =>
  (lower === undefined || (edges[0] === '[' ? value >= lower : value > lower)) &&
  (upper === undefined || (edges[1] === ']' ? value <= upper : value < upper));

export const toRange = ({ lower, upper, edges }: Spec, domain: Domain<number>): Range =>
  Range.of(lower, upper, edges, domain);

export const toSet = (specs: Spec[], domain: Domain<number>): RangeSet =>
  RangeSet.of(
    specs.map((spec) => toRange(spec, domain)),
    domain,
  );

/** Every way to write a range with these bounds or none. */
export const allSpecs = (bounds: number[]): Spec[] =>
  [undefined, ...bounds].flatMap((lower) =>
    [...bounds, undefined].flatMap((upper) =>
      lower! > upper! ? [] : EDGES.map((edges) => ({ lower, upper, edges })),
    ),
  );

export const steps = (from: number, to: number, step: number): number[] =>
  Array.from({ length: (to - from) / step + 1 }, (_, index) => from + index * step);

export const specOf = (bound: fc.Arbitrary<number>): fc.Arbitrary<Spec> => {
  const end = fc.option(bound, { nil: undefined, freq: 10 });
  return fc
    .tuple(end, end, fc.constantFrom(...EDGES))
    .map(([a, b, edges]) =>
      a! > b! ? { lower: b, upper: a, edges } : { lower: a, upper: b, edges },
    );
};

/** Mostly short ranges within -20..25, so that sets have several pieces. */
export const smallSpec: fc.Arbitrary<Spec> = fc.oneof(
  { weight: 1, arbitrary: specOf(fc.integer({ min: -20, max: 20 })) },
  {
    weight: 8,
    arbitrary: fc
      .tuple(fc.integer({ min: -20, max: 20 }), fc.nat(5), fc.constantFrom(...EDGES))
      .map(([lower, width, edges]) => ({ lower, upper: lower + width, edges })),
  },
);

export const smallSpecs = fc.array(smallSpec, { maxLength: 8 });

export function thrown(action: () => unknown): any {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}
