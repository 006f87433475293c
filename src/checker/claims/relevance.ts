// Most code has nothing to do with ranges, and every question about it would cost time. A type gets
// into a top-level statement only by way of a name in it, so a search by bare names, which may find
// too much and never too little, tells which statements can hold a range at all.
import type { Provenance } from '../compiler/provenance.js';
import { memoize } from '../compiler/memo.js';
import type { Node } from '../compiler/node.js';
import type { Program } from '../compiler/program.js';
import { isModule, namesIn } from '../compiler/scopes.js';
import { fullSourceOf, indexByWord, wordsIn } from '../compiler/words.js';

/** A use of this package, or of a whole module under a name of the importer's choice. */
const MAY_BRING_RANGES = /ts-subrange|\b(import|require)\s*\(/;

/** A top-level statement, or one name of an import or an export. */
interface Item {
  readonly node: Node;
  uses(): readonly string[];
  declares(): readonly string[];
  readonly isSource: boolean;
}

function itemsOfImport(statement: Node, hasDependents: boolean): Item[] {
  const from = statement.find('moduleSpecifier')?.text;
  const isSource =
    !!from && (from.includes('ts-subrange') || (hasDependents && !from.startsWith('.')));
  const clause = statement.find('importClause');
  const bindings = clause ? clause.find('namedBindings') : statement.find('exportClause');
  const itemOf = (name: string, original: string): Item => ({
    node: statement,
    uses: () => [original],
    declares: () => [name],
    isSource: isSource || original === 'default',
  });
  // What a whole module holds is as unknown as what its default export is.
  const wholes = [clause, bindings].flatMap((each) => each?.find('name')?.text ?? []);
  return [
    ...wholes.map((name) => itemOf(name, 'default')),
    ...(bindings?.list('elements') ?? []).map((each) => {
      const name = each.get('name').text;
      return itemOf(name, each.find('propertyName')?.text ?? name);
    }),
  ];
}

/** Narrowings pass from one statement that runs to the next, so they count together. */
const runningCodeOf = (file: Node): string => `running ${file.fileName}`;
const isInert = ({ kind }: Node): boolean =>
  /^(Function|Class|Interface|TypeAlias)Declaration$|^EndOfFile/.test(kind);

function itemsOf(statement: Node, hasDependents: boolean): Item[] {
  if (statement.kind === 'ImportDeclaration' || statement.kind === 'ExportDeclaration')
    return itemsOfImport(statement, hasDependents);
  const text = fullSourceOf(statement);
  const running = isInert(statement) ? [] : [runningCodeOf(statement.file)];
  function declares(): string[] {
    const declarations = statement.find('declarationList')?.children ?? [statement];
    const isLambda = declarations.every((each) =>
      /Function/.test(each.find('initializer')?.kind ?? ''),
    );
    return [...declarations.flatMap(namesIn).map(({ text }) => text), ...(isLambda ? [] : running)];
  }
  const uses = (): readonly string[] => wordsIn(text).concat(running);
  return [{ node: statement, uses, declares, isSource: MAY_BRING_RANGES.test(text) }];
}

/** Whether a statement may add to a type of the language or of a package, which then needs no name. */
const mayAugment = (statement: Node): boolean =>
  statement.kind === 'ModuleDeclaration'
    ? statement.get('name').text !== 'ts-subrange' &&
      (statement.hasModifier('DeclareKeyword') || !isModule(statement.file))
    : statement.kind === 'InterfaceDeclaration' && !isModule(statement.file);

const mayDeclareGlobals = (file: Node): boolean =>
  /\bdeclare\s+(global|module)\b/.test(file.text) || !isModule(file);

/** The files that can pass a range on. */
export function carriersIn(program: Program): Record<'own' | 'dependent', readonly Node[]> {
  const filesFrom = (provenance: Provenance): Node[] =>
    program
      .filesFrom(provenance)
      .filter((name) => !name.endsWith('.json'))
      .map((name) => program.file(name));
  return { own: filesFrom('project'), dependent: filesFrom('dependent') };
}

/** A test of whether a top-level statement of the project may have a range in it. */
export const relevanceIn: (program: Program) => (statement: Node) => boolean = memoize(
  (program: Program) => {
    const { own, dependent } = carriersIn(program);
    const items = own.flatMap(({ children }) =>
      children.flatMap((each) => itemsOf(each, dependent.length > 0)),
    );
    const users = indexByWord(items, ({ uses }) => uses());
    const relevant = new Set(items.filter(({ isSource }) => isSource));
    for (const { declares } of relevant) {
      for (const name of declares()) {
        for (const item of users.get(name) ?? []) relevant.add(item);
        users.delete(name);
      }
    }
    const statements = new Set([...relevant].map(({ node }) => node));
    // A comment can declare a type in JavaScript, and another package can declare globals.
    const isOpen =
      [...statements].some((each) => mayAugment(each) || /\.[cm]?jsx?$/.test(each.fileName)) ||
      dependent.some(mayDeclareGlobals);
    return (statement) => isOpen || statements.has(statement);
  },
);
