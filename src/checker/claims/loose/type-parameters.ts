// Which arguments of a generic call are the values of which type parameter.
import type { Node } from '../../compiler/node.js';
import { parametersOf, unwrap, walk } from '../../compiler/syntax.js';
import { limitsNumbers } from '../../compiler/type-values.js';
import type { Type } from '../../compiler/types.js';
import type { Analysis } from '../../flow/analysis.js';

/** The generic function or class that a call calls, if its type arguments are inferred. */
export function genericOf(
  { program }: Analysis,
  call: Node,
): { signature: Node; owner: Node } | undefined {
  const signature = program.signatureOf(call)?.declaration?.node;
  const owner = signature?.kind === 'Constructor' ? signature.parent! : signature;
  return owner?.list('typeParameters').length && call.list('typeArguments').length === 0
    ? { signature: signature!, owner }
    : undefined;
}

/** The type parameters that an annotation names. */
export function namedIn({ program }: Analysis, annotation: Node | undefined): Set<Type> {
  const found = new Set<Type>();
  if (annotation)
    walk(annotation, (node) => {
      if (node.kind === 'TypeReference' && program.typeAt(node).isParameter)
        found.add(program.typeAt(node));
    });
  return found;
}

/** Whether an argument has a `Loose` type expected of it though it goes nowhere, as in `levels.includes(n)`. */
export function isOnlyCompared(analysis: Analysis, value: Node): boolean {
  const call = value.parent!;
  if (call.kind !== 'CallExpression') return false;
  const entry = analysis.whole.builtInOf(call);
  const name = unwrap(call.get('expression')).find('name')?.text ?? '';
  if (entry) return ['includes', 'indexOf', 'lastIndexOf', 'has', 'get', 'delete'].includes(name);
  // `equal<T>(actual: T, expected: T): void` has nowhere to put a `T`.
  const signature = genericOf(analysis, call)?.signature;
  const result = signature?.find('type');
  return (
    !!result &&
    signature!.list('typeParameters').some((parameter) => {
      const type = analysis.program.typeAt(parameter);
      return (
        !limitsNumbers(type) &&
        !namedIn(analysis, result).has(type) &&
        !!argumentsOfType(analysis, call, type)?.includes(value)
      );
    })
  );
}

/** The arguments that are given as a type parameter, unless its values also come in some other way. */
export function argumentsOfType(analysis: Analysis, call: Node, type: Type): Node[] | undefined {
  const signature = genericOf(analysis, call)?.signature;
  const given = call.list('arguments');
  if (!signature || given.some(({ kind }) => kind === 'SpreadElement')) return undefined;
  const naming = signature
    .list('parameters')
    .filter((each) => namedIn(analysis, each.find('type')).has(type));
  const positions = naming.map((each) => parametersOf(signature).indexOf(each));
  const isBare = (each: Node): boolean => analysis.program.typeAt(each.get('type')) === type;
  return naming.length > 0 && naming.every(isBare) && !positions.includes(-1)
    ? positions.flatMap((position) => given[position] ?? [])
    : undefined;
}
