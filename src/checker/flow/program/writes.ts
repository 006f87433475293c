// Which code of the project can change a property once its object has been made.
import {
  isIndexName,
  keysOf,
  presentMembers,
  type Key,
  type Member,
} from '../../compiler/members.js';
import { memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import type { Program } from '../../compiler/program.js';
import {
  isAccess,
  isBinary,
  isCall,
  isClass,
  isFunction,
  unitOf,
  unwrapCasts,
  walkCode,
  writerOf,
} from '../../compiler/syntax.js';
import { valuesOf } from '../../compiler/type-values.js';
import type { Named, Type } from '../../compiler/types.js';
import { ANYTHING, type Value } from '../../values/value.js';
import type { ReflectedWrite } from './reflective-calls.js';

export interface Write {
  /** An assignment, an increment, a loop, a `delete`, a call, or a field that is declared again. */
  readonly writer: Node;
  readonly object: Node;
  /** What it may store, as far as the types tell. */
  values(): Value;
}

export const mayBeNamed = (key: Key, name: string): boolean =>
  typeof key === 'string' ? key === name : key.any === 'string' || isIndexName(name);

function writeTo(program: Program, access: Node): Write[] {
  const writer = access.parent!.kind === 'DeleteExpression' ? access.parent : writerOf(access);
  return writer
    ? [{ writer, object: access.get('expression'), values: () => valuesStoredBy(program, writer) }]
    : [];
}

/** Where a constructor first lets other code see its object: a method call, or `this` as a value. */
const firstEscapeIn = memoize((constructor: Node) => {
  let position = Infinity;
  walkCode(constructor, (node) => {
    const isField =
      node.kind === 'ThisKeyword' &&
      isAccess(node.parent!) &&
      !(isCall(node.parent!.parent!) && node.parent!.parent!.get('expression') === node.parent);
    if (node.kind === 'ThisKeyword' && !isField) position = Math.min(position, node.end);
  });
  return position;
});

/** The values that a writer may store, as far as its types tell. */
export const valuesStoredBy = (program: Program, writer: Node): Value =>
  isBinary(writer, '=', '??=', '||=', '&&=') &&
  !unwrapCasts(writer.get('left')).is('ObjectLiteralExpression', 'ArrayLiteralExpression')
    ? valuesOf(program.typeAt(unwrapCasts(writer.get('right'))))
    : writer.is('BinaryExpression', 'PrefixUnaryExpression', 'PostfixUnaryExpression') &&
        !isBinary(writer, '=')
      ? valuesOf(program.typeAt(writer))
      : ANYTHING;

export class Writes {
  readonly #program: Program;
  readonly #reflected: () => readonly ReflectedWrite[];
  #keyed: readonly (Write & { keys: readonly Key[] })[] | undefined;

  constructor(program: Program, reflected: () => readonly ReflectedWrite[]) {
    this.#program = program;
    this.#reflected = reflected;
  }

  /** The code that may change a member after construction. */
  to({ owner, symbol }: Member & { readonly symbol: Named }): readonly Write[] {
    return this.#writersOf(symbol)(owner);
  }

  /** The code that may write to a field at any time, its constructor too. */
  everTo(field: Node, symbol: Named): Node[] {
    const owner = this.#program.typeAt(field.parent!);
    return this.#under(symbol.name)
      .filter((write) => write.writer !== field && this.#mayReach(write, owner, symbol))
      .map(({ writer }) => writer);
  }

  readonly #writersOf = memoize((symbol: Named) =>
    memoize((owner: Type) =>
      this.#under(symbol.name).filter(
        (write) => !this.#constructs(write, symbol) && this.#mayReach(write, owner, symbol),
      ),
    ),
  );

  #under(symbolName: string): Write[] {
    const program = this.#program;
    // The compilers put a prefix before a private name.
    const name = symbolName.replace(/^.*@#/, '#');
    const named = program.named('accesses', name).flatMap((access) => writeTo(program, access));
    if (name.startsWith('#')) return named;
    this.#keyed ??= [
      ...program.indexes.flatMap(({ keyedAccesses }) =>
        keyedAccesses.flatMap((access) =>
          writeTo(program, access).map((write) => ({
            ...write,
            keys: keysOf(program.typeAt(access.get('argumentExpression'))),
          })),
        ),
      ),
      ...this.#reflected().map(({ call, object, key, values }) => ({
        writer: call,
        object,
        values,
        keys: [key],
      })),
    ];
    const fields = program.named('declarations', name).flatMap((field) => {
      const owner =
        field.kind === 'Parameter' && field.list('modifiers').length > 0
          ? field.parent!.parent!
          : field.parent!;
      const isInitialized =
        field.kind === 'Parameter' ||
        (field.kind === 'PropertyDeclaration' && !field.hasModifier('DeclareKeyword'));
      return isInitialized && isClass(owner) && owner.list('heritageClauses').length > 0
        ? [
            {
              writer: field,
              object: owner,
              values: () => valuesOf(program.typeAt(field.get('name'))),
            },
          ]
        : [];
    });
    return [
      ...named,
      ...fields,
      ...this.#keyed.filter(({ keys }) => keys.some((key) => mayBeNamed(key, name))),
    ];
  }

  /** Whether a write is part of making the object, before any other code can have seen it. */
  #constructs({ writer, object }: Write, symbol: Named): boolean {
    const own = symbol.declarations
      .filter(({ provenance }) => provenance === 'project')
      .map(({ node }) => node);
    // A field gets its value while its object is made. Only a base class can have run before that.
    if (isClass(object))
      return (
        own.includes(writer) ||
        !own.some((each) => each.is('PropertyDeclaration', 'Parameter', 'MethodDeclaration'))
      );
    const unit = unitOf(writer);
    return (
      unit.kind === 'Constructor' &&
      object.kind === 'ThisKeyword' &&
      writer.end < firstEscapeIn(unit) &&
      own.every(
        (each) => !isFunction(each) && (!each.ancestor(isClass) || unit.parent!.contains(each)),
      )
    );
  }

  /** Whether the object of a write can be one that has this member. */
  #mayReach({ object }: Write, owner: Type, symbol: Named): boolean {
    const declared = symbol.declarations.map(({ node }) => node);
    return presentMembers(this.#program.typeAt(unwrapCasts(object))).some(
      (type) =>
        type.kind === 'any' ||
        type.kind === 'unknown' ||
        type.kind === 'generic' ||
        type.property(symbol.name)?.declarations.some(({ node }) => declared.includes(node)) ||
        (symbol.name.includes('#') && !isClass(object)) ||
        owner.isAssignableTo(type) ||
        type.isAssignableTo(owner),
    );
  }
}
