// Adds names to the imports of a file, in the manner of those that it has.
import { append, memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import { lineEndOf } from '../lines.js';
import { importPosition } from './import-position.js';

export interface Insertion {
  readonly position: number;
  readonly text: string;
}

export interface Import {
  readonly name: string;
  /** The name that the module exports it by. */
  readonly exported: string;
  readonly from: string;
  readonly isType: boolean;
}

export const importsOf: (file: Node) => readonly Node[] = memoize((file: Node) =>
  file.children.filter(({ kind }) => kind === 'ImportDeclaration'),
);

function listOf(declaration: Node): readonly Node[] {
  const names = declaration.find('importClause')?.find('namedBindings');
  return names?.kind === 'NamedImports' ? names.children : [];
}

/** The entries between the braces of a file's imports. */
export const bindingsOf = (file: Node): Node[] => importsOf(file).flatMap(listOf);

const isOfTypes = (declaration: Node): boolean => /^import\s+type\s*\{/.test(declaration.source);

const entryOf = ({ name, exported }: Import): string =>
  name === exported ? name : `${exported} as ${name}`;

type Order = (a: string, b: string) => number;

const TYPE = /^type\s+/;
const byName: Order = (a, b) =>
  a.replace(TYPE, '').localeCompare(b.replace(TYPE, ''), 'en', { numeric: true });
const typesLast: Order = (a, b) => Number(TYPE.test(a)) - Number(TYPE.test(b)) || byName(a, b);
const capitalsFirst: Order = (a, b) => (a.replace(TYPE, '') < b.replace(TYPE, '') ? -1 : 1);

/** Puts each name where the order of the list wants it, or at the end if the list has none. */
function joined(declaration: Node, imports: readonly Import[]): Insertion[] {
  const list = listOf(declaration);
  const { file, fullStart, start } = list[0]!;
  const indent = /[\r\n]([ \t]*)$/.exec(file.text.slice(fullStart, start))?.[1];
  const comma = indent === undefined ? ', ' : `,${lineEndOf(file.text)}${indent}`;
  const order = [typesLast, byName, capitalsFirst].find((compare) =>
    list.slice(1).every(({ source }, index) => compare(list[index]!.source, source) <= 0),
  );
  return imports
    .map((each) => (each.isType && !isOfTypes(declaration) ? 'type ' : '') + entryOf(each))
    .sort(order ?? byName)
    .map((entry) => {
      const next = order && list.find(({ source }) => order(entry, source) < 0);
      return next
        ? { position: next.start, text: entry + comma }
        : { position: list.at(-1)!.end, text: comma + entry };
    });
}

function declared(file: Node, imports: readonly Import[]): Insertion[] {
  if (imports.length === 0) return [];
  const model = importsOf(file)[0];
  const mark = model?.get('moduleSpecifier').source[0] ?? "'";
  const ending = !model || model.source.endsWith(';') ? ';' : '';
  const groups = new Map<string, string[]>();
  for (const each of imports) {
    const { from, isType } = each;
    const frame = `import ${isType ? 'type ' : ''}{ % } from ${mark}${from}${mark}${ending}`;
    append(groups, frame, entryOf(each));
  }
  const lines = [...groups].map(([frame, entries]) =>
    frame.replace('%', () => entries.sort(byName).join(', ')),
  );
  const { position, before, after } = importPosition(file);
  return [{ position, text: before + lines.join(lineEndOf(file.text)) + after }];
}

/** A name joins a list that already imports from its module, if there is one that can take it. */
export function importInsertions(file: Node, wanted: readonly Import[]): Insertion[] {
  const byDeclaration = new Map<Node | undefined, Import[]>();
  for (const each of wanted) {
    const takers = importsOf(file).filter(
      (declaration) =>
        listOf(declaration).length > 0 &&
        declaration.get('moduleSpecifier').text === each.from &&
        (each.isType || !isOfTypes(declaration)),
    );
    append(byDeclaration, takers.find(isOfTypes) ?? takers[0], each);
  }
  return [...byDeclaration].flatMap(([declaration, imports]) =>
    declaration ? joined(declaration, imports) : declared(file, imports),
  );
}
