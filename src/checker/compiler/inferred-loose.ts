// The compiler copies a `Loose` type to places where nobody asked for a range: `let wait = timeout`,
// or the total of `levels.reduce((a, b) => a + b, 0)`. Such a place holds a plain number. A write to
// it is no claim, and a read of it proves nothing.
import { memoize } from './memo.js';
import type { Node } from './node.js';
import type { Program } from './program.js';
import { isPrivate, localVariable, rootOf, writersOf } from './scopes.js';
import { isBinary, isLambda, LOGICAL, unwrap } from './syntax.js';
import { isLoose, limitsNumbers } from './type-values.js';

/** A call of `reduce` whose total has the type of the elements only because they are `Loose`. */
export function isLooseFold(program: Program, call: Node): boolean {
  const name = call.kind === 'CallExpression' && unwrap(call.get('expression')).find('name')?.text;
  if ((name !== 'reduce' && name !== 'reduceRight') || call.list('typeArguments').length > 0)
    return false;
  const signature = program.signatureOf(call);
  const [callback] = call.list('arguments');
  if (!callback || signature?.declaration?.provenance !== 'language' || !isLoose(signature.result))
    return false;
  const isUntyped = isLambda(callback) && !callback.list('parameters')[0]?.find('type');
  return (
    isUntyped ||
    program
      .typeAt(callback)
      .signatures.every(({ parameters: [total] }) => !total || !limitsNumbers(total.type))
  );
}

/** Whether a node is the total of such a call: its result, or the first parameter of its callback. */
export function isTotal(program: Program, node: Node): boolean {
  if (node.kind !== 'Parameter') return isLooseFold(program, node);
  const callback = node.parent!;
  return (
    callback.list('parameters')[0] === node &&
    callback.parent!.list('arguments')[0] === callback &&
    isLooseFold(program, callback.parent!)
  );
}

/** The expressions that a value may be a copy of. */
function copiedBy(value: Node): Node[] {
  const node = unwrap(value);
  if (node.kind === 'ConditionalExpression')
    return [node.get('whenTrue'), node.get('whenFalse')].flatMap(copiedBy);
  return isBinary(node, ...LOGICAL)
    ? [node.get('left'), node.get('right')].flatMap(copiedBy)
    : [node];
}

function isUnkeptDeclaration(program: Program, declaration: Node): boolean {
  const [root, name] = [rootOf(declaration), declaration.get('name')];
  if (root.find('type') || name.kind !== 'Identifier') return false;
  const variable = localVariable(name);
  if (!variable) return false;
  if (root.kind === 'Parameter') return isTotal(program, declaration) || isUpdated(program, name);
  if (root.kind !== 'VariableDeclaration' || !isPrivate(variable)) return false;
  const initializer = declaration === root ? root.find('initializer') : undefined;
  const isCopy = (each: Node): boolean => each.end <= root.end && isUnkept(program, each);
  return isUpdated(program, name) || (!!initializer && copiedBy(initializer).some(isCopy));
}

const isUpdated = (program: Program, name: Node): boolean =>
  writersOf(localVariable(name)!).length > 0 && isLoose(program.typeAt(name));

const unkeptIn = memoize((program: Program) => {
  const known = new Map<Node, boolean>();
  return (declaration: Node): boolean => {
    if (!known.has(declaration)) {
      known.set(declaration, false);
      known.set(declaration, isUnkeptDeclaration(program, declaration));
    }
    return known.get(declaration)!;
  };
});

/** Whether a variable, its declaration or a call has a `Loose` type that nothing keeps it to. */
export function isUnkept(program: Program, node: Node): boolean {
  if (node.kind === 'CallExpression') return isLooseFold(program, node);
  const declaration = node.kind === 'Identifier' ? localVariable(node)?.declaration : node;
  return (
    !!declaration?.is('VariableDeclaration', 'BindingElement', 'Parameter') &&
    unkeptIn(program)(declaration)
  );
}
