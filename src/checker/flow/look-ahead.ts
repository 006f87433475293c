// Where each question is a round trip, this asks in a few what running a function is likely to. It
// only saves time: whatever it misses is asked when it is needed.
import type { Node } from '../compiler/node.js';
import type { Program } from '../compiler/program.js';
import { localVariable } from '../compiler/scopes.js';
import { isAccess, isCall, isUnit, isVariableUse, walkCode } from '../compiler/syntax.js';

export function lookAhead(program: Program, unit: Node): void {
  if (!program.hasRoundTrips) return;
  const typed: Node[] = [];
  const outer: Node[] = [];
  walkCode(unit, (node) => {
    if (isAccess(node) || isCall(node)) typed.push(node, node.get('expression'));
    else if (node.is('Parameter', 'VariableDeclaration', 'BindingElement') && node.find('name'))
      typed.push(node.get('name'));
    else if (node.kind === 'Identifier' && isVariableUse(node))
      (localVariable(node) ? typed : outer).push(node);
    return node === unit || !(isUnit(node) || node.is('ImportDeclaration', 'ExportDeclaration'));
  });
  program.prefetch('typeAt', () => typed.filter(({ kind }) => kind !== 'ImportKeyword'));
  program.prefetchOuter(outer);
}
