// In `withDefaults<T, D extends Partial<T>>(props: T, defaults: D)`, the values of `D` enter the ranges
// of `T`. The compiler does not tell what the constraint comes to, so it is read from its syntax.
import { keysOf, membersAt, presentMembers } from '../../compiler/members.js';
import type { Node } from '../../compiler/node.js';
import type { Program } from '../../compiler/program.js';
import {
  isAccess,
  isLambda,
  isProperty,
  resultsOf,
  unwrap,
  valueOfProperty,
} from '../../compiler/syntax.js';
import type { Type } from '../../compiler/types.js';
import type { Analysis } from '../../flow/analysis.js';
import { itemTypesOf } from '../../library/types.js';
import type { Obligation, Target } from '../claim.js';
import { ofPatch } from '../obligations.js';
import { obligationsOfType } from '../types/compare.js';
import { ancestorsOf, supertypeNodesOf } from '../types/heritage.js';
import { mayHoldRange } from '../types/may-hold.js';
import { nodesOf, objectsIn } from '../types/parts.js';
import { isOfLoose, obligationsInSight } from './in-sight.js';
import { argumentsOfType, namedIn } from './type-parameters.js';

/** A value of the constrained type parameter: its code if that is in sight, or else a type. */
interface Given {
  readonly node: Node;
  readonly type?: Type;
}

class Constraint {
  readonly #analysis: Analysis;
  readonly #typeArguments: ReadonlyMap<Type, Type>;

  constructor(analysis: Analysis, typeArguments: ReadonlyMap<Type, Type>) {
    this.#analysis = analysis;
    this.#typeArguments = typeArguments;
  }

