// How to write a range at a place in a file: by the name that the person gave it, if that can be had.
import { namesBound } from '../compiler/bounds/sides.js';
import type { Node } from '../compiler/node.js';
import { isMadeUp } from '../compiler/originals.js';
import { originsOf } from '../compiler/origins.js';
import type { Program } from '../compiler/program.js';
import { isModule } from '../compiler/scopes.js';
import { isWrapper, parametersOf, walk } from '../compiler/syntax.js';
import { isBranded, isConcrete, isTagged, valuesOf } from '../compiler/type-values.js';
import type { Named, Type } from '../compiler/types.js';
import { notationOf } from '../values/describe.js';
import { isWithin, NULLISH, numericsOf } from '../values/value.js';
import type { Obligation } from '../claims/claim.js';
import { bindingsOf, type Import } from './fixes/imports.js';
import { canImport, importFor } from './fixes/specifiers.js';

export interface Spelling {
  readonly text: string;
  readonly imports: readonly Import[];
}

/** The name under which the file of `place` has imported something that passes the test. */
function importedName(
  program: Program,
  place: Node,
  test: (meaning: Named) => boolean,
): Spelling | undefined {
  const name = bindingsOf(place.file)
    .map((binding) => binding.get('name'))
    .find((each) => {
      const meaning = program.symbolAt(each);
      return meaning && test(meaning) && program.lookUp(each.text, place) === meaning;
    });
  return name && { text: name.text, imports: [] };
}

/** How to say at `place` what a name means where it is written. */
function spellingOfName(program: Program, name: Node, place: Node): Spelling | undefined {
  const [here, there] = [program.lookUp(name.text, place), program.lookUp(name.text, name)];
  if (here && here === there) return { text: name.text, imports: [] };
  const known = importedName(program, place, (meaning) => meaning === there);
  if (known || here || !isModule(place.file)) return known;
  const needed = importFor(program, name, place.file);
  return needed && { text: name.text, imports: [needed] };
}

function spellingOf(program: Program, annotation: Node, place: Node): Spelling | undefined {
  const imports: Import[] = [];
  let [text, copied, isPossible] = ['', annotation.start, true];
  walk(annotation, (node) => {
    isPossible &&= node.kind !== 'ImportType' || node.file === place.file;
    const isMember = node.parent!.kind === 'QualifiedName' && node.parent!.get('right') === node;
    if (node.kind !== 'Identifier' || isMember || node.parent!.kind === 'ImportType') return;
    const name = spellingOfName(program, node, place);
    isPossible &&= !!name;
    imports.push(...(name?.imports ?? []));
    text += node.file.text.slice(copied, node.start) + (name?.text ?? '');
    copied = node.end;
  });
  text += annotation.file.text.slice(copied, annotation.end);
  return isPossible ? { text: text.replace(/\s*[\r\n]\s*/g, ' '), imports } : undefined;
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
  if (!canImport(program, place.file, 'ts-subrange')) return undefined;
  if (!meaning && isModule(place.file)) {
    return { text: exported, imports: [{ name: exported, exported, from: 'ts-subrange', isType }] };
  }
  return isType ? { text: `import('ts-subrange').${exported}`, imports: [] } : undefined;
}

/** Whether an annotation says the numbers of a type, and nothing else. */
function saysRangeOf(program: Program, annotation: Node, type: Type): boolean {
  const written = program.typeAt(annotation);
  const [values, range] = [valuesOf(written), numericsOf(valuesOf(type))];
  return (
    isConcrete(written) &&
    isWithin(values, range) &&
    isWithin(range, values) &&
    written.isAssignableTo(type)
  );
}

/** Whether a name is one of this package's for the range, such as `Percent`. */
const isPresetFor = (program: Program, { declarations }: Named, type: Type): boolean =>
  declarations.some(
    (each) =>
      each.provenance === 'ts-subrange' &&
      each.node.kind === 'TypeAliasDeclaration' &&
      each.node.list('typeParameters').length === 0 &&
      saysRangeOf(program, each.node.get('type'), type),
  );

