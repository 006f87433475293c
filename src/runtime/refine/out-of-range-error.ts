import { show } from '../text/show.js';

/**
 * A value that is not in a range. The message gives the value, the cause and the range.
 *
 * @example
 * ```ts
 * import { Percent } from 'ts-subrange';
 *
 * const result = Percent.safeParse(123);
 * if (!result.success) {
 *   result.error.message; // '123 is above the maximum 100; expected [0, 100]'
 *   result.error.reason; // 'above'
 * }
 * ```
 */
export class OutOfRangeError extends RangeError {
  /** What was given. */
  declare readonly value: unknown;
  /** Why it was refused. `gap` is between the pieces of a union. */
  declare readonly reason: 'below' | 'above' | 'gap' | 'not-integer' | 'not-finite' | 'wrong-type';
  /** The bound that it passed, if the reason is `below` or `above`. */
  declare readonly bound: number | bigint | undefined;
  /** Whether that bound is itself in the range. */
  declare readonly inclusive: boolean | undefined;

  constructor(
    value: unknown,
    reason: OutOfRangeError['reason'],
    expected: string,
    bound?: number | bigint,
    inclusive?: boolean,
  ) {
    const causes: Partial<Record<typeof reason, string>> = {
      gap: 'in a gap',
      'not-integer': 'not an integer',
      'not-finite': 'not finite',
      'wrong-type': `of the wrong type (${typeof value})`,
    };
    const end = reason === 'below' ? 'minimum' : 'maximum';
    const cause =
      bound === undefined
        ? (causes[reason] ?? reason)
        : inclusive
          ? `${reason} the ${end} ${show(bound)}`
          : `at or ${reason} the excluded ${end} ${show(bound)}`;
    super(`${show(value)} is ${cause}; expected ${expected}`);
    Object.assign(this, { name: 'OutOfRangeError', value, reason, bound, inclusive });
  }
}
