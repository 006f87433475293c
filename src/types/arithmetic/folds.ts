import type { Numeric } from '../digits/literal.js';
import type { Max, Min } from '../operators.js';

// `min` and `max` of a list, as nested public types: a consumer's declarations can name those.

type Item<Type> = Extract<Type, number | bigint>;

/** A list of unknown length may be empty, so the result so far stays possible. */
export type MinOfAll<SoFar extends Numeric, Rest> = Rest extends readonly [
  infer Next,
  ...infer Others,
]
  ? Others extends readonly []
    ? Min<SoFar, Item<Next>>
    : MinOfAll<Item<Min<SoFar, Item<Next>>>, Others>
  : Rest extends readonly []
    ? Min<SoFar, SoFar>
    : Rest extends readonly (infer Each)[]
      ? Min<SoFar, SoFar | Item<Each>>
      : never;

/** The same for `max`. */
export type MaxOfAll<SoFar extends Numeric, Rest> = Rest extends readonly [
  infer Next,
  ...infer Others,
]
  ? Others extends readonly []
    ? Max<SoFar, Item<Next>>
    : MaxOfAll<Item<Max<SoFar, Item<Next>>>, Others>
  : Rest extends readonly []
    ? Max<SoFar, SoFar>
    : Rest extends readonly (infer Each)[]
      ? Max<SoFar, SoFar | Item<Each>>
      : never;
