import type { Numeric } from '../digits/literal.js';
import type { Max, Min } from '../operators.js';

// `min` and `max` of a list, as nested public types: a consumer's declarations can name those.

type Item<Type> = Extract<Type, number | bigint>;

/** A list of unknown length may be empty, so the result so far stays possible. */
type MinFrom<SoFar extends Numeric, Rest> = Rest extends readonly [infer Next, ...infer Others]
  ? Others extends readonly []
    ? Min<SoFar, Item<Next>>
    : MinFrom<Item<Min<SoFar, Item<Next>>>, Others>
  : Rest extends readonly []
    ? Min<SoFar, SoFar>
    : Rest extends readonly (infer Each)[]
      ? Min<SoFar, SoFar | Item<Each>>
      : never;

type MaxFrom<SoFar extends Numeric, Rest> = Rest extends readonly [infer Next, ...infer Others]
  ? Others extends readonly []
    ? Max<SoFar, Item<Next>>
    : MaxFrom<Item<Max<SoFar, Item<Next>>>, Others>
  : Rest extends readonly []
    ? Max<SoFar, SoFar>
    : Rest extends readonly (infer Each)[]
      ? Max<SoFar, SoFar | Item<Each>>
      : never;

/** The lowest value of a list. */
export type MinOfAll<List extends readonly Numeric[]> = List extends readonly [
  infer First,
  ...infer Rest,
]
  ? MinFrom<Item<First>, Rest>
  : Min<List[number], List[number]>;

/** The highest value of a list. */
export type MaxOfAll<List extends readonly Numeric[]> = List extends readonly [
  infer First,
  ...infer Rest,
]
  ? MaxFrom<Item<First>, Rest>
  : Max<List[number], List[number]>;
