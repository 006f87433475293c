// Calls of code that is out of sight. Its result is an input, and it may use whatever it is given.
import type { Node } from '../../../compiler/node.js';
import { isClass, parametersOf } from '../../../compiler/syntax.js';
import { requirePostconditions } from '../../bounds/input-calls.js';
import { isObject, isPlainNumber, NO_OR_YES } from '../inputs/domains.js';
import { makeInput } from '../inputs/make.js';
import { oneLine, showCall } from '../inputs/show.js';
import { closureOf, type Closure, type Run } from './run.js';
import {
  giveUp,
  isInputObject,
  isInstance,
  Lazy,
  ON_ESCAPE,
  Settled,
  Thrown,
  UNKNOWN,
} from './values.js';

/** When unknown code calls a function that it is given. */
type Timing = 'later' | 'unknown' | 'if it has the goal';

// prettier-ignore
const CALLING_BACK_LATER = new Set([
  'setTimeout', 'setInterval', 'setImmediate', 'queueMicrotask', 'requestAnimationFrame',
  'requestIdleCallback', 'addEventListener', 'then', 'catch', 'finally',
]);

/** Calls a function or a class with inputs for its parameters, as any caller may. */
export function callWithInputs(run: Run, { node, invoke }: Closure): void {
  const owner = isClass(node)
    ? node.list('members').find((each) => each.kind === 'Constructor' && each.find('body'))
    : node;
  if (!owner && node.list('heritageClauses').length > 0) giveUp();
  const args = (owner ? parametersOf(owner) : []).map((parameter) => {
    const name = parameter.get('name');
    const text = oneLine(name.source);
    return new Lazy(() => {
      const type = run.analysis.program.typeAt(
        name.kind === 'Identifier' ? name : (parameter.find('type') ?? name),
      );
      return makeInput(run, {
        text,
        node: name,
        type,
        isUnpacked: name.kind === 'ObjectBindingPattern',
      });
    });
  });
  const result = invoke(undefined, args, true);
  escape(
    run,
    isInstance(result, Settled) ? result.outcome.value : result,
    node,
    'if it has the goal',
  );
}

function schedule(run: Run, closure: Closure, call: Node, timing: Timing): void {
  const hasGoal = closure.node.contains(run.observer.goal);
  if (isClass(closure.node) || (timing === 'if it has the goal' && !hasGoal)) return;
  if (timing === 'unknown') {
    const callee = call.get('expression').source;
    if (!run.schedulers.includes(callee)) run.schedulers.push(callee);
    if (run.plan.callsBackAtOnce(run.schedulers.indexOf(callee)))
      return callWithInputs(run, closure);
  }
  run.pending.push(() => callWithInputs(run, closure));
}

/** Hands a value, and all that it holds, to unknown code. */
export function escape(
  run: Run,
  value: unknown,
  call: Node,
  timing: Timing,
  seen = new Set<object>(),
): void {
  if (!isObject(value) || seen.has(value)) return;
  seen.add(value);
  run.spend(1);
  const mayChange = timing === 'unknown';
  const closure = closureOf(value);
  if (closure) return schedule(run, closure, call, timing);
  if (isInputObject(value))
    return mayChange ? value[ON_ESCAPE](run.interruptions.at(-1)!) : undefined;
  if (typeof value === 'function') return;
  if (mayChange && !Object.isFrozen(value)) run.escaped.add(value);
  const parts: unknown[] = ArrayBuffer.isView(value)
    ? []
    : value instanceof Map || value instanceof Set
      ? [...value.values()]
      : Object.values(Object.getOwnPropertyDescriptors(value)).map(
          (each): unknown => each.value ?? each.get,
        );
  for (const part of parts) escape(run, part, call, timing, seen);
}

/** Inside a `try`, the search decides whether the call throws. */
function mayThrow(run: Run, call: Node, text: string): void {
  if (run.openTries === 0) return;
  const key = `${text} throws`;
  if (!run.choose(key, NO_OR_YES)) return;
  run.readings.push({
    text,
    node: call,
    origin: 'other',
    keys: [key],
    show: () => 'throw new Error()',
  });
  throw new Thrown(new Error());
}

export function callUnfollowed(
  run: Run,
  call: Node,
  self: unknown,
  args: readonly unknown[],
): unknown {
  const { program } = run.analysis;
  const signature = program.signatureOf(call);
  const predicate = signature?.predicate;
  // What a guard says of its argument must be true, and only `assert(condition)` is easy to honour.
  if (predicate) return !predicate.type && args[predicate.parameter] ? undefined : giveUp();
  const type = program.typeAt(call);
  if (type.kind === 'never') giveUp();
  const callee = call.get('expression');
  const name = (callee.find('name') ?? callee).text;
  const isLanguage = signature?.declaration?.provenance === 'language';
  const isLater = CALLING_BACK_LATER.has(name);
  const text = run.numbered(showCall(call));
  run.interruptions.push(`after ${text}`);
  const schedulers = run.schedulers.length + run.pending.length;
  for (const each of args) escape(run, each, call, isLater ? 'later' : 'unknown');
  // A method may change its own object. The host's objects have no numbers that a run reads.
  const isMethod =
    !isLanguage && signature?.declaration?.node.is('MethodSignature', 'MethodDeclaration');
  if (isMethod && isInputObject(self)) self[ON_ESCAPE](`after ${text}`);
  const hasCallback =
    run.schedulers.length + run.pending.length > schedulers || args.some((each) => closureOf(each));
  if (type.kind === 'undefined')
    return void (isLanguage || hasCallback || mayThrow(run, call, text));
  if (call.parent!.kind === 'ExpressionStatement') return UNKNOWN;
  // The result of `useMemo(() => 1)` is that of its callback, and not just any of its type.
  if (hasCallback && type.signatures.length === 0) return UNKNOWN;
  if (isLanguage && isPlainNumber(type)) return UNKNOWN;
  const result = makeInput(run, { text, node: call, type, origin: 'call' }, text);
  requirePostconditions(run, call, [self, ...args], result);
  return result;
}
