// Declarations, assignments and destructuring.
import type { Node } from '../../../compiler/node.js';
import {
  isAccess,
  isBinary,
  isObjectOrArray,
  isSpread,
  LOGICAL,
  unwrapCasts,
} from '../../../compiler/syntax.js';
import { applyBinary, shortCircuits } from './operators.js';
import { entriesOf, getProperty, itemsOf, keyOf, keyOfAccess, setProperty } from './properties.js';
import type { Run, Scope } from './run.js';
import { find, get } from './tree.js';
import { force, giveUp } from './values.js';
import { declare, writeVariable } from './variables.js';

interface Place {
  read(): unknown;
  write(value: unknown): void;
}

function placeOf(run: Run, expression: Node, scope: Scope, writer: Node): Place {
  const target = unwrapCasts(expression);
  if (target.kind === 'Identifier') {
    return {
      read: () => run.evaluate(target, scope),
      write(value) {
        run.observer.stored(target, value, writer);
        writeVariable(run, target, value, scope);
      },
    };
  }
  if (!isAccess(target)) giveUp();
  const holder = run.evaluate(get(target, 'expression'), scope);
  const key = keyOfAccess(run, target, scope);
  return {
    read() {
      const value = getProperty(run, holder, key);
      run.observer.applying?.(target, [holder, key]);
      run.observer.evaluated(target, value);
      return value;
    },
    write(value) {
      run.observer.storing?.(writer, value);
      setProperty(run, holder, key, value);
      run.observer.stored(target, value, writer, holder, key);
    },
  };
}

/** Takes a value apart for the elements of a pattern, or of a literal that is assigned to. */
function destructure(
  run: Run,
  pattern: Node,
  value: unknown,
  scope: Scope,
  put: (element: Node, part: unknown) => void,
): void {
  const isRest = (element: Node): boolean => isSpread(element) || !!element.find('dotDotDotToken');
  if (pattern.is('ArrayBindingPattern', 'ArrayLiteralExpression')) {
    const items = itemsOf(run, value);
    for (const element of pattern.children) {
      const part: unknown = isRest(element) ? [...items] : items.next().value;
      const isHole =
        element.kind === 'OmittedExpression' ||
        (element.kind === 'BindingElement' && !element.find('name'));
      if (!isHole) put(element, part);
    }
    return;
  }
  const taken = new Set<string>();
  for (const element of pattern.children) {
    if (isRest(element)) {
      put(element, Object.fromEntries(entriesOf(run, value).filter(([key]) => !taken.has(key))));
      continue;
    }
    const key = keyOf(run, find(element, 'propertyName') ?? get(element, 'name'), scope);
    taken.add(key);
    put(element, getProperty(run, value, key));
  }
}

const orDefault = (run: Run, value: unknown, fallback: Node | undefined, scope: Scope): unknown =>
  fallback && force(value) === undefined ? run.evaluate(fallback, scope) : value;

/** Gives the names of a declaration their values. The value may be lazy. */
export function bind(run: Run, name: Node, value: unknown, scope: Scope): void {
  if (name.kind !== 'Identifier')
    return destructure(run, name, force(value), scope, (element, part) =>
      bindWithDefault(run, element, part, scope),
    );
  run.observer.stored(name, value, undefined);
  declare(name, value, scope);
}

export const bindWithDefault = (run: Run, declaration: Node, value: unknown, scope: Scope): void =>
  bind(
    run,
    get(declaration, 'name'),
    orDefault(run, value, find(declaration, 'initializer'), scope),
    scope,
  );

export function assign(run: Run, target: Node, value: unknown, scope: Scope, writer: Node): void {
  const into = (inner: Node, part: unknown): void => assign(run, inner, part, scope, writer);
  if (isObjectOrArray(target)) destructure(run, target, value, scope, into);
  else if (isSpread(target)) into(get(target, 'expression'), value);
  else if (target.kind === 'PropertyAssignment') into(get(target, 'initializer'), value);
  else if (target.kind === 'ShorthandPropertyAssignment')
    into(
      get(target, 'name'),
      orDefault(run, value, find(target, 'objectAssignmentInitializer'), scope),
    );
  else if (isBinary(target, '='))
    into(get(target, 'left'), orDefault(run, value, get(target, 'right'), scope));
  else placeOf(run, target, scope, writer).write(value);
}

export function evaluateAssignment(run: Run, node: Node, scope: Scope): unknown {
  const [left, right] = [get(node, 'left'), get(node, 'right')];
  if (isObjectOrArray(left)) {
    const value = run.evaluate(right, scope);
    assign(run, left, value, scope, node);
    return value;
  }
  const operator = node.operator.slice(0, -1);
  const place = placeOf(run, left, scope, node);
  const before = operator ? place.read() : undefined;
  const isLogical = LOGICAL.includes(operator);
  if (isLogical && run.branch(left, shortCircuits(operator, before))) return before;
  const given = run.evaluate(right, scope);
  if (operator && !isLogical) run.observer.applying?.(node, [before, given]);
  const value = operator && !isLogical ? applyBinary(run, operator, before, given) : given;
  place.write(value);
  return value;
}

export function evaluateIncrement(run: Run, node: Node, scope: Scope): unknown {
  const place = placeOf(run, get(node, 'operand'), scope, node);
  const read = place.read();
  const before = typeof read === 'bigint' ? read : applyBinary(run, '*', read, 1);
  const after = applyBinary(run, node.operator[0]!, before, typeof before === 'bigint' ? 1n : 1);
  place.write(after);
  return node.kind === 'PrefixUnaryExpression' ? after : before;
}