  /** What the `Loose` ranges of the other type arguments ask of a value that meets `annotation`. */
  obligationsOf(given: Given, annotation: Node): Obligation[] {
    const { program } = this.#analysis;
    const named = [...namedIn(this.#analysis, annotation)]
      .flatMap((each) => this.#typeArguments.get(each) ?? [])
      .filter((type) => mayHoldRange(program, type));
    if (
      named.length === 0 ||
      (annotation.kind === 'TypeOperator' && !annotation.get('type').is('ArrayType'))
    )
      return [];
    const own = given.type ?? program.typeAt(given.node);
    const code = given.type ? undefined : unwrap(given.node);
    const inside = (
      nodes: readonly Node[] | false,
      types: readonly Type[],
      part: Node,
    ): Obligation[] =>
      (nodes ? nodes.map((node) => ({ node })) : types.map((type) => ({ ...given, type }))).flatMap(
        (each) => this.obligationsOf(each, part),
      );
    const exact = this.#typesOf(annotation);
    if (exact) return exact.flatMap((type) => this.#meet(given, { type, sources: [annotation] }));
    switch (annotation.kind) {
      case 'ParenthesizedType':
      case 'TypeOperator':
      case 'UnionType':
      case 'IntersectionType':
        return annotation.children.flatMap((each) => this.obligationsOf(given, each));
      case 'ArrayType': {
        const isListed =
          code?.kind === 'ArrayLiteralExpression' &&
          code.children.every(({ kind }) => kind !== 'SpreadElement');
        return inside(
          isListed && code.children,
          itemTypesOf(own) ?? [],
          annotation.get('elementType'),
        );
      }
      case 'FunctionType':
        return inside(
          !!code && isLambda(code) && !code.hasModifier('AsyncKeyword') && resultsOf(code),
          own.signatures.map(({ result }) => result),
          annotation.get('type'),
        );
      default:
        // A mapped type, such as `Partial<T>`, is taken to keep the names of the properties.
        return objectsIn(own).length > 0
          ? named.flatMap((type) => this.#patch(given, { type, sources: [annotation] }))
          : [];
    }
  }

  /** What `T` or `T[Key]` stands for. */
  #typesOf(annotation: Node): Type[] | undefined {
    if (annotation.kind !== 'IndexedAccessType') {
      const type = this.#typeArguments.get(this.#analysis.program.typeAt(annotation));
      return type && [type];
    }
    const index = annotation.get('indexType');
    const keys = (this.#typesOf(index) ?? [this.#analysis.program.typeAt(index)]).flatMap(keysOf);
    return this.#typesOf(annotation.get('objectType'))?.flatMap((owner) =>
      keys.flatMap((key) => membersAt(owner, key).flatMap(({ type }) => type ?? [])),
    );
  }

  #meet({ node, type }: Given, target: Target): Obligation[] {
    const own = type ?? this.#analysis.program.typeAt(node);
    // Another member of a union may be the one that the value is.
    if (!own.isAssignableTo(target.type)) return [];
    return type
      ? obligationsOfType(this.#analysis, node, type, target, { path: '' }).filter(isOfLoose)
      : obligationsInSight(this.#analysis, node, target);
  }

  /** Each property meets the one of the same name. A function there may be a factory for its value. */
  #patch(given: Given, target: Target): Obligation[] {
    const { program } = this.#analysis;
    const literal = given.type ? undefined : unwrap(given.node);
    const properties: (Given & { name: string })[] =
      literal?.kind === 'ObjectLiteralExpression' && literal.children.every(isProperty)
        ? literal.children.map((each) => ({
            name: each.get('name').text,
            node: valueOfProperty(each),
          }))
        : objectsIn(given.type ?? program.typeAt(given.node)).flatMap(({ properties: all }) =>
            all.map(({ name, type }) => ({ name, node: given.node, type })),
          );
    return ofPatch(
      properties.flatMap((property) =>
        membersAt(target.type, property.name).flatMap(({ type }) => {
          if (!type || !mayHoldRange(program, type)) return [];
          const code = property.type ? undefined : unwrap(property.node);
          const made: Given[] =
            code && isLambda(code)
              ? resultsOf(code).map((node) => ({ node }))
              : (property.type ?? program.typeAt(property.node)).signatures.map(({ result }) => ({
                  node: property.node,
                  type: result,
                }));
          return [property, ...made].flatMap((each) => this.#meet(each, { ...target, type }));
        }),
      ),
    );
  }
}

const paired = (
  program: Program,
  parameters: readonly Node[],
  types: readonly Type[],
): [Type, Type][] =>
  parameters.slice(0, types.length).map((each, index) => [program.typeAt(each), types[index]!]);

/** What the type parameters of the class or the interface that declares a method stand for in a call of it. */
function typeArgumentsOfReceiver(program: Program, call: Node, owner: Node): [Type, Type][] {
  const callee = unwrap(call.get('expression'));
  if (!isAccess(callee) || owner.list('typeParameters').length === 0) return [];
  const receivers = presentMembers(program.typeAt(callee.get('expression'))).flatMap(
    ({ parts }) => parts,
  );
  const supertypes = receivers
    .flatMap(({ nominal }) => nodesOf(nominal?.declarations ?? []))
    .flatMap((each) => [each, ...ancestorsOf(program, each)])
    .flatMap(supertypeNodesOf)
    .map(program.typeAt);
  const instance = [...receivers, ...supertypes].find(({ nominal }) =>
    nodesOf(nominal?.declarations ?? []).includes(owner),
  );
  return paired(program, owner.list('typeParameters'), instance?.typeArguments ?? []);
}

/** The obligations of the type arguments of a call whose constraints name other type parameters. */
export function obligationsOfConstraints(
  analysis: Analysis,
  call: Node,
  parameters: readonly Node[],
): Obligation[] {
  const { program } = analysis;
  const dependent = parameters.filter(
    (each) => namedIn(analysis, each.find('constraint')).size > 0,
  );
  if (dependent.length === 0) return [];
  const { typeArguments } = program.signatureOf(call)!;
  const types = new Map([
    ...paired(program, parameters, typeArguments),
    ...typeArgumentsOfReceiver(program, call, parameters[0]!.parent!.parent!),
  ]);
  return dependent.flatMap((parameter) => {
    const own = program.typeAt(parameter);
    const type = types.get(own);
    if (!type) return [];
    const constraint = new Constraint(
      analysis,
      new Map([...types].filter(([each]) => each !== own)),
    );
    const given: Given[] = argumentsOfType(analysis, call, own)?.map((node) => ({ node })) ?? [
      { node: call, type },
    ];
    return given.flatMap((each) => constraint.obligationsOf(each, parameter.get('constraint')));
  });
}
