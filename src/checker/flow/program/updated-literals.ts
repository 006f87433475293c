// The compiler lets `+=` and `++` take a place out of its literal type: `hp = 100 as const` is still
// a `100` after `hp += 5`, and so passes for a `Percent`. So does `Object.assign`. Such a place may hold any number.
import { membersAt, membersOfAccess } from '../../compiler/members.js';
import { memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import { isEvidentRange, isRange, originsOf } from '../../compiler/origins.js';
import type { Program } from '../../compiler/program.js';
import { localUsesOf, localVariable } from '../../compiler/scopes.js';
import {
  isAccess,
  isAssignment,
  isIncrement,
  uncheckedTarget,
  unwrapCasts,
  writerOf,
} from '../../compiler/syntax.js';
import { isBranded, limitsNumbers, valuesOf } from '../../compiler/type-values.js';
import type { Type } from '../../compiler/types.js';
import { isWithin, numericsOf } from '../../values/value.js';
import type { WholeProgram } from './whole-program.js';
import { mayBeNamed } from './writes.js';

/** The updates of a reference, or of an element of it. */
function updatesAt(reference: Node): Node[] {
  const { parent } = reference;
  if (parent!.kind === 'ElementAccessExpression' && parent!.get('expression') === reference)
    return updatesAt(parent!);
  const writer = writerOf(reference);
  return writer &&
    (isAssignment(writer) || isIncrement(writer)) &&
    uncheckedTarget(writer) === reference
    ? [writer]
    : [];
}

/** The calls of `Object.assign` and its kin that may put another value in a property than its type has. */
function reflectionsOf({ program, reflectedWrites }: WholeProgram, declaration: Node): Node[] {
  const name = declaration.get('name');
  const isOnIt = (object: Node): boolean =>
    membersAt(program.typeAt(unwrapCasts(object)), name.text).some(({ symbol }) =>
      symbol?.declarations.some(
        (each) => each.provenance === 'project' && each.node === declaration,
      ),
    );
  return reflectedWrites
    .filter(
      ({ key, object, values }) =>
        mayBeNamed(key, name.text) &&
        isOnIt(object) &&
        !isWithin(numericsOf(values()), valuesOf(program.typeAt(name))),
    )
    .map(({ call }) => call);
}

function updatesOf(whole: WholeProgram, declaration: Node): Node[] {
  const { program } = whole;
  const name = declaration.find('name');
  if (!name?.text || program.provenanceOf(declaration.fileName) !== 'project') return [];
  const isVariable = declaration.is('VariableDeclaration', 'BindingElement', 'Parameter');
  const variable = isVariable ? localVariable(name) : undefined;
  const isProperty =
    declaration.is(
      'PropertyDeclaration',
      'PropertySignature',
      'PropertyAssignment',
      'ShorthandPropertyAssignment',
    ) ||
    (declaration.kind === 'Parameter' && declaration.list('modifiers').length > 0);
  // Each update of a property that is annotated with a range is a claim of its own.
  if (isProperty && declaration.find('type') && isBranded(program.typeAt(name))) return [];
  const isOfIt = (access: Node): boolean =>
    !!program
      .symbolAt(access.find('name') ?? access.get('argumentExpression'))
      ?.declarations.some((each) => each.provenance === 'project' && each.node === declaration);
  const isLiteral = (type: Type): boolean => limitsNumbers(type) && !isRange(program, type, [name]);
  return [
    ...(isProperty && isLiteral(program.typeAt(name)) ? reflectionsOf(whole, declaration) : []),
    ...(variable ? localUsesOf(variable).flatMap(updatesAt) : []),
    ...(isProperty ? program.named('accesses', name.text) : []).flatMap((access) =>
      updatesAt(access).filter(() => isOfIt(access)),
    ),
  ];
}

const updatesIn = memoize((whole: WholeProgram) =>
  memoize((declaration: Node) => updatesOf(whole, declaration)),
);

/** The updates of each place that the type of `source` comes from. */
export const updatesBehind = (whole: WholeProgram, source: Node): (readonly Node[])[] =>
  originsOf(whole.program, [source])
    .map(updatesIn(whole))
    .filter((updates) => updates.length > 0);

/** Whether the type of `source` is written out as a range, so that each value that enters it is a claim. */
export function isDeclaredRange(program: Program, type: Type, source: Node): boolean {
  if (!isEvidentRange(type)) return false;
  if (isAccess(source))
    return membersOfAccess(program, source).every(({ symbol }) => {
      const annotation =
        symbol?.declarations.length === 1 && symbol.declarations[0]!.node.find('type');
      // The annotation may be a type parameter, whose argument was inferred.
      return (
        annotation && program.typeAt(annotation).members.every(({ kind }) => kind !== 'generic')
      );
    });
  const declaration = source.kind === 'Identifier' ? localVariable(source)?.declaration : source;
  return !!declaration?.find('type');
}
