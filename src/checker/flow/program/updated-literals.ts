// The compiler lets `+=` and `++` take a place out of its literal type: `hp = 100 as const` is still
// a `100` after `hp += 5`, and so passes for a `Percent`. Such a place may hold any number.
import { memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import { originsOf } from '../../compiler/origins.js';
import type { Program } from '../../compiler/program.js';
import { localUsesOf, localVariable } from '../../compiler/scopes.js';
import { isAssignment, isIncrement, uncheckedTarget, writerOf } from '../../compiler/syntax.js';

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

function updatesOf(program: Program, declaration: Node): Node[] {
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
  const isOfIt = (access: Node): boolean =>
    !!program
      .symbolAt(access.find('name') ?? access.get('argumentExpression'))
      ?.declarations.some((each) => each.provenance === 'project' && each.node === declaration);
  return [
    ...(variable ? localUsesOf(variable).flatMap(updatesAt) : []),
    ...(isProperty ? program.named('accesses', name.text) : []).flatMap((access) =>
      updatesAt(access).filter(() => isOfIt(access)),
    ),
  ];
}

const updatesIn = memoize((program: Program) =>
  memoize((declaration: Node) => updatesOf(program, declaration)),
);

/** The updates of each place that the type of `source` comes from. */
export const updatesBehind = (program: Program, source: Node): (readonly Node[])[] =>
  originsOf(program, [source])
    .map(updatesIn(program))
    .filter((updates) => updates.length > 0);
