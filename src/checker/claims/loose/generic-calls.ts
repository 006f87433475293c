// The compiler infers `number` for the `T` of `Promise.resolve(0.5)`. A generic function can give
// back only the values of `T` that it was given, so what its result must fit, its arguments must.
import { presentMembers } from '../../compiler/members.js';
import type { Node } from '../../compiler/node.js';
import {
  isCall,
  isCast,
  isConstAssertion,
  isLambda,
  parametersOf,
  unwrap,
  walkCode,
} from '../../compiler/syntax.js';
import { valuesOf } from '../../compiler/type-values.js';
import type { Type } from '../../compiler/types.js';
import type { Analysis } from '../../flow/analysis.js';
import { builtInName, isIterable, isPromise, itemTypesOf } from '../../library/types.js';
import { hasNumerics } from '../../values/value.js';
import type { Obligation, Target } from '../claim.js';
import { obligationsOfType } from '../types/compare.js';
import { instanceOf } from '../types/generics.js';
import { objectsIn } from '../types/parts.js';
import { genericOf, namedIn } from './type-parameters.js';

export interface Follower {
  obligationsOf(value: Node, target: Target): Obligation[];
  obligationsOfResults(owner: Node, target: Target, isAwaited: boolean): Obligation[] | undefined;
}

/** Whether code may pass off a value of its own as a `T`. What is only declared is trusted not to. */
function mayForge({ program }: Analysis, owner: Node): boolean {
  // Code can write to a `T extends { level: number }` through that constraint.
  let found = owner.list('typeParameters').some((each) => each.find('constraint'));
  walkCode(owner, (node) => {
    const isAny =
      node.is('CallExpression', 'Identifier', 'PropertyAccessExpression') &&
      program.typeAt(node).kind === 'any';
    found ||= isAny || (isCast(node) && !isConstAssertion(node)) || isGenericCall(node);
  });
  function isGenericCall(node: Node): boolean {
    const declaration = isCall(node) ? program.signatureOf(node)?.declaration : undefined;
    return (
      declaration?.provenance === 'project' && declaration.node.list('typeParameters').length > 0
    );
  }
  return found;
}

/** `Readonly<T>` and `Awaited<T>` hold the values of `T`. */
const withoutWrapper = (type: Type): Type =>
  type.alias?.isFrom('language') && ['Readonly', 'Awaited'].includes(type.alias.name)
    ? type.aliasArguments[0]!
    : type;

const isSequence = (type: Type): boolean =>
  type.listKind === 'array' || isIterable(type) || builtInName(type) === 'ArrayLike';

class Instantiation {
  readonly #analysis: Analysis;
  readonly #follower: Follower;
  readonly #parameters: readonly Type[];
  /** What the values of each type parameter must fit. */
  readonly #targets = new Map<Type, Target[]>();

  constructor(analysis: Analysis, follower: Follower, parameters: readonly Type[]) {
    this.#analysis = analysis;
    this.#follower = follower;
    this.#parameters = parameters;
  }

  isBound = (type: Type): boolean => this.#targets.has(type);

