// A contract as a caller sees it.
import type { Node } from '../../compiler/node.js';
import type { Program } from '../../compiler/program.js';
import type { Contracts } from './contracts.js';
import { isGlobal } from './names.js';
import {
  argumentAt,
  argumentsIn,
  receiverOf,
  UNKNOWN,
  type Invocation,
  type Surroundings,
} from './operands.js';

/** What a call or a `new` gives the function with this signature. */
export function invocationOf(contracts: Contracts, call: Node, signature: Node): Invocation {
  const { program } = contracts;
  const [callee, nodes] = [call.get('expression'), call.list('arguments')];
  return {
    ...argumentsIn(program, nodes),
    receiver: receiverOf(program, callee),
    last: nodes.at(-1),
    isDirect: contracts.isDirect(callee, signature),
  };
}

export const outside =
  (program: Program, signature: Node, invocation: Invocation): Surroundings =>
  (root) => {
    if (root.kind === 'this') return invocation.receiver;
    if (root.kind === 'argument') return argumentAt(program, signature, invocation, root, true);
    return invocation.isDirect || isGlobal(root.declaration) ? root : UNKNOWN;
  };