/** `Options['gain']`, for the annotation of a member of a type that has a name. */
function spellingByOwner(program: Program, annotation: Node, place: Node): Spelling | undefined {
  const member = annotation.parent!;
  if (!member.is('PropertySignature', 'PropertyDeclaration')) return undefined;
  const owner = member.parent!.kind === 'TypeLiteral' ? member.parent!.parent! : member.parent!;
  const isPlain =
    owner.is('InterfaceDeclaration', 'TypeAliasDeclaration', 'ClassDeclaration') &&
    owner.list('typeParameters').length === 0 &&
    member.get('name').kind === 'Identifier';
  const name = isPlain ? owner.find('name') : undefined;
  const spelling = name && spellingOfName(program, name, place);
  return spelling && { ...spelling, text: `${spelling.text}['${member.get('name').text}']` };
}

const isDottedName = (node: Node): boolean =>
  node.is('Identifier', 'ThisKeyword') ||
  (node.kind === 'PropertyAccessExpression' &&
    !node.hasFlag('OptionalChain') &&
    isDottedName(node.get('expression')));

/** `Parameters<typeof fade>[0]`, for an argument whose parameter has this annotation. */
function spellingByCallee(program: Program, annotation: Node, place: Node): Spelling | undefined {
  const call = place.ancestor((each) => !isWrapper(each) && each.kind !== 'ConditionalExpression')!;
  const callee = call.kind === 'CallExpression' ? call.get('expression') : undefined;
  if (!callee || !isDottedName(callee)) return undefined;
  const [signature, overload] = program.typeAt(callee).signatures;
  const owner = overload ? undefined : signature?.declaration?.node;
  const index = owner ? parametersOf(owner).indexOf(annotation.parent!) : -1;
  if (index < 0) return undefined;
  return { text: `Parameters<typeof ${callee.source}>[${index}]`, imports: [] };
}

/** For a range whose name is out of reach, as where only a dependency has this package. */
function spellingByPlace(
  program: Program,
  annotation: Node,
  { node, type }: Obligation,
): Spelling | undefined {
  // A small range is a plain union, and a cast to one by way of `Parameters` would be no claim.
  const spelling =
    spellingByOwner(program, annotation, node) ??
    (isBranded(type) ? spellingByCallee(program, annotation, node) : undefined);
  const isOptional = valuesOf(type).flags & NULLISH;
  return spelling && isOptional ? { ...spelling, text: `NonNullable<${spelling.text}>` } : spelling;
}

export function nameRange(program: Program, obligation: Obligation): Spelling | undefined {
  const { node, type, sources } = obligation;
  const annotations: Node[] = [];
  for (const annotation of originsOf(program, sources)) {
    if (!annotation.is('TypeReference', 'ImportType', 'IndexedAccessType', 'TypeQuery')) continue;
    if (program.provenanceOf(annotation.fileName) === 'ts-subrange') continue;
    if (isMadeUp(annotation)) continue;
    if (!saysRangeOf(program, annotation, type)) continue;
    // A cast to `AtLeast<typeof low>` would claim more, and perhaps of another `low`.
    const spelling = !namesBound(program, annotation) && spellingOf(program, annotation, node);
    if (spelling) return spelling;
    annotations.push(annotation);
  }
  if (!isTagged(type)) {
    const preset = importedName(program, node, (meaning) => isPresetFor(program, meaning, type));
    if (preset) return preset;
    const generic = ownExport(program, 'Subrange', node, true);
    const notation = notationOf(numericsOf(valuesOf(type)));
    if (generic) return { ...generic, text: `${generic.text}<'${notation}'>` };
  }
  return annotations.map((each) => spellingByPlace(program, each, obligation)).find((each) => each);
}
