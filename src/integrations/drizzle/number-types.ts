import type { Interval } from '../../runtime/text/interval.js';
import { INT32_MAX, INT32_MIN, INT64_MAX, INT64_MIN } from '../postgres/elements/fixed-width.js';

/** The SQL types that can store a definition's values unchanged. `real` would round them. */
export type NumberType = 'smallint' | 'integer' | 'bigint' | 'double precision' | 'numeric';

const integersWithin =
  (least: number | bigint, greatest: number | bigint) =>
  ({ kind, min, max }: Interval): boolean =>
    kind !== 'real' && min >= least && max <= greatest;

/** The types that hold every value of the intervals, the most compact first. */
export function typesFor(intervals: readonly Interval[]): NumberType[] {
  const tests: [NumberType, (interval: Interval) => boolean][] = [
    ['smallint', integersWithin(-32_768, 32_767)],
    ['integer', integersWithin(INT32_MIN, INT32_MAX)],
    ['bigint', integersWithin(INT64_MIN, INT64_MAX)],
    ['double precision', ({ kind }) => kind !== 'bigint'],
    ['numeric', () => true],
  ];
  return tests.filter(([, holds]) => intervals.every(holds)).map(([type]) => type);
}

export const holdsFractions = (type: NumberType): boolean =>
  type === 'double precision' || type === 'numeric';
