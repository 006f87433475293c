// One step of a comparison: which parts of one type meet which parts of another.
import { presentMembers } from '../../compiler/members.js';
import type { Declaration, Named, Signature, Type } from '../../compiler/types.js';
import type { Analysis } from '../../flow/analysis.js';
import { isPromise, itemTypesOf, isIterable } from '../../library/types.js';
import type { Source } from '../claim.js';
import { declaredFormOf, haveOneDeclaration, instanceOf, type Instance } from './generics.js';
import { areRelated, isInstance, overrides, writtenTypeOf } from './heritage.js';
import { mayHoldRange, rangeSearchIn } from './may-hold.js';
import {
  argumentsOf,
  counterparts,
  fieldsOf,
  isContainer,
  isLimited,
  isOpen,
  membersOf,
  nodesOf,
  objectsIn,
  parameterAt,
  partsOf,
  stepTo,
  type Part,
} from './parts.js';

export interface Pair {
  readonly source: Source;
  readonly target: Type;
  /** Whether the compiler has found the source assignable to the target. */
  readonly isEnforced: boolean;
  /** How a message gets from the parent to this pair: `.level`, `[number]`, `()`. */
  readonly step: string;
  /** Where the target is declared. */
  readonly declarations: readonly Declaration[];
  readonly parent?: Pair;
  /** The generic type that the parent's target is an instance of. */
  readonly within?: Named | undefined;
  /** Both lie in members with one declaration, which differ by type arguments alone. */
  readonly isOfOneDeclaration?: boolean | undefined;
  /** The source is what the target's owner is given: an argument, or what a setter is set to. */
  readonly isReversed?: boolean;
}

/** `widened` says that the target hides a range which the source has. */
type Step = Pair | 'widened';

const isInside = (pair: Pair | undefined, generic: Named): boolean =>
  !!pair && (pair.within === generic || isInside(pair.parent, generic));

/** The pairs between one member of the source and one object of the target. */
class ObjectPairs {
  readonly #analysis: Analysis;
  readonly #parent: Pair;
  readonly #object: Type;
  readonly #instance: Instance | undefined;

  constructor(analysis: Analysis, parent: Pair, object: Type) {
    this.#analysis = analysis;
    this.#parent = parent;
    this.#object = object;
    this.#instance = instanceOf(object);
  }

