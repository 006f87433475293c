// All the claims about named bounds in a file.
import { declaredTypesOf } from '../../compiler/members.js';
import type { Node } from '../../compiler/node.js';
import {
  isAccess,
  isAssignment,
  isBinary,
  isCall,
  isCast,
  isClass,
  isConstAssertion,
  isFunction,
  isObjectOrArray,
  isPattern,
  LOGICAL,
  resultsOf,
  unitOf,
  unwrapCasts,
  walkCode,
  writerOf,
} from '../../compiler/syntax.js';
import type { Type } from '../../compiler/types.js';
import { itemTypesOf } from '../../library/types.js';
import { alternativesOf } from '../branches.js';
import { surveyOf } from '../survey.js';
import { claimsOfCall, meetParameters } from './calls.js';
import type { BoundClaim, Context } from './claim.js';
import { claimsOfConstruction, claimsOfReflection, claimsOfTarget } from './fields.js';
import { claimsOfFunction, claimsOfLocal } from './functions.js';
import { meetGenerics } from './generics.js';
import { Meetings, returnedBy } from './meetings.js';
import { meetOverloads, meetSupertypes } from './overrides.js';

const isInvocation = (node: Node): boolean =>
  isCall(node) || node.is('TaggedTemplateExpression', 'JsxOpeningElement', 'JsxSelfClosingElement');

function resultOf({ contracts: { program } }: Context, owner: Node): Type | undefined {
  const annotation = owner.find('type');
  if (annotation) return program.typeAt(annotation);
  if (owner.kind === 'GetAccessor') return program.typeAt(owner.get('name'));
  return program.signatureDeclaredBy(owner)?.result;
}

/** The values that a node puts in places with types of their own, written or inferred. */
function placementsBy(
  context: Context,
  node: Node,
): [value: Node | undefined, types: () => readonly (Type | undefined)[]][] {
  const { program } = context.contracts;
  const typeOf = (each: Node) => () => [program.typeAt(each)];
  if (isFunction(node))
    return resultsOf(node).map((result) => [
      result,
      () => [resultOf(context, node)].map((type) => type && returnedBy(node, type)),
    ]);
  if (isCast(node))
    return isConstAssertion(node) ? [] : [[node.get('expression'), typeOf(node.get('type'))]];
  if (isAssignment(node) && ['', ...LOGICAL].includes(node.operator.slice(0, -1))) {
    const left = unwrapCasts(node.get('left'));
    return [
      [
        node.get('right'),
        isObjectOrArray(left) ? typeOf(left) : () => declaredTypesOf(program, left),
      ],
    ];
  }
  switch (node.kind) {
    case 'VariableDeclaration':
    case 'PropertyDeclaration':
    case 'Parameter':
    case 'BindingElement': {
      const initializer = node.find('initializer');
      if (!initializer) return [];
      const name = node.get('name');
      const place =
        node.find('type') ??
        (isPattern(name) && node.kind === 'VariableDeclaration' ? initializer : name);
      return [[initializer, typeOf(place)]];
    }
    case 'YieldExpression': {
      const result = (): Type | undefined => resultOf(context, unitOf(node));
      return [
        [
          node.find('expression'),
          () => [node.find('asteriskToken') ? result() : result()?.typeArguments[0]],
        ],
      ];
    }
    default:
      // The compiler keeps one of two types that it takes for the same, as in `(flag ? share : other)(1, 2)`.
      return node.is(
        'ConditionalExpression',
        'ObjectLiteralExpression',
        'ArrayLiteralExpression',
      ) || isBinary(node, ...LOGICAL)
        ? writerOf(node)
          ? []
          : [[node, typeOf(node)]]
        : [];
  }
}

/** Asks the native compiler in a few round trips what the rules would ask in many. */
function askAhead({ contracts: { program } }: Context, file: Node): void {
  if (!program.hasRoundTrips) return;
  const { values, calls, literals } = surveyOf(file);
  program.prefetch('signatureAt', () => calls);
  program.prefetch('typeAt', () => [
    ...values.flatMap((value) => alternativesOf(program, value)),
    ...calls.flatMap((call) => [call, call.get('expression')]),
    ...literals,
  ]);
}

export function boundClaimsIn(context: Context, file: Node): BoundClaim[] {
  const { program, whole } = context.analysis;
  const meetings = new Meetings(context);
  const add = (claims: readonly BoundClaim[]): void => void meetings.claims.push(...claims);
  askAhead(context, file);
  walkCode(file, (node) => {
    if (node.is('ImportDeclaration', 'ExportDeclaration')) return false;
    if (isInvocation(node)) {
      add(claimsOfCall(context, node));
      meetParameters(context, meetings, node);
      if (isCall(node)) meetGenerics(context, meetings, node);
    } else if (isFunction(node) && node.find('body')) {
      add(claimsOfFunction(context, node));
      meetOverloads(context, meetings, node);
    } else if (isClass(node)) {
      add(claimsOfConstruction(context, node));
      meetSupertypes(context, meetings, node);
    } else if (isCast(node) || node.is('VariableDeclaration', 'SatisfiesExpression')) {
      add(claimsOfLocal(context, node));
      if (node.kind === 'SatisfiesExpression')
        meetings.meet(node.get('expression'), program.typeAt(node.get('type')));
    } else if (node.kind === 'ThrowStatement') {
      meetings.lose(node.get('expression'));
    } else if (isAccess(node) && (writerOf(node) || node.parent!.kind === 'DeleteExpression')) {
      add(claimsOfTarget(context, node));
    } else if (
      node.kind === 'ForOfStatement' &&
      node.get('initializer').kind !== 'VariableDeclarationList'
    ) {
      const [target, list] = [node.get('initializer'), node.get('expression')];
      for (const item of itemTypesOf(program.typeAt(list)) ?? [])
        for (const type of declaredTypesOf(program, target)) meetings.compare(target, item, type);
    }
    for (const [value, types] of placementsBy(context, node)) {
      if (!value || meetings.hasMet(value)) continue;
      for (const type of types()) if (type) meetings.meet(value, type);
    }
    return true;
  });
  for (const write of whole.reflectedWrites)
    if (write.call.file === file) add(claimsOfReflection(context, write));
  return meetings.claims;
}
