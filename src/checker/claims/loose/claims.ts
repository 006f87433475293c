// The compiler lets any number into a `Loose` range, so each one that enters is a claim. The numbers
// inside an object or a function are found by the comparison of types, as those of an `any` are.
import { isLooseFold, isUnkept } from '../../compiler/inferred-loose.js';
import type { Node } from '../../compiler/node.js';
import type { Program } from '../../compiler/program.js';
import { localVariable } from '../../compiler/scopes.js';
import {
  isAccess,
  isAssignment,
  isLambda,
  isObjectOrArray,
  writerOf,
} from '../../compiler/syntax.js';
import { exceedsLoose, isLoose } from '../../compiler/type-values.js';
import type { Analysis } from '../../flow/analysis.js';
import { alternativesOf, branchesOf } from '../branches.js';
import type { Claim, Obligation, Target } from '../claim.js';
import { expectationOf, targetAt } from '../expectations.js';
import { isUnderCast } from '../meetings.js';
import { carrierOf, expectedAt, ignoresType } from '../narrowing/uses.js';
import { obligationsOf } from '../obligations.js';
import { claimOf } from '../prove.js';
import type { Survey } from '../survey.js';
import { obligationsOfType } from '../types/compare.js';
import { mayHoldRange } from '../types/may-hold.js';
import { isLimited, objectsIn } from '../types/parts.js';
import { looseLengthOf } from '../types/unions.js';
import { obligationsInSight } from './in-sight.js';
import { claimsOfIndirectCall } from './indirect-calls.js';
import { isOnlyCompared } from './type-parameters.js';

const mayBePrimitive = (node: Node): boolean =>
  !isObjectOrArray(node) &&
  !isLambda(node) &&
  !node.is('SpreadElement', 'TrueKeyword', 'FalseKeyword', 'NullKeyword');

/** What a value must show of itself, and not of its parts. */
function obligationsOfEntry(analysis: Analysis, value: Node, target: Target): Obligation[] {
  const { program } = analysis;
  const isUnchecked = (node: Node): boolean =>
    // An `any` is a claim wherever it goes.
    program.typeAt(node).kind !== 'any' &&
    (exceedsLoose(program.typeAt(node), target.type) ||
      (node.kind === 'NumericLiteral' && isLimited(target.type)));
  return branchesOf(value).filter(mayBePrimitive).some(isUnchecked)
    ? obligationsOf(analysis, value, target).filter(({ subject }) => subject === 'value')
    : [];
}

/** A string has no parts to the other rules, but passes for `{ length: Loose<…> }`. */
function claimsOfText(analysis: Analysis, value: Node, target: Target): Claim[] {
  const { program } = analysis;
  const texts = branchesOf(value).filter((node) => alternativesOf(program, node).length === 0);
  if (texts.length === 0 || !objectsIn(target.type).some(looseLengthOf)) return [];
  const obligations = texts
    .filter(mayBePrimitive)
    .flatMap((node) =>
      obligationsOfType(analysis, node, program.typeAt(node), target, { isEnforced: true }),
    );
  return claimOf(analysis, 'loose', value, obligations);
}

function claimsOfValue(analysis: Analysis, value: Node): Claim[] {
  const target = expectationOf(analysis.program, value);
  if (!target || isUnderCast(value)) return [];
  if (!isLoose(target.type)) return claimsOfText(analysis, value, target);
  if (isOnlyCompared(analysis, value)) return [];
  return claimOf(analysis, 'loose', value, obligationsOfEntry(analysis, value, target));
}

/** In a literal for one of several objects, a part is expected to fit any of them, which says too little. */
function claimsOfChoice(analysis: Analysis, literal: Node): Claim[] {
  const { program } = analysis;
  const target = expectationOf(program, literal);
  const objects = target ? objectsIn(target.type) : [];
  if (objects.length < 2 || !mayHoldRange(program, target!.type) || isUnderCast(literal)) return [];
  const own = program.typeAt(literal);
  const isOwnClaim = ({ node, type, subject }: Obligation): boolean =>
    subject === 'value' && program.expectedType(node) === type;
  const obligations = objects
    .filter((type) => mayHoldRange(program, type) && own.isAssignableTo(type))
    .flatMap((type) => obligationsInSight(analysis, literal, { ...target!, type }))
    .filter((each) => !isOwnClaim(each));
  return claimOf(analysis, 'loose', literal, obligations);
}

/** Whether a value goes into a place that holds a plain number, whatever its type says. */
function staysUnkept(program: Program, node: Node): boolean {
  const carrier = carrierOf(node);
  const parent = carrier.parent!;
  return parent.kind === 'VariableDeclaration'
    ? isUnkept(program, parent)
    : !!program.expectedType(carrier) && !expectationOf(program, carrier);
}

/** Whether a value goes into a `let x;` or a `const list = []`, which takes on its type. */
function fillsEvolving({ parent }: Node): boolean {
  let place = isAssignment(parent!) ? parent!.get('left') : parent!.find('expression');
  if (place && isAccess(place)) place = place.get('expression');
  const declaration = place?.kind === 'Identifier' ? localVariable(place)?.declaration : undefined;
  const first = declaration?.find('initializer');
  return (
    declaration?.kind === 'VariableDeclaration' &&
    !declaration.find('type') &&
    (!first ||
      first.kind === 'NullKeyword' ||
      first.text === 'undefined' ||
      (first.kind === 'ArrayLiteralExpression' && first.children.length === 0))
  );
}

/** A number with an unkept type must fit its place, or that type if it passes the type on. */
function claimsOfUnkept(analysis: Analysis, node: Node): Claim[] {
  const { program } = analysis;
  const type = program.typeAt(node);
  const isCopy = carrierOf(node).parent!.kind === 'VariableDeclaration';
  if (!isLoose(type) || staysUnkept(program, node) || isOnlyCompared(analysis, carrierOf(node)))
    return [];
  if (!isCopy && ignoresType(analysis, node)) return [];
  const expected = fillsEvolving(carrierOf(node)) ? undefined : expectedAt(analysis, node);
  if (expected && !isLimited(expected)) return [];
  const target = expected
    ? targetAt(program, carrierOf(node), expected)
    : { type, sources: [node] };
  return claimOf(analysis, 'loose', node, [{ ...target, node, subject: 'value' }]);
}

export function claimsOfLoose(analysis: Analysis, { values, calls, roots }: Survey): Claim[] {
  const { program } = analysis;
  const entering = values.filter((value) => branchesOf(value).some(mayBePrimitive));
  const literals = values.flatMap(branchesOf).filter(isObjectOrArray);
  const unkept = [
    ...roots.filter((node) => !writerOf(node) && isUnkept(program, node)),
    ...calls.filter((call) => isLooseFold(program, call)),
  ];
  return [
    ...entering.flatMap((value) => claimsOfValue(analysis, value)),
    ...literals.flatMap((literal) => claimsOfChoice(analysis, literal)),
    ...calls.flatMap((call) => claimsOfIndirectCall(analysis, call)),
    ...unkept.flatMap((node) => claimsOfUnkept(analysis, node)),
  ];
}
