// Finds the variable that an identifier names, without a question to the compiler where it can.
import { isComponent, isReactive } from './components.js';
import { indexOf } from './file-index.js';
import { append, memoize } from './memo.js';
import type { Node } from './node.js';
import type { Program } from './program.js';
import {
  isClass,
  isFunction,
  isLoop,
  isPattern,
  isTypeSyntax,
  isUnit,
  unitOf,
  writerOf,
} from './syntax.js';

export interface Variable {
  readonly id: number;
  /** The identifier in its first declaration. */
  readonly name: Node;
  /** A variable declaration, binding element, parameter, function, class, enum or import. */
  readonly declaration: Node;
  readonly owner: Node;
  readonly binding: 'const' | 'let' | 'var';
}

let lastId = 0;

/** The declaration or parameter that a binding element is part of. */
export function rootOf(declaration: Node): Node {
  while (declaration.kind === 'BindingElement') declaration = declaration.parent!.parent!;
  return declaration;
}

function bindingOf(declaration: Node): Variable['binding'] {
  const list = rootOf(declaration).parent!;
  if (list.kind !== 'VariableDeclarationList' || isReactive(rootOf(declaration))) return 'let';
  return list.hasFlag('Const') || list.hasFlag('Using')
    ? 'const'
    : list.hasFlag('Let')
      ? 'let'
      : 'var';
}

const variableNamed = memoize((name: Node): Variable => ({
  id: ++lastId,
  name,
  declaration: name.parent!,
  owner: unitOf(name.parent!),
  binding: bindingOf(name.parent!),
}));

/** The identifiers that a declaration binds. */
export function namesIn(declaration: Node): Node[] {
  const name = declaration.find('name');
  if (!name) return [];
  return isPattern(name)
    ? name.children.flatMap(namesIn)
    : name.kind === 'Identifier'
      ? [name]
      : [];
}

function lexicalNames(statement: Node): Node[] {
  switch (statement.kind) {
    case 'VariableStatement':
      return lexicalNames(statement.get('declarationList'));
    case 'VariableDeclarationList':
      return statement.children.filter((each) => bindingOf(each) !== 'var').flatMap(namesIn);
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
    case 'EnumDeclaration':
    case 'ModuleDeclaration':
    case 'ImportEqualsDeclaration':
      return namesIn(statement);
    case 'CaseClause':
    case 'DefaultClause':
    case 'LabeledStatement':
      return statement.children.flatMap(lexicalNames);
    default:
      return [];
  }
}

/** The `var` declarations of a file, by the function body, namespace or file that they are hoisted to. */
const hoistedIn = memoize((file: Node) => {
  const hoisted = new Map<Node, Node[]>();
  const isBody = (node: Node): boolean =>
    node.kind === 'ModuleBlock' || !node.parent || (node.kind === 'Block' && isUnit(node.parent));
  for (const each of indexOf(file).variables) {
    if (bindingOf(each) === 'var') append(hoisted, each.ancestor(isBody)!, each);
  }
  return hoisted;
});

const hoistedNames = (body: Node): Node[] => hoistedIn(body.file).get(body)?.flatMap(namesIn) ?? [];

function namesDeclaredBy(scope: Node): Node[] {
  if (isFunction(scope)) {
    const own = scope.kind === 'FunctionExpression' ? namesIn(scope) : [];
    return [...scope.list('parameters').flatMap(namesIn), ...own];
  }
  if (isClass(scope)) return namesIn(scope);
  if (scope.kind === 'CatchClause') return scope.children.flatMap(namesIn);
  if (scope.kind === 'EnumDeclaration') return scope.list('members').flatMap(namesIn);
  if (isLoop(scope)) return [scope.find('initializer') ?? []].flat().flatMap(lexicalNames);
  const lexical = scope.children.flatMap(lexicalNames);
  const owner = scope.parent;
  if (owner && !isUnit(owner) && scope.kind !== 'ModuleBlock') return lexical;
  // A `var` with the name of a parameter is that parameter.
  const parameters = new Set(
    owner
      ?.list('parameters')
      .flatMap(namesIn)
      .map(({ text }) => text),
  );
  return [...lexical, ...hoistedNames(scope).filter(({ text }) => !parameters.has(text))];
}

const isScope = (node: Node): boolean =>
  node.is('Block', 'SourceFile', 'ModuleBlock', 'CaseBlock', 'CatchClause', 'EnumDeclaration') ||
  isFunction(node) ||
  isLoop(node) ||
  isClass(node);

const tableOf = memoize((scope: Node) => {
  const table = new Map<string, Node>();
  for (const name of namesDeclaredBy(scope)) if (!table.has(name.text)) table.set(name.text, name);
  return table;
});

/** The variable, unless it is imported, global or in another part of a namespace. */
export const localVariable: (identifier: Node) => Variable | undefined = memoize(
  (identifier: Node) => {
    const start =
      identifier.parent!.kind === 'FunctionDeclaration' ? identifier.parent! : identifier;
    for (let inner = start; inner.parent; inner = inner.parent) {
      const scope = inner.parent;
      // A method's parameters are not in scope in its name or its decorators.
      const isInName = inner.kind === 'ComputedPropertyName' || inner.kind === 'Decorator';
      if (!isScope(scope) || (isInName && isFunction(scope))) continue;
      const name = tableOf(scope).get(identifier.text);
      if (name) return variableNamed(name);
      if (scope.kind === 'ModuleBlock' || scope.kind === 'EnumDeclaration') return undefined;
    }
    return undefined;
  },
);

