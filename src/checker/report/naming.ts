// How to write a range at a place in a file: by the name that the person gave it, if that can be had.
import { posix } from 'node:path';
import type { Node } from '../compiler/node.js';
import { originsOf } from '../compiler/origins.js';
import type { Program } from '../compiler/program.js';
import { isModule } from '../compiler/scopes.js';
import { walk } from '../compiler/syntax.js';
import { isConcrete, isTagged, valuesOf } from '../compiler/type-values.js';
import { notationOf } from '../values/describe.js';
import { isWithin, numericsOf } from '../values/value.js';
import type { Obligation } from '../claims/claim.js';

export interface Import {
  readonly name: string;
  /** The name that the module exports it by. */
  readonly exported: string;
  readonly from: string;
  readonly isType: boolean;
}

export interface Spelling {
  readonly text: string;
  readonly imports: readonly Import[];
}

export const importsOf = (file: Node): Node[] =>
  file.children.filter(({ kind }) => kind === 'ImportDeclaration');

const withoutEnding = (path: string): string =>
  path.replace(/(\.d)?\.[jt]sx?$/, '').replace(/\/index$/, '');

/** How a file writes the path of a module: as it does already, or else like its other imports. */
function specifierOf(from: Node, modulePath: string): string {
  const folder = posix.dirname(from.fileName);
  const relatives = importsOf(from)
    .map((each) => each.get('moduleSpecifier').text)
    .filter((text) => text.startsWith('.'));
  const known = relatives.find(
    (text) => withoutEnding(posix.join(folder, text)) === withoutEnding(modulePath),
  );
  if (known) return known;
  const path = posix.relative(folder, modulePath).replace(/^(?!\.\.(\/|$))/, './');
  const uses = (ending: RegExp): boolean => relatives.some((text) => ending.test(text));
  if (uses(/\.[cm]?tsx?$/) && !/\.d\.[cm]?ts$/.test(path)) return path;
  const isBare = relatives.length > 0 && !uses(/\.[cm]?[jt]sx?$/);
  return (isBare ? withoutEnding(path) : path).replace(/(\.d)?\.([cm]?)tsx?$/, '.$2js');
}

/** How the file of `place` can import what `name` means in the file that it is written in. */
function importFor(program: Program, name: Node, place: Node): Import | undefined {
  const { file } = name;
  for (const declaration of importsOf(file)) {
    const specifiers = declaration.find('importClause')?.find('namedBindings')?.children ?? [];
    const specifier = specifiers.find((each) => each.find('name')?.text === name.text);
    if (!specifier) continue;
    const written = declaration.get('moduleSpecifier').text;
    const isRelative = written.startsWith('.');
    if (program.provenanceOf(file.fileName) !== 'project' && written !== 'ts-subrange')
      return undefined;
    const from = isRelative
      ? specifierOf(place, posix.join(posix.dirname(file.fileName), written))
      : written;
    return {
      name: name.text,
      exported: (specifier.find('propertyName') ?? name).text,
      from,
      isType: true,
    };
  }
  const isExported = file.children.some(
    (each) =>
      each.find('name')?.text === name.text &&
      each.hasModifier('ExportKeyword') &&
      !each.hasModifier('DefaultKeyword'),
  );
  if (!isExported || program.provenanceOf(file.fileName) !== 'project') return undefined;
  return {
    name: name.text,
    exported: name.text,
    from: specifierOf(place, file.fileName),
    isType: true,
  };
}

function spellingOf(program: Program, annotation: Node, place: Node): Spelling | undefined {
  const imports: Import[] = [];
  let isPossible = true;
  walk(annotation, (node) => {
    isPossible &&= node.kind !== 'ImportType' || node.file === place.file;
    const isMember = node.parent!.kind === 'QualifiedName' && node.parent!.get('right') === node;
    if (node.kind !== 'Identifier' || isMember || node.parent!.kind === 'ImportType') return;
    const here = program.lookUp(node.text, place);
    if (here && here === program.lookUp(node.text, node)) return;
    const needed = here || !isModule(place.file) ? undefined : importFor(program, node, place);
    if (needed) imports.push(needed);
    else isPossible = false;
  });
  return isPossible ? { text: annotation.source.replace(/\s*\n\s*/g, ' '), imports } : undefined;
}

/** One of the exports of this package. A value can be written only where its name is free. */
export function ownExport(
  program: Program,
  exported: string,
  place: Node,
  isType: boolean,
): Spelling | undefined {
  const meaning = program.lookUp(exported, place);
  if (meaning?.isFrom('ts-subrange') && meaning.name === exported)
    return { text: exported, imports: [] };
  if (!meaning && isModule(place.file)) {
    return { text: exported, imports: [{ name: exported, exported, from: 'ts-subrange', isType }] };
  }
  return isType ? { text: `import('ts-subrange').${exported}`, imports: [] } : undefined;
}

export function nameRange(
  program: Program,
  { node, type, sources }: Obligation,
): Spelling | undefined {
  const range = numericsOf(valuesOf(type));
  for (const annotation of originsOf(program, sources)) {
    if (!annotation.is('TypeReference', 'ImportType', 'IndexedAccessType', 'TypeQuery')) continue;
    if (program.provenanceOf(annotation.fileName) === 'ts-subrange') continue;
    const written = program.typeAt(annotation);
    const values = valuesOf(written);
    if (
      !isConcrete(written) ||
      !isWithin(values, range) ||
      !isWithin(range, values) ||
      !written.isAssignableTo(type)
    )
      continue;
    const spelling = spellingOf(program, annotation, node);
    if (spelling) return spelling;
  }
  if (isTagged(type)) return undefined;
  const { text, imports } = ownExport(program, 'Subrange', node, true)!;
  return { text: `${text}<'${notationOf(range)}'>`, imports };
}
