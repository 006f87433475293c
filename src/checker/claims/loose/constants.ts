// A `const` object or array fits a type if it was made to fit, and every use of it keeps it so.
import { membersWrittenBy } from '../../compiler/members.js';
import type { Node } from '../../compiler/node.js';
import type { Program } from '../../compiler/program.js';
import { isPrivate, variableAt, type Variable } from '../../compiler/scopes.js';
import {
  isAccess,
  isProperty,
  isSpread,
  outermostWrapper,
  unitOf,
  unwrap,
  valueOfProperty,
  walk,
  writerOf,
  writtenKeyOf,
} from '../../compiler/syntax.js';
import type { Type } from '../../compiler/types.js';
import type { Analysis } from '../../flow/analysis.js';
import { readsOfVariable } from '../aliases/holders.js';
import type { Obligation, Target } from '../claim.js';
import { obligationsOfMutation, obligationsOfWrite, targetsOf } from '../stores.js';
import { compare } from '../types/compare.js';
import { mayStoreRange } from '../types/may-hold.js';
import { objectsIn, partsOf } from '../types/parts.js';

/** Whether `readsOfVariable` finds every use: no other file gets it from a namespace, or under another name. */
function hasKnownUses(program: Program, variable: Variable): boolean {
  const { name } = variable;
  const isRenamed = (each: Node): boolean =>
    each.kind === 'BindingElement' ||
    (each.kind === 'ExportSpecifier' && !!each.find('propertyName'));
  const isOfIt = (access: Node): boolean =>
    !!program
      .symbolAt(access.find('name') ?? access.get('argumentExpression'))
      ?.declarations.some(
        (each) => each.provenance === 'project' && each.node === variable.declaration,
      );
  return (
    isPrivate(variable) ||
    (variable.declaration.parent!.parent!.hasModifier('ExportKeyword') &&
      !program.named('declarations', name.text).some(isRenamed) &&
      !program.named('accesses', name.text).some(isOfIt))
  );
}

class Uses {
  /** What the writes must show. */
  readonly obligations: Obligation[] = [];
  readonly #analysis: Analysis;

  constructor(analysis: Analysis) {
    this.#analysis = analysis;
  }

