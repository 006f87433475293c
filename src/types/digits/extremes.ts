import type { As } from '../generic/as.js';
import type { IsSingle, Negated, NegativeText } from './literal.js';
import type { Sortable } from './sortable.js';

// A radix selection: it keeps the keys that start with the best character, and repeats. Comparing
// the members of a union in pairs would be quadratic.

type LowestFirst = ['#', ',', '0', '1', '2', '3', '4', '5', '6', '7', '8', '9', '~'];
type HighestFirst = ['~', '9', '8', '7', '6', '5', '4', '3', '2', '1', '0', ',', '#'];

type RadixKey<Magnitude extends string> = Magnitude extends '0'
  ? '#0'
  : Magnitude extends 'Infinity'
    ? '~#Infinity'
    : `${Sortable<Magnitude>}#${Magnitude}`;

type FirstOf<Alphabet, Present> = Alphabet extends [infer Head, ...infer Rest]
  ? Head extends Present
    ? Head
    : FirstOf<Rest, Present>
  : never;

type Initial<Keys> = Keys extends `${infer Head}${string}` ? Head : never;
type After<Keys, Head> = Keys extends `${Head & string}${infer Rest}` ? Rest : never;

type Best<Keys, Alphabet> =
  IsSingle<Keys> extends true
    ? Keys extends `${string}#${infer Magnitude}`
      ? Magnitude
      : Keys
    : Best<After<Keys, FirstOf<Alphabet, Initial<Keys>>>, Alphabet>;

/** The lowest of a union of printed numbers. */
export type Least<Texts extends string> = As<
  [Texts] extends [never]
    ? never
    : IsSingle<Texts> extends true
      ? Texts
      : [Extract<Texts, NegativeText>] extends [never]
        ? Best<RadixKey<Texts>, LowestFirst>
        : Negated<Best<RadixKey<Negated<Extract<Texts, NegativeText>>>, HighestFirst>>,
  string
>;

/** The highest of a union of printed numbers. */
export type Greatest<Texts extends string> = Negated<Least<Negated<Texts>>>;
