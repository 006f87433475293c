import type { Node } from '../../../compiler/node.js';
import {
  isAccess,
  isClass,
  isStringLiteral,
  outermostWrapper,
  unwrap,
} from '../../../compiler/syntax.js';
import { BUILT_INS } from '../../../library/built-ins.js';
import { integersBetween, type Value } from '../../../values/value.js';
import { makeInput, makeNumber } from '../inputs/make.js';
import { oneLine } from '../inputs/show.js';
import { familyOf, GLOBALS, methodOf, SIZED } from './globals.js';
import { withinSize } from './operators.js';
import { assertKnown, getProperty, itemsOf, keyOfAccess, MAX_LENGTH } from './properties.js';
import { closureOf, type Run, type Scope } from './run.js';
import { get, list } from './tree.js';
import { callUnfollowed } from './unfollowed.js';
import { giveUp, isInputObject, isInstance, Lazy, natively, Settled } from './values.js';
import { exportedVariable } from './variables.js';

/** From 1970 to 2100. */
const NOW = integersBetween(0, 4_102_444_800_000);

const SOURCES: ReadonlyMap<string, Value> = new Map([
  ['Math.random', BUILT_INS.get('Math.random')!.result!],
  ['Date.now', NOW],
  ['performance.now', NOW],
]);

/** A regular expression may take a time that is exponential in the length of its subject. */
const MAX_MATCHED = 16;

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

/** The globals that give inputs or touch the outside. Gives nothing for any other. */
function callSpecial(
  run: Run,
  node: Node,
  global: string,
  scope: Scope,
): { value: unknown } | undefined {
  const args = (): unknown[] => evaluateList(run, list(node, 'arguments'), scope);
  const source = SOURCES.get(global);
  if (source) return { value: makeNumber(run, `${global}()`, node, source) };
  if (global.startsWith('console.')) return { value: void args() };
  switch (global) {
    case 'JSON.parse': {
      const [text, reviver] = list(node, 'arguments');
      if (!text || reviver) giveUp();
      if (isStringLiteral(text)) return { value: natively((): unknown => JSON.parse(text.text)) };
      // The result stands for the text, which is therefore no input of its own.
      if (text.kind !== 'Identifier') args();
      return { value: makeInput(run, { text: oneLine(node.source), node, type: undefined }) };
    }
    case 'Promise.resolve': {
      const [value] = args();
      return { value: isInstance(value, Settled) ? value : new Settled(new Lazy(() => value)) };
    }
    case 'Date': {
      const given = args() as [number];
      if (node.kind !== 'NewExpression' || typeof given[0] === 'string') giveUp();
      if (given.length > 1) return { value: new Date(Date.UTC(...given)) };
      return {
        value: new Date(given.length > 0 ? given[0] : makeNumber(run, 'Date.now()', node, NOW)),
      };
    }
    default:
      return undefined;
  }
}

const sizeOf = (value: unknown): number =>
  typeof value === 'string' || Array.isArray(value)
    ? value.length
    : ArrayBuffer.isView(value)
      ? value.byteLength
      : 0;

/** The length that a built-in is asked to allocate. */
function requestedSize(callee: unknown, [first]: readonly unknown[]): number {
  const { repeat, padStart, padEnd } = String.prototype;
  const isSized = [
    repeat,
    padStart,
    padEnd,
    BigInt.asIntN,
    BigInt.asUintN,
    Array.from,
    ...SIZED,
  ].includes(callee);
  if (!isSized || first === undefined || first === null) return 0;
  return Number(typeof first === 'object' ? (first as { length?: number }).length : first) || 0;
}

function callNative(
  run: Run,
  node: Node,
  callee: unknown,
  self: unknown,
  args: unknown[],
): unknown {
  const operands = [self, ...args];
  for (const each of operands) assertKnown(run, each);
  if (requestedSize(callee, args) > MAX_LENGTH) giveUp();
  if (
    operands.some((each) => isInstance(each, RegExp)) &&
    operands.some((each) => sizeOf(each) > MAX_MATCHED)
  )
    giveUp();
  const target = callee as new () => unknown;
  const result = natively((): unknown =>
    node.kind === 'NewExpression'
      ? Reflect.construct(target, args)
      : Reflect.apply(target, self, args),
  );
  run.spend(2 + ((sizeOf(self) + sizeOf(result)) >> 4));
  return withinSize(result);
}

function isAwaited(call: Node): boolean {
  const { parent } = outermostWrapper(call);
  return parent!.kind === 'AwaitExpression';
}

function apply(run: Run, node: Node, callee: unknown, self: unknown, scope: Scope): unknown {
  if (stopsChain(run, node, callee)) return undefined;
  const args = evaluateList(run, list(node, 'arguments'), scope);
  return run.observer.called(node, () => {
    const closure = closureOf(callee);
    const isNew = node.kind === 'NewExpression';
    if (closure && isClass(closure.node) !== isNew) giveUp();
    if (closure) return closure.invoke(isNew ? undefined : { value: self }, args, isAwaited(node));
    if (typeof callee !== 'function') giveUp();
    return isInputObject(callee)
      ? callUnfollowed(run, node, args)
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
  if (expression.kind === 'SuperKeyword')
    return (scope.frame.callSuper ?? giveUp())(evaluateList(run, list(node, 'arguments'), scope));
  const global = run.analysis.whole.globalOf(expression);
  const special = global && callSpecial(run, node, global, scope);
  if (special) return special.value;
  if (global && GLOBALS.has(global)) return apply(run, node, GLOBALS.get(global), undefined, scope);
  const callee = unwrap(expression);
  if (isAccess(callee) && !exportedVariable(run.analysis, callee))
    return callMethod(run, node, callee, scope);
  return apply(run, node, run.evaluate(expression, scope), undefined, scope);
}
