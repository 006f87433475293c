// A function of the project becomes a real function that interprets its body, so built-ins can call it.
import { memoize } from '../../../compiler/memo.js';
import type { Node } from '../../../compiler/node.js';
import { parametersOf } from '../../../compiler/syntax.js';
import { requirePreconditions } from '../../bounds/input-calls.js';
import { bindWithDefault } from './assignments.js';
import { defineProperty, keyOf } from './properties.js';
import { standingFor, Scope, type Closure, type Frame, type Run } from './run.js';
import { find, get } from './tree.js';
import { force, giveUp, isInstance, Lazy, Settled, Thrown, UNKNOWN } from './values.js';
import { declare } from './variables.js';

const MAX_DEPTH = 64;

const headOf = memoize((owner: Node) => ({
  parameters: parametersOf(owner),
  isAsync: owner.hasModifier('AsyncKeyword'),
  isUnderstood: !owner.find('asteriskToken') && !owner.hasModifier('Decorator'),
}));

export function bindParameters(
  run: Run,
  owner: Node,
  args: readonly unknown[],
  scope: Scope,
): void {
  headOf(owner).parameters.forEach((parameter, index) => {
    const isRest = !!parameter.find('dotDotDotToken');
    // For a call with inputs, the one lazy argument is the whole list.
    const value = isRest && !isInstance(args[index], Lazy) ? args.slice(index) : args[index];
    bindWithDefault(run, parameter, value, scope);
  });
  if (isInstance(args[0], Lazy)) requirePreconditions(run, owner, scope);
  run.observer.entered?.(run, owner, scope);
}

/** Runs what a call runs, unless calls are nested too deeply. */
export function nested<Result>(run: Run, action: () => Result): Result {
  run.spend(2);
  if (run.depth >= MAX_DEPTH) giveUp();
  run.depth++;
  try {
    return action();
  } finally {
    run.depth--;
  }
}

function runBody(run: Run, owner: Node, args: readonly unknown[], scope: Scope): unknown {
  bindParameters(run, owner, args, scope);
  const body = get(owner, 'body');
  const result =
    body.kind === 'Block' ? run.execute(body, scope)?.value : run.evaluate(body, scope);
  run.observer.returned?.(owner, args, result);
  return result;
}

/** An `async` function runs to its end at once, which is right if its caller waits for it. */
function settle(run: Run, isAwaited: boolean, action: () => unknown): Settled {
  const wasDetached = run.isDetached;
  run.isDetached ||= !isAwaited;
  try {
    const result = action();
    return isInstance(result, Settled) ? result : new Settled(new Lazy(() => result));
  } catch (error) {
    if (!(error instanceof Thrown) || isAwaited) throw error;
    return new Settled(new Lazy(giveUp));
  } finally {
    run.isDetached = wasDetached;
  }
}

export function defineFunction(run: Run, node: Node, outer: Scope, inherited?: object): object {
  const invoke: Closure['invoke'] = (self, args, isAwaited) => {
    const { isAsync, isUnderstood } = headOf(node);
    if (!isUnderstood) giveUp();
    const frame: Frame = node.kind === 'ArrowFunction' ? outer.frame : { self, inherited };
    const scope = new Scope(outer, frame);
    if (node.kind === 'FunctionExpression' && find(node, 'name'))
      declare(get(node, 'name'), made, scope);
    const action = (): unknown => nested(run, () => runBody(run, node, args, scope));
    return isAsync ? settle(run, isAwaited, action) : action();
  };
  const made = function (this: unknown, ...args: unknown[]): unknown {
    const result = force(invoke({ value: this }, args, false));
    return result === UNKNOWN ? giveUp() : result;
  };
  return standingFor(made, { node, invoke });
}

/** Puts a method or an accessor on an object or a prototype. */
export function defineMethod(
  run: Run,
  holder: object,
  node: Node,
  scope: Scope,
  inherited?: object,
): void {
  const made = defineFunction(run, node, scope, inherited) as () => unknown;
  const descriptor =
    node.kind === 'GetAccessor'
      ? { get: made }
      : node.kind === 'SetAccessor'
        ? { set: made }
        : { value: made };
  defineProperty(holder, keyOf(run, get(node, 'name'), scope), descriptor);
}
