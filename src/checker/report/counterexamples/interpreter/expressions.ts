import type { Node } from '../../../compiler/node.js';
import {
  isAssignment,
  isBinary,
  isFunction,
  isIncrement,
  isJsx,
  LOGICAL,
  valueOfProperty,
  walkCode,
} from '../../../compiler/syntax.js';
import { makeInput } from '../inputs/make.js';
import { oneLine } from '../inputs/show.js';
import { evaluateAssignment, evaluateIncrement } from './assignments.js';
import { evaluateCall, evaluateList, stopsChain } from './calls.js';
import { defineMethod } from './functions.js';
import { GLOBALS } from './globals.js';
import { applyBinary, applyUnary, shortCircuits } from './operators.js';
import {
  assertKnown,
  defineProperty,
  entriesOf,
  getProperty,
  keyOf,
  keyOfAccess,
} from './properties.js';
import type { Run, Scope } from './run.js';
import { get, list } from './tree.js';
import { escape } from './unfollowed.js';
import { force, giveUp, isInputObject, isInstance, natively, Settled, UNKNOWN } from './values.js';
import { exportedVariable, readIdentifier, readVariable } from './variables.js';

export function evaluate(run: Run, node: Node, scope: Scope): unknown {
  run.spend(1);
  const value = compute(run, node, scope);
  if (value === UNKNOWN && !isPassedOn(node)) giveUp();
  run.observer.reached?.(run, node, value, scope);
  run.observer.evaluated(node, value);
  return value;
}

const isPassedOn = ({ parent }: Node): boolean =>
  parent!.is(
    'ExpressionStatement',
    'VariableDeclaration',
    'ReturnStatement',
    'ArrowFunction',
    'VoidExpression',
    'AwaitExpression',
    'ParenthesizedExpression',
    'JsxExpression',
  ) ||
  (isBinary(parent!, '=') && parent!.get('left').kind === 'Identifier');

function compute(run: Run, node: Node, scope: Scope): unknown {
  switch (node.kind) {
    case 'Identifier':
      return readIdentifier(run, node, scope);
    case 'NumericLiteral':
      return Number(node.text);
    case 'BigIntLiteral':
      return BigInt(node.text.slice(0, -1));
    case 'StringLiteral':
    case 'NoSubstitutionTemplateLiteral':
      return node.text;
    case 'TrueKeyword':
    case 'FalseKeyword':
      return node.kind === 'TrueKeyword';
    case 'NullKeyword':
      return null;
    case 'RegularExpressionLiteral': {
      const end = node.text.lastIndexOf('/');
      return new RegExp(node.text.slice(1, end), node.text.slice(end + 1));
    }
    case 'ThisKeyword':
      return force((scope.frame.self ??= thisInput(run, node)).value);
    case 'ParenthesizedExpression':
    case 'NonNullExpression':
    case 'SatisfiesExpression':
    case 'AsExpression':
    case 'TypeAssertionExpression':
      return evaluate(run, get(node, 'expression'), scope);
    case 'BinaryExpression':
      return evaluateBinary(run, node, scope);
    case 'PrefixUnaryExpression':
    case 'PostfixUnaryExpression':
      if (isIncrement(node)) return evaluateIncrement(run, node, scope);
      return applyUnary(node.operator, evaluate(run, get(node, 'operand'), scope));
    case 'ConditionalExpression':
      return evaluate(
        run,
        get(node, test(run, get(node, 'condition'), scope) ? 'whenTrue' : 'whenFalse'),
        scope,
      );
    case 'PropertyAccessExpression':
    case 'ElementAccessExpression':
      return evaluateAccess(run, node, scope);
    case 'CallExpression':
    case 'NewExpression':
      return evaluateCall(run, node, scope);
    case 'ArrayLiteralExpression':
      return evaluateList(run, node.children, scope);
    case 'ObjectLiteralExpression':
      return evaluateObject(run, node, scope);
    case 'ArrowFunction':
    case 'FunctionExpression':
    case 'ClassExpression':
      return run.rules.define(run, node, scope);
    case 'TemplateExpression':
      return list(node, 'templateSpans').reduce((text: unknown, span) => {
        const value = evaluate(run, span.get('expression'), scope);
        assertKnown(run, value);
        return applyBinary(
          run,
          '+',
          text,
          natively(() => `${value}${span.children.at(-1)!.text}`),
        );
      }, node.children[0]!.text);
    case 'TypeOfExpression':
      return typeof evaluate(run, get(node, 'expression'), scope);
    case 'VoidExpression':
      return void evaluate(run, get(node, 'expression'), scope);
    case 'DeleteExpression':
      return evaluateDelete(run, get(node, 'expression'), scope);
    case 'AwaitExpression':
      return awaitValue(run, node, evaluate(run, get(node, 'expression'), scope));
    default:
      return isJsx(node) ? evaluateJsx(run, node, scope) : giveUp();
  }
}

