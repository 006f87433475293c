// What is known of a length at any time, from the place that holds the list: a constant table, or a
// field whose every value is in sight.
import { membersOfAccess } from '../../compiler/members.js';
import { memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import { isNeverWritten, variableAt } from '../../compiler/scopes.js';
import {
  isAssignment,
  isBinary,
  unitOf,
  unwrap,
  unwrapCasts,
  writtenKeyOf,
} from '../../compiler/syntax.js';
import type { Named } from '../../compiler/types.js';
import { sizedAs, type Sized } from '../../library/lengths.js';
import { exactly, integersBetween, joinAll, type Value } from '../../values/value.js';
import type { World } from '../machine.js';
import type { WholeProgram } from '../program/whole-program.js';
import type { Exposure } from './array-lengths.js';
import { escapesOf, Usage } from './escapes.js';
import { lowest } from './numbers.js';

interface Holder {
  /** The expressions that give it its values. */
  readonly sources: readonly Node[];
  /** It is a variable of the function that reads it, whose run has seen its value being made. */
  readonly isLocal?: boolean;
  /** What may be done to an array that was made for it. */
  usage(): Usage;
}

const isPrivate = (field: Node): boolean =>
  field.hasModifier('PrivateKeyword') || field.get('name').kind === 'PrivateIdentifier';

/** A write with a computed key, through `any` or a type parameter. */
function isTrustedWrite({ program }: WholeProgram, writer: Node): boolean {
  const target = isAssignment(writer) ? unwrap(writer.get('left')) : undefined;
  if (target?.kind !== 'ElementAccessExpression' || writtenKeyOf(target) !== undefined)
    return false;
  const object = unwrapCasts(target.get('expression'));
  return object.kind !== 'ThisKeyword' && ['any', 'generic'].includes(program.typeAt(object).kind);
}

const fieldHolders = memoize((whole: WholeProgram) =>
  memoize((symbol: Named): Holder | undefined => {
    const [only, ...others] = symbol.is('Property') ? symbol.declarations : [];
    const field = only?.provenance === 'project' && others.length === 0 ? only.node : undefined;
    const isClosed =
      field?.kind === 'PropertyDeclaration' &&
      isPrivate(field) &&
      !field.hasModifier('DeclareKeyword') &&
      ![field, field.parent!].some((each) => each.hasModifier('Decorator'));
    if (!isClosed) return undefined;
    const writers = whole.writes
      .everTo(field, symbol)
      .filter((each) => !isTrustedWrite(whole, each));
    const isPlain = (writer: Node): boolean =>
      isBinary(writer, '=') &&
      writer.get('left').kind === 'PropertyAccessExpression' &&
      writer.parent!.kind === 'ExpressionStatement';
    if (!writers.every(isPlain)) return undefined;
    return {
      sources: [field.find('initializer') ?? [], writers.map((each) => each.get('right'))].flat(),
      usage: () => escapesOf(whole).ofField(symbol),
    };
  }),
);

function holderOf(world: World, list: Node, depth = 4): Holder | undefined {
  const { program, whole } = world;
  const node = unwrap(list);
  if (node.kind === 'PropertyAccessExpression') {
    const [member, ...others] = membersOfAccess(program, node);
    return member?.symbol && others.length === 0 ? fieldHolders(whole)(member.symbol) : undefined;
  }
  const variable = node.kind === 'Identifier' ? variableAt(program, node) : undefined;
  const initializer =
    variable?.declaration.kind === 'VariableDeclaration' &&
    isNeverWritten(variable) &&
    variable.declaration.find('initializer');
  if (!initializer) return undefined;
  const isReadonly = (): boolean => !!sizedAs([program.typeAt(variable.name)])?.isReadonly;
  return (
    (depth > 0 ? holderOf(world, initializer, depth - 1) : undefined) ?? {
      sources: [initializer],
      isLocal: variable.owner === unitOf(node),
      usage: () => (isReadonly() ? Usage.reads : escapesOf(whole).ofVariable(variable)),
    }
  );
}

export const exposureBy = (usage: Usage): Exposure =>
  usage === Usage.reads ? 'none' : usage === Usage.grows ? 'grows' : 'any';

/** What may change the length of the array that an expression gives. */
export function exposureAt(world: World, list: Node): Exposure {
  const holder = holderOf(world, list);
  const escapes = escapesOf(world.whole);
  return holder?.sources.length && holder.sources.every((each) => escapes.isFresh(each))
    ? exposureBy(holder.usage())
    : 'any';
}

/** The lengths that the list which an expression gives may have, where more is known than its type. */
export function lengthsAt(world: World, list: Node, { isFixed }: Sized): Value | undefined {
  const rows = world.whole.tables.sourcesOf(list);
  if (rows?.length && rows.every(({ kind }) => kind === 'ArrayLiteralExpression'))
    return joinAll(rows.map(({ children }) => exactly(children.length)));
  const holder = holderOf(world, list);
  if (!holder || holder.isLocal) return undefined;
  const exposure = isFixed ? 'none' : exposureAt(world, list);
  if (exposure === 'any') return undefined;
  const first = holder.sources.map((each) => world.lengthsOfInitializer(each));
  if (first.length === 0 || !first.every((each) => each !== undefined)) return undefined;
  return exposure === 'none'
    ? joinAll(first)
    : integersBetween(lowest(joinAll(first)), 2 ** 32 - 1);
}
