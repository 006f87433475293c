// What the rules for calls and for accesses start from, once the operands have been evaluated.
import type { Member } from '../compiler/members.js';
import type { Node } from '../compiler/node.js';
import type { Term } from './terms.js';

/** A call whose receiver and arguments have been evaluated. */
export interface Call {
  readonly node: Node;
  readonly receiver: Term | undefined;
  readonly terms: readonly Term[];
  readonly hasSpread: boolean;
}

/** One property or element of an object. */
export interface Address {
  readonly object: Term;
  /** Its name, or the term that is its key. */
  readonly key: string | Term;
  /** Where it may be declared. */
  readonly members: readonly Member[];
  readonly node: Node;
}