export const test = (run: Run, condition: Node, scope: Scope): boolean =>
  run.branch(condition, !!evaluate(run, condition, scope));

const thisInput = (run: Run, node: Node): { value: unknown } => ({
  value: makeInput(run, { text: 'this', node, type: run.analysis.program.typeAt(node).constraint }),
});

function evaluateBinary(run: Run, node: Node, scope: Scope): unknown {
  if (isAssignment(node)) return evaluateAssignment(run, node, scope);
  const { operator } = node;
  const left = evaluate(run, get(node, 'left'), scope);
  if (!LOGICAL.includes(operator)) {
    const right = evaluate(run, get(node, 'right'), scope);
    run.observer.applying?.(node, [left, right]);
    return applyBinary(run, operator, left, right);
  }
  return run.branch(get(node, 'left'), shortCircuits(operator, left))
    ? left
    : evaluate(run, get(node, 'right'), scope);
}

function evaluateAccess(run: Run, node: Node, scope: Scope): unknown {
  const global = run.analysis.whole.globalOf(node) ?? '';
  if (GLOBALS.has(global)) return GLOBALS.get(global);
  const exported = exportedVariable(run.analysis, node);
  if (exported) return readVariable(run, exported, scope);
  const holder = evaluate(run, get(node, 'expression'), scope);
  if (stopsChain(run, node, holder)) return undefined;
  const key = keyOfAccess(run, node, scope);
  const value = getProperty(run, holder, key);
  run.observer.applying?.(node, [holder, key]);
  return value;
}

function evaluateObject(run: Run, node: Node, scope: Scope): object {
  const object = {};
  for (const property of node.children) {
    if (property.kind === 'SpreadAssignment') {
      for (const [key, value] of entriesOf(run, evaluate(run, get(property, 'expression'), scope)))
        defineProperty(object, key, { value });
    } else if (isFunction(property)) defineMethod(run, object, property, scope);
    else {
      const key = keyOf(run, get(property, 'name'), scope);
      defineProperty(object, key, { value: evaluate(run, valueOfProperty(property), scope) });
    }
  }
  return object;
}

function evaluateDelete(run: Run, access: Node, scope: Scope): boolean {
  const holder = evaluate(run, get(access, 'expression'), scope);
  if (typeof holder !== 'object' || !holder) giveUp();
  return Reflect.deleteProperty(holder, keyOfAccess(run, access, scope)) || giveUp();
}

function awaitValue(run: Run, node: Node, value: unknown): unknown {
  if (run.isDetached) giveUp();
  run.interruptions.push(run.numbered(`after ${oneLine(node.source)}`));
  if (isInstance(value, Settled)) return value.outcome.value;
  const isThenable =
    isInputObject(value) && run.analysis.program.typeAt(get(node, 'expression')).property('then');
  return isThenable ? giveUp() : value;
}

/** An element hands its attributes and children to code that runs later. */
function evaluateJsx(run: Run, node: Node, scope: Scope): unknown {
  walkCode(node, (inner) => {
    if (!inner.is('JsxExpression', 'JsxSpreadAttribute')) return true;
    const expression = inner.find('expression');
    if (expression) escape(run, evaluate(run, expression, scope), node, 'later');
    return false;
  });
  return {};
}
