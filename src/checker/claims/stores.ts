// The writes that the compiler does not check against the declared type, or checks on weak grounds.
import { isUnkept } from '../compiler/inferred-loose.js';
import {
  ANY_INDEX,
  membersAt,
  membersWrittenAt,
  membersWrittenBy,
  presentMembers,
  type Member,
} from '../compiler/members.js';
import type { Node } from '../compiler/node.js';
import type { Program } from '../compiler/program.js';
import { variableAt } from '../compiler/scopes.js';
import {
  isAccess,
  isAssignment,
  isBinary,
  isProperty,
  isSpread,
  nameOf,
  outermostWrapper,
  uncheckedTarget,
  unwrap,
  unwrapCasts,
  writerOf,
} from '../compiler/syntax.js';
import { isEnforcedOn, isLoose } from '../compiler/type-values.js';
import type { Type } from '../compiler/types.js';
import type { Analysis } from '../flow/analysis.js';
import { BUILT_INS, type BuiltIn } from '../library/built-ins.js';
import { itemTypesOf } from '../library/types.js';
import type { Claim, Obligation, Source, Target } from './claim.js';
import { obligationsOf } from './obligations.js';
import { claimOf } from './prove.js';
import { obligationsOfType } from './types/compare.js';
import { writtenTypeOf } from './types/heritage.js';
import { isLimited, nodesOf } from './types/parts.js';

/** What a write to one of these members must fit, each type once. */
export function targetsOf(program: Program, members: readonly Member[], place: Node): Target[] {
  const targets = members.flatMap(({ type, symbol }) => {
    const written = symbol?.is('SetAccessor') ? writtenTypeOf(program, symbol) : type;
    return written
      ? [
          [
            written,
            { type: written, sources: [...nodesOf(symbol?.declarations ?? []), place] },
          ] as const,
        ]
      : [];
  });
  return [...new Map(targets).values()];
}

function targetsAt(program: Program, place: Node): Target[] {
  if (isAccess(place))
    return targetsOf(
      program,
      membersWrittenBy(program, place, program.typeAt(place.get('expression'))),
      place,
    );
  const variable = place.kind === 'Identifier' ? variableAt(program, place) : undefined;
  const type = variable ? program.typeAt(variable.name) : program.symbolAt(place)?.type;
  const isKept = type && !(isLoose(type) && isUnkept(program, place));
  return isKept ? [{ type, sources: [place] }] : [];
}

/** The obligations of whatever writes to `place`, if that must hold these types. */
export function obligationsOfWrite(
  analysis: Analysis,
  place: Node,
  targets: readonly Target[],
): Obligation[] {
  const writer = writerOf(place)!;
  const isDirect =
    isAssignment(writer) && unwrapCasts(writer.get('left')) === place && !writerOf(writer);
  const node =
    isDirect || !writer.is('BinaryExpression', 'ForOfStatement', 'ForInStatement') ? writer : place;
  return targets.flatMap((target): Obligation[] => {
    if (isLimited(target.type)) return [{ ...target, node, subject: 'stored' }];
    return isDirect && isBinary(writer, '=', '??=', '||=', '&&=')
      ? obligationsOf(analysis, writer.get('right'), target)
      : [];
  });
}

/** `x++`, `x += 1` and their kin; or `pair[i] = x`, which the compiler holds against a union alone. */
export function claimsOfWrite(analysis: Analysis, write: Node): Claim[] {
  const unchecked = uncheckedTarget(write);
  const place = unchecked ?? unwrap(write.get('left'));
  if (!unchecked && (!isAccess(place) || writerOf(write))) return [];
  let targets = targetsAt(analysis.program, place);
  if (!unchecked) {
    if (targets.length < 2) return [];
    const given = analysis.program.typeAt(write.get('right'));
    targets = targets.filter(({ type }) => !isEnforcedOn(given, type));
  }
  return claimOf(analysis, 'update', write, obligationsOfWrite(analysis, place, targets));
}

/** The types of what a destructuring assignment or a `for…of` takes out for one of its targets. */
function typesUnpackedInto(program: Program, target: Node): Source[] {
  const node = outermostWrapper(target);
  const parent = node.parent!;
  const inside = (
    wholes: readonly Source[],
    parts: (whole: Type) => readonly (Type | undefined)[] | undefined,
  ): Source[] =>
    wholes.flatMap((whole) =>
      typeof whole === 'string' || whole.kind === 'any'
        ? whole
        : (parts(whole)?.flatMap((each) => each ?? []) ?? []),
    );
  if (parent.kind === 'ForOfStatement') {
    const items = inside([program.typeAt(parent.get('expression'))], itemTypesOf);
    return parent.find('awaitModifier') ? inside(items, ({ awaited }) => [awaited]) : items;
  }
  if (isBinary(parent, '='))
    return writerOf(parent)
      ? typesUnpackedInto(program, parent)
      : [program.typeAt(parent.get('right'))];
  if (isSpread(parent)) return typesUnpackedInto(program, parent.parent!);
  if (parent.kind === 'ArrayLiteralExpression') {
    const key = `${parent.children.indexOf(node)}`;
    return inside(typesUnpackedInto(program, parent), (whole) =>
      whole.listKind === 'tuple'
        ? membersAt(whole, key).map(({ type }) => type)
        : itemTypesOf(whole),
    );
  }
  if (!isProperty(parent)) return [];
  const key = nameOf(parent.get('name')) ?? { any: 'string' as const };
  return inside(typesUnpackedInto(program, parent.parent!), (whole) =>
    membersWrittenAt(whole, key).map(({ type }) => type),
  );
}

