import type { Node } from '../compiler/node.js';
import {
  EQUALITIES,
  isAssignment,
  isClass,
  isConstAssertion,
  isExpression,
  isIncrement,
  isJsx,
  isJsxTag,
  isTypeSyntax,
  isUnit,
  isVariableUse,
  LOGICAL,
  ORDERS,
} from '../compiler/syntax.js';
import { limitsNumbers, valuesOf } from '../compiler/type-values.js';
import {
  ABSENT,
  ANY_BIGINT,
  ANYTHING,
  trusting,
  ANY_NUMBER,
  BOOLEAN,
  CONVERTED,
  Flag,
  flagged,
  hasNumbers,
  hasNumerics,
  join,
  NOTHING,
  NULLISH,
  OBJECT,
  STRING,
  UNDEFINED,
  withoutFlags,
} from '../values/value.js';
import { evaluateAssignment, evaluateIncrement } from './assignments.js';
import { spelledBy } from './built-in-calls.js';
import { evaluateCall, typed } from './calls.js';
import { compare, evaluateChain, evaluateConditional } from './conditions.js';
import { evaluateArray, evaluateObject, evaluateSpread } from './literals.js';
import type { Machine } from './machine.js';
import { readAccess, readIdentifier } from './places.js';

import { leaf, negation, test, type Term } from './terms.js';

function constant(machine: Machine, value: number | bigint): Term {
  machine.thresholds.add(Number(value));
  return machine.terms.constant(value);
}

function evaluatePrefix(machine: Machine, node: Node): Term {
  const inner = node.get('operand');
  const operand = machine.evaluate(inner);
  switch (node.operator) {
    case '!':
      return negation(operand);
    case '-':
      if (inner.kind === 'NumericLiteral') return constant(machine, -Number(inner.text));
      return machine.operate('negate', [operand], node);
    case '+':
      return spelledBy(operand) ?? machine.operate('Number', [operand], node);
    default:
      return machine.operate(node.operator, [operand], node);
  }
}

function evaluateBinary(machine: Machine, node: Node): Term {
  if (isAssignment(node)) return evaluateAssignment(machine, node);
  const { operator } = node;
  if (LOGICAL.includes(operator)) return evaluateChain(machine, node);
  const left = machine.evaluate(node.get('left'));
  const right = machine.evaluate(node.get('right'));
  if (EQUALITIES.includes(operator) || ORDERS.includes(operator)) {
    return compare(machine, operator, left, right, node);
  }
  if (operator === ',') return right;
  if (operator === 'instanceof') return test(left, OBJECT, NOTHING);
  return operator === 'in' ? leaf(BOOLEAN, node) : machine.operate(operator, [left, right], node);
}

/** A cast into a range is checked on its own, and holds from here on. Any other only says the kind. */
function evaluateCast(machine: Machine, node: Node): Term {
  const term = machine.evaluate(node.get('expression'));
  if (isConstAssertion(node)) return term;
  const annotation = node.get('type');
  const type = machine.world.program.typeAt(annotation);
  const allowed = valuesOf(type);
  if (!hasNumerics(allowed)) return term;
  const isLimited = limitsNumbers(type);
  const dropped = machine.valueOf(term).flags & ABSENT & ~allowed.flags;
  const assumed = machine.conform(term, allowed, node);
  if (assumed === term && !dropped) return term;
  if (isLimited && machine.world.isRange(type, [annotation]))
    return assumed === term ? leaf(trusting(machine.valueOf(term), allowed.flags), node) : assumed;
  const kinds = isLimited ? join(allowed, hasNumbers(allowed) ? ANY_NUMBER : ANY_BIGINT) : allowed;
  const kept = machine.conform(term, kinds, node);
  // `map.get(key) as number` is still `undefined` for a key that is not there.
  if (dropped) kept.isMistyped = true;
  return kept;
}

function evaluateNonNull(machine: Machine, node: Node): Term {
  const term = machine.evaluate(node.get('expression'));
  const value = machine.valueOf(term);
  // The term of an object must stay the same, for its properties are kept under it.
  if (value.flags & Flag.object && !hasNumerics(value)) return term;
  const isNumeric = hasNumerics(value) && !(value.flags & CONVERTED);
  if (!isNumeric || node.hasFlag('OptionalChain'))
    return value.flags & ABSENT && value !== ANYTHING ? leaf(trusting(value), node) : term;
  machine.restrict(term, withoutFlags(value, NULLISH));
  return term;
}

