// Inside its function a `Checked<N, Range>` takes any value of the range. To the caller it is `N`,
// the very value that was passed. So no other value may get out under that type.
import { presentMembers } from '../compiler/members.js';
import { memoize } from '../compiler/memo.js';
import type { Node } from '../compiler/node.js';
import type { Program } from '../compiler/program.js';
import { isClass, isFunction } from '../compiler/syntax.js';
import type { Type } from '../compiler/types.js';
import type { Analysis } from '../flow/analysis.js';
import { quote } from '../report/wording.js';
import type { Claim } from '../report/findings.js';
import { isGenericRange, searching } from './types/parts.js';

const isChecked = (type: Type): boolean => isGenericRange(type) && type.alias!.name === 'Checked';

const holding = memoize((checked: Type) => searching(({ members }) => members.includes(checked)));

const isGeneric = (node: Node): boolean =>
  (isFunction(node) || isClass(node)) && node.list('typeParameters').length > 0;

/** Whether a generic function or class around `node` shows this type to its users. */
function isShown(program: Program, checked: Type, node: Node): boolean {
  const owner = node.ancestor(isGeneric);
  if (!owner) return false;
  const type = program.typeAt(owner);
  const shown = isClass(owner) ? [type] : type.signatures.map(({ result }) => result);
  return shown.some(holding(checked)) || isShown(program, checked, owner);
}

export function claimsOfStandIn({ program }: Analysis, handed: Node): Claim[] {
  if (/^(Call|New)Expression$/.test(handed.parent!.kind) || !handed.ancestor(isGeneric)) return [];
  const checked =
    handed.kind === 'Block' ? [] : program.expectedType(handed)?.members.filter(isChecked);
  if (!checked?.some((each) => isShown(program, each, handed))) return [];
  const isOwn = (member: Type): boolean =>
    checked.includes(member) || presentMembers(member).length === 0;
  if (program.typeAt(handed).members.every(isOwn)) return [];
  const lines = [
    `${quote(handed)} stands in for a Checked value, which the caller gets back with the type of its own argument.`,
    'Declare the range, and not Checked, as the type of the result or the field.',
  ];
  return [{ kind: 'update', node: handed, failure: { node: handed, lines } }];
}
