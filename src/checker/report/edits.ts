// The insertions that make the compiler accept a value which is known to fit.
import type { Node } from '../compiler/node.js';
import type { Program } from '../compiler/program.js';
import { isBinary, isConstAssertion, LOGICAL } from '../compiler/syntax.js';
import { valuesOf } from '../compiler/type-values.js';
import { Flag } from '../values/value.js';
import { importInsertions, type Import, type Insertion } from './fixes/imports.js';
import { nameRange, ownExport, type Spelling } from './naming.js';
import type { Fit } from './compiler-errors.js';

export interface Repair {
  readonly insertions: readonly Insertion[];
  readonly imports: readonly Import[];
}

/** Puts text around an expression. The value of `{ x }` needs its name first. */
function around(node: Node, before: string, after: string): Insertion[] {
  const parent = node.parent!;
  const isShorthand = parent.kind === 'ShorthandPropertyAssignment' && parent.get('name') === node;
  if (isShorthand) return [{ position: node.end, text: `: ${before}${node.source}${after}` }];
  return [
    { position: node.start, text: before },
    { position: node.end, text: after },
  ].filter(({ text }) => text);
}

const isLoose = (node: Node): boolean =>
  node.is('BinaryExpression', 'ConditionalExpression', 'YieldExpression');

/** What the cast follows: the value with its `!` or `as const`, and the parentheses that it needs. */
function operandFor(value: Node): Node {
  let operand = value;
  for (let outer = value.parent!; ; outer = outer.parent!) {
    const isParenthesized = outer.kind === 'ParenthesizedExpression';
    if (outer.kind === 'NonNullExpression' || isConstAssertion(outer)) operand = outer;
    else if (!isParenthesized) return operand;
    else if (isLoose(operand)) operand = outer;
  }
}

export function castRepair(program: Program, fit: Fit): Repair | undefined {
  if (fit.isPresent) return { insertions: [{ position: fit.node.end, text: '!' }], imports: [] };
  const spelling = nameRange(program, fit);
  return spelling && castTo(program, fit.node, spelling);
}

export function castTo(program: Program, value: Node, spelling: Spelling): Repair {
  const operand = operandFor(value);
  const parent = operand.parent!;
  const { flags } = valuesOf(program.typeAt(operand));
  const absent =
    (flags & Flag.null ? ' | null' : '') + (flags & Flag.undefined ? ' | undefined' : '');
  const cast = ` as ${spelling.text}${absent}`;
  const [before, after] = isLoose(operand) ? ['(', `)${cast}`] : ['', cast];
  // `c ? a : b as T` reads as a cast of the whole.
  const isBranch = parent.kind === 'ConditionalExpression' || isBinary(parent, ...LOGICAL);
  return {
    insertions: isBranch
      ? around(operand, `(${before}`, `${after})`)
      : around(operand, before, after),
    imports: spelling.imports,
  };
}

export function litRepair(program: Program, { node }: Fit): Repair | undefined {
  const spelling = ownExport(program, 'lit', node, false);
  return (
    spelling && { insertions: around(node, `${spelling.text}(`, ')'), imports: spelling.imports }
  );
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
  // Of two values that end together, as in `a = b = c / 2`, the inner one is closed first.
  taken.sort((a, b) => b.insertions[0]!.position - a.insertions[0]!.position);
  const all = [
    ...importInsertions(file, [...imports.values()]),
    ...taken.flatMap(({ insertions }) => insertions),
  ];
  return { insertions: all.sort((a, b) => a.position - b.position), count: taken.length };
}
