// The fields of an invariant: as a class gives them their first values, and as they are written later.
import { keysOf, presentMembers } from '../../compiler/members.js';
import type { Node } from '../../compiler/node.js';
import {
  isAccess,
  isClass,
  isLoop,
  isUnit,
  unitOf,
  unwrapCasts,
  walkCode,
  writerOf,
  writtenKeyOf,
} from '../../compiler/syntax.js';
import { boundKeysOf, type Invariant } from '../../flow/bounds/limits.js';
import { propertyOf } from '../../flow/bounds/names.js';
import {
  ABSENT_VALUE,
  along,
  ofObject,
  operandOf,
  valueAt,
  type Operand,
} from '../../flow/bounds/operands.js';
import { isField, keptOf, ownerOf } from '../../flow/bounds/readings.js';
import type { ReflectedWrite } from '../../flow/program/reflective-calls.js';
import { mayBeNamed } from '../../flow/program/writes.js';
import { claimOf, failing, type BoundClaim, type Context, type Gap } from './claim.js';
import { claimOfStore, claimsOfValue, storeOf } from './functions.js';
import { keysIn, writesTo } from './strays.js';

const refusal = (node: Node, reason: Gap['reason'], limit: Invariant): BoundClaim =>
  failing(node, { reason, limit, name: limit.key, path: '' });

const invariantsAt = ({ contracts }: Context, object: Node): Invariant[] => [
  ...new Set(
    [object, unwrapCasts(object)]
      .flatMap((each) => presentMembers(contracts.program.typeAt(each)))
      .flatMap(contracts.invariantsOf),
  ),
];

/** Whether an access is `this.name` in the constructor of the class that has an invariant. */
const isInitialization = (access: Node, { field }: Invariant): boolean =>
  unwrapCasts(access.get('expression')).kind === 'ThisKeyword' &&
  writtenKeyOf(access) !== undefined &&
  unitOf(access).kind === 'Constructor' &&
  unitOf(access).parent === ownerOf(field);

/** The target of an assignment, an increment or a `delete`. */
export function claimsOfTarget(context: Context, access: Node): BoundClaim[] {
  const { program } = context.contracts;
  const object = access.get('expression');
  const invariants = invariantsAt(context, object);
  const written = writtenKeyOf(access);
  const keys =
    written !== undefined
      ? [written]
      : invariants[0]
        ? keysOf(program.typeAt(access.get('argumentExpression')))
        : [];
  const mayWrite = (name: string): boolean => keys.some((key) => mayBeNamed(key, name));
  return invariants.flatMap((invariant) => {
    if (isInitialization(access, invariant) && writerOf(access)) return [];
    if (boundKeysOf(invariant).some(mayWrite))
      return refusal(
        writerOf(access) ? storeOf(access) : access.parent!,
        'bound written',
        invariant,
      );
    if (!mayWrite(invariant.key) || !writerOf(access)) return [];
    const bound = operandOf(program, invariant.bound, ofObject(valueAt(object)));
    return claimOfStore(context, storeOf(access), invariant, [bound], invariant.key);
  });
}

/** `Object.assign(progress, patch)` and its kin. */
export const claimsOfReflection = (
  context: Context,
  { call, object, key }: ReflectedWrite,
): BoundClaim[] =>
  invariantsAt(context, object)
    .filter((invariant) => keysIn(invariant).some((name) => mayBeNamed(key, name)))
    .map((invariant) => refusal(call, 'untraced write', invariant));

/** The fields of a class, among them the parameters of its constructor that are. */
export const fieldsOf = (owner: Node): Node[] =>
  owner
    .list('members')
    .flatMap((member) => (member.kind === 'Constructor' ? member.list('parameters') : [member]))
    .filter(isField);

/** One place where a class gives a field a first value. */
interface Initialization {
  readonly kind: 'parameter' | 'initializer' | 'store';
  readonly node: Node;
  readonly value: Operand;
}

function initializationsOf(owner: Node, key: string, invariant: Invariant): Initialization[] {
  const found: Initialization[] = [];
  for (const field of fieldsOf(owner)) {
    if (field.get('name').text !== key || field.hasModifier('StaticKeyword')) continue;
    const initializer = field.find('initializer');
    if (field.kind === 'Parameter')
      found.push({ kind: 'parameter', node: field, value: { kind: 'entry', declaration: field } });
    else if (initializer)
      found.push({
        kind: 'initializer',
        node: initializer,
        value: { kind: 'default', of: ABSENT_VALUE, initializer },
      });
  }
  for (const member of owner.list('members').filter(({ kind }) => kind === 'Constructor'))
    walkCode(member, (node) => {
      if (
        isAccess(node) &&
        writtenKeyOf(node) === key &&
        writerOf(node) &&
        isInitialization(node, invariant)
      )
        found.push({
          kind: 'store',
          node: storeOf(node),
          value: { kind: 'stored', node: storeOf(node) },
        });
    });
  return found;
}

