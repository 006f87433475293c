// The type that a place asks of an expression, and the code that says so.
import { isLooseFold, isUnkept } from '../compiler/inferred-loose.js';
import { membersAt } from '../compiler/members.js';
import type { Node } from '../compiler/node.js';
import type { Program } from '../compiler/program.js';
import {
  isAssignment,
  isClass,
  isExpression,
  isFunction,
  nameOf,
  unitOf,
  unwrap,
} from '../compiler/syntax.js';
import { isLoose } from '../compiler/type-values.js';
import type { Type } from '../compiler/types.js';
import type { Target } from './claim.js';
import { nodesOf } from './types/parts.js';

function sourcesOfResult(program: Program, owner: Node): Node[] {
  const annotation = owner.find('type');
  if (annotation) return [annotation];
  if (!isFunction(owner) || owner.kind === 'FunctionDeclaration' || isClass(owner.parent!))
    return [];
  if (owner.kind !== 'ArrowFunction' && owner.kind !== 'FunctionExpression')
    return sourcesOfProperty(program, owner);
  const signatures = program.expectedType(owner)?.members.flatMap((each) => each.signatures) ?? [];
  return [
    ...nodesOf(signatures.flatMap(({ declaration }) => declaration ?? [])),
    ...sourcesOf(program, owner),
  ];
}

function sourcesOfProperty(program: Program, property: Node): Node[] {
  const object = property.parent!;
  const [type, name] = [program.expectedType(object), nameOf(property.get('name'))];
  const members = type && name !== undefined ? membersAt(type, name) : [];
  return [
    ...members.flatMap(({ symbol }) => nodesOf(symbol?.declarations ?? [])),
    ...sourcesOf(program, object),
  ];
}

function sourcesOf(program: Program, expression: Node): Node[] {
  const parent = expression.parent!;
  if (isAssignment(parent)) return [parent.get('left')];
  switch (parent.kind) {
    case 'VariableDeclaration':
    case 'PropertyDeclaration':
    case 'Parameter':
    case 'BindingElement':
      return [parent];
    case 'SatisfiesExpression':
    case 'AsExpression':
      return [parent.get('type')];
    case 'ReturnStatement':
    case 'YieldExpression':
    case 'ArrowFunction':
      return sourcesOfResult(program, unitOf(expression));
    case 'PropertyAssignment':
    case 'ShorthandPropertyAssignment':
    case 'JsxAttribute':
      return sourcesOfProperty(program, parent);
    case 'TemplateSpan':
      return [parent.parent!.parent!];
    case 'CallExpression':
    case 'NewExpression': {
      const parameters = program.signatureOf(parent)?.parameters ?? [];
      const parameter =
        parameters[parent.list('arguments').indexOf(expression)] ?? parameters.at(-1);
      return [
        ...nodesOf(parameter?.declarations ?? []),
        ...parent.list('typeArguments'),
        parent.get('expression'),
        ...sourcesOf(program, parent),
      ];
    }
    default:
      return isExpression(parent) || parent.is('SpreadElement', 'JsxExpression')
        ? sourcesOf(program, parent)
        : [];
  }
}

/** A default meets the type of its own name, which may come from a callback's context. */
export function expectedTypeOf(program: Program, expression: Node): Type | undefined {
  const parent = expression.parent!;
  if (parent.is('Parameter', 'BindingElement') && !parent.find('type'))
    return program.typeAt(parent.get('name'));
  return program.expectedType(expression);
}

/** The sources are found when they are first read, which for most targets is never. */
export function targetAt(program: Program, expression: Node, type: Type): Target {
  let sources: Node[] | undefined;
  return {
    type,
    get sources() {
      return (sources ??= sourcesOf(program, expression));
    },
  };
}

/** Whether a value goes into a variable, or the total of a `reduce`, whose `Loose` type is unkept. */
function fillsUnkept(program: Program, value: Node): boolean {
  const parent = value.parent!;
  if (isAssignment(parent)) return isUnkept(program, unwrap(parent.get('left')));
  if (parent.is('BindingElement', 'CallExpression')) return isUnkept(program, parent);
  const owner = parent.is('ReturnStatement', 'ArrowFunction') ? unitOf(value) : undefined;
  return !!owner?.parent && !owner.find('type') && isLooseFold(program, owner.parent);
}

export function expectationOf(program: Program, expression: Node): Target | undefined {
  const type = expectedTypeOf(program, expression);
  return !type || (isLoose(type) && fillsUnkept(program, expression))
    ? undefined
    : targetAt(program, expression, type);
}
