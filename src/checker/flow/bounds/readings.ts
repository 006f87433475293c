// What the annotations of one declaration say: the limits that can be kept, and why the others cannot.
import { sidesIn, type Side, type Sides } from '../../compiler/bounds/sides.js';
import { typeNameOf, withoutParentheses } from '../../compiler/bounds/sites.js';
import { memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import { isExposed, isNeverWritten } from '../../compiler/scopes.js';
import {
  isCast,
  isClass,
  isFunction,
  isUnit,
  nameOf,
  parametersOf,
} from '../../compiler/syntax.js';
import type { Type } from '../../compiler/types.js';
import { isPromise } from '../../library/types.js';
import type { WholeProgram } from '../program/whole-program.js';
import {
  isFixed,
  referencesIn,
  rewritten,
  textOf,
  type Contract,
  type Invariant,
  type Limit,
  type Unkept,
} from './limits.js';
import { isGlobal, resolve, unkept, variableOf, type Holder } from './names.js';

/** The outcome for one side of an annotation. */
export type Reading<Kept extends Limit = Limit> =
  (Kept & { readonly fault?: undefined }) | (Pick<Side, 'trail'> & { readonly fault: Unkept });

export const keptOf = <Kept extends Limit>(readings: readonly Reading<Kept>[]): Kept[] =>
  readings.filter((each): each is Kept => !each.fault);

/** Whether the calls of a declaration are in sight. Those of an accessor and a decorated method are not. */
export const isCallable = (node: Node): boolean =>
  (isFunction(node) && !node.is('GetAccessor', 'SetAccessor') && !node.hasModifier('Decorator')) ||
  node.is(
    'FunctionType',
    'ConstructorType',
    'CallSignature',
    'ConstructSignature',
    'MethodSignature',
  );

export const isParameterProperty = (node: Node): boolean =>
  node.kind === 'Parameter' && node.list('modifiers').some(({ kind }) => kind !== 'Decorator');

export const isField = (node: Node): boolean =>
  node.is('PropertySignature', 'PropertyDeclaration', 'GetAccessor') || isParameterProperty(node);

/** The class, the interface or the object type that declares a member. */
export const ownerOf = (member: Node): Node =>
  member.kind === 'Parameter' ? member.parent!.parent! : member.parent!;

/** The properties that an annotation spells out, at any depth, each with the keys that lead to it. */
function inlineMembersOf(annotation: Node): { member: Node; keys: string[] }[] {
  const node = withoutParentheses(annotation);
  if (node.kind === 'IntersectionType') return node.children.flatMap(inlineMembersOf);
  return (node.kind === 'TypeLiteral' ? node.children : []).flatMap((member) => {
    const type = member.kind === 'PropertySignature' && member.find('type');
    const key = type ? nameOf(member.get('name')) : undefined;
    if (!type || key === undefined) return [];
    const inner = inlineMembersOf(type).map((each) => ({ ...each, keys: [key, ...each.keys] }));
    return [{ member, keys: [key] }, ...inner];
  });
}

export class Readings {
  readonly sides: Sides;
  readonly #whole: WholeProgram;

  constructor(whole: WholeProgram) {
    this.#whole = whole;
    this.sides = sidesIn(whole.program);
  }

  #read(annotation: Node | undefined, holder: () => Holder): Reading[] {
    return (annotation ? this.sides.of(annotation) : []).map(({ written, ...side }) => {
      const bound = resolve(this.#whole, written, holder());
      return bound.kind === 'unkept' ? { trail: side.trail, fault: bound } : { ...side, bound };
    });
  }

  /** The type of the object that has a member. */
  typeOfOwner(member: Node): Type | undefined {
    const owner = ownerOf(member);
    const isOfInstances =
      (isClass(owner) || owner.is('InterfaceDeclaration', 'TypeLiteral')) &&
      !member.hasModifier('StaticKeyword');
    const type = isOfInstances ? this.#whole.program.typeAt(owner) : undefined;
    return owner.kind === 'ClassExpression' ? type?.constructors[0]?.result : type;
  }

  /** The limits on a value of this type, and on the properties that the type spells out. */
  #readWithMembers(
    annotation: Node | undefined,
    signature: Node,
  ): Reading<Limit & { keys: string[] }>[] {
    const self = (): Type | undefined =>
      signature.is('MethodDeclaration', 'MethodSignature')
        ? this.typeOfOwner(signature)
        : undefined;
    return [
      ...this.#read(annotation, () => ({ signature, self: self() })).map((each) => ({
        ...each,
        keys: [],
      })),
      ...(annotation ? inlineMembersOf(annotation) : []).flatMap(({ member, keys }) =>
        this.#read(member.get('type'), () => ({ signature })).map((each) => ({ ...each, keys })),
      ),
    ];
  }

  readonly ofSignature: (signature: Node) => {
    readonly [Part in keyof Contract]: readonly Reading<Contract[Part][number]>[];
  } = memoize((signature: Node) => {
    const preconditions = parametersOf(signature).flatMap((parameter, position) =>
      this.#readWithMembers(parameter.find('type'), signature).map((each) => {
        if (each.fault) return each;
        const { keys, ...limit } = each;
        const { kind, text } = parameter.get('name');
        const name = [...(kind === 'Identifier' ? [text] : []), ...keys].join('.');
        return { ...limit, name, subject: { kind: 'argument' as const, position, keys } };
      }),
    );
    const result = signature.find('type');
    const [promised, ...others] = result && typeNameOf(result) ? result.list('typeArguments') : [];
    const awaited = others.length === 0 ? this.#readWithMembers(promised, signature) : [];
    const isAwaited = awaited.length > 0 && isPromise(this.#whole.program.typeAt(result!));
    const postconditions = (isAwaited ? awaited : this.#readWithMembers(result, signature)).map(
      (each) =>
        each.fault ? each : isAwaited && !isFixed(each) ? mayChange(each) : { ...each, isAwaited },
    );
    return { preconditions, postconditions };
  });

  readonly ofField: (field: Node) => readonly Reading<Invariant>[] = memoize((field: Node) => {
    const key = nameOf(field.get('name'));
    const signature = field.kind === 'Parameter' ? field.parent : undefined;
    const holder = (): Holder => ({ signature, self: this.typeOfOwner(field) });
    return this.#read(field.find('type'), holder).map((each) => {
      if (each.fault) return each;
      const { trail } = each;
      if (key === undefined || !this.typeOfOwner(field) || field.hasModifier('Decorator'))
        return { trail, fault: unkept('place', '') };
      // In a constructor, `typeof total` is the field that the parameter becomes.
      const bound = rewritten(each.bound, (reference) => {
        const { root, path } = reference;
        // Fields go by their own names, as they do in a literal.
        if (root.kind === 'this') return { ...reference, text: path.join('.') };
        if (root.kind === 'variable') return isGlobal(root.declaration) ? reference : undefined;
        const parameter = parametersOf(signature!)[root.position]!;
        const own = [parameter.get('name').text, ...path];
        return parameter.hasModifier('ReadonlyKeyword') && isNeverWritten(variableOf(parameter)!)
          ? { ...reference, root: { kind: 'this' }, path: own }
          : undefined;
      });
      if (!bound) return { trail, fault: unkept('outlives', textOf(each.bound)) };
      return isFixed(each) ? { ...each, bound, field, key } : mayChange(each);
    });
  });

  /** Of a variable, a cast or a `satisfies`. */
  readonly ofLocal: (node: Node) => readonly Reading[] = memoize((node: Node) => {
    const holder = (): Holder => {
      const unit = node.ancestor((each) => isUnit(each) && each.kind !== 'ArrowFunction')!;
      return { self: isClass(unit.parent ?? unit) ? this.typeOfOwner(unit) : undefined };
    };
    return this.#read(node.find('type'), holder).map((each) => {
      if (each.fault || isCast(node) || node.kind === 'SatisfiesExpression') return each;
      const variable = variableOf(node);
      const isInSight = variable && variable.binding !== 'var' && !isExposed(variable);
      // Another function may write to the variable, and there `this` is another object.
      const usesThis = referencesIn(each.bound).some(({ root }) => root.kind === 'this');
      return isInSight && !(usesThis && variable.binding !== 'const')
        ? each
        : { trail: each.trail, fault: unkept('place', '') };
    });
  });
}

const mayChange = ({ trail, bound }: Limit): Reading<never> => ({
  trail,
  fault: unkept('may change', referencesIn(bound).find((each) => !each.isFixed)!.text),
});
