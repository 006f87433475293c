// The compiler narrows a variable, or a path of properties from one. This gives each a key.
import { memoize } from './memo.js';
import type { Node } from './node.js';
import { localVariable } from './scopes.js';
import { isAccess, isConstant, isUnit, nameOf, unwrap, writtenKeyOf } from './syntax.js';

function stepOf(access: Node): string | undefined {
  const written = writtenKeyOf(access);
  if (written !== undefined) return `.${written}`;
  const key = unwrap(access.get('argumentExpression'));
  if (key.kind !== 'Identifier') return undefined;
  const variable = localVariable(key);
  const value =
    variable?.binding === 'const' ? variable.declaration.find('initializer') : undefined;
  return value && isConstant(value) ? `.${value.text}` : `[${key.text}]`;
}

/** The same for all the places in a file that name the same variable or property path. */
export const referenceKeyOf: (expression: Node) => string | undefined = memoize(
  (expression: Node) => {
    const node = unwrap(expression);
    if (node.kind === 'Identifier') return `${localVariable(node)?.id ?? node.text}`;
    if (node.kind === 'ThisKeyword')
      return `this ${node.ancestor((each) => isUnit(each) && each.kind !== 'ArrowFunction')!.fullStart}`;
    const owner = isAccess(node) ? referenceKeyOf(node.get('expression')) : undefined;
    const step = owner && stepOf(node);
    return step && owner + step;
  },
);

/** The key of what a declaration copies: `a.b` for both `const c = a.b` and `const { b } = a`. */
export function sourceKeyOf(declaration: Node): string | undefined {
  if (declaration.kind !== 'BindingElement') {
    const initializer = declaration.find('initializer');
    return initializer && referenceKeyOf(initializer);
  }
  const pattern = declaration.parent!;
  const owner = sourceKeyOf(pattern.parent!);
  const name =
    pattern.kind === 'ArrayBindingPattern'
      ? pattern.children.indexOf(declaration)
      : nameOf(declaration.find('propertyName') ?? declaration.get('name'));
  return owner && `${owner}.${name}`;
}
