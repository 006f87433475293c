// Under strict, a `!` or a look-up in a `Record` puts no `undefined` where a range is promised.
import { membersOfAccess, presentMembers } from '../../compiler/members.js';
import type { Node } from '../../compiler/node.js';
import { unwrap } from '../../compiler/syntax.js';
import { limitsNumbers } from '../../compiler/type-values.js';
import { valueSeen, type Analysis } from '../../flow/analysis.js';
import { NULLISH } from '../../values/value.js';
import { expectsAbsence, hasUndefined } from './expected-misses.js';
import { isIndexRead } from './indexes.js';
import type { LookUpSite, Rule } from './site.js';

/** Whether a value has a range for its type, and is not handed to a place that asks for less. */
function feedsRange(analysis: Analysis, node: Node): boolean {
  const { program } = analysis;
  const type = program.typeAt(node);
  if (!limitsNumbers(type) || hasUndefined(type) || !analysis.isRange(type, [node])) return false;
  const expected = program.expectedType(node);
  const asksLess = expected && !presentMembers(expected).some(limitsNumbers);
  return !asksLess && !expectsAbsence(analysis, node);
}

/** The site of a `!`, or of an access that is read. */
export function sitesOfLookUp(analysis: Analysis, node: Node): LookUpSite[] {
  if (!feedsRange(analysis, node)) return [];
  const operation = node.kind === 'NonNullExpression' ? node.get('expression') : node;
  const inner = unwrap(operation);
  if (inner.kind === 'ElementAccessExpression' && isIndexRead(analysis, inner)) return [];
  const isTrusted =
    operation !== node ||
    (node.parent!.kind !== 'NonNullExpression' &&
      membersOfAccess(analysis.program, node).some(({ type, symbol }) => type && !symbol));
  return isTrusted ? [{ kind: 'look-up', node, operation, role: 'value' }] : [];
}

export const LOOK_UP_RULE: Rule<LookUpSite> = {
  holds: (_, seen) => !(valueSeen(seen).flags & NULLISH),
  causesOf: () => undefined,
  suspicionOf: () => undefined,
};
