// A generic type can unfold for ever: each method of `Parser<T>` may give a `Parser` of something new.
// What is new in each round is in the type arguments, so a comparison turns to those.
import type { Program } from '../../compiler/program.js';
import type { Named, Type } from '../../compiler/types.js';
import { nodesOf } from './parts.js';

export interface Instance {
  readonly generic: Named;
  readonly given: readonly Type[];
}

/** The generic class, interface or alias that a type is an instance of, and its arguments. */
export function instanceOf(type: Type): Instance | undefined {
  const { nominal } = type;
  const [generic, given] = nominal
    ? [nominal, type.typeArguments]
    : [type.alias, type.aliasArguments];
  return generic && given.length > 0 && type.listKind === 'none' ? { generic, given } : undefined;
}

/** The class or the interface as it is declared, with its type parameters for arguments. */
export function declaredFormOf(program: Program, { nominal }: Type): Type | undefined {
  const node = nodesOf(nominal?.declarations ?? []).find((each) =>
    each.is('InterfaceDeclaration', 'ClassDeclaration'),
  );
  return node && program.typeAt(node);
}

/** Whether two members are instances of one declaration, as a method is in a class and its subclass. */
export const haveOneDeclaration = (a: Named, b: Named): boolean =>
  !a.isFrom('language') &&
  a.declarations.length > 0 &&
  b.declarations.length > 0 &&
  a.declarations[0]!.node === b.declarations[0]!.node;
