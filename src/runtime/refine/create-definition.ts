import type { Interval } from '../text/interval.js';
import { formatInterval } from '../text/format-interval.js';
import { readNumber } from '../text/read-number.js';
import { extentOf, testOf } from './extent.js';
import { drawn, nearest, wrapped } from './fit.js';
import { toJsonSchema } from './json-schema.js';
import { mint } from './mint.js';
import { OutOfRangeError } from './out-of-range-error.js';

/**
 * Makes the definition of canonical intervals: at least one, sorted, disjoint and not empty. The
 * caller names the `Definition` type that they spell.
 */
export function define<Made>(intervals: readonly Interval[], name?: string): Made {
  const extents = intervals.map(extentOf);
  const tests = extents.map(testOf);
  const is = tests[1] ? (value: unknown) => tests.some((test) => test(value)) : tests[0]!;
  const { max, maxOpen } = intervals.at(-1)!;
  const isReal = intervals.some(({ kind }) => kind === 'real');
  const hull: Interval = { ...intervals[0]!, max, ...(isReal && { kind: 'real' }) };
  const { min, minOpen } = hull;
  const isBigint = hull.kind === 'bigint';
  const text = intervals.map(formatInterval).join(' | ');
  const expected = name ? `${name} ${text}` : text;

  const isOfType = (value: unknown): value is number =>
    typeof value === (isBigint ? 'bigint' : 'number');
  const refusal = (value: unknown): OutOfRangeError => {
    const because = (
      reason: OutOfRangeError['reason'],
      bound?: number | bigint,
      inclusive?: boolean,
    ): OutOfRangeError => new OutOfRangeError(value, reason, expected, bound, inclusive);
    if (!isOfType(value)) return because('wrong-type');
    if (!isBigint && !Number.isFinite(value)) return because('not-finite');
    if (value < extents[0]![0]) return because('below', min, !minOpen);
    if (value > extents.at(-1)![1]) return because('above', max, !maxOpen);
    return because(isReal || isBigint || Number.isInteger(value) ? 'gap' : 'not-integer');
  };
  const parse = (value: unknown): unknown => {
    if (is(value)) return value === 0 ? 0 : value;
    throw refusal(value);
  };
  // What `clamp` or `wrap` cannot use goes to `parse`, which says why.
  const clamp = (value: unknown): unknown =>
    isOfType(value) && !Number.isNaN(value) ? nearest(extents, value) : parse(value);
  const toSchema = ({ target }: { target: string }): unknown => toJsonSchema(intervals, target);

  return mint(
    Object.freeze(
      Object.assign((value: unknown) => parse(value), {
        intervals: Object.freeze(intervals.map(Object.freeze)),
        min,
        max,
        is,
        parse,
        clamp,
        safeParse: (value: unknown) =>
          is(value)
            ? { success: true, data: parse(value) }
            : { success: false, error: refusal(value) },
        fromString: (input: string) => parse(readNumber(input, isBigint)),
        wrap: (value: unknown) =>
          !is(value) && isOfType(value) && (isBigint || Number.isFinite(value))
            ? clamp(wrapped(hull, value))
            : parse(value),
        random(source: () => number = Math.random) {
          if (isBigint && (minOpen || maxOpen))
            throw new RangeError(`cannot draw from the endless ${text}`);
          return clamp(drawn(extents, source));
        },
        named: (newName: string) => define(intervals, newName),
        toString: () => text,
        *[Symbol.iterator]() {
          if (isReal || minOpen) throw new TypeError(`cannot list the values of ${text}`);
          for (const [first, last] of extents)
            for (let value = first; value <= last; value++) yield value;
        },
        '~standard': {
          version: 1,
          vendor: 'ts-subrange',
          validate: (value: unknown) =>
            is(value) ? { value: parse(value) } : { issues: [{ message: refusal(value).message }] },
          jsonSchema: { input: toSchema, output: toSchema },
        },
      }),
    ),
  );
}
