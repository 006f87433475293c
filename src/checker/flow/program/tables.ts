// Escape analysis for constants: `const DAYS = { leap: [31, 29] }` keeps its contents if every use
// of `DAYS` only reads numbers out of it.
import { indexOf } from '../../compiler/file-index.js';
import { ANY_INDEX, membersAt } from '../../compiler/members.js';
import { memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import type { Program } from '../../compiler/program.js';
import { isPrivate, localUsesOf, localVariable, type Variable } from '../../compiler/scopes.js';
import {
  isAccess,
  isObjectOrArray,
  isProperty,
  nameOf,
  outermostWrapper,
  unwrap,
  valueOfProperty,
  writerOf,
  writtenKeyOf,
} from '../../compiler/syntax.js';
import { valuesOf } from '../../compiler/type-values.js';
import type { Type } from '../../compiler/types.js';
import type { BuiltIn } from '../../library/built-ins.js';
import { Flag } from '../../values/value.js';
import type { Callee } from './callees.js';

interface Context {
  readonly program: Program;
  calleeOf(expression: Node): Callee;
  builtInOf(call: Node): BuiltIn | undefined;
}

const isPrimitive = (type: Type | undefined): boolean =>
  !!type && type.kind !== 'never' && !(valuesOf(type).flags & Flag.object);

const partsOf = (literal: Node): Node[] =>
  literal.children.map((each) => unwrap(isProperty(each) ? valueOfProperty(each) : each));

/** Whether a literal, and each one in it, has no spread, hole, method, accessor or computed key. */
const isPlain: (literal: Node) => boolean = memoize(
  (literal: Node) =>
    literal.children.every((each) =>
      literal.kind === 'ArrayLiteralExpression'
        ? !each.is('SpreadElement', 'OmittedExpression')
        : isProperty(each) && (nameOf(each.get('name')) ?? '__proto__') !== '__proto__',
    ) && partsOf(literal).filter(isObjectOrArray).every(isPlain),
);

export class Tables {
  readonly #whole: Context;

  constructor(whole: Context) {
    this.#whole = whole;
  }

  /** Whether a call of an array's method leaves the array as it is, and hands it to no other code. */
  onlyReads(call: Node): boolean {
    const entry = this.#whole.builtInOf(call);
    if (!entry?.visits)
      return entry?.effect === 'none' ? !entry.givesReceiver : !!entry?.keepsItems;
    const [first] = call.list('arguments');
    const callback = first && this.#whole.calleeOf(first);
    if (callback?.kind !== 'source') return false;
    // The array is the callback's last argument.
    const { node } = callback;
    const parameters = node.list('parameters');
    return (
      parameters.length <= entry.visits.after + 2 &&
      !parameters.some((each) => each.find('dotDotDotToken')) &&
      !indexOf(node.file)
        .uses.get('arguments')
        ?.some((use) => node.contains(use))
    );
  }

  /** Whether an expression gives an array that is as it was made: a new one, or a constant's. */
  isAsMade(list: Node): boolean {
    const node = unwrap(list);
    const made = this.#initializerOf(node) ?? node;
    const isNew =
      made.kind === 'ArrayLiteralExpression' ||
      (made.kind === 'CallExpression' && !!this.#whole.builtInOf(made)?.isNew);
    return isNew && (made === node || this.#isOnlyRead(localVariable(node)!));
  }

  /** The expressions in a constant table that a path such as `DAYS.leap[month]` may lead to. */
  sourcesOf(path: Node): readonly Node[] | undefined {
    const node = unwrap(path);
    if (!isAccess(node)) {
      const table = this.#initializerOf(node);
      const isConstant =
        table && isObjectOrArray(table) && isPlain(table) && this.#isOnlyRead(localVariable(node)!);
      return isConstant ? [table] : undefined;
    }
    const found = this.sourcesOf(node.get('expression'))?.map((each) => this.#partsAt(each, node));
    return found?.every((parts) => parts !== undefined) ? found.flat() : undefined;
  }

  readonly #partsOf = memoize(partsOf);

  #partsAt(literal: Node, access: Node): readonly Node[] | undefined {
    if (!isObjectOrArray(literal)) return undefined;
    const isList = literal.kind === 'ArrayLiteralExpression';
    const parts = this.#partsOf(literal);
    const key = writtenKeyOf(access);
    if (key === undefined) {
      const keys = valuesOf(this.#whole.program.typeAt(access.get('argumentExpression')));
      // A string may be `length`.
      return isList && keys.flags & (Flag.string | Flag.object) ? undefined : parts;
    }
    const found = parts.filter(
      (_, index) => key === (isList ? `${index}` : literal.children[index]!.get('name').text),
    );
    return found.length > 0 ? found : undefined;
  }

  #initializerOf(node: Node): Node | undefined {
    const variable = node.kind === 'Identifier' ? localVariable(node) : undefined;
    const initializer =
      variable?.binding === 'const' &&
      variable.declaration.kind === 'VariableDeclaration' &&
      variable.declaration.find('initializer');
    return initializer ? unwrap(initializer) : undefined;
  }

  readonly #isOnlyRead = memoize(
    (variable: Variable): boolean =>
      isPrivate(variable) && localUsesOf(variable).every((use) => this.#isRead(use)),
  );

  /** Whether the path that starts at `use` writes nothing, and lets no object escape. */
  #isRead(use: Node): boolean {
    const { program } = this.#whole;
    const node = outermostWrapper(use);
    const parent = node.parent!;
    const isSubject = parent.find('expression') === node;
    if (writerOf(node) || parent.is('DeleteExpression', 'TaggedTemplateExpression')) return false;
    if (isAccess(use) && isPrimitive(program.typeAt(use))) return true;
    if (isAccess(parent) && isSubject) return this.#isRead(parent);
    const holdsPrimitives = (list: Node): boolean =>
      membersAt(program.typeAt(list), ANY_INDEX).every(({ type }) => isPrimitive(type));
    if (parent.kind === 'CallExpression' && isSubject)
      return isAccess(use) && holdsPrimitives(use.get('expression')) && this.onlyReads(parent);
    return parent.is('SpreadElement', 'ForOfStatement') && holdsPrimitives(node);
  }
}
