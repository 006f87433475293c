import type { Stage, Unmeasured } from '../generic/stage.js';
import type { Edge, KeysFromNegative, KeysFromPositive } from './keys.js';

// What a brand is made of. See docs/encoding.md.

export declare const minimum: unique symbol;
export declare const maximum: unique symbol;
export declare const note: unique symbol;
export declare const integer: unique symbol;

// Staged, or the compiler would expand the keys of a generic bound to measure variance, which shows
// in `npm run bench -- editor`. `End` is generic then too, and has only two stages to work out.
interface StagedMinimum<in out _Unmeasured, in out Bound extends string, in out End extends Edge> {
  role: 'minimum';
  known: Bound extends `-${infer Magnitude}`
    ? KeysFromNegative<Magnitude, End>
    : KeysFromPositive<Bound, End>;
  read: string;
  write: never;
}

/** An upper bound is the lower bound of the negated number. */
interface StagedMaximum<in out _Unmeasured, in out Bound extends string, in out End extends Edge> {
  role: 'maximum';
  known: Bound extends `-${infer Magnitude}`
    ? KeysFromPositive<Magnitude, End>
    : KeysFromNegative<Bound, End>;
  read: string;
  write: never;
}

interface Minimum<Bound extends string, End extends Edge> {
  readonly [key: symbol]: StagedMinimum<Unmeasured<Bound | End>, Bound, End>[Stage<End>];
}

interface Maximum<Bound extends string, End extends Edge> {
  readonly [key: symbol]: StagedMaximum<Unmeasured<Bound | End>, Bound, End>[Stage<End>];
}

// The member 'bound' makes any two brands comparable, so `===` never narrows one away. It also
// keeps the patterns out of errors: the compiler explains a mismatch with a union only by way of a
// member that shares a named property or is the same interface, and this intersection is neither.
export type Lower<Bound extends string, End extends Edge> =
  (Minimum<Bound, End> & Note<Bound>) | 'bound';
export type Upper<Bound extends string, End extends Edge> =
  (Maximum<Bound, End> & Note<Bound>) | 'bound';

/** Empty, so it never affects assignability; `infer` reads the text back from its argument. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Note<_Text> {}

/** A function, because `infer` reads the last of several from an intersection of brands. */
export interface Noted<Text> {
  readonly [note]: () => Note<Text>;
}

/** What tells an integer brand from a real one. */
export interface Whole {
  readonly [integer]: true;
}
