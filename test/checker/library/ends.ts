// The numbers at which an entry of the table of limits is tried, and what the table says of each.
import type { Limit } from '../../../src/checker/library/limits.js';
import { doubleAfter, doubleBefore } from '../../../src/checker/values/intervals.js';
import { includes } from '../../../src/checker/values/value.js';

/** The length of every buffer and view that an offset is tried on. */
export const BYTES = 16;

/** For these, the largest number that the table takes would be a size that no machine has the memory for. */
const isSize = (name: string, { role }: Limit) =>
  ['a length', 'a size'].includes(role) && name !== 'Array' && name !== 'Array#length';

export function endsOf(name: string, limit: Limit): (number | bigint)[] {
  const spans = limit.bytes ? [[0, BYTES - limit.bytes] as const] : limit.spans;
  const near = (end: number | bigint, step: number): (number | bigint)[] => {
    if (typeof end === 'bigint') return [end, end + BigInt(step)];
    if (!Number.isFinite(end)) return [step * Number.MAX_VALUE];
    const [outward, inward] = step < 0 ? [doubleBefore, doubleAfter] : [doubleAfter, doubleBefore];
    return [end, outward(end), end + step / 2, inward(end + step), end + step];
  };
  const ends = spans.flatMap(([min, max]) => [...near(min, -1), ...near(max, 1)]);
  if (typeof ends[0] === 'bigint') return ends;
  const all = [...new Set([...ends, Number(spans[0][0]) + 0.5, NaN, Infinity, -Infinity])];
  return all.filter((each) => !(isSize(name, limit) && Number(each) > BYTES && takes(limit, each)));
}

export const takes = ({ values, bytes }: Limit, number: number | bigint) =>
  includes(values, number) && (!bytes || (Math.trunc(Number(number)) || 0) + bytes <= BYTES);

/** Such as `String#repeat 0` and `Response 1 status`. */
export const keyOf = (name: string, { at, option }: Limit) =>
  [name, at, option].filter((each) => each !== undefined).join(' ');