/** A target of a destructuring assignment, or the variable of a `for…of` that declares none. */
export function claimsOfUnpacking(analysis: Analysis, place: Node): Claim[] {
  const { program } = analysis;
  const targets = targetsAt(program, place);
  const stored = claimOf(analysis, 'update', place, obligationsOfWrite(analysis, place, targets));
  if (stored[0]?.failure) return stored;
  const byType = typesUnpackedInto(program, place).flatMap((source) =>
    targets.flatMap((target) =>
      obligationsOfType(analysis, place, source, target, { path: '', isEnforced: true }),
    ),
  );
  const { parent } = outermostWrapper(place);
  const fallback = isBinary(parent!, '=')
    ? parent!.get('right')
    : parent!.find('objectAssignmentInitializer');
  const ofDefault = targets.flatMap((target) =>
    fallback && !isLimited(target.type) ? obligationsOf(analysis, fallback, target) : [],
  );
  const loose = claimOf(analysis, 'any', place, [...byType, ...ofDefault]);
  return loose.length > 0 ? loose : stored;
}

/** What a method such as `push` or `sort` does to a collection whose type is `type`. */
export function obligationsOfMutation(
  analysis: Analysis,
  call: Node,
  { stores, reorders }: BuiltIn,
  type: Type,
): Obligation[] {
  const { program } = analysis;
  const receiver = unwrap(call.get('expression')).get('expression');
  return presentMembers(type).flatMap((owner) => {
    const elements = targetsOf(program, membersWrittenAt(owner, ANY_INDEX), receiver);
    // What is pushed onto a tuple lies past its fixed elements, and the rest can land on any of them.
    const isAppended = stores?.[1] === Infinity && !reorders;
    const targetsFor = (position: number): Target[] => {
      if (owner.listKind !== 'none') return isAppended ? elements.slice(0, 1) : elements;
      return [owner.typeArguments[position] ?? []]
        .flat()
        .map((each) => ({ type: each, sources: [receiver] }));
    };
    const stored = call.list('arguments').flatMap((argument, position) => {
      if (!stores || position < stores[0] || position > stores[1]) return [];
      const items =
        argument.kind === 'SpreadElement'
          ? (itemTypesOf(program.typeAt(argument.get('expression'))) ?? ['unknown' as const])
          : undefined;
      return targetsFor(position).flatMap((target) =>
        items
          ? items.flatMap((item) =>
              obligationsOfType(analysis, argument, item, target, { path: '' }),
            )
          : obligationsOf(analysis, argument, target),
      );
    });
    const moved = (reorders && owner.listKind === 'tuple' ? elements : []).flatMap((from, _, all) =>
      all.flatMap((to) =>
        obligationsOfType(analysis, receiver, from.type, to, { path: "'s moved element" }),
      ),
    );
    return [...stored, ...moved];
  });
}

/** The compiler takes a tuple for an array of the union of its elements. */
export function claimsOfMutation(analysis: Analysis, call: Node): Claim[] {
  const entry = mutatorOf(call);
  if (!entry) return [];
  const type = analysis.program.typeAt(unwrap(call.get('expression')).get('expression'));
  const isMixed = presentMembers(type).some(
    ({ listKind, typeArguments }) => listKind === 'tuple' && new Set(typeArguments).size > 1,
  );
  return isMixed
    ? claimOf(analysis, 'update', call, obligationsOfMutation(analysis, call, entry, type))
    : [];
}

/** What a call does to its receiver, if that is an array. */
export function mutatorOf(call: Node): BuiltIn | undefined {
  const callee = unwrap(call.get('expression'));
  return callee.kind === 'PropertyAccessExpression'
    ? MUTATORS.get(callee.get('name').text)
    : undefined;
}

const MUTATORS = new Map(
  [...BUILT_INS].flatMap(([name, entry]) =>
    name.startsWith('Array#') && (entry.stores || entry.reorders)
      ? [[name.slice('Array#'.length), entry] as const]
      : [],
  ),
);
