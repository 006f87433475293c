// Many identifiers name the same import or global, so the compiler need be asked about only one.
import { dirname, extname } from 'node:path';
import { memoize } from './memo.js';
import type { Node } from './node.js';
import { isJsxTag } from './syntax.js';

/** Where an identifier may mean a type, a namespace or an element of the page, and not a variable. */
const hasOwnMeaning = (parent: Node): boolean =>
  isJsxTag(parent) ||
  parent.is(
    'ExpressionWithTypeArguments',
    'ExportAssignment',
    'ImportEqualsDeclaration',
    'QualifiedName',
    'JsxNamespacedName',
  );

const isNamespace = ({ kind }: Node): boolean =>
  kind === 'ModuleBlock' || kind === 'EnumDeclaration';

/** What each name between the braces of an import stands for, in words that hold for its whole folder. */
const importsOf = memoize(({ children, fileName }: Node) => {
  // The extension decides whether a module is resolved as for `import` or as for `require`.
  const place = `${dirname(fileName)} ${extname(fileName)}`;
  const imports = new Map<string, string>();
  for (const statement of children) {
    const clause = statement.kind === 'ImportDeclaration' && statement.find('importClause');
    const named = clause && !statement.find('attributes') && clause.find('namedBindings');
    for (const each of named ? named.list('elements') : []) {
      const name = each.get('name').text;
      const from = statement.get('moduleSpecifier').text;
      imports.set(name, JSON.stringify([place, from, each.find('propertyName')?.text ?? name]));
    }
  }
  return imports;
});

export class OuterNames {
  readonly #imports: Map<string, Node> | undefined;
  readonly #inFile = memoize((_file: Node) => new Map<string, Node>());

  /** With references, two files of one folder may resolve one import by different options. */
  constructor(hasReferences: boolean) {
    this.#imports = hasReferences ? undefined : new Map();
  }

  /** One identifier for all that mean the same as this one, which no scope of its file declares. */
  firstUseOf(identifier: Node): Node {
    const { file, parent, text } = identifier;
    if (hasOwnMeaning(parent!) || identifier.ancestor(isNamespace)) return identifier;
    const imported = this.#imports && importsOf(file).get(text);
    const [uses, key] = imported ? [this.#imports, imported] : [this.#inFile(file), text];
    if (!uses.has(key)) uses.set(key, identifier);
    return uses.get(key)!;
  }
}