  /** Whether a range lies in an object inside this one, which a copy of it would share. */
  #isNested(node: Node, type: Type): boolean {
    const typesIn = (whole: Type): Type[] =>
      objectsIn(whole)
        .flatMap(partsOf)
        .map((part) => part.type);
    return (
      typesIn(this.#analysis.program.typeAt(node)).some((each) => objectsIn(each).length > 0) &&
      typesIn(type).some((each) => this.#holdsRange(each))
    );
  }

  #holdsRange(type: Type): boolean {
    return objectsIn(type).some((each) => mayStoreRange(this.#analysis.program, each));
  }

  /** Whether a use of an object that is to have this type lets no unseen code write to it. */
  areSeen(use: Node, type: Type): boolean {
    const { program, whole } = this.#analysis;
    const node = outermostWrapper(use);
    const parent = node.parent!;
    if (!this.#holdsRange(type)) return true;
    if (isAccess(parent) && parent.get('expression') === node) return this.#areSeenIn(parent, type);
    const isCopied =
      isSpread(parent) ||
      parent.kind === 'ForOfStatement' ||
      (parent.list('arguments').indexOf(node) > 0 &&
        whole.builtInOf(parent)?.reflects === 'copy') ||
      (parent.kind === 'VariableDeclaration' && parent.get('name').kind !== 'Identifier');
    if (isCopied) return !this.#isNested(node, type);
    if (parent.kind === 'CallExpression' && whole.globalOf(parent.get('expression'))) {
      const name = whole.globalOf(parent.get('expression'))!;
      if (name.startsWith('console.') || ['JSON.stringify', 'Object.keys'].includes(name))
        return true;
    }
    // Where it is known by the same ranges, or may not be changed, the other claims take over.
    const expected = program.expectedType(node);
    if (!expected || objectsIn(expected).length === 0) return false;
    const isReadOnly = objectsIn(expected).every(
      ({ nominal }) => nominal?.name === 'ReadonlyArray',
    );
    return (
      (isReadOnly && !this.#isNested(node, type)) ||
      (this.#holdsRange(expected) && !compare(this.#analysis, type, expected, false).isWidened)
    );
  }

  #areSeenIn(access: Node, type: Type): boolean {
    const analysis = this.#analysis;
    const targets = targetsOf(
      analysis.program,
      membersWrittenBy(analysis.program, access, type),
      access,
    );
    if (writerOf(access)) {
      this.obligations.push(...obligationsOfWrite(analysis, access, targets));
      return !targets.some((each) => this.#holdsRange(each.type));
    }
    const call = access.parent!;
    if (call.kind !== 'CallExpression' || call.get('expression') !== access)
      return targets.every((each) => this.areSeen(access, each.type));
    const entry = analysis.whole.builtInOf(call);
    // Any other method gets the object as its `this`, and may write to it.
    if (!entry || this.#isNested(access.get('expression'), type)) return false;
    if (entry.effect !== 'mutates' && !entry.reorders) return analysis.whole.tables.onlyReads(call);
    this.obligations.push(...obligationsOfMutation(analysis, call, entry, type));
    return (
      objectsIn(analysis.program.typeAt(call)).length === 0 ||
      call.parent!.kind === 'ExpressionStatement'
    );
  }
}

function usesThis(initializer: Node): boolean {
  let found = false;
  walk(initializer, (node) => {
    found ||= node.kind === 'ThisKeyword' && initializer.contains(unitOf(node));
  });
  return found;
}

/** The expression that the path `config.http` leads to in the initializer of `config`, and the way there. */
function partAt(initializer: Node, keys: readonly string[]): Node | undefined {
  return keys.reduce<Node | undefined>((whole, key) => {
    const literal = whole && unwrap(whole);
    if (literal?.kind !== 'ObjectLiteralExpression') return undefined;
    const last = literal.children.findLast(
      (each) => !isProperty(each) || [key, ''].includes(each.get('name').text),
    );
    return last && isProperty(last) && last.get('name').text === key
      ? valueOfProperty(last)
      : undefined;
  }, initializer);
}

/** The use of a constant continued along a path. It is nothing if it turns off it, and missing if it stops short. */
function along(use: Node, [key, ...rest]: readonly string[]): Node[] | undefined {
  if (key === undefined) return writerOf(use) ? undefined : [use];
  const node = outermostWrapper(use);
  const access = node.parent!;
  const written =
    isAccess(access) && access.get('expression') === node ? writtenKeyOf(access) : undefined;
  return written === undefined ? undefined : written === key ? along(access, rest) : [];
}

/** What a constant, or a property of one, must show to be a `target`, if all its uses are in sight. */
export function obligationsOfConstant(
  analysis: Analysis,
  node: Node,
  target: Target,
  obligationsOf: (value: Node, target: Target) => Obligation[],
): Obligation[] | undefined {
  const { program } = analysis;
  const keys: string[] = [];
  let root = node;
  for (; root.kind === 'PropertyAccessExpression'; root = unwrap(root.get('expression')))
    keys.unshift(root.get('name').text);
  const variable = root.kind === 'Identifier' ? variableAt(program, root) : undefined;
  const initializer =
    variable?.binding === 'const' &&
    variable.declaration.kind === 'VariableDeclaration' &&
    variable.declaration.find('initializer');
  const first = initializer && !usesThis(initializer) && partAt(initializer, keys);
  if (!first || !hasKnownUses(program, variable)) return undefined;
  const uses = new Uses(analysis);
  // The caller sees to where this very use leads, unless it runs more often than the object is made.
  const isSeen = (use: Node): boolean =>
    (use === root && unitOf(use) === variable.owner) ||
    !!along(use, keys)?.every((each) => uses.areSeen(each, target.type));
  return readsOfVariable(program, variable).every(isSeen)
    ? [...obligationsOf(first, target), ...uses.obligations]
    : undefined;
}
