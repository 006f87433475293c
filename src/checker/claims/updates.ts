// The writes that the compiler does not check against the declared type, or checks on weak grounds.
import { membersOfAccess, type Member } from '../compiler/members.js';
import type { Node } from '../compiler/node.js';
import { variableAt } from '../compiler/scopes.js';
import { isAccess, uncheckedTarget } from '../compiler/syntax.js';
import type { Type } from '../compiler/types.js';
import type { Analysis } from '../flow/analysis.js';
import type { Claim } from '../report/findings.js';
import { claimOf } from './prove.js';
import { isLimited, nodesOf } from './types/parts.js';
import type { Obligation } from './types/compare.js';

/** The types that a write to the target must fit. A setter may take less than its getter gives. */
function writtenTypesOf({ program }: Analysis, target: Node): Type[] {
  const writtenTo = ({ type, symbol }: Member): Type[] => {
    const setter = symbol?.is('SetAccessor')
      ? nodesOf(symbol.declarations).find(({ kind }) => kind === 'SetAccessor')
      : undefined;
    const parameter = setter?.list('parameters')[0];
    const taken = parameter && program.typeAt(parameter.get('name'));
    return [(taken && isLimited(taken) && taken.kind !== 'generic' ? taken : type) ?? []].flat();
  };
  if (isAccess(target)) return membersOfAccess(program, target).flatMap(writtenTo);
  const variable = target.kind === 'Identifier' ? variableAt(program, target) : undefined;
  return [variable ? program.typeAt(variable.name) : (program.symbolAt(target)?.type ?? [])].flat();
}

/** The claim that what `node` stores fits the declared type of `target`. */
export function claimsOfStore(analysis: Analysis, target: Node, node: Node = target): Claim[] {
  const obligations = [...new Set(writtenTypesOf(analysis, target))]
    .filter(isLimited)
    .map((type): Obligation => ({ type, sources: [target], node, subject: 'stored' }));
  return claimOf(analysis, 'update', node, obligations);
}

export function claimsOfUpdate(analysis: Analysis, write: Node): Claim[] {
  const target = uncheckedTarget(write);
  if (!target) return [];
  const claims = claimsOfStore(analysis, target, write);
  const declaration =
    claims.length > 0 && target.kind === 'Identifier'
      ? variableAt(analysis.program, target)?.declaration
      : undefined;
  if (declaration?.kind !== 'VariableDeclaration' || declaration.find('type')) return claims;
  const hint = `${target.text} takes its range from its first value. If that is not meant, declare it as a plain number.`;
  return claims.map(({ failure, ...claim }) => ({
    ...claim,
    failure: failure && { ...failure, lines: [...failure.lines, hint] },
  }));
}
