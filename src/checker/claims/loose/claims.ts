// The compiler lets any number into a `Loose` range, so each one that enters is a claim. The numbers
// inside an object or a function are found by the comparison of types, as those of an `any` are.
import { isLooseFold, isUnkept } from '../../compiler/inferred-loose.js';
import type { Node } from '../../compiler/node.js';
import type { Program } from '../../compiler/program.js';
import {
  isAccess,
  isCall,
  isConstant,
  isObjectOrArray,
  unwrap,
  writerOf,
} from '../../compiler/syntax.js';
import { exceedsLoose, isLoose } from '../../compiler/type-values.js';
import type { Analysis } from '../../flow/analysis.js';
import type { Claim, Obligation, Target } from '../claim.js';
import { expectationOf, targetAt } from '../expectations.js';
import { branchesOf, isUnderCast } from '../meetings.js';
import { carrierOf, expectedAt, ignoresType } from '../narrowing/uses.js';
import { obligationsOf } from '../obligations.js';
import { claimOf } from '../prove.js';
import type { Survey } from '../survey.js';
import { obligationsOfType } from '../types/compare.js';
import { mayHoldRange } from '../types/may-hold.js';
import { into, isLimited, objectsIn, parameterAt } from '../types/parts.js';
import { isOnlyCompared } from './generic-calls.js';
import { isOfLoose, obligationsInSight } from './in-sight.js';

const mayBeNumeric = (node: Node): boolean =>
  node.is('NumericLiteral', 'BigIntLiteral') ||
  !(
    isConstant(node) ||
    isObjectOrArray(node) ||
    node.is('ArrowFunction', 'FunctionExpression', 'TemplateExpression', 'SpreadElement')
  );

/** What a value must show of itself, and not of its parts. */
function obligationsOfEntry(analysis: Analysis, value: Node, target: Target): Obligation[] {
  const { program } = analysis;
  if (!isLoose(target.type)) return [];
  const isUnchecked = (node: Node): boolean =>
    // An `any` is a claim wherever it goes.
    program.typeAt(node).kind !== 'any' &&
    (exceedsLoose(program.typeAt(node), target.type) ||
      (node.kind === 'NumericLiteral' && isLimited(target.type)));
  return branchesOf(value).filter(mayBeNumeric).some(isUnchecked)
    ? obligationsOf(analysis, value, target).filter(({ subject }) => subject === 'value')
    : [];
}

function claimsOfValue(analysis: Analysis, value: Node): Claim[] {
  const target = expectationOf(analysis.program, value);
  if (!target || !isLoose(target.type) || isUnderCast(value) || isOnlyCompared(analysis, value))
    return [];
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

/** `fade.call(null, 5)` takes the types of its parameters from the arguments, and not from `fade`. */
function claimsOfIndirectCall(analysis: Analysis, call: Node): Claim[] {
  const { program } = analysis;
  const callee = unwrap(call.get('expression'));
  const name = isAccess(callee) && callee.find('name')?.text;
  if (name !== 'call' && name !== 'apply' && name !== 'bind') return [];
  if (program.signatureOf(call)?.declaration?.provenance !== 'language') return [];
  const [, ...rest] = call.list('arguments');
  const list = name === 'apply' && rest[0] ? unwrap(rest[0]) : undefined;
  const given = list?.kind === 'ArrayLiteralExpression' ? list.children : rest;
  const spread = given.findIndex((each) => each.kind === 'SpreadElement' || unwrap(each) === list);
  const signatures = program
    .typeAt(callee.get('expression'))
    .members.flatMap((each) => each.signatures);
  const obligations = signatures.flatMap((signature) =>
    Array.from({ length: Math.max(given.length, signature.parameters.length) }, (_, position) => {
      const taken = parameterAt(signature, position);
      if (!taken || !mayHoldRange(program, taken.type)) return [];
      const target = into({ type: taken.type, sources: [] }, taken);
      if (spread < 0 || position < spread)
        return given[position] ? obligationsInSight(analysis, given[position], target) : [];
      const items =
        given[spread]!.find('expression') && !list
          ? given[spread]!.get('expression')
          : given[spread]!;
      const type = program.typeAt(items);
      const own =
        type.listKind === 'tuple' && spread === given.length - 1
          ? type.typeArguments[position - spread]
          : undefined;
      const source =
        own ??
        (type.listKind === 'array' && spread === given.length - 1
          ? type.typeArguments[0]!
          : 'unknown');
      return obligationsOfType(analysis, items, source, target, {
        path: `[${position - spread}]`,
      }).filter(isOfLoose);
    }).flat(),
  );
  return claimOf(analysis, 'loose', call, obligations);
}

/** Whether a value goes into a place that holds a plain number, whatever its type says. */
function staysUnkept(program: Program, node: Node): boolean {
  const carrier = carrierOf(node);
  const parent = carrier.parent!;
  return parent.kind === 'VariableDeclaration'
    ? isUnkept(program, parent)
    : !!program.expectedType(carrier) && !expectationOf(program, carrier);
}

/** A number with an unkept type must fit its place, or that type if it passes the type on. */
function claimsOfUnkept(analysis: Analysis, node: Node): Claim[] {
  const { program } = analysis;
  const type = program.typeAt(node);
  const isCopy = carrierOf(node).parent!.kind === 'VariableDeclaration';
  if (!isLoose(type) || staysUnkept(program, node) || isOnlyCompared(analysis, carrierOf(node)))
    return [];
  if (!isCopy && ignoresType(analysis, node)) return [];
  const expected = expectedAt(analysis, node);
  if (expected && !isLimited(expected)) return [];
  const target = expected
    ? targetAt(program, carrierOf(node), expected)
    : { type, sources: [node] };
  return claimOf(analysis, 'loose', node, [{ ...target, node, subject: 'value' }]);
}

export function claimsOfLoose(analysis: Analysis, { values, calls, roots }: Survey): Claim[] {
  const { program } = analysis;
  const entering = values.filter((value) => branchesOf(value).some(mayBeNumeric));
  const literals = values.flatMap(branchesOf).filter(isObjectOrArray);
  program.prefetch('expectedAt', () => [...entering, ...literals]);
  const unkept = [
    ...roots.filter((node) => !writerOf(node) && isUnkept(program, node)),
    ...calls.filter((call) => isLooseFold(program, call)),
  ];
  return [
    ...entering.flatMap((value) => claimsOfValue(analysis, value)),
    ...literals.flatMap((literal) => claimsOfChoice(analysis, literal)),
    ...calls.filter(isCall).flatMap((call) => claimsOfIndirectCall(analysis, call)),
    ...unkept.flatMap((node) => claimsOfUnkept(analysis, node)),
  ];
}
