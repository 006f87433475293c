// The module specifier by which a file can import a name, spelled as its other imports are.
import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import type { Program } from '../../compiler/program.js';
import type { Named } from '../../compiler/types.js';
import { bindingsOf, importsOf, type Import } from './imports.js';

const specifiersOf = (file: Node): Node[] =>
  importsOf(file).map((each) => each.get('moduleSpecifier'));

const isRelative = ({ text }: Node): boolean => text.startsWith('.');

/** The nearest folder around a file that has this entry. */
function folderWith(entry: string, path: string): string | undefined {
  const folder = posix.dirname(path);
  if (folder === path) return undefined;
  return existsSync(posix.join(folder, entry)) ? folder : folderWith(entry, folder);
}

const packageOf = memoize((file: Node) => folderWith('package.json', file.fileName) ?? '');

/** The specifiers of the project's files, one for each text, by the folder of their package. */
const specifiersByPackage = memoize((program: Program) => {
  const found = new Map<string, Map<string, Node>>();
  for (const file of program.sourceNames.map((name) => program.file(name))) {
    const known = found.get(packageOf(file)) ?? new Map<string, Node>();
    for (const each of specifiersOf(file)) known.set(each.text, each);
    found.set(packageOf(file), known);
  }
  return found;
});

const specifiersNear = (program: Program, file: Node): Node[] => [
  ...(specifiersByPackage(program).get(packageOf(file))?.values() ?? []),
];

/** The file, or the `declare module` block, that a specifier resolves to. */
function moduleOf(program: Program, specifier: Node): Node | undefined {
  const nodes = program.symbolAt(specifier)?.declarations.map(({ node }) => node) ?? [];
  return nodes.find(({ kind }) => kind === 'SourceFile') ?? nodes[0]?.find('body');
}

/** Whether a specifier that is not relative resolves from a file. A dependency's own need not. */
export const canImport = (program: Program, file: Node, specifier: string): boolean =>
  specifiersOf(file).some(({ text }) => text === specifier) ||
  folderWith(`node_modules/${specifier}`, file.fileName) !== undefined ||
  !!specifiersByPackage(program).get(packageOf(file))?.has(specifier);

/** What a module exports by a name, through any re-exports. */
function exportOf(program: Program, module: Node, name: string): Named | undefined {
  const modules = new Set([module]);
  for (const { children } of modules) {
    for (const statement of children) {
      const isExported =
        statement.hasModifier('ExportKeyword') && !statement.hasModifier('DefaultKeyword');
      const clause = statement.kind === 'ExportDeclaration' && statement.find('exportClause');
      const declared = statement.find('declarationList')?.children ?? [statement];
      const found = (clause ? clause.children : isExported ? declared : [])
        .map((each) => each.find('name'))
        .find((each) => each?.text === name);
      if (found) return program.symbolAt(found);
      const inner = clause === undefined && moduleOf(program, statement.get('moduleSpecifier'));
      if (inner) modules.add(inner);
    }
  }
  return undefined;
}

/** The relative path to a module, with the kind of ending that the imports around have. */
function pathTo(program: Program, from: Node, module: Node): string {
  const own = specifiersOf(from).filter(isRelative);
  const models = own.length > 0 ? own : specifiersNear(program, from).filter(isRelative);
  const uses = (ending: RegExp): boolean => models.some(({ text }) => ending.test(text));
  const path = posix
    .relative(posix.dirname(from.fileName), module.fileName)
    .replace(/^(?!\.\.(\/|$))/, './');
  if (uses(/\.[cm]?tsx?$/) && !/\.d\.[cm]?ts$/.test(path)) return path;
  const isBare = models.length > 0 && !uses(/\.[cm]?[jt]sx?$/);
  const written = isBare ? path.replace(/(\/index)?(\.d)?\.[jt]sx?$/, '') : path;
  return written.replace(/(\.d)?\.([cm]?)tsx?$/, '.$2js');
}

/** How `file` can import what `name` means in the file that it is written in. */
export function importFor(program: Program, name: Node, file: Node): Import | undefined {
  const meaning = program.lookUp(name.text, name);
  if (!meaning) return undefined;
  const binding = bindingsOf(name.file).find((each) => each.get('name').text === name.text);
  const written = binding
    ?.ancestor(({ kind }) => kind === 'ImportDeclaration')
    ?.get('moduleSpecifier');
  const home = written ? moduleOf(program, written) : name.file;
  const names = new Set([binding?.find('propertyName')?.text ?? name.text, meaning.name]);

  const by = (module: Node | undefined, from: string): Import | undefined => {
    const exported =
      module && [...names].find((each) => exportOf(program, module, each) === meaning);
    return exported ? { name: name.text, exported, from, isType: true } : undefined;
  };
  const byOneOf = (specifiers: readonly Node[]): Import | undefined => {
    for (const each of specifiers) {
      const found = by(moduleOf(program, each), each.text);
      if (found) return found;
    }
    return undefined;
  };
  const isOfHome = (specifier: Node): boolean => moduleOf(program, specifier) === home;
  const own = specifiersOf(file);
  const known = byOneOf(own.filter(isOfHome)) ?? byOneOf(own);
  if (known) return known;
  if (written && !isRelative(written) && canImport(program, file, written.text))
    return by(home, written.text);

  // A path may not lead into another package, and a file with no paths may be using aliases.
  const isOwn =
    home?.kind === 'SourceFile' &&
    program.provenanceOf(home.fileName) === 'project' &&
    packageOf(home) === packageOf(file);
  const bare = specifiersNear(program, file).filter((each) => !isRelative(each));
  if (!isOwn) return byOneOf(bare);
  const aliases = own.some(isRelative) ? [] : bare.filter(isOfHome);
  return byOneOf(aliases) ?? by(home, pathTo(program, file, home));
}
