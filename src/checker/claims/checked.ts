// Inside its function a `Checked<N, Range>` takes any value of the range. To the caller it is `N`,
// the very value that was passed. So no other value may get out under that type.
import { presentMembers } from '../compiler/members.js';
import type { Node } from '../compiler/node.js';
import type { Program } from '../compiler/program.js';
import { isCall, isClass, isFunction } from '../compiler/syntax.js';
import type { Type } from '../compiler/types.js';
import type { Analysis } from '../flow/analysis.js';
import type { Claim } from './claim.js';
import { mayHoldRange } from './types/may-hold.js';
import { isGenericRange, objectsIn, partsOf } from './types/parts.js';

const isChecked = (type: Type): boolean => isGenericRange(type) && type.alias!.name === 'Checked';

/** How deep in the result a `Checked` type is looked for. Past that, it is taken to be there. */
const MAX_DEPTH = 8;

function holds(
  program: Program,
  type: Type,
  checked: Type,
  seen = new Set<Type>(),
  depth = 0,
): boolean {
  if (seen.has(type) || !mayHoldRange(program, type)) return false;
  if (type.members.includes(checked) || depth > MAX_DEPTH) return true;
  seen.add(type);
  return objectsIn(type).some((object) =>
    partsOf(object).some((part) => holds(program, part.type, checked, seen, depth + 1)),
  );
}

const isGeneric = (node: Node): boolean =>
  (isFunction(node) || isClass(node)) && node.list('typeParameters').length > 0;

/** Whether a generic function or class around `node` shows this type to its users. */
function isShown(program: Program, checked: Type, node: Node): boolean {
  const owner = node.ancestor(isGeneric);
  if (!owner) return false;
  const type = program.typeAt(owner);
  const shown = isClass(owner) ? [type] : type.signatures.map(({ result }) => result);
  return shown.some((each) => holds(program, each, checked)) || isShown(program, checked, owner);
}

export function claimsOfChecked({ program }: Analysis, node: Node): Claim[] {
  if (isCall(node.parent!) || !node.ancestor(isGeneric)) return [];
  const checked = program.expectedType(node)?.members.filter(isChecked);
  if (!checked?.some((each) => isShown(program, each, node))) return [];
  const isOwn = (member: Type): boolean =>
    checked.includes(member) || presentMembers(member).length === 0;
  if (program.typeAt(node).members.every(isOwn)) return [];
  return [
    { kind: 'update', node, failure: { reason: 'not the argument', node, subject: 'value' } },
  ];
}
