import type { Numeric } from '../../types/digits/literal.js';
import { isFairRounding } from '../text/exact-number.js';
import type { Interval } from '../text/interval.js';
import { formatInterval } from '../text/format-interval.js';
import { readNumber } from '../text/read-number.js';
import { withoutNegativeZero } from '../text/zero.js';
import { toExtent, toTest } from './extent.js';
import { drawn, isBounded, nearest, wrapped } from './fit.js';
import { toJsonSchema } from './json-schema.js';
import { mint } from './mint.js';
import { OutOfRangeError } from './out-of-range-error.js';

/**
 * Makes the definition of canonical intervals: at least one, sorted, disjoint and not empty. The
 * caller names the `Definition` type that they spell.
 */
export function define<Made>(intervals: readonly Interval[], name?: string): Made {
  const extents = intervals.map(toExtent);
  const tests = extents.map(toTest);
  const is = tests[1] ? (value: unknown) => tests.some((test) => test(value)) : tests[0]!;
  const { kind, min, minOpen } = intervals[0]!;
  const { max, maxOpen } = intervals.at(-1)!;
  const isReal = intervals.some(({ kind }) => kind === 'real');
  const isBigint = kind === 'bigint';
  const text = intervals.map(formatInterval).join(' | ');

  const isOfType = (value: unknown): value is Numeric =>
    typeof value === (isBigint ? 'bigint' : 'number');
  const isFinite = (value: Numeric): boolean => isBigint || Number.isFinite(value);
  const refusal = (value: unknown): OutOfRangeError => {
    const expected = name ? `${name} ${text}` : text;
    if (!isOfType(value)) return new OutOfRangeError(value, 'wrong-type', expected);
    if (!isFinite(value)) return new OutOfRangeError(value, 'not-finite', expected);
    if (value < extents[0]!.first)
      return new OutOfRangeError(value, 'below', expected, min, !minOpen);
    if (value > extents.at(-1)!.last)
      return new OutOfRangeError(value, 'above', expected, max, !maxOpen);
    const isInGap = isReal || isBigint || Number.isInteger(value);
    return new OutOfRangeError(value, isInGap ? 'gap' : 'not-integer', expected);
  };
  const parse = (value: unknown): unknown => {
    if (is(value)) return withoutNegativeZero(value);
    throw refusal(value);
  };
  // What `clamp` or `wrap` cannot use goes to `parse`, which says why.
  const clamp = (value: unknown): unknown =>
    parse(isOfType(value) && !Number.isNaN(value) ? nearest(extents, value) : value);
  // An integer must be written exactly, even beside reals.
  const mayRound = (value: number): boolean =>
    isFairRounding(value) &&
    !extents.some((extent) => extent.kind === 'integer' && toTest(extent)(value));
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
        fromString: (input: string) => parse(readNumber(input, isBigint, mayRound)),
        wrap: (value: unknown) =>
          !is(value) && isOfType(value) && isFinite(value)
            ? clamp(
                intervals.every(isBounded)
                  ? wrapped({ kind: isReal ? 'real' : kind, min, max, minOpen, maxOpen }, value)
                  : value,
              )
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
          for (const { first, last } of extents)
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
