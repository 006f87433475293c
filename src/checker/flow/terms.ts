// A term stands for one value of one run of the program. Variables and properties point to terms,
// and what a branch learns is kept about terms. A term never changes, so nothing that is known about
// it goes stale: an assignment only points the variable elsewhere.
import type { Node } from '../compiler/node.js';
import type { Type } from '../compiler/types.js';
import type { Order } from '../values/comparisons.js';
import { exactly, type Value } from '../values/value.js';
import { lookUp, type IntMap } from './int-map.js';
import type { Zone } from './relations/zone.js';

/** Holds between two terms unless one of them is NaN. */
export interface Relation {
  readonly order: Order | '!==';
  readonly other: Term;
}

export interface Fact {
  readonly term: Term;
  readonly value: Value;
  readonly relations: readonly Relation[];
}

/** What the branches taken so far have shown: facts by the ids of terms, and bounds of their differences. */
export type Knowledge = { readonly facts: IntMap<Fact>; readonly zone: Zone<Term> } | undefined;

export const relationsOf = (knowledge: Knowledge, term: Term): readonly Relation[] =>
  lookUp(knowledge?.facts, term.id)?.relations ?? [];

/** One of the paths that met in a term, with what was known on it. */
export interface Case {
  /** The same object in every term that was made where these paths met. */
  readonly path: object;
  readonly knowledge: Knowledge;
  readonly term: Term;
}

interface Base {
  readonly id: number;
  /** The code that it came from, for messages. */
  readonly node: Node | undefined;
  readonly depth: number;
  /** It may be `undefined` or `null` where the compiler's type for it says otherwise. */
  isMistyped?: boolean | undefined;
  /** The types that this object may have, if the compiler takes it for a narrower one. */
  actualTypes?: readonly Type[] | undefined;
  /** The length of this string or typed array, once it has been asked for. */
  length?: Term;
  /** Its values under the knowledge that was last asked about. */
  memo?: { readonly knowledge: Knowledge; own: Value; related?: Value };
}

export interface Leaf extends Base {
  readonly kind: 'leaf';
  readonly value: Value;
  /** A phi: where paths have met, the term is that of one of these. */
  readonly cases?: readonly Case[];
  /** The text of a constant string. */
  readonly text?: string;
  /** The term of which this string is the `typeof`. */
  readonly typeOf?: Term;
  /** The number that this string spells. */
  readonly spells?: Term;
  /** What this promise resolves to. */
  readonly resolves?: Term;
  /** The elements of a new array, as it was made. */
  readonly items?: Value | undefined;
  /** It is the object that an object literal made. */
  readonly isRecord?: boolean;
  /** The array whose indexes or entries this iterator gives. */
  readonly iterates?: Term;
  /** The length that this one has grown from. */
  readonly atLeast?: Term;
  /** The name of a global object, such as `Math`. */
  readonly global?: string;
  /** The code that may have changed the place from which this was read. */
  readonly after?: Node | undefined;
}

export interface Operation extends Base {
  readonly kind: 'operation';
  readonly operator: string;
  readonly operands: readonly Term[];
  /** The values that it was last applied to, and what it gave. */
  last?: { readonly operands: readonly Value[]; readonly value: Value };
}

export interface Comparison extends Base {
  readonly kind: 'comparison';
  readonly operator: Order | '===' | '==';
  readonly operands: readonly [Term, Term];
}

export interface Negation extends Base {
  readonly kind: 'negation';
  readonly operand: Term;
}

/** True only if the operand is in `may`, and always if it is in `must`. */
export interface Test extends Base {
  readonly kind: 'test';
  readonly operand: Term;
  readonly may: Value;
  readonly must: Value;
}

export type Term = Leaf | Operation | Comparison | Negation | Test;

let lastId = 0;

export const leaf = (
  value: Value,
  node?: Node,
  details?: Omit<Leaf, keyof Base | 'kind' | 'value'>,
): Leaf => ({ kind: 'leaf', id: ++lastId, node, depth: 0, value, ...details });

/** Passes the doubts about the types of some terms on to one that stands for any of them. */
export function doubtedAs(term: Leaf, sources: readonly Term[]): Leaf {
  for (const { isMistyped, actualTypes } of sources) {
    if (isMistyped) term.isMistyped = true;
    if (actualTypes) term.actualTypes = [...new Set([...(term.actualTypes ?? []), ...actualTypes])];
  }
  return term;
}

const baseOver = (operands: readonly Term[], node: Node | undefined): Base => ({
  id: ++lastId,
  node,
  depth: 1 + operands.reduce((deepest, { depth }) => Math.max(deepest, depth), 0),
});

export const comparison = (operator: Comparison['operator'], a: Term, b: Term): Comparison => ({
  kind: 'comparison',
  ...baseOver([a, b], undefined),
  operator,
  operands: [a, b],
});

export const negation = (operand: Term): Negation => ({
  kind: 'negation',
  ...baseOver([operand], undefined),
  operand,
});

export const test = (operand: Term, may: Value, must: Value): Test => ({
  kind: 'test',
  ...baseOver([operand], undefined),
  operand,
  may,
  must,
});

/** Gives one term to one computation, so that what is learnt of `a + b` holds where it recurs. */
export class TermTable {
  readonly #terms = new Map<string, Term>();

  constant(value: number | bigint): Term {
    const key = Object.is(value, -0) ? '-0' : `${typeof value} ${value}`;
    return this.#intern(key, () => leaf(exactly(value)));
  }

  operation(operator: string, operands: readonly Term[], node: Node | undefined): Term {
    return this.#intern(`${operator} ${operands.map(({ id }) => id).join()}`, () => ({
      kind: 'operation',
      ...baseOver(operands, node),
      operator,
      operands,
    }));
  }

  #intern(key: string, make: () => Term): Term {
    let term = this.#terms.get(key);
    if (!term) this.#terms.set(key, (term = make()));
    return term;
  }
}

/** This package's functions that compute as an operator does. */
const SAME_OPERATORS: Readonly<Record<string, string>> = {
  add: '+',
  subtract: '-',
  divide: '/',
  remainder: '%',
  min: 'Math.min',
  max: 'Math.max',
  floor: 'Math.floor',
  ceil: 'Math.ceil',
};

export const operatorOf = ({ operator }: Operation): string => SAME_OPERATORS[operator] ?? operator;

/** The operands of a term, if it applies this operator. */
export const operandsOf = (term: Term, operator: string): readonly Term[] =>
  term.kind === 'operation' && operatorOf(term) === operator ? term.operands : [];

/** Both orders of the operands of a sum or a product. */
export const eitherWay = ([a, b]: readonly Term[]): [Term, Term][] =>
  a && b
    ? [
        [a, b],
        [b, a],
      ]
    : [];
