import type { Node } from '../../../compiler/node.js';
import { isAccess, isClass, outermostWrapper, unwrap } from '../../../compiler/syntax.js';
import { makeInput } from '../inputs/make.js';
import { oneLine } from '../inputs/show.js';
import { familyOf, GLOBALS, methodOf } from './globals.js';
import { callNative, callSpecial } from './natives.js';
import { getProperty, itemsOf, keyOfAccess } from './properties.js';
import { closureOf, type Run, type Scope } from './run.js';
import { get, list } from './tree.js';
import { callUnfollowed } from './unfollowed.js';
import { giveUp, isInputObject } from './values.js';
import { exportedVariable } from './variables.js';

const LIMITED_MEMBERS = new Set([
  'Intl.NumberFormat',
  'window.setTimeout',
  'window.setInterval',
  'self.setTimeout',
  'self.setInterval',
]);

export function evaluateList(run: Run, nodes: readonly Node[], scope: Scope): unknown[] {
  const values: unknown[] = [];
  for (const node of nodes) {
    if (node.kind !== 'SpreadElement') values.push(run.evaluate(node, scope));
    else values.push(...itemsOf(run, run.evaluate(get(node, 'expression'), scope)));
  }
  return values;
}

/** Whether an optional chain ends at or before this link, whose left part has this value. */
export function stopsChain(run: Run, link: Node, left: unknown): boolean {
  if ((left !== undefined && left !== null) || !link.hasFlag('OptionalChain')) return false;
  const stops =
    !!link.find('questionDotToken') || run.shortCircuit === unwrap(get(link, 'expression'));
  run.shortCircuit = stops ? link : undefined;
  return stops;
}

function isAwaited(call: Node): boolean {
  const { parent } = outermostWrapper(call);
  return parent!.kind === 'AwaitExpression';
}

function apply(run: Run, node: Node, callee: unknown, self: unknown, scope: Scope): unknown {
  if (stopsChain(run, node, callee)) return undefined;
  const args = evaluateList(run, list(node, 'arguments'), scope);
  run.observer.applying?.(node, [self, ...args]);
  return run.observer.called(node, () => {
    const closure = closureOf(callee);
    const isNew = node.kind === 'NewExpression';
    if (closure && isClass(closure.node) !== isNew) giveUp();
    if (closure) return closure.invoke(isNew ? undefined : { value: self }, args, isAwaited(node));
    if (typeof callee !== 'function') giveUp();
    return isInputObject(callee)
      ? callUnfollowed(run, node, self, args)
      : callNative(run, node, callee, self, args);
  });
}

function callMethod(run: Run, node: Node, access: Node, scope: Scope): unknown {
  const receiver = get(access, 'expression');
  if (receiver.kind === 'SuperKeyword') {
    const { inherited, self } = scope.frame;
    return apply(
      run,
      node,
      getProperty(run, inherited ?? giveUp(), keyOfAccess(run, access, scope)),
      self?.value,
      scope,
    );
  }
  const self = run.evaluate(receiver, scope);
  if (stopsChain(run, access, self)) return void (run.shortCircuit = node);
  const key = keyOfAccess(run, access, scope);
  const family = familyOf(self);
  if (family) return apply(run, node, methodOf(self, family, key), self, scope);
  const method = getProperty(run, self, key);
  // A definition's `random` would draw from the checker's own generator.
  if (key === 'random' && !closureOf(method) && !isInputObject(method)) {
    if (list(node, 'arguments').length > 0) giveUp();
    return makeInput(run, {
      text: oneLine(node.source),
      node,
      type: run.analysis.program.typeAt(node),
    });
  }
  return apply(run, node, method, self, scope);
}

export function evaluateCall(run: Run, node: Node, scope: Scope): unknown {
  const expression = get(node, 'expression');
  const args = (): unknown[] => evaluateList(run, list(node, 'arguments'), scope);
  if (expression.kind === 'SuperKeyword') return (scope.frame.callSuper ?? giveUp())(args());
  const global = run.analysis.whole.globalOf(expression);
  const special = global && callSpecial(run, node, global, args);
  if (special) return special.value;
  if (global && GLOBALS.has(global)) return apply(run, node, GLOBALS.get(global), undefined, scope);
  // Their objects have no model, but their arguments are to be seen.
  if (global && LIMITED_MEMBERS.has(global)) return apply(run, node, giveUp, undefined, scope);
  const callee = unwrap(expression);
  if (isAccess(callee) && !exportedVariable(run.analysis, callee))
    return callMethod(run, node, callee, scope);
  return apply(run, node, run.evaluate(expression, scope), undefined, scope);
}
