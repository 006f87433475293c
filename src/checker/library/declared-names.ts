// The names by which the table of limits knows what the language, the web and Node declare.
import { memoize } from '../compiler/memo.js';
import type { Node } from '../compiler/node.js';
import type { Declaration, Named } from '../compiler/types.js';

const NODE_TYPES = '/node_modules/@types/node/';

const isHosts = (declaration: Declaration): boolean =>
  declaration.provenance === 'language' ||
  (declaration.provenance === 'foreign' && declaration.node.fileName.includes(NODE_TYPES));

/** `net.` inside `declare module "node:net"`, `Intl.` inside that namespace, and nothing for a global. */
function prefixOf(declaration: Node): string {
  const space = declaration.ancestor(({ kind }) => kind === 'ModuleDeclaration');
  const name = space?.get('name').text.replace(/^node:/, '');
  return !name || name === 'global' ? '' : `${name}.`;
}

/** `String#` for a member of an instance, and `String.` for one of the constructor. */
function ownerOf(declaration: Node): string {
  const parent = declaration.parent!;
  if (parent.kind === 'TypeLiteral') {
    const variable = parent.ancestor(({ kind }) => kind === 'VariableDeclaration');
    return `${variable?.get('name').text}.`;
  }
  if (!parent.is('InterfaceDeclaration', 'ClassDeclaration')) return '';
  const name = parent.find('name')?.text ?? '';
  const isStatic = name.endsWith('Constructor') || declaration.hasModifier('StaticKeyword');
  return isStatic ? `${name.replace(/Constructor$/, '')}.` : `${name}#`;
}

/** Such as `setTimeout`, `CanvasPath#arc` and `net.Server#listen`. It has none if another package declares it. */
export const declaredNamesOf: (symbol: Named) => readonly string[] = memoize((symbol: Named) => [
  ...new Set(
    symbol.declarations
      .filter(isHosts)
      .map(({ node }) => prefixOf(node) + ownerOf(node) + symbol.name),
  ),
]);
