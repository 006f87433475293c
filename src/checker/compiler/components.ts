// What Vue's and Svelte's compilers make of a component's variables.
import type { Node } from './node.js';
import { isAccess, unwrapCasts } from './syntax.js';

/** Its markup, and whoever binds to it, can write to each variable at the top of its script. */
export const isComponent = (fileName: string): boolean => /\.(vue|svelte)$/.test(fileName);

/** These are keywords of the two compilers, which know them by name and let nothing shadow them. */
const REACTIVE = ['$derived', '$props', 'defineProps', 'withDefaults'];

/** Svelte's parser wraps the argument of this call in functions of its own. */
export const isDerivation = (node: Node): boolean =>
  node.kind === 'CallExpression' && node.get('expression').text === '$derived';

/** Whether a `const` declaration is rewritten so that each use reads the latest value. */
export function isReactive(declaration: Node): boolean {
  const initializer = isComponent(declaration.fileName) && declaration.find('initializer');
  const call = initializer && unwrapCasts(initializer);
  if (!call || call.kind !== 'CallExpression') return false;
  const callee = call.get('expression');
  const { text } = isAccess(callee) ? callee.get('expression') : callee;
  // Vue rewrites the names that are taken out of the props, and leaves the object itself alone.
  const isWhole = declaration.get('name').kind === 'Identifier';
  return REACTIVE.includes(text) && !(isWhole && text !== '$derived');
}