/** Whether two stores are in the two branches of one `if`. */
const excludeEachOther = (a: Node, b: Node): boolean => {
  const fork = a.ancestor((node) => node.contains(b));
  return (
    fork?.kind === 'IfStatement' && ![a, b].some((each) => fork.get('expression').contains(each))
  );
};

const isRepeated = ({ kind, node }: Initialization): boolean =>
  kind === 'store' && isLoop(node.ancestor((each) => isLoop(each) || isUnit(each))!);

/** Each first value of the field must keep to each first value of its bound, in whichever order they come. */
function claimsOfInvariant(context: Context, owner: Node, invariant: Invariant): BoundClaim[] {
  const { program, readings } = context.contracts;
  const type = readings.typeOfOwner(invariant.field)!;
  const stored = operandOf(program, invariant.bound, ofObject({ kind: 'this', type }));
  const keys = [...new Set(boundKeysOf(invariant))];
  const firsts = keys.map((key) => initializationsOf(owner, key, invariant));
  // Other code may have seen the object, and taken its bound for final.
  const late = keys.flatMap((key, at) =>
    firsts[at]!.length > 1 || firsts[at]!.some(isRepeated)
      ? writesTo(context, type, key).filter(({ writer }) =>
          firsts[at]!.some(({ node }) => writer.contains(node)),
        )
      : [],
  );
  const unclear = late[0]?.writer ?? firsts.flat().find(isRepeated)?.node;
  if (unclear) return [refusal(unclear, 'bound written', invariant)];
  const choices = firsts.reduce<(Initialization | undefined)[][]>(
    (lists, own) =>
      lists.flatMap((list) => (own[0] ? own : [undefined]).map((each) => [...list, each])),
    [[]],
  );
  return initializationsOf(owner, invariant.key, invariant).flatMap((subject) =>
    choices.flatMap((choice) => {
      const all = [subject, ...choice].filter((each) => each !== undefined);
      const stores = all.filter(({ kind }) => kind === 'store').map(({ node }) => node);
      if (stores.some((a) => stores.some((b) => excludeEachOther(a, b)))) return [];
      const last = stores.toSorted((a, b) => a.end - b.end).at(-1);
      // Between parameters, it is a precondition of the constructor.
      if (!last && subject.kind === 'parameter') return [];
      // Of a store in a loop, only the last round would be compared with a bound that comes after it.
      if (isRepeated(subject) && last !== subject.node)
        return refusal(last!, 'bound written', invariant);
      const first = (key: string): Operand => {
        const given = choice[keys.indexOf(key)];
        const isInSight = given && (last || given.kind === 'initializer');
        return isInSight ? given.value : along(program, { kind: 'this', type }, [key]);
      };
      const bounds = [withFields(stored, first), ...(choices.length === 1 ? [stored] : [])];
      const name = invariant.key;
      if (!last) return claimsOfValue(context, subject.node, invariant, bounds, { name });
      const moment = { node: last, role: 'stored' } as const;
      const node = subject.kind === 'store' ? subject.node : last;
      return claimOf(context, {
        node,
        limit: invariant,
        name,
        subject: subject.value,
        bounds,
        moment,
      });
    }),
  );
}

/** The operand with something else for each field of `this`. */
function withFields(operand: Operand, valueOf: (key: string) => Operand): Operand {
  if (operand.kind === 'sum')
    return { ...operand, operands: operand.operands.map((each) => withFields(each, valueOf)) };
  if (operand.kind !== 'property') return operand;
  return operand.of.kind === 'this'
    ? valueOf(operand.key)
    : { ...operand, of: withFields(operand.of, valueOf) };
}

export const claimsOfConstruction = (context: Context, owner: Node): BoundClaim[] =>
  fieldsOf(owner)
    .flatMap((field) => keptOf(context.contracts.readings.ofField(field)))
    .flatMap((invariant) => claimsOfInvariant(context, owner, invariant));

/** A subclass must not give an inherited bound another value, nor make it a getter or mutable. */
export function claimsOfRedeclaration(
  context: Context,
  owner: Node,
  inherited: readonly Invariant[],
): BoundClaim[] {
  const { readings } = context.contracts;
  return fieldsOf(owner).flatMap((field) => {
    const key = field.get('name').text;
    const isFirstValue = (invariant: Invariant): boolean => {
      const base = propertyOf(readings.typeOfOwner(invariant.field)!, key)?.declarations[0]?.node;
      return (
        field.hasModifier('ReadonlyKeyword') &&
        (field.hasModifier('DeclareKeyword') ||
          (!!base && isClass(base.parent!) && base.hasModifier('AbstractKeyword')))
      );
    };
    return inherited
      .filter(
        (each) => boundKeysOf(each).includes(key) && !key.startsWith('#') && !isFirstValue(each),
      )
      .map((each) => refusal(field.get('name'), 'bound written', each));
  });
}
