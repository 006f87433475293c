// What a named bound says, once its names are resolved.
import type { Side } from '../../compiler/bounds/sides.js';
import type { Node } from '../../compiler/node.js';

/** Where the value of a name comes from. */
export type Root =
  /** An argument of the signature that has the bound, or the part of it that a pattern takes. */
  | { readonly kind: 'argument'; readonly position: number; readonly keys: readonly string[] }
  /** The object that has the field, or that the method is called on. */
  | { readonly kind: 'this' }
  /** A `const`, a class, or a parameter of a function around the annotation. */
  | { readonly kind: 'variable'; readonly declaration: Node };

export interface Reference {
  readonly kind: 'reference';
  readonly root: Root;
  /** The properties that are read from the root, such as `items` and `length`. */
  readonly path: readonly string[];
  /** Whether it keeps its value for as long as its root does. The length of an array may not. */
  readonly isFixed: boolean;
  /** As code would say it: `this.items.length`. */
  readonly text: string;
}

export type Bound =
  | Reference
  | { readonly kind: 'constant'; readonly value: number | bigint; readonly text?: string }
  | {
      readonly kind: 'sum';
      readonly operator: '+' | '-';
      readonly operands: readonly [Bound, Bound];
    };

/** A number compares so with a bound, unless it is among the exempt. */
export interface Limit extends Omit<Side, 'written'> {
  readonly bound: Bound;
}

/** A limit on an argument, which the caller must show and the body assumes. */
export interface Precondition extends Limit {
  readonly subject: Extract<Root, { kind: 'argument' }>;
  readonly name: string;
}

/** A limit on a result or on a property of it, which the body must show and the caller assumes. */
export interface Postcondition extends Limit {
  readonly keys: readonly string[];
  /** It is about what a promise resolves to. */
  readonly isAwaited: boolean;
}

export interface Contract {
  readonly preconditions: readonly Precondition[];
  readonly postconditions: readonly Postcondition[];
}

/** A limit on a field, which holds from when its object is made. */
export interface Invariant extends Limit {
  readonly field: Node;
  readonly key: string;
}

/** Why a bound cannot be kept. */
export interface Unkept {
  readonly kind: 'unkept';
  // prettier-ignore
  readonly reason:
    | 'no value' | 'variable' | 'reassigned' | 'mutable field' | 'may change' | 'out of reach'
    | 'place' | 'outlives';
  /** The name at fault. */
  readonly name: string;
}

/** What a message calls the number that a postcondition is about. */
export const resultNameOf = ({ keys }: Postcondition): string =>
  keys.length > 0 ? `the result's ${keys.join('.')}` : 'the result';

export const referencesIn = (bound: Bound): Reference[] =>
  bound.kind === 'sum'
    ? bound.operands.flatMap(referencesIn)
    : bound.kind === 'reference'
      ? [bound]
      : [];

export const isFixed = ({ bound }: Limit): boolean =>
  referencesIn(bound).every((each) => each.isFixed);

/** The bound with each reference replaced, unless one has no replacement. */
export function rewritten(
  bound: Bound,
  replace: (reference: Reference) => Bound | undefined,
): Bound | undefined {
  if (bound.kind !== 'sum') return bound.kind === 'reference' ? replace(bound) : bound;
  const [a, b] = bound.operands.map((each) => rewritten(each, replace));
  return a && b && { ...bound, operands: [a, b] };
}

export function textOf(bound: Bound): string {
  if (bound.kind === 'reference') return bound.text;
  if (bound.kind === 'constant') return bound.text ?? `${bound.value}`;
  const [a, b] = bound.operands;
  return `${textOf(a)} ${bound.operator} ${b.kind === 'sum' ? `(${textOf(b)})` : textOf(b)}`;
}

/** The fields of its own object that an invariant's bound reads. */
export const boundKeysOf = ({ bound }: Limit): string[] =>
  referencesIn(bound).flatMap(({ root, path }) => (root.kind === 'this' ? path.slice(0, 1) : []));
