// Where a value can be read again once it has been stored, passed or returned.
import type { Node } from '../../compiler/node.js';
import type { Program } from '../../compiler/program.js';
import { localUsesOf, localVariable, variableAt, type Variable } from '../../compiler/scopes.js';
import { isCall, isClass, isLambda, outermostWrapper, writerOf } from '../../compiler/syntax.js';
import type { Analysis } from '../../flow/analysis.js';
import { ancestorsOf, ownerOf } from '../types/heritage.js';
import { nodesOf } from '../types/parts.js';

/** The reads of a variable, in its own file and wherever it is imported. */
export function readsOfVariable(program: Program, variable: Variable): Node[] {
  const { name, owner } = variable;
  const imports =
    owner.kind === 'SourceFile'
      ? program.named('declarations', name.text).filter(({ kind }) => kind === 'ImportSpecifier')
      : [];
  const names = new Set(imports.map((each) => each.get('name').text));
  const imported = [...names]
    .flatMap((text) => program.named('uses', text))
    .filter((use) => use.file !== name.file && variableAt(program, use) === variable);
  return [...localUsesOf(variable), ...imported].filter((use) => !writerOf(use));
}

/** The accesses to a property that is declared by one of these, on any object. */
export const accessesOf = (program: Program, name: string, declarations: readonly Node[]): Node[] =>
  program
    .named('accesses', name)
    .filter((access) =>
      nodesOf(
        program.symbolAt(access.find('name') ?? access.get('argumentExpression'))?.declarations ??
          [],
      ).some((node) => declarations.includes(node)),
    );

/** The functions of the project that a call may run: the one that it names, and their overrides. */
export function implementationsOf({ program, whole }: Analysis, call: Node): Node[] {
  const callee = whole.calleeOf(call.get('expression'));
  if (callee.kind === 'source') return [callee.node];
  const declaration = program.signatureOf(call)?.declaration;
  if (declaration?.provenance !== 'project') return [];
  const { node } = declaration;
  const member = node.is('FunctionType', 'ArrowFunction', 'FunctionExpression')
    ? node.parent!
    : node;
  const name = member.find('name')?.text;
  const isRelated = (each: Node): boolean => {
    const owner = ownerOf(each);
    if (owner.kind === 'ObjectLiteralExpression')
      return nodesOf(program.expectedType(owner)?.property(name!)?.declarations ?? []).includes(
        member,
      );
    return (
      owner === member.parent || (isClass(owner) && ancestorsOf(program, owner).has(member.parent!))
    );
  };
  const others = (name ? program.named('declarations', name) : [])
    .filter(isRelated)
    .map((each) => each.find('initializer') ?? each);
  return [...new Set([node, ...others])].filter((each) => each.find('body'));
}

/** The calls of a function of the project, by its name. For a getter, the reads of its property. */
export function callsOf(program: Program, owner: Node): Node[] {
  const declaration = isLambda(owner) ? owner.parent! : owner;
  const name = declaration.find('name');
  if (!name?.text) return [];
  const variable = declaration.is('FunctionDeclaration', 'VariableDeclaration')
    ? localVariable(name)
    : undefined;
  const references = variable
    ? readsOfVariable(program, variable)
    : accessesOf(program, name.text, [declaration]);
  if (owner.kind === 'GetAccessor') return references;
  return references
    .map(outermostWrapper)
    .flatMap((reference) =>
      isCall(reference.parent!) && reference.parent!.get('expression') === reference
        ? reference.parent!
        : [],
    );
}
