/**
 * Input that makes no range, or an operation that has no answer. `values` holds what was at fault.
 *
 * @example
 * ```ts
 * import { InvalidRangeError, Range } from 'ts-subrange';
 *
 * try {
 *   Range.atLeast(NaN);
 * } catch (error) {
 *   if (error instanceof InvalidRangeError) error.reason; // 'invalid-value'
 * }
 * ```
 */
export class InvalidRangeError extends RangeError {
  /** What went wrong, for code to branch on. */
  declare readonly reason:
    'invalid-value' | 'reversed' | 'mixed-domains' | 'overflow' | 'unsupported';
  /** The bounds, values or ranges that the message names. */
  declare readonly values: readonly unknown[];

  /** @internal */
  constructor(reason: InvalidRangeError['reason'], message: string, values: readonly unknown[]) {
    super(message);
    Object.assign(this, { name: 'InvalidRangeError', reason, values });
  }
}

export function fail(
  reason: InvalidRangeError['reason'],
  message: string,
  ...values: unknown[]
): never {
  throw new InvalidRangeError(reason, message, values);
}
