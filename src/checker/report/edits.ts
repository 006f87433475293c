// The insertions that make the compiler accept a value which is known to fit.
import type { Node } from '../compiler/node.js';
import type { Program } from '../compiler/program.js';
import { valuesOf } from '../compiler/type-values.js';
import { Flag } from '../values/value.js';
import { lineEndOf } from './lines.js';
import { importsOf, nameRange, ownExport, type Import } from './naming.js';
import type { Fit } from './compiler-errors.js';

export interface Insertion {
  readonly position: number;
  readonly text: string;
}

export interface Repair {
  readonly insertions: readonly Insertion[];
  readonly imports: readonly Import[];
}

/** Puts text around an expression. The value of `{ x }` needs its name first. */
function around(node: Node, before: string, after: string): Insertion[] {
  const isShorthand = node.parent!.kind === 'ShorthandPropertyAssignment';
  if (isShorthand) return [{ position: node.end, text: `: ${before}${node.source}${after}` }];
  return [
    { position: node.start, text: before },
    { position: node.end, text: after },
  ].filter(({ text }) => text);
}

export function castRepair(program: Program, fit: Fit): Repair | undefined {
  const spelling = nameRange(program, fit);
  if (!spelling) return undefined;
  const { node } = fit;
  const parent = node.parent!;
  const isLoose = node.is('BinaryExpression', 'ConditionalExpression', 'YieldExpression');
  const isParenthesized =
    parent.kind === 'ParenthesizedExpression' && parent.parent!.kind !== 'NonNullExpression';
  const { flags } = valuesOf(program.typeAt(node));

  const absent =
    (flags & Flag.null ? ' | null' : '') + (flags & Flag.undefined ? ' | undefined' : '');
  const cast = ` as ${spelling.text}${absent}`;
  const insertions = !isLoose
    ? around(node, '', cast)
    : isParenthesized
      ? around(parent, '', cast)
      : around(node, '(', `)${cast}`);
  return { insertions, imports: spelling.imports };
}

export function litRepair(program: Program, { node }: Fit): Repair | undefined {
  const spelling = ownExport(program, 'lit', node, false);
  return (
    spelling && { insertions: around(node, `${spelling.text}(`, ')'), imports: spelling.imports }
  );
}

/** Up to the last blank line or `///` line, or else the `#!` line. */
const HEADER = /^(?:[^]*(?:\n\r?\n|\r\r|\/\/\/.*(?:\r\n?|\n))|#!.*(?:\r\n?|\n))?/;

/** Where new imports go: after the last at the top, or else after the file's header. */
function importPosition(file: Node): { position: number; isAfter: boolean } {
  const isHead = (node: Node): boolean =>
    node.kind === 'ImportDeclaration' || node.find('expression')?.kind === 'StringLiteral';
  const first = file.children.findIndex((each) => !isHead(each));
  const last = file.children[first - 1];
  if (last) {
    const rest = /^[ \t]*(\/\/.*)?/.exec(file.text.slice(last.end, last.end + 1000))![0];
    return { position: last.end + (rest.trim() ? rest.length : 0), isAfter: true };
  }
  const header = HEADER.exec(file.text.slice(0, file.children[0]!.start))![0];
  const isInsideComment = header.lastIndexOf('/*') > header.lastIndexOf('*/');
  return { position: isInsideComment ? file.children[0]!.start : header.length, isAfter: false };
}

/** Adds a name to a list that already imports from its module, if there is one that can take it. */
function joinedImport(file: Node, wanted: Import): Insertion | undefined {
  for (const declaration of importsOf(file)) {
    const names = declaration.find('importClause')?.find('namedBindings');
    const last = names?.kind === 'NamedImports' ? names.children.at(-1) : undefined;
    const isOfTypes = /^import\s+type\s*\{/.test(declaration.source);
    if (
      !last ||
      declaration.get('moduleSpecifier').text !== wanted.from ||
      (isOfTypes && !wanted.isType)
    )
      continue;
    return {
      position: last.end,
      text: `, ${wanted.isType && !isOfTypes ? 'type ' : ''}${bindingOf(wanted)}`,
    };
  }
  return undefined;
}

const bindingOf = ({ name, exported }: Import): string =>
  name === exported ? name : `${exported} as ${name}`;

function importInsertions(file: Node, wanted: readonly Import[]): Insertion[] {
  const joined = wanted.map((each) => joinedImport(file, each));
  const others = wanted.filter((_, index) => !joined[index]);
  return [...joined.filter((each) => each !== undefined), ...newImports(file, others)];
}

function newImports(file: Node, imports: readonly Import[]): Insertion[] {
  const model = importsOf(file)[0];
  const mark = model?.get('moduleSpecifier').source[0] ?? "'";
  const ending = !model || model.source.endsWith(';') ? ';' : '';
  const groups = new Map<string, Set<string>>();
  for (const each of imports) {
    const { from, isType } = each;
    const frame = `import ${isType ? 'type ' : ''}{ % } from ${mark}${from}${mark}${ending}`;
    groups.set(frame, (groups.get(frame) ?? new Set()).add(bindingOf(each)));
  }
  const { position, isAfter } = importPosition(file);
  const lineEnd = lineEndOf(file.text);
  return [...groups].map(([frame, names]) => {
    const line = frame.replace('%', () => [...names].sort().join(', '));
    return { position, text: isAfter ? lineEnd + line : line + lineEnd };
  });
}

/** The insertions of many repairs, in order. One that needs a name which another has taken is left out. */
export function combineRepairs(
  file: Node,
  repairs: readonly Repair[],
): { insertions: Insertion[]; count: number } {
  const imports = new Map<string, Import>();
  const taken = repairs.filter((repair) => {
    const clashes = repair.imports.some(({ name, exported, from }) => {
      const other = imports.get(name);
      return other && (other.from !== from || other.exported !== exported);
    });
    if (!clashes) for (const each of repair.imports) imports.set(each.name, each);
    return !clashes;
  });
  const all = [
    ...importInsertions(file, [...imports.values()]),
    ...taken.flatMap(({ insertions }) => insertions),
  ];
  return { insertions: all.sort((a, b) => a.position - b.position), count: taken.length };
}
