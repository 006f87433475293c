// What Vue's and Svelte's compilers make of a component's variables.
import type { Node } from './node.js';
import { isAccess, unwrapCasts } from './syntax.js';

/** Its markup, and whoever binds to it, can write to each variable at the top of its script. */
export const isComponent = (fileName: string): boolean => /\.(vue|svelte)$/.test(fileName);

/** Runes and macros are keywords of the two compilers, which know them by name. `$state.raw` is a `$state`. */
function macroOf(node: Node): string | undefined {
  const callee = node.kind === 'CallExpression' ? node.get('expression') : undefined;
  return (callee && isAccess(callee) ? callee.get('expression') : callee)?.text;
}

/** Whether it is one of Svelte's runes that hold a value. No other call may stand around one. */
export const isRune = (node: Node): boolean =>
  ['$state', '$derived', '$bindable'].includes(macroOf(node) ?? '');

/** Svelte's parser wraps the argument of this call in functions of its own. */
export const isDerivation = (node: Node): boolean => macroOf(node) === '$derived';

/** Whether a `const` declaration is rewritten so that each use reads the latest value. */
export function isReactive(declaration: Node): boolean {
  const initializer = isComponent(declaration.fileName) && declaration.find('initializer');
  if (!initializer) return false;
  const macro = macroOf(unwrapCasts(initializer)) ?? '';
  // The names that are taken out of the props are rewritten, and the object itself is left alone.
  const isTakenApart = declaration.get('name').kind !== 'Identifier';
  const isProps = ['$props', 'defineProps', 'withDefaults'].includes(macro);
  return macro === '$derived' || (isProps && isTakenApart);
}
