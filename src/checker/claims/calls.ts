// An argument meets its parameter as that is declared, too. `any` passes for `T extends Percent` by
// making `T` itself `any`, and the function may write to a `T` through the wider type of its constraint.
import type { Node } from '../compiler/node.js';
import { isAccess, parametersOf, unwrap } from '../compiler/syntax.js';
import type { Analysis } from '../flow/analysis.js';
import { claimsOfAlias } from './aliases.js';
import type { Claim } from './claim.js';
import { alternativesOf, obligationsOfMeeting } from './meetings.js';
import { claimOf } from './prove.js';
import { compare, obligationsOfType } from './types/compare.js';
import { mayHoldRange } from './types/may-hold.js';
import { nodesOf } from './types/parts.js';

const hasConstraint = (owner: Node): boolean =>
  [owner, owner.parent!].some((each) =>
    each.list('typeParameters').some((parameter) => parameter.find('constraint')),
  );

export function claimsOfConstraints(analysis: Analysis, call: Node): Claim[] {
  const { program } = analysis;
  const declaration = program.signatureOf(call)?.declaration;
  const given = call.list('arguments');
  if (
    !declaration ||
    declaration.provenance === 'language' ||
    declaration.provenance === 'ts-subrange'
  )
    return [];
  if (
    !given.some(
      (argument) =>
        alternativesOf(program, argument).length > 0 || argument.kind === 'ObjectLiteralExpression',
    ) ||
    !hasConstraint(declaration.node)
  )
    return [];
  return parametersOf(declaration.node).flatMap((parameter, index) => {
    const argument = given[index];
    if (!argument || argument.kind === 'SpreadElement' || parameter.find('dotDotDotToken'))
      return [];
    const declared = program.typeAt(parameter.get('name'));
    const target = { type: declared.constraint, sources: [parameter] };
    const type = program.typeAt(argument);
    const isLiteral = alternativesOf(program, argument).length === 0;
    const obligations = !mayHoldRange(program, target.type)
      ? []
      : isLiteral
        ? obligationsOfType(analysis, argument, type, target, { isEnforced: true })
        : obligationsOfMeeting(analysis, argument, target);
    const concrete = obligations.map((each) => ({ ...each, type: each.type.constraint }));
    const isWidened =
      !isLiteral &&
      declaration.provenance === 'project' &&
      declared.kind !== 'any' &&
      compare(analysis, type, target.type, true).isWidened;
    return [
      ...claimOf(analysis, 'any', argument, concrete).filter(({ failure }) => failure),
      ...(isWidened ? claimsOfAlias(analysis, argument, declared) : []),
    ];
  });
}

/** The object of a method call meets the method's `this` parameter. */
export function claimsOfReceiver(analysis: Analysis, call: Node): Claim[] {
  const callee = unwrap(call.get('expression'));
  const signature = isAccess(callee) ? analysis.program.signatureOf(call) : undefined;
  const own =
    signature?.declaration?.provenance === 'project' ? signature.thisParameter : undefined;
  if (!own) return [];
  const receiver = callee.get('expression');
  return claimOf(
    analysis,
    'any',
    receiver,
    obligationsOfMeeting(analysis, receiver, {
      type: own.type,
      sources: nodesOf(own.declarations),
    }),
  );
}
