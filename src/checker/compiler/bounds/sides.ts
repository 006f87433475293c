// Reads an annotation, through its aliases, as the named bounds that its numbers must keep to.
import type { Order } from '../../values/comparisons.js';
import { joinAll, NOTHING, numericsOf, type Value } from '../../values/value.js';
import { memoize } from '../memo.js';
import type { Node } from '../node.js';
import type { Program } from '../program.js';
import { valuesOf } from '../type-values.js';
import { BOUNDED, sitesOf, typeNameOf, withoutParentheses, type Sites } from './sites.js';

/** A bound as it is written: the type of a value, a number, or `Add` or `Subtract` of two bounds. */
export type Written =
  | { readonly kind: 'value'; readonly type: Node; readonly isLength: boolean }
  | { readonly kind: 'constant'; readonly value: number | bigint }
  | {
      readonly kind: 'sum';
      readonly operator: '+' | '-';
      readonly operands: readonly [Written, Written];
    };

/** One end of a range, where that is a named bound. */
export interface Side {
  /** How a number of the range compares with the bound. */
  readonly order: Order;
  readonly written: Written;
  readonly isIndex: boolean;
  /** The numbers that the other members of a union add, such as -1 in `Index<typeof list> | -1`. */
  readonly exempt: Value;
  /** The types that lead to it, from the annotation to the bound itself. */
  readonly trail: readonly Node[];
}

/** A type, and what the type parameters of the aliases around it stand for. */
interface Instance {
  readonly node: Node;
  readonly given: ReadonlyMap<Node, Instance>;
  readonly trail: readonly Node[];
}

/** The type arguments of this package's other types that the whole type lies within. */
const WITHIN: Readonly<Record<string, readonly number[]>> = {
  Loose: [0],
  Checked: [1],
  Intersect: [0, 1],
};

const SUMS: Readonly<Record<string, '+' | '-'>> = { Add: '+', Subtract: '-' };

/** An alias may be defined by itself. */
const MAX_TRAIL = 64;

const inside = ({ given, trail }: Instance, node: Node): Instance => ({ node, given, trail });

export class Sides {
  readonly #program: Program;
  readonly #sites: Sites;
  /** Whether an alias such as `type Day = Index<typeof DAYS>` may bring a bound to any annotation. */
  readonly hasAliases: boolean;

  constructor(program: Program) {
    this.#program = program;
    this.#sites = sitesOf(program);
    this.hasAliases = [...this.#sites.all].some(
      (site) => site.ancestor((each) => !isPartOfRange(each))!.kind === 'TypeAliasDeclaration',
    );
  }

  of(annotation: Node): Side[] {
    return this.hasAliases || this.#sites.areIn(annotation)
      ? this.#sidesOf({ node: annotation, given: new Map(), trail: [] })
      : [];
  }

  /** The type once aliases and type parameters are replaced, and its name if it is one of ours. */
  #expanded(instance: Instance): Instance & { readonly own?: string } {
    const node = withoutParentheses(instance.node);
    const trail = [...instance.trail, instance.node, node];
    const here = { node, given: instance.given, trail };
    const name = typeNameOf(node);
    const symbol = name && trail.length < MAX_TRAIL ? this.#program.symbolAt(name) : undefined;
    if (!symbol) return here;
    if (symbol.isFrom('ts-subrange')) return { ...here, own: symbol.name };
    const declaration = this.#sites
      .declarationsOf(symbol)
      .find((each) => each.is('TypeParameter', 'TypeAliasDeclaration'));
    if (!declaration) return here;
    if (declaration.kind === 'TypeParameter') {
      const argument = instance.given.get(declaration);
      return argument ? this.#expanded({ ...argument, trail }) : here;
    }
    const given = new Map<Node, Instance>();
    declaration.list('typeParameters').forEach((parameter, position) => {
      const argument = node.list('typeArguments')[position];
      const fallback = parameter.children.at(-1)!;
      given.set(
        parameter,
        argument ? inside(here, argument) : { node: fallback, given: new Map(given), trail },
      );
    });
    return this.#expanded({ node: declaration.get('type'), given, trail });
  }

  #sidesOf(instance: Instance): Side[] {
    const type = this.#expanded(instance);
    const { node, own = '' } = type;
    const parts = (nodes: readonly Node[]): Side[][] =>
      nodes.map((each) => this.#sidesOf(inside(type, each)));
    if (node.kind === 'IntersectionType') return parts(node.children).flat();
    if (node.kind === 'UnionType') return this.#sidesOfUnion(type, parts(node.children));
    const given = node.list('typeArguments');
    if (WITHIN[own]) return parts(WITHIN[own].flatMap((at) => given[at] ?? [])).flat();
    return (BOUNDED.get(own) ?? []).flatMap((role, position): Side[] => {
      const argument = given[position] && inside(type, given[position]);
      const trail: Node[] = [];
      const written = argument && this.#written(argument, role === 'index', trail);
      if (!written || !trail.some((each) => this.#sites.all.has(each))) return [];
      const order = role === 'index' ? '<' : this.#isOpen(type, position) ? role[0] : role;
      return [
        { order: order as Order, written, isIndex: role === 'index', exempt: NOTHING, trail },
      ];
    });
  }

  /** Whether the third argument of `InRange` leaves out an end, whichever edges it stands for. */
  #isOpen(range: Instance, position: number): boolean {
    const edges = range.node.list('typeArguments')[2];
    const type = edges && this.#program.typeAt(this.#expanded(inside(range, edges)).node);
    return !!type?.members.every(({ literal }) => `${literal}`[position] === '()'[position]);
  }

  /** A number keeps to the bounds of one member unless it is in another. With two such members, to none. */
  #sidesOfUnion(union: Instance, members: readonly Side[][]): Side[] {
    if (members.filter(({ length }) => length > 0).length !== 1) return [];
    const others = union.node.children
      .filter((_, position) => members[position]!.length === 0)
      .map((each) => this.#program.typeAt(this.#expanded(inside(union, each)).node))
      .map((type) => numericsOf(valuesOf(type)));
    return members.flat().map((side) => ({ ...side, exempt: joinAll([side.exempt, ...others]) }));
  }

  #written(instance: Instance, isLength: boolean, trail: Node[]): Written {
    const type = this.#expanded(instance);
    trail.push(...type.trail);
    const { literal } = this.#program.typeAt(type.node);
    if (!isLength && (typeof literal === 'number' || typeof literal === 'bigint'))
      return { kind: 'constant', value: literal };
    const operator = SUMS[type.own ?? ''];
    const [a, b] = (operator ? type.node.list('typeArguments') : []).map((each) =>
      this.#written(inside(type, each), false, trail),
    );
    return operator && a && b
      ? { kind: 'sum', operator, operands: [a, b] }
      : { kind: 'value', type: type.node, isLength };
  }
}

const isPartOfRange = (node: Node): boolean =>
  node.is('TypeReference', 'ImportType', 'UnionType', 'IntersectionType', 'ParenthesizedType');

export const sidesIn: (program: Program) => Sides = memoize(
  (program: Program) => new Sides(program),
);

/** Whether a type says more than the compiler sees of it, and so means something else in another place. */
export const namesBound = (program: Program, annotation: Node): boolean =>
  !!typeNameOf(annotation) && sidesIn(program).of(annotation).length > 0;
