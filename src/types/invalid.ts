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

// While `Outcome` is generic the compiler tries its constraint here, whose message is any string.
type Verdict<Outcome> =
  Outcome extends Invalid<infer Message>
    ? string extends Message
      ? 'accept'
      : 'refuse'
    : 'accept';

/**
 * Intersect with the type of a parameter: the `Invalid` if `Outcome` is one, else `unknown`. An
 * indexed access, unlike a conditional type, still accepts an argument that is generic.
 */
export type Demand<Outcome> = { accept: unknown; refuse: Outcome }[Verdict<Outcome>];
