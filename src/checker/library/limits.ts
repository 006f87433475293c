// The shape of what a built-in asks of a number. The entries are in limit-table.ts.
import { doubleAfter, doubleBefore } from '../values/intervals.js';
import {
  bigintsBetween,
  exactly,
  Flag,
  includes,
  INFINITE,
  integersBetween,
  joinAll,
  numbersBetween,
  withBothZeros,
  withFlags,
  withoutFlags,
  type Value,
} from '../values/value.js';

export type Span = readonly [min: number, max: number] | readonly [min: bigint, max: bigint];

export interface Numbers {
  /** A `truncated` number loses its fraction before it is tested, and NaN then counts as 0. */
  readonly kind: 'whole' | 'truncated' | 'real';
  /** The ends are included, but for an infinite one. */
  readonly spans: readonly Span[];
  readonly values: Value;
}

/** What a built-in does with a number that it does not take. */
export type Outcome =
  | 'throws'
  | 'wraps'
  | 'gives NaN'
  | 'is ignored'
  | 'fires at once'
  | 'throws or fires at once'
  | 'throws later';

export interface Limit extends Numbers {
  /**
   * The argument at a position, `each` argument, the `only` one of a call that has no other, the value
   * that is `assigned` to a property, or the `time` of the date that is the receiver.
   */
  readonly at: number | 'each' | 'only' | 'assigned' | 'time';
  /** The number is this property of the argument. */
  readonly option?: string;
  /** What the number is to the built-in, as in "a count". */
  readonly role: string;
  readonly outcome: Outcome;
  /** It is an offset, from which so many bytes must lie inside the receiver. */
  readonly bytes?: number;
}

function valuesOfSpan(kind: Numbers['kind'], [min, max]: Span): Value {
  if (typeof min === 'bigint' || typeof max === 'bigint') return bigintsBetween(min, max);
  if (kind === 'whole') return integersBetween(min, max);
  if (kind === 'real') return numbersBetween(min, max);
  return numbersBetween(
    min > 0 || min === -Infinity ? min : doubleAfter(min - 1),
    max < 0 || max === Infinity ? max : doubleBefore(max + 1),
  );
}

const numbers =
  (kind: Numbers['kind']) =>
  (...spans: Span[]): Numbers => {
    const finite = withoutFlags(joinAll(spans.map((span) => valuesOfSpan(kind, span))), INFINITE);
    const takesNaN = kind === 'truncated' && includes(finite, 0);
    return { kind, spans, values: withFlags(withBothZeros(finite), takesNaN ? Flag.nan : 0) };
  };

export const whole: (...spans: Span[]) => Numbers = numbers('whole');
export const truncated: (...spans: Span[]) => Numbers = numbers('truncated');
export const real: (...spans: Span[]) => Numbers = numbers('real');

/** The same with NaN or an infinity, which a test such as `radius < 0` lets pass. */
export const passing = (taken: Numbers, ...others: number[]): Numbers => ({
  ...taken,
  values: joinAll([taken.values, ...others.map(exactly)]),
});

function spanInWords([min, max]: Span): string {
  if (min === max) return `${min}`;
  if (min === -Infinity) return max === Infinity ? '' : `${max} or less`;
  return max === Infinity ? `${min} or more` : `${min} to ${max}`;
}

/** As in "a radix of 2 to 36". */
export function limitInWords({ role, kind, spans, bytes }: Limit): string {
  const noun = kind === 'whole' ? role.replace(/^an? /, 'a whole ') : role;
  const listed = spans.map(spanInWords).join(' or ');
  if (bytes) return `${noun} with ${bytes} ${bytes === 1 ? 'byte' : 'bytes'} left before the end`;
  return listed ? `${noun} of ${listed}` : noun;
}
