declare const message: unique symbol;

/**
 * What a type becomes when it is misused. No value has it, and the compiler prints its message.
 *
 * @example
 * ```ts
 * import type { InRange } from 'ts-subrange';
 *
 * type Reversed = InRange<5, 1>; // Invalid<'the minimum 5 is above the maximum 1'>
 * // @ts-expect-error
 * const value: Reversed = 3;
 * ```
 */
export interface Invalid<Message extends string> {
  readonly [message]: Message;
}

export type AnyInvalid = Invalid<string>;

/** The `Invalid` if `Outcome` is one, and else `unknown`: for a parameter to intersect with. */
export type InvalidOnly<Outcome> = [Extract<Outcome, AnyInvalid>] extends [never]
  ? unknown
  : Outcome;
