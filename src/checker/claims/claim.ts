import type { Node } from '../compiler/node.js';
import type { Type } from '../compiler/types.js';
import type { Argument } from '../flow/analysis.js';
import type { Observation } from '../flow/machine.js';
import type { Violation } from '../values/describe.js';
import type { Value } from '../values/value.js';

/** A type that is asked for. */
export interface Target {
  readonly type: Type;
  /** The code that the type comes from, which tells a small range from a union that is written out. */
  readonly sources: readonly Node[];
}

/** What a value has in some place: a type, nothing at all, or anything. */
export type Source = Type | 'missing' | 'unknown';

/** The value of a node, what the node stores, or a part of its value of which only a type is known. */
export type Subject =
  'value' | 'stored' | { readonly path: string; readonly type: Source | 'too large' };

/** One number that must fit one range. */
export interface Obligation extends Target {
  readonly node: Node;
  readonly subject: Subject;
  /** Whether `undefined` would do, as a property that is left out. */
  readonly mayBeAbsent?: boolean;
  /** The arguments of the node's function, if the obligation is about one call of it. */
  readonly given?: (() => readonly (Argument | undefined)[]) | undefined;
}

export interface OutOfRange {
  readonly reason: 'out of range';
  readonly node: Node;
  readonly subject: Subject;
  readonly value: Value;
  readonly range: Value;
  readonly violation: Violation;
  /** The type that was asked for. */
  readonly target?: Target;
  /** How the value came about, on each path that leads to it. */
  readonly observations?: readonly Observation[];
}

/** Why an obligation is not met, or cannot be shown to be. */
export type Failure =
  | OutOfRange
  | {
      readonly reason: 'missing';
      readonly node: Node;
      readonly subject: Subject;
      readonly range: Value;
      readonly target: Target;
    }
  /** A spread may copy the `undefined` that `store` puts in an optional property. */
  | {
      readonly reason: 'undefined';
      readonly node: Node;
      readonly subject: Subject;
      readonly store: Node;
    }
  | {
      readonly reason: 'generic target' | 'too complex' | 'too large' | 'not the argument';
      readonly node: Node;
      readonly subject: Subject;
    };

/** What has narrowed a type. With `plain`, no range had a part in that, so only a use as one matters. */
export type Cause = 'loop' | 'equality' | 'guard' | 'truth' | 'update' | 'other' | 'plain';

export type ClaimKind = 'cast' | 'update' | 'any' | 'loose' | 'narrowing' | 'alias' | 'generic';

/** What the language asks of a number with no annotation: see claims/implicit. */
export const IMPLICIT_KINDS = ['argument', 'nan', 'index'] as const;

export type ImplicitKind = (typeof IMPLICIT_KINDS)[number];

/** Something that the code says about a range, and that the compiler takes on trust. */
export interface Claim {
  readonly kind: ClaimKind;
  readonly node: Node;
  readonly failure: Failure | undefined;
  /** Of a narrowing: what the compiler takes the value for, and why. */
  readonly narrowing?: { readonly values: Value; readonly cause: Cause };
}