  /** Matches the declared result with the target. It fails if that leaves a range unaccounted for. */
  match(call: Node, declared: Type, target: Target): boolean {
    return declared.members.map(withoutWrapper).every((own) => {
      // A `T extends number` may well be the result of arithmetic.
      if (
        this.#parameters.includes(own) &&
        (own.constraint === own || !hasNumerics(valuesOf(own)) || objectsIn(own).length > 0)
      ) {
        this.#targets.set(own, [...(this.#targets.get(own) ?? []), target]);
        return true;
      }
      const wanted = objectsIn(target.type).filter(
        (each) =>
          own.kind === 'object' &&
          ((isSequence(own) && isSequence(each)) ||
            (isPromise(own) && isPromise(each)) ||
            (own.listKind === 'tuple' && each.listKind === 'tuple') ||
            (!!builtInName(own) && builtInName(own) === builtInName(each)) ||
            (!!instanceOf(own) && instanceOf(own)?.generic === instanceOf(each)?.generic)),
      );
      const argumentsOf = (type: Type): readonly Type[] =>
        instanceOf(type)?.given ?? type.typeArguments;
      if (wanted.length === 0)
        return obligationsOfType(this.#analysis, call, own, target, { path: '' }).length === 0;
      return wanted.every((each) =>
        argumentsOf(each).every((type, index) => {
          const inner = argumentsOf(own)[index];
          return !inner || this.match(call, inner, { ...target, type });
        }),
      );
    });
  }

  /** What a value must show that is given for a parameter of this type, if all its `T`s are in sight. */
  obligationsOf(value: Node, declared: Type): Obligation[] | undefined {
    const node = unwrap(value);
    const own = this.#analysis.program.typeAt(node);
    const members = presentOf(declared);
    const shaped = members.find(
      (each) =>
        each.kind === 'object' &&
        presentMembers(own).every((member) =>
          isPromise(each)
            ? isPromise(member)
            : each.signatures.length > 0
              ? member.signatures.length > 0
              : member.listKind !== 'none' || isIterable(member),
        ),
    );
    if (!shaped) {
      // A union, such as that of a value and a promise of it, could be either.
      const isBare =
        members.every(({ kind }) => kind === 'generic') ||
        objectsIn(own).every(
          (each) => !isPromise(each) && each.signatures.length === 0 && each.listKind === 'none',
        );
      const bare = members.filter(({ kind }) => kind === 'generic');
      if (presentMembers(own).length === 0) return [];
      return isBare && bare.length > 0 && bare.every(({ isParameter }) => isParameter)
        ? bare
            .flatMap((each) => this.#targets.get(each) ?? [])
            .flatMap((target) => this.#follower.obligationsOf(value, target))
        : undefined;
    }
    if (shaped.signatures.length > 0) return this.#obligationsOfCallback(node, shaped);
    if (
      node.kind === 'ArrayLiteralExpression' &&
      node.children.every(({ kind }) => kind !== 'SpreadElement')
    )
      return all(
        node.children.map((element, index) => {
          const inner = shaped.typeArguments[shaped.listKind === 'tuple' ? index : 0];
          return inner && this.obligationsOf(element, inner);
        }),
      );
    const targets =
      shaped.typeArguments.length > 0 &&
      shaped.listKind !== 'tuple' &&
      this.#targets.get(shaped.typeArguments[0]!);
    const items = isPromise(shaped) ? [own.awaited] : itemTypesOf(own);
    return targets && items
      ? targets.flatMap((target) =>
          items.flatMap((item) =>
            obligationsOfType(this.#analysis, node, item, target, { path: '<0>' }),
          ),
        )
      : undefined;
  }

  #obligationsOfCallback(node: Node, { signatures }: Type): Obligation[] | undefined {
    const callee = isLambda(node) ? { kind: 'source', node } : this.#analysis.whole.calleeOf(node);
    const [signature, ...others] = signatures;
    // A callback that is given a function, as an executor is its `resolve`, can hand a value back that way.
    const isGivenFunction = signature!.parameters.some(({ type }) => type.signatures.length > 0);
    if (!('node' in callee) || callee.kind !== 'source' || others.length > 0 || isGivenFunction)
      return undefined;
    // It may also write to an object that it is given.
    const holdsBound = (type: Type): boolean =>
      type.typeArguments.some((each) => this.isBound(each) || holdsBound(each)) ||
      !!this.#targets.get(type)?.some((target) => objectsIn(target.type).length > 0);
    if (signature!.parameters.flatMap(({ type }) => presentOf(type)).some(holdsBound))
      return undefined;
    const results = presentOf(signature!.result);
    const isAwaited = results.some((each) => each.kind === 'object' && isPromise(each));
    if (!results.every((each) => each.isParameter || (each.kind === 'object' && isPromise(each))))
      return undefined;
    return all(
      results
        .flatMap((each) => this.#targets.get(each) ?? [])
        .map((target) => this.#follower.obligationsOfResults(callee.node, target, isAwaited)),
    );
  }
}

/** The members of a declared type, with its type parameters as they are. */
const presentOf = (type: Type): Type[] =>
  type.members.filter(({ kind }) => kind !== 'undefined' && kind !== 'null').map(withoutWrapper);

const all = (lists: readonly (Obligation[] | undefined)[]): Obligation[] | undefined =>
  lists.every((each) => each !== undefined) ? lists.flat() : undefined;

/** What the arguments must show for the result, or what it resolves to, to be a `target`. */
export function obligationsOfGenericCall(
  analysis: Analysis,
  call: Node,
  target: Target,
  isAwaited: boolean,
  follower: Follower,
): Obligation[] | undefined {
  const { program } = analysis;
  const generic = genericOf(analysis, call);
  const given = call.list('arguments');
  if (!generic || given.some(({ kind }) => kind === 'SpreadElement')) return undefined;
  const { signature, owner } = generic;
  const written = owner === signature ? signature.find('type') : owner;
  const isOurs = program.provenanceOf(owner.fileName) === 'project';
  const result = written ? program.typeAt(written) : program.typeAt(owner).signatures[0]?.result;
  if (!result || (isOurs && mayForge(analysis, owner))) return undefined;
  const instantiation = new Instantiation(
    analysis,
    follower,
    owner.list('typeParameters').map(program.typeAt),
  );
  const declared = isAwaited && isPromise(result) ? result.typeArguments[0] : result;
  if (!declared || !instantiation.match(call, declared, target)) return undefined;

  const isBound = (annotation: Node | undefined): boolean =>
    [...namedIn(analysis, annotation)].some(instantiation.isBound);
  const sources = signature.list('parameters').filter((each) => isBound(each.find('type')));
  const parameters = parametersOf(signature);
  // With no argument for it, a `T` is made up, as by `fetchJson<T>()`, or comes from a `this` or a bound.
  const isHidden =
    sources.length === 0 ||
    sources.some((each) => !parameters.includes(each)) ||
    owner.list('typeParameters').some((each) => isBound(each.find('constraint')));
  if (isHidden) return undefined;
  return all(
    given.map((argument, position) => {
      const parameter = parameters[position] ?? parameters.at(-1)!;
      if (!sources.includes(parameter)) return [];
      const type = program.typeAt(parameter.get('type'));
      const taken = parameter.find('dotDotDotToken') ? type.typeArguments[0] : type;
      return taken && instantiation.obligationsOf(argument, taken);
    }),
  );
}
