import type { Callee } from './program/callees.js';
import { presentMembers } from '../compiler/members.js';
import type { Node } from '../compiler/node.js';
import { unwrap } from '../compiler/syntax.js';
import { valuesOf } from '../compiler/type-values.js';
import type { Signature } from '../compiler/types.js';
import { ABSENT, ANYTHING, trusting, UNDEFINED } from '../values/value.js';
import { callBuiltIn } from './built-in-calls.js';
import type { Call } from './operands.js';
import { memoizedResult } from './callback-results.js';
import { follow } from './functions.js';
import { applyPredicate, callLibrary } from './guards.js';
import type { Machine } from './machine.js';
import { followLengths } from './relations/results.js';
import { NO_TERM, UNREACHABLE } from './state.js';
import { leaf, type Term } from './terms.js';

/** A value of which only the compiler's type is known. `never` may be a mistake, and `void` anything. */
export function typed(machine: Machine, node: Node): Term {
  const type = machine.world.program.typeAt(node);
  return machine.declared(
    type.kind === 'never' || type.kind === 'undefined'
      ? ANYTHING
      : machine.world.valuesOfType(type, node),
    node,
  );
}

/** Evaluates what is called, and gives the object that it is called on. */
function evaluateCallee(machine: Machine, expression: Node): Term | undefined {
  const node = unwrap(expression);
  if (node.kind === 'Identifier') return undefined;
  if (node.kind !== 'PropertyAccessExpression') {
    machine.evaluate(expression);
    return undefined;
  }
  const receiver = machine.evaluate(node.get('expression'));
  if (machine.world.whole.accessors.readingOf(node.get('name').text) === 'effectful')
    machine.havoc(node);
  return receiver;
}

const signaturesOf = (machine: Machine, call: Node): Signature[] =>
  presentMembers(machine.world.program.typeAt(call.get('expression'))).flatMap(
    ({ signatures }) => signatures,
  );

function callOther(machine: Machine, callee: Callee, call: Call): Term {
  const { program } = machine.world;
  const { node } = call;
  const isCall = node.kind === 'CallExpression';
  let result = isCall && callee.kind === 'source' ? follow(machine, callee.node, call) : undefined;
  const isFollowed = !!result;
  if (!result) {
    machine.havoc(node);
    result = memoizedResult(machine, call) ?? typed(machine, node);
  } else if (machine.valueOf(result).flags & ABSENT && signaturesOf(machine, node).length > 1) {
    // An overload is taken on trust.
    result = leaf(trusting(machine.valueOf(result), valuesOf(program.typeAt(node)).flags), node);
  }
  const isPlain =
    callee.kind === 'source' && !!callee.node.find('type')?.is('NumberKeyword', 'StringKeyword');
  const signatures = isCall && !isPlain ? signaturesOf(machine, node) : [];
  if (
    signatures.length > 0 &&
    signatures.every((each) => each.result.kind === 'never' && !each.isGeneric)
  ) {
    machine.state = UNREACHABLE;
  }
  const predicate =
    signatures.some((each) => each.predicate) && program.signatureOf(node)?.predicate;
  return predicate && machine.state.isReachable
    ? applyPredicate(machine, predicate, call, result, isFollowed)
    : result;
}

export function evaluateCall(machine: Machine, node: Node): Term {
  const expression = node.get('expression');
  const callee = machine.world.whole.calleeOf(expression);
  const receiver = evaluateCallee(machine, expression);
  const before = machine.state;
  const given = node.list('arguments');
  const terms = given.map((argument) => machine.evaluate(argument));
  const hasSpread = given.some(({ kind }) => kind === 'SpreadElement');
  const call = { node, receiver, terms, hasSpread };
  machine.record(node, 'call', NO_TERM, { receiver, terms });
  const withLengths = followLengths(machine, callee, call);
  const known = callBuiltIn(machine, callee, call) ?? callLibrary(machine, callee, call);
  const result = known ? (known.term ?? typed(machine, node)) : callOther(machine, callee, call);
  const term = withLengths?.(result) ?? result;
  if (!node.hasFlag('OptionalChain')) return term;
  const mayStop =
    valuesOf(machine.world.program.typeAt(node)).flags |
    (receiver && machine.valueOf(receiver).flags & ABSENT ? ABSENT : 0);
  return machine.merge(
    [
      { state: machine.state, term },
      { state: before, term: leaf(trusting(UNDEFINED, mayStop)) },
    ],
    node,
  );
}
