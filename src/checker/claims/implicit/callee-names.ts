// Which entry of the table of limits a callee or an assigned property is.
import { membersAt } from '../../compiler/members.js';
import type { Node } from '../../compiler/node.js';
import { variableAt } from '../../compiler/scopes.js';
import { isAccess, unwrap, writtenKeyOf } from '../../compiler/syntax.js';
import type { Analysis } from '../../flow/analysis.js';
import { definitionOf } from '../../flow/program/globals.js';
import { declaredNamesOf } from '../../library/declared-names.js';
import { LIMITS } from '../../library/limit-table.js';

/** `repeat` for `String#repeat`. */
export const lastNameOf = (name: string): string => name.replace(/.*[#.]/, '');

const LAST_NAMES = new Set([...LIMITS.keys()].map(lastNameOf));

/** Whether an access has the name of some entry. An identifier may stand for any. */
export const mayBeLimited = (callee: Node): boolean =>
  isAccess(callee) ? LAST_NAMES.has(writtenKeyOf(callee) ?? '') : callee.kind === 'Identifier';

function namesOfMember({ program }: Analysis, owner: Node, key: string): readonly string[] {
  if (!LAST_NAMES.has(key)) return [];
  return membersAt(program.typeAt(owner), key).flatMap(({ symbol }) =>
    symbol ? declaredNamesOf(symbol.target) : [],
  );
}

function namesOf(analysis: Analysis, node: Node, seen: Set<Node>): readonly string[] {
  if (seen.has(node) || !mayBeLimited(node)) return [];
  const { program } = analysis;
  if (isAccess(node)) return namesOfMember(analysis, node.get('expression'), writtenKeyOf(node)!);
  const variable = variableAt(program, node);
  if (!variable) {
    const symbol = program.outerSymbolAt(node);
    return symbol && LAST_NAMES.has(symbol.name) ? declaredNamesOf(symbol) : [];
  }
  const made = definitionOf(variable);
  if (!made) return [];
  return made.key === undefined
    ? namesOf(analysis, unwrap(made.source), seen.add(node))
    : namesOfMember(analysis, made.source, made.key);
}

/** The name in the table of what an expression is, through `const` aliases and imports. */
export const limitedNameOf = (analysis: Analysis, expression: Node): string | undefined =>
  namesOf(analysis, unwrap(expression), new Set()).find((name) => LIMITS.has(name));
