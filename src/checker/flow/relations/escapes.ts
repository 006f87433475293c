// Escape analysis for lengths. An array that was made for a variable or a private field, and that no
// use of that place lets out, can be resized only by those uses.
import { indexOf } from '../../compiler/file-index.js';
import { membersOfAccess } from '../../compiler/members.js';
import { memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import {
  isModule,
  isNeverWritten,
  localUsesOf,
  localVariable,
  rootOf,
  type Variable,
} from '../../compiler/scopes.js';
import {
  EQUALITIES,
  isAccess,
  isBinary,
  isCall,
  isPattern,
  outermostWrapper,
  parametersOf,
  resultsOf,
  unitOf,
  unwrap,
  writerOf,
  writtenKeyOf,
} from '../../compiler/syntax.js';
import { valuesOf } from '../../compiler/type-values.js';
import type { Named } from '../../compiler/types.js';
import { LENGTH_FACTS, type LengthFacts } from '../../library/lengths.js';
import { CONVERTED } from '../../values/value.js';
import type { WholeProgram } from '../program/whole-program.js';

/** What a use may do to an array. Each allows for those before it. */
export const Usage = { reads: 0, grows: 1, shrinks: 2, escapes: 3 } as const;
export type Usage = (typeof Usage)[keyof typeof Usage];

/** How many variables and parameters one array is followed through. */
const MAX_ALIASES = 16;

const worst = (usages: readonly Usage[]): Usage =>
  usages.reduce((a, b) => (a > b ? a : b), Usage.reads);

/** Whether another file can name it. */
function isPublic({ declaration, name, owner }: Variable): boolean {
  const root = rootOf(declaration);
  if (root.kind !== 'VariableDeclaration') return false;
  const namesakes = indexOf(name.file).declarations.get(name.text) ?? [];
  return (
    root.parent!.parent!.hasModifier('ExportKeyword') ||
    (owner.kind === 'SourceFile' &&
      (!isModule(owner) || namesakes.some(({ kind }) => kind === 'ExportSpecifier')))
  );
}

/** Computes each answer once. One that is asked for while it is being computed is `pending`. */
function memoizeCircular<Key, Answer>(
  pending: Answer,
  compute: (key: Key) => Answer,
): (key: Key) => Answer {
  const known = new Map<Key, Answer>();
  return (key) => {
    if (!known.has(key)) known.set(key, pending).set(key, compute(key));
    return known.get(key)!;
  };
}

export class Escapes {
  readonly #whole: WholeProgram;

  constructor(whole: WholeProgram) {
    this.#whole = whole;
  }

  /** Whether an expression gives a new array, to which nothing else points. */
  isFresh(expression: Node): boolean {
    const node = unwrap(expression);
    if (node.kind === 'ArrayLiteralExpression') return true;
    if (node.kind === 'ConditionalExpression')
      return this.isFresh(node.get('whenTrue')) && this.isFresh(node.get('whenFalse'));
    if (!isCall(node)) return false;
    const callee = this.#whole.calleeOf(node.get('expression'));
    if (callee.kind === 'source')
      return node.kind === 'CallExpression' && this.#givesFresh(callee.node);
    if (callee.kind !== 'built-in') return false;
    const { gives } = LENGTH_FACTS.get(callee.name) ?? {};
    const source =
      gives === 'receiver'
        ? unwrap(node.get('expression')).find('expression')
        : node.list('arguments')[0];
    return gives ? !!source && this.isFresh(source) : !!callee.entry.isNew;
  }

  readonly #givesFresh: (owner: Node) => boolean = memoizeCircular(false, (owner: Node) => {
    if (
      owner.hasModifier('AsyncKeyword') ||
      owner.hasModifier('Decorator') ||
      owner.find('asteriskToken')
    )
      return false;
    return resultsOf(owner).every((result) => {
      const variable = result.kind === 'Identifier' ? localVariable(result) : undefined;
      if (variable?.owner !== owner) return this.isFresh(result);
      const leaves = (use: Node): boolean =>
        use.parent!.kind !== 'ReturnStatement' && this.letsOut(use);
      return this.ofClosures(variable) === Usage.reads && !localUsesOf(variable).some(leaves);
    });
  });

  /** What other functions may do to the new array that a variable holds all its life. */
  readonly ofClosures: (variable: Variable) => Usage = memoizeCircular<Variable, Usage>(
    Usage.escapes,
    (variable) => {
      const { declaration, owner } = variable;
      const initializer =
        declaration.kind === 'VariableDeclaration' && declaration.find('initializer');
      const isNew = initializer ? this.isFresh(initializer) : !!declaration.find('dotDotDotToken');
      if (!isNew || !isNeverWritten(variable) || isPublic(variable)) return Usage.escapes;
      const uses = localUsesOf(variable).filter((use) => unitOf(use) !== owner);
      return worst(
        uses.map((use) => (this.letsOut(use) ? Usage.escapes : this.#at(use, new Set()))),
      );
    },
  );

  /** Whether, after this use, code that does not name the variable may resize its array. */
  readonly letsOut: (use: Node) => boolean = memoize((use: Node) => {
    const usage = this.#at(use, new Set());
    const parent = outermostWrapper(use).parent!;
    const call = isAccess(parent) ? outermostWrapper(parent).parent! : undefined;
    const isDirect = call && !(call.kind === 'CallExpression' && this.#factsOf(call)?.gives);
    return usage === Usage.escapes || (usage !== Usage.reads && !isDirect);
  });

  /** What all the uses of a variable may do to the array in it. */
  readonly ofVariable: (variable: Variable) => Usage = memoize((variable: Variable) =>
    this.#through(variable, new Set()),
  );

  /** `seen` has the variables whose uses have been counted, since a function may pass an array to itself. */
  #through(variable: Variable, seen: Set<Variable>): Usage {
    if (seen.has(variable)) return Usage.reads;
    if (isPublic(variable) || seen.add(variable).size > MAX_ALIASES) return Usage.escapes;
    return worst(localUsesOf(variable).map((use) => this.#at(use, seen)));
  }

  /** The same for a private field. */
  readonly ofField: (symbol: Named) => Usage = memoizeCircular<Named, Usage>(
    Usage.escapes,
    (symbol) => {
      const { program } = this.#whole;
      const field = symbol.declarations[0]!.node;
      const name = field.get('name').text;
      const isDestructured = program
        .named('declarations', name)
        .some(
          (each) =>
            each !== field &&
            field.parent!.contains(each) &&
            (each.kind === 'BindingElement' ||
              (each.parent!.kind === 'ObjectLiteralExpression' && writerOf(each.parent!))),
        );
      const mayName = (access: Node): boolean =>
        membersOfAccess(program, access).some(
          (member) =>
            !member.type || member.symbol?.declarations.some(({ node }) => node === field),
        );
      return isDestructured
        ? Usage.escapes
        : worst(
            program
              .named('accesses', name)
              .filter(mayName)
              .map((access) => this.#at(access, new Set())),
          );
    },
  );

  /** What the code around an expression does to the array that it gives. */
  #at(use: Node, seen: Set<Variable>): Usage {
    const node = outermostWrapper(use);
    const parent = node.parent!;
    if (isBinary(parent, '=') && parent.get('left') === node)
      return parent.parent!.kind === 'ExpressionStatement' ? Usage.reads : Usage.escapes;
    if (writerOf(node)) return Usage.escapes;
    if (isAccess(parent) && parent.get('expression') === node) return this.#atMember(parent, seen);
    if (isCall(parent))
      return this.#atArgument(parent, parent.list('arguments').indexOf(node), seen);
    if (parent.kind === 'VariableDeclaration') return this.#boundTo(parent, seen);
    const isRead =
      parent.is(
        'ExpressionStatement',
        'IfStatement',
        'ForOfStatement',
        'SpreadElement',
        'TypeOfExpression',
        'PrefixUnaryExpression',
      ) ||
      isBinary(parent, ...EQUALITIES) ||
      (isBinary(parent, '&&') && parent.get('left') === node) ||
      parent.find('condition') === node;
    return isRead ? Usage.reads : Usage.escapes;
  }

  #boundTo(declaration: Node, seen: Set<Variable>): Usage {
    const name = declaration.get('name');
    return isPattern(name) ? Usage.reads : this.#through(localVariable(name)!, seen);
  }

  #factsOf(call: Node): LengthFacts | undefined {
    const callee = this.#whole.calleeOf(call.get('expression'));
    return callee.kind === 'built-in' ? (LENGTH_FACTS.get(callee.name) ?? {}) : undefined;
  }

  #atMember(access: Node, seen: Set<Variable>): Usage {
    const { program, tables } = this.#whole;
    const outer = outermostWrapper(access);
    const call = outer.parent!;
    if (call.kind === 'CallExpression' && call.get('expression') === outer) {
      const facts = this.#factsOf(call);
      if (!facts || (this.#whole.builtInOf(call)!.visits && !tables.onlyReads(call)))
        return Usage.escapes;
      if (facts.gives) return this.#at(call, seen);
      return !facts.resizes ? Usage.reads : facts.resizes === 'adds' ? Usage.grows : Usage.shrinks;
    }
    const key = writtenKeyOf(access);
    // A method that is called through a cast or as a tag still has the array for its `this`.
    if (
      call.is('TaggedTemplateExpression', 'AsExpression', 'TypeAssertionExpression') &&
      isCalledLater(call)
    )
      return Usage.escapes;
    if (!writerOf(access)) return Usage.reads;
    const mayBeLength =
      key === undefined
        ? valuesOf(program.typeAt(access.get('argumentExpression'))).flags & CONVERTED
        : key === 'length';
    return mayBeLength ? Usage.shrinks : Usage.grows;
  }

  #atArgument(call: Node, position: number, seen: Set<Variable>): Usage {
    const given = call.list('arguments');
    if (position < 0 || given.slice(0, position).some(({ kind }) => kind === 'SpreadElement'))
      return Usage.escapes;
    const callee = this.#whole.calleeOf(call.get('expression'));
    if (callee.kind !== 'source')
      return position === 0 && this.#factsOf(call)?.readsArguments ? Usage.reads : Usage.escapes;
    const { node } = callee;
    const parameter = parametersOf(node)[position];
    const isPlain =
      parameter &&
      !parameter.find('dotDotDotToken') &&
      !node.hasModifier('Decorator') &&
      !indexOf(node.file)
        .uses.get('arguments')
        ?.some((use) => node.contains(use));
    return isPlain ? this.#boundTo(parameter, seen) : Usage.escapes;
  }
}

/** Whether the value of a member, inside any casts, is called. */
function isCalledLater(outer: Node): boolean {
  let node = outer;
  while (node.is('AsExpression', 'TypeAssertionExpression')) node = outermostWrapper(node).parent!;
  return (
    node.kind === 'TaggedTemplateExpression' ||
    (node.kind === 'CallExpression' && node.get('expression').contains(outer))
  );
}

export const escapesOf: (whole: WholeProgram) => Escapes = memoize(
  (whole: WholeProgram) => new Escapes(whole),
);
