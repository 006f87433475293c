// What a call puts in places that are no arguments: its type arguments, and its `this`.
import type { Node } from '../compiler/node.js';
import { isAccess, unwrap } from '../compiler/syntax.js';
import { isLoose } from '../compiler/type-values.js';
import type { Analysis } from '../flow/analysis.js';
import { claimsOfAlias } from './aliases/claims.js';
import { alternativesOf } from './branches.js';
import type { Claim } from './claim.js';
import { obligationsOfConstraints } from './loose/constraints.js';
import { obligationsInSight } from './loose/in-sight.js';
import { argumentsOfType } from './loose/type-parameters.js';
import { obligationsOfMeeting } from './meetings.js';
import { claimOf } from './prove.js';
import { compare, obligationsOfType } from './types/compare.js';
import { mayHoldRange } from './types/may-hold.js';
import { nodesOf } from './types/parts.js';

/**
 * A type argument meets its constraint. `any` passes for `T extends Percent` by making `T` itself
 * `any`, and the function can write to a `T extends { level: number }` through that wider type.
 */
export function claimsOfConstraints(analysis: Analysis, call: Node): Claim[] {
  const { program } = analysis;
  const signature = program.signatureOf(call);
  const declaration = signature?.declaration;
  if (
    !declaration ||
    declaration.provenance === 'language' ||
    declaration.provenance === 'ts-subrange'
  )
    return [];
  const { node } = declaration;
  const parameters = (node.kind === 'Constructor' ? node.parent! : node).list('typeParameters');
  const given = call.list('arguments');
  const claims = parameters.flatMap((parameter, index) => {
    const annotation = parameter.find('constraint');
    const constraint = annotation && program.typeAt(annotation);
    const mayWrite = declaration.provenance === 'project';
    const type =
      constraint &&
      (mayWrite || mayHoldRange(program, constraint)) &&
      signature!.typeArguments[index];
    if (!type) return [];
    const place = given.find((argument) => program.typeAt(argument) === type);
    const target = { type: constraint, sources: [annotation] };
    const byType =
      place && type.kind === 'any'
        ? obligationsOfMeeting(analysis, place, target)
        : obligationsOfType(analysis, place ?? call, type, target, {
            path: place ? '' : `'s type argument ${parameter.get('name').text}`,
            isOnlyRead: true,
            isEnforced: true,
          });
    // `T` is inferred as `number`, but its values are the arguments.
    const values = byType.some((each) => isLoose(each.type))
      ? argumentsOfType(analysis, call, program.typeAt(parameter))
      : undefined;
    const obligations = values
      ? [
          ...byType.filter((each) => !isLoose(each.type)),
          ...values.flatMap((value) => obligationsInSight(analysis, value, target)),
        ]
      : byType;
    const widened =
      mayWrite && compare(analysis, type, constraint, true).isWidened
        ? given.flatMap((argument) => alternativesOf(program, argument))
        : [];
    return [
      ...claimOf(analysis, 'any', place ?? call, obligations),
      ...widened.flatMap((argument) => claimsOfAlias(analysis, argument, constraint)),
    ];
  });
  return [
    ...claims,
    ...claimOf(analysis, 'loose', call, obligationsOfConstraints(analysis, call, parameters)),
  ];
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