/** Evaluates the expressions inside syntax that has no rule of its own, in order. */
export function evaluateInside(machine: Machine, node: Node): Term[] {
  return node.children.flatMap((child) => {
    if (isTypeSyntax(child) || child.kind === 'JsxClosingElement') return [];
    const isTagName = isJsxTag(node) && child === node.get('tagName');
    if (child.kind === 'Identifier' && (isTagName || !isVariableUse(child))) return [];
    if (isUnit(child) && isClass(node)) {
      const early = [...child.list('modifiers'), child.find('name') ?? []].flat();
      return [...early.flatMap((part) => evaluateInside(machine, part)), machine.evaluate(child)];
    }
    return isExpression(child) ? machine.evaluate(child) : evaluateInside(machine, child);
  });
}

function evaluateAwait(machine: Machine, node: Node): Term {
  const operand = machine.evaluate(node.get('expression'));
  const term = (operand.kind === 'leaf' && operand.resolves) || operand;
  machine.havoc(node);
  return machine.valueOf(term).flags & Flag.object ? typed(machine, node) : term;
}

export function evaluate(machine: Machine, node: Node): Term {
  switch (node.kind) {
    case 'Identifier':
      return readIdentifier(machine, node);
    case 'NumericLiteral':
      return constant(machine, Number(node.text));
    case 'BigIntLiteral':
      return constant(machine, BigInt(node.text.slice(0, -1)));
    case 'StringLiteral':
    case 'NoSubstitutionTemplateLiteral':
      return leaf(STRING, node, { text: node.text });
    case 'TrueKeyword':
      return leaf(flagged(Flag.true));
    case 'FalseKeyword':
      return leaf(flagged(Flag.false));
    case 'NullKeyword':
      return leaf(flagged(Flag.null));
    case 'OmittedExpression':
      return leaf(UNDEFINED);
    case 'ThisKeyword':
      return machine.frame.self;
    case 'SuperKeyword':
    case 'ImportKeyword':
    case 'PrivateIdentifier':
    case 'RegularExpressionLiteral':
    case 'MetaProperty':
      return leaf(OBJECT, node);
    case 'ParenthesizedExpression':
    case 'SatisfiesExpression':
    case 'ExpressionWithTypeArguments':
      return machine.evaluate(node.get('expression'));
    case 'NonNullExpression':
      return evaluateNonNull(machine, node);
    case 'AsExpression':
    case 'TypeAssertionExpression':
      return evaluateCast(machine, node);
    case 'PropertyAccessExpression':
    case 'ElementAccessExpression':
      return readAccess(machine, node);
    case 'PrefixUnaryExpression':
    case 'PostfixUnaryExpression':
      return isIncrement(node) ? evaluateIncrement(machine, node) : evaluatePrefix(machine, node);
    case 'BinaryExpression':
      return evaluateBinary(machine, node);
    case 'ConditionalExpression':
      return evaluateConditional(machine, node);
    case 'CallExpression':
    case 'NewExpression':
      return evaluateCall(machine, node);
    case 'ArrayLiteralExpression':
      return evaluateArray(machine, node);
    case 'ObjectLiteralExpression':
      return evaluateObject(machine, node);
    case 'SpreadElement':
      return evaluateSpread(machine, node);
    case 'AwaitExpression':
      return evaluateAwait(machine, node);
    case 'TypeOfExpression':
      return leaf(STRING, node, { typeOf: machine.evaluate(node.get('expression')) });
    case 'VoidExpression':
      machine.evaluate(node.get('expression'));
      return leaf(UNDEFINED);
    case 'TemplateExpression':
      if (evaluateInside(machine, node).some((part) => machine.valueOf(part).flags & Flag.object)) {
        machine.havoc(node);
      }
      return leaf(STRING, node);
    default:
      // A function runs later, and is checked on its own.
      if (isUnit(node)) return leaf(OBJECT, node);
      if (isClass(node)) machine.havoc(node);
      evaluateInside(machine, node);
      machine.havoc(node);
      return isClass(node) || isJsx(node) ? leaf(OBJECT, node) : typed(machine, node);
  }
}
