import { join, relative, sep } from 'node:path';
import ts from 'typescript';
import { root } from './compilers.js';
import { entries } from './manifest.js';

export interface Member {
  /** With `.` in front for a static member, and `#` for one of an instance. */
  readonly name: string;
  readonly symbol: ts.Symbol;
  readonly summary: string;
}

export interface Export {
  readonly module: string;
  readonly name: string;
  readonly meaning: 'type' | 'value' | 'type and value';
  readonly symbol: ts.Symbol;
  /** The file that declares it, relative to src/ and with no extension. */
  readonly source: string;
  readonly summary: string;
  readonly example: string;
  readonly members: readonly Member[];
}

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** Leaves out module augmentations, which only a program that imports them sees. */
export const declarationsOf = (symbol: ts.Symbol): ts.Declaration[] =>
  (symbol.declarations ?? []).filter((node) => !ts.findAncestor(node, ts.isModuleBlock));

const isOurs = (symbol: ts.Symbol): boolean =>
  declarationsOf(symbol).some((node) => !node.getSourceFile().fileName.includes('node_modules/'));

/** Properties that a user can name: not private, and not keyed by a brand's symbol. */
function membersOf(checker: ts.TypeChecker, type: ts.Type, prefix: string): Member[] {
  return checker
    .getPropertiesOfType(type)
    .filter((member) => isOurs(member) && !/^(#|__(?!@iterator))/.test(member.name))
    .map((member) => ({
      name: prefix + member.name.replace(/^__@iterator.*/, '[Symbol.iterator]'),
      symbol: member,
      summary: oneLine(ts.displayPartsToString(member.getDocumentationComment(checker))),
    }));
}

const sourceOf = (symbol: ts.Symbol): string =>
  relative(join(root, 'dist'), declarationsOf(symbol)[0]!.getSourceFile().fileName)
    .replaceAll(sep, '/')
    .replace(/\.d\.c?ts$/, '');

function describe(checker: ts.TypeChecker, module: string, exported: ts.Symbol): Export {
  const symbol =
    exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  const isType = (symbol.flags & ts.SymbolFlags.Type) !== 0;
  const isValue = (symbol.flags & ts.SymbolFlags.Value) !== 0;
  const hasInstances = symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
  const valueType = isValue ? checker.getTypeOfSymbol(symbol) : undefined;
  // A value of a named type, such as a preset or a codec, has its members listed under that type.
  const hasOwnMembers =
    valueType && !valueType.aliasSymbol && !(valueType.symbol?.flags & ts.SymbolFlags.Interface);
  const example = symbol.getJsDocTags(checker).find(({ name }) => name === 'example');
  return {
    module,
    name: exported.name,
    meaning: isType && isValue ? 'type and value' : isType ? 'type' : 'value',
    symbol,
    source: sourceOf(symbol),
    summary: oneLine(ts.displayPartsToString(symbol.getDocumentationComment(checker))),
    example: ts.displayPartsToString(example?.text).trim(),
    members: [
      ...(hasOwnMembers ? membersOf(checker, valueType, '.') : []),
      ...(hasInstances ? membersOf(checker, checker.getDeclaredTypeOfSymbol(symbol), '#') : []),
    ],
  };
}

/** Everything that each subpath exports, read from the built declarations. */
export function openPublicApi(): { api: Export[]; checker: ts.TypeChecker } {
  const files = entries.map(
    ({ module, file }) => [module, join(root, file.replace(/\.js$/, '.d.cts'))] as const,
  );
  const program = ts.createProgram(
    files.map(([, file]) => file),
    { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023, types: [] },
  );
  const checker = program.getTypeChecker();
  const api = files.flatMap(([module, file]) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!)
      .map((exported) => describe(checker, module, exported))
      .sort((a, b) => a.name.localeCompare(b.name, 'en')),
  );
  return { api, checker };
}

export const readPublicApi = (): Export[] => openPublicApi().api;