/** The variable of the project that an identifier names, also through an import. */
export function variableAt(program: Program, identifier: Node): Variable | undefined {
  const local = localVariable(identifier);
  if (local) return local;
  const declaration = program.outerSymbolAt(identifier)?.declarations.find(
    // Reading `node` loads its file.
    (each) => each.provenance === 'project' && !isTypeSyntax(each.node),
  );
  const name = declaration?.node.find('name');
  return name?.kind === 'Identifier' ? localVariable(name) : undefined;
}

/** The uses of one name, by the variable that they mean. */
const usesByVariable = memoize((uses: readonly Node[]) => {
  const found = new Map<Variable | undefined, Node[]>();
  for (const use of uses) append(found, localVariable(use), use);
  return found;
});

/** The identifiers in its own file that may stand for a variable. */
export function localUsesOf(variable: Variable): readonly Node[] {
  const uses = indexOf(variable.name.file).uses.get(variable.name.text);
  const found = uses && usesByVariable(uses);
  // A name that is not local, as in a namespace, may be this variable.
  const outer = found?.get(undefined)?.filter((use) => variable.owner.contains(use));
  return [...(found?.get(variable) ?? []), ...(outer ?? [])];
}

/** The assignments, increments, loops and `var` declarations in its file that may write to a variable. */
export const writersOf: (variable: Variable) => readonly Node[] = memoize((variable: Variable) => {
  if (variable.binding === 'const') return [];
  const declares = (each: Node): boolean =>
    namesIn(each).some(
      (name) => name.text === variable.name.text && (localVariable(name) ?? variable) === variable,
    );
  const hoisted = [...hoistedIn(variable.name.file)].flatMap(([body, declarations]) =>
    variable.owner.contains(body) ? declarations.filter(declares) : [],
  );
  return [...hoisted, ...localUsesOf(variable).flatMap((use) => writerOf(use) ?? [])];
});

export const isModule: (file: Node) => boolean = memoize((file: Node) =>
  file.children.some(
    (each) =>
      each.is(
        'ImportDeclaration',
        'ImportEqualsDeclaration',
        'ExportDeclaration',
        'ExportAssignment',
      ) || each.hasModifier('ExportKeyword'),
  ),
);

/** Whether no other file can name a variable, and no code can reach it as a member of a namespace. */
export function isPrivate({ declaration, name, owner }: Variable): boolean {
  const statement = rootOf(declaration).parent!.parent!;
  const namesakes = indexOf(name.file).declarations.get(name.text) ?? [];
  return (
    !statement.hasModifier('ExportKeyword') &&
    (owner.kind !== 'SourceFile' || isModule(owner)) &&
    !namesakes.some(({ kind }) => kind === 'ExportSpecifier')
  );
}

const isAmbient = (statement: Node | undefined): boolean =>
  !!statement?.hasModifier('DeclareKeyword');

/** Whether it is a `declare let`, or the state of a component, whose writes are out of sight. */
function isWrittenElsewhere({ declaration, binding, owner }: Variable): boolean {
  const root = rootOf(declaration);
  if (binding === 'const' || root.kind !== 'VariableDeclaration') return false;
  const isState = owner.kind === 'SourceFile' && isComponent(owner.fileName);
  return isState || isReactive(root) || isAmbient(root.parent!.parent);
}

/** Whether code can write to it by another route: as a global, or as a property of a namespace. */
export const isExposed: (variable: Variable) => boolean = memoize(
  ({ declaration, binding }: Variable) => {
    const statement = rootOf(declaration).parent!.parent;
    if (binding === 'const' || statement?.kind !== 'VariableStatement') return false;
    if (isAmbient(statement) && /\.d\.[cm]?ts$/.test(statement.fileName)) return true;
    const scope = statement.parent!;
    return scope.kind === 'ModuleBlock' || (scope.kind === 'SourceFile' && !isModule(scope));
  },
);

export const isWrittenOutOfSight = (variable: Variable): boolean =>
  isExposed(variable) || isWrittenElsewhere(variable);

/** Whether a call may change it. */
export const isShared: (variable: Variable) => boolean = memoize(
  (variable: Variable) =>
    isWrittenOutOfSight(variable) ||
    writersOf(variable).some((writer) => unitOf(writer) !== variable.owner),
);

export const isNeverWritten = (variable: Variable): boolean =>
  writersOf(variable).length === 0 && !isShared(variable);

/** Whether a variable keeps the value that it has when `closure` is made. */
export function isSettledAt(variable: Variable, closure: Node): boolean {
  if (isShared(variable)) return false;
  const madeAt =
    closure.kind === 'FunctionDeclaration' ? closure.parent!.fullStart : closure.fullStart;
  const isRenewedBy = (loop: Node): boolean =>
    variable.binding !== 'var' && !!loop.find('statement')?.contains(variable.name);
  return writersOf(variable).every((writer) => {
    const loop = closure.ancestor((node) => isLoop(node) && node.contains(writer));
    const isOwnLoop =
      variable.binding === 'let' && loop?.find('initializer')?.contains(variable.name);
    // Each round of a `for` has its own copy of its `let`, and the step changes the next one's.
    if (isOwnLoop && loop!.find('incrementor')?.contains(writer))
      return loop!.get('statement').contains(closure);
    return writer.end <= madeAt && (!loop || isRenewedBy(loop));
  });
}
