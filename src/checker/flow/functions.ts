// Running the body of a function: the one that is being checked, or a helper that it calls.
import type { Node } from '../compiler/node.js';
import { outermostWrapper, parametersOf, sizeOf } from '../compiler/syntax.js';
import { valuesOf } from '../compiler/type-values.js';
import { Flag, flagged, OBJECT, UNDEFINED } from '../values/value.js';
import { declare } from './bindings.js';
import type { Call } from './operands.js';
import { frameOf, type Frame, type Machine } from './machine.js';
import type { Arrival } from './state.js';
import { leaf, type Term } from './terms.js';

/** How many helpers deep a call is followed, and how many names and constants one may have. */
export const MAX_HELPER_DEPTH = 4;
export const MAX_HELPER_SIZE = 600;

/** Binds the parameters, runs the body, and gives the ways out of it. */
export function runFunction(
  machine: Machine,
  owner: Node,
  given: (index: number) => Term | undefined,
): Arrival[] {
  parametersOf(owner).forEach((parameter, index) => {
    const isRest = !!parameter.find('dotDotDotToken');
    declare(machine, parameter, isRest ? leaf(OBJECT) : given(index));
    machine.world.promises?.ofParameter(machine, parameter);
  });
  const body = owner.get('body');
  if (body.kind === 'Block') machine.execute(body);
  const term = body.kind === 'Block' ? resultAtEnd(machine, owner) : machine.evaluate(body);
  return [...machine.frame.jumps, { state: machine.state, term }];
}

/** The compiler may know that the end is never reached, as after a `switch` that has every case. */
function resultAtEnd(machine: Machine, owner: Node): Term {
  const signatures = machine.state.isReachable
    ? machine.world.program.typeAt(owner).signatures
    : [];
  const isAsync = owner.hasModifier('AsyncKeyword');
  const isDenied =
    signatures.length > 0 &&
    signatures.every(
      ({ result }) => !(valuesOf(isAsync ? result.awaited : result).flags & Flag.undefined),
    );
  return leaf(isDenied ? flagged(Flag.trustedUndefined) : UNDEFINED);
}

function canFollow(machine: Machine, helper: Node): boolean {
  if (helper.find('asteriskToken')) return false;
  // A decorator may put another method in its place.
  if (helper.hasModifier('Decorator') || sizeOf(helper) > MAX_HELPER_SIZE) return false;
  let depth = 0;
  for (let frame: Frame | undefined = machine.frame; frame; frame = frame.caller) {
    // Each variable has one place in the state, so no function may be running twice.
    if (helper.contains(frame.unit) || ++depth > MAX_HELPER_DEPTH) return false;
  }
  return machine.shareOfBudget < machine.helperShare;
}

/** Runs a helper, and gives what it returns or, if it is `async`, resolves to. */
export function runHelper(
  machine: Machine,
  helper: Node,
  call: Node,
  given: (index: number) => Term | undefined,
  receiver?: Term,
): Term | undefined {
  if (!canFollow(machine, helper)) return undefined;
  const { frame, state } = machine;
  machine.frame = frameOf(
    helper,
    frame,
    helper.kind === 'MethodDeclaration' ? receiver : undefined,
    call,
  );
  const exits = runFunction(machine, helper, given);
  machine.frame = frame;
  // What a helper can write of its caller's is shared, so the caller's locals are as they were.
  const result = machine.merge(
    exits.map((exit) => ({ term: exit.term, state: { ...exit.state, locals: state.locals } })),
    call,
  );
  const promised = helper.find('type');
  if (!promised || promised.kind === 'TypePredicate') return result;
  const type = machine.world.program.typeAt(promised);
  if (!helper.hasModifier('AsyncKeyword')) return machine.conform(result, valuesOf(type), call);
  const mayBePromise = machine.valueOf(result).flags & Flag.object;
  return mayBePromise ? result : machine.conform(result, valuesOf(type.awaited), call);
}

/** Runs a call with the caller's terms. With no answer, only its type is known. */
export function follow(machine: Machine, helper: Node, call: Call): Term | undefined {
  const { node, terms, receiver, hasSpread } = call;
  const isAsync = helper.hasModifier('AsyncKeyword');
  // Unless it is awaited at once, the caller goes on while the helper is still running.
  if (hasSpread || (isAsync && outermostWrapper(node).parent!.kind !== 'AwaitExpression'))
    return undefined;
  const given = (index: number): Term => terms[index] ?? leaf(UNDEFINED);
  const result = runHelper(machine, helper, node, given, receiver);
  return result && isAsync ? leaf(OBJECT, node, { resolves: result }) : result;
}