  from(source: Source): Step[] {
    const object = this.#object;
    const { program } = this.#analysis;
    if (typeof source === 'string') return this.#fromAnything();
    if (isOpen(source) && !source.isOfLiteral) {
      // The compiler lets `object` pass for a type whose properties are all optional.
      const isHole = source.kind === 'any' || (source.kind === 'object' && !this.#parent.parent);
      return isHole || !this.#parent.isEnforced ? this.#fromAnything() : [];
    }
    if (object.listKind !== 'none')
      return partsOf(object).flatMap((part) => this.#at(source, part));
    const own = instanceOf(source);
    if (own && own.generic === this.#instance?.generic)
      return this.#fromInstance(source, own.given);
    if (isContainer(object))
      return mayHoldRange(program, object) ? this.#intoContainer(source) : ['widened'];
    if (isOpen(object)) return ['widened'];
    // Overrides are claims where they are declared, and a cast to a subclass is taken on trust.
    const isGeneric = [source, object].some(({ typeArguments }) =>
      typeArguments.some(
        (each) => !each.isParameter && mayHoldRange(program, each) && !isInstance(each),
      ),
    );
    if (areRelated(program, source, object) && !isGeneric) return [];
    // A generic type can unfold for ever, and what is new in each round is in its arguments.
    if (this.#isRepeated && own) return this.#fromArguments(own.given, this.#instance!.given);
    return this.#fromStructure(source, false);
  }

  get #isRepeated(): boolean {
    return !!this.#instance && isInside(this.#parent, this.#instance.generic);
  }

  #pair(
    source: Source,
    part: Pick<Part, 'type' | 'declarations'>,
    step: string,
    isEnforced = this.#parent.isEnforced,
  ): Pair {
    const { type: target, declarations } = part;
    return {
      source,
      target,
      isEnforced,
      step,
      declarations,
      parent: this.#parent,
      within: this.#instance?.generic,
      isOfOneDeclaration: this.#parent.isOfOneDeclaration,
    };
  }

  get #holdsRangeAsArgument(): boolean {
    return !!this.#instance?.given.some(
      (type) => !type.isParameter && mayHoldRange(this.#analysis.program, type),
    );
  }

  #fromAnything(): Step[] {
    const object = this.#object;
    const from = (
      parts: readonly Part[],
      isOfOneDeclaration = this.#parent.isOfOneDeclaration,
    ): Step[] =>
      parts
        .filter(({ type }) => !type.isParameter || !isOfOneDeclaration)
        .map((part) => ({
          ...this.#pair('unknown', part, stepTo(part), false),
          isOfOneDeclaration,
        }));
    if (object.kind === 'intersection')
      return object.parts.map((type) =>
        this.#pair('unknown', { type, declarations: [] }, '', false),
      );
    if (!this.#instance || isContainer(object))
      return from(isInstance(object) ? fieldsOf(object) : partsOf(object));
    if (this.#isRepeated) return from(argumentsOf(this.#instance.given));
    // The methods of a class are taken to be its own, whatever passes for an instance of it.
    if (isInstance(object)) return from(fieldsOf(object));
    const declared = declaredFormOf(this.#analysis.program, object);
    if (
      !declared ||
      declared === object ||
      (this.#holdsRangeAsArgument && !this.#parent.isOfOneDeclaration)
    )
      return from(partsOf(object), true);
    const methods = {
      ...this.#pair('unknown', { type: declared, declarations: [] }, '', false),
      within: undefined,
      isOfOneDeclaration: true,
    };
    const fields = this.#parent.isOfOneDeclaration ? [] : fieldsOf(object);
    return [...from([...fields, ...argumentsOf(this.#instance.given)]), methods];
  }

  #fromArguments(given: readonly Type[], wanted: readonly Type[]): Step[] {
    return argumentsOf(wanted).flatMap((part, index) =>
      given[index] ? this.#pair(given[index], part, stepTo(part)) : [],
    );
  }

  #fromInstance(source: Type, given: readonly Type[]): Step[] {
    const { program } = this.#analysis;
    const { generic, given: wanted } = this.#instance!;
    if (isContainer(source) || this.#isRepeated) return this.#fromArguments(given, wanted);
    const differing = wanted.flatMap((type, index) =>
      !given[index] || type === given[index] ? [] : [type, given[index]],
    );
    if (differing.some((type) => mayHoldRange(program, type))) {
      // Only the members tell which way a value goes between two arguments that each fit the other.
      const isForward = wanted.every(
        (type, index) =>
          !given[index] ||
          type === given[index] ||
          (given[index].isAssignableTo(type) &&
            !type.isAssignableTo(given[index]) &&
            objectsIn(type).length > 0),
      );
      return isForward || this.#parent.isOfOneDeclaration
        ? this.#fromArguments(given, wanted)
        : this.#fromStructure(source, true);
    }
    // With no range among the arguments, a field may still pick one by them, as `Row[Key]` does.
    const mayPick = !this.#parent.isEnforced || given.some(({ kind }) => kind === 'any');
    if (!mayPick || !rangeSearchIn(program).mayBeIn(generic)) return [];
    return this.#object.properties
      .filter((property) => !property.is('Method'))
      .flatMap((property) => {
        const own = source.ownProperty(property.name);
        return own
          ? this.#pair(own.type, property, stepTo({ kind: 'property', key: property.name }))
          : [];
      });
  }

  /** A `Promise`, an `Iterable` or another type of the language, from a type of another name. */
  #intoContainer(source: Type): Step[] {
    const object = this.#object;
    const [first] = argumentsOf(object.typeArguments);
    const items = isPromise(object)
      ? source.awaited !== source && [source.awaited]
      : isIterable(object) && itemTypesOf(source);
    if (first && items) return items.map((item) => this.#pair(item, first, stepTo(first)));
    if (!this.#parent.isEnforced) return this.#fromAnything();
    return this.#isRepeated ? [] : this.#fromStructure(source, false);
  }

  #fromStructure(source: Type, isOfOneGeneric: boolean): Step[] {
    const object = this.#object;
    // The `prototype` of a class has the type of its instances, and none of their fields.
    const members = membersOf(object)
      .filter(({ key }) => key !== 'prototype')
      .flatMap((part) => this.#at(source, part));
    return [
      ...members.map((step) =>
        step === 'widened' || !isOfOneGeneric ? step : { ...step, isOfOneDeclaration: true },
      ),
      ...this.#ofSignatures(source.signatures, object.signatures),
      ...this.#ofSignatures(source.constructors, object.constructors),
    ];
  }

  #at(source: Type, part: Part): Step[] {
    const analysis = this.#analysis;
    const { program } = analysis;
    const { isEnforced } = this.#parent;
    const step = stepTo(part);
    const own =
      part.kind === 'property' && source.listKind !== 'array'
        ? source.ownProperty(part.key)
        : undefined;
    const expected = own && this.#object.ownProperty(part.key);
    if (!own || !expected) {
      // An index signature passes for any optional property, unchecked.
      const isChecked = isEnforced && (part.kind === 'index' || !part.isOptional);
      // A type that a class fits says nothing against a value's being an instance of that class.
      const isTrusted = (each: Source): boolean =>
        typeof each === 'string' &&
        (isEnforced ||
          (each === 'missing' &&
            isInstance(this.#object) &&
            !source.isOfLiteral &&
            this.#object.isAssignableTo(source)));
      if (!mayHoldRange(program, part.type))
        return part.kind === 'index'
          ? counterparts(source, part).flatMap((each) =>
              typeof each === 'string' ? [] : this.#pair(each, part, step),
            )
          : [];
      return counterparts(source, part)
        .filter((each) => !isTrusted(each))
        .map((each) => this.#pair(each, part, step, isChecked));
    }
    if (own === expected) return [];
    const isInherited = own.is('Method') && haveOneDeclaration(own, expected);
    const mayDiffer = this.#holdsRangeAsArgument || !!instanceOf(source)?.given.some(isLimited);
    if (isInherited && (this.#parent.isOfOneDeclaration || !mayDiffer)) return [];
    if (!(
      mayHoldRange(program, own.type) ||
      mayHoldRange(program, part.type) ||
      own.is('SetAccessor')
    ))
      return [];
    // An override is a claim where it is declared.
    if (isEnforced && overrides(program, own, expected)) return [];
    const hasLeft = nodesOf(own.declarations).some((node) => analysis.hasLeftType(own.type, node));
    const pairs: Pair[] = [
      {
        ...this.#pair(hasLeft ? 'unknown' : own.type, part, step),
        ...(isInherited && { isOfOneDeclaration: true }),
      },
    ];
    const taken = writtenTypeOf(program, own);
    if (
      own.is('SetAccessor') &&
      (expected.is('SetAccessor') || taken !== own.type || !own.is('GetAccessor')) &&
      isWritable(expected)
    )
      pairs.push(
        this.#pair(
          writtenTypeOf(program, expected),
          { type: taken, declarations: own.declarations },
          `${step}, when it is set,`,
          false,
        ),
      );
    return pairs;
  }

  #ofSignatures(own: readonly Signature[], expected: readonly Signature[]): Step[] {
    if (own.length === 0) {
      const results = this.#parent.isEnforced ? [] : expected;
      return results.map(({ result }) =>
        this.#pair('unknown', { type: result, declarations: [] }, '()'),
      );
    }
    // Which of several overloads stands for a signature, the compiler does not tell.
    if (own.length !== expected.length && (own.length > 1 || !this.#parent.isEnforced)) return [];
    return expected.flatMap((signature, index) =>
      this.#ofSignature(own[index] ?? own[0]!, signature),
    );
  }

  #ofSignature(own: Signature, expected: Signature): Step[] {
    const { declaration } = expected;
    const result = this.#pair(
      own.result,
      { type: expected.result, declarations: declaration ? [declaration] : [] },
      '()',
    );
    // The methods of the language take a range only as a type argument, and ours test what they take.
    const provenance = own.declaration?.provenance;
    if (provenance === 'ts-subrange') return [result];
    if (provenance === 'language') return [result, 'widened'];
    const count = own.hasRest
      ? Math.max(own.parameters.length, expected.parameters.length)
      : own.parameters.length;
    const parameters = Array.from({ length: count }, (_, position): Step[] => {
      const [taken, given] = [parameterAt(own, position), parameterAt(expected, position)];
      if (!taken || !given || taken.type === given.type) return [];
      const { program } = this.#analysis;
      if (!mayHoldRange(program, taken.type) && !mayHoldRange(program, given.type)) return [];
      // `Stack<Percent>` as a `Stack<number>` is a wider alias, which does harm only if it is written.
      if (
        this.#parent.isOfOneDeclaration &&
        own.declaration?.node.is('MethodDeclaration', 'MethodSignature') &&
        this.#parent.isEnforced &&
        (given.type.kind === 'any' || !given.type.isAssignableTo(taken.type))
      )
        return ['widened'];
      const { name } = own.parameters[position] ?? own.parameters.at(-1)!;
      const needed = { ...taken, type: taken.type.constraint };
      // The type parameters of a generic signature cannot be compared, and the compiler has matched them.
      const isEnforced = expected.isGeneric && !isLimited(taken.type);
      return [
        { ...this.#pair(given.type, needed, `'s parameter ${name}`, isEnforced), isReversed: true },
      ];
    });
    return [result, ...parameters.flat()];
  }
}

const isWritable = (member: Named): boolean =>
  member.is('Accessor')
    ? member.is('SetAccessor')
    : !nodesOf(member.declarations).some((node) => node.hasModifier('ReadonlyKeyword'));

export function pairsInside(analysis: Analysis, pair: Pair): Step[] {
  const { source, target, isEnforced } = pair;
  const objects = objectsIn(target);
  // Reading a part of an object that is missing throws, and puts nothing in a range.
  if (source === 'missing') return [];
  if (source === 'unknown')
    return objects.flatMap((object) => new ObjectPairs(analysis, pair, object).from(source));
  const members = presentMembers(source).filter(
    (member) =>
      !objects.some(
        (object) => object === member || (isContainer(object) && member.parts.includes(object)),
      ),
  );
  // A cast that picks some members of a union, like one that drops `undefined`, is taken on trust.
  const isPicking =
    isEnforced || presentMembers(source).some((member) => member.isAssignableTo(target));
  return members.flatMap((member) => {
    if (isPicking && !isOpen(member) && objectsIn(member).length === 0) return [];
    const stepsInto = (candidates: readonly Type[]): Step[] =>
      candidates.flatMap((object) => new ObjectPairs(analysis, pair, object).from(member));
    if (isEnforced && objects.length === 1) return stepsInto(objects);
    const fitting =
      member.kind === 'any' ? objects : objects.filter((each) => member.isAssignableTo(each));
    if (fitting.length > 0) return stepsInto(fitting);
    return stepsInto(objects).filter((step) => {
      if (step === 'widened') return !isPicking;
      // Of a member that a cast leaves out, only a number under the name of a range is held against it.
      if (isPicking && !isEnforced)
        return isLimited(step.target) && typeof step.source !== 'string' && !isInstance(member);
      // A property may be left out if one member of the target does without it.
      const name = step.step.slice(1);
      const isLeftOut =
        step.step.startsWith('.') && member.ownProperty(name)?.is('Optional') !== false;
      const isOptionalIn = (object: Type): boolean => !!object.ownProperty(name)?.is('Optional');
      const isRequired = step.target.members.every(({ kind }) => kind !== 'undefined');
      return !(isLeftOut && isRequired && objects.some(isOptionalIn));
    });
  });
}
