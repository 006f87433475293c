// Generic code sees no named bound. It may call a function through a constraint, and make or change
// an object of a type with invariants: `merge(progress, { total: 1 })`.
import { keysOf, presentMembers } from '../../compiler/members.js';
import type { Node } from '../../compiler/node.js';
import { isAccess, parametersOf, unwrap } from '../../compiler/syntax.js';
import type { Signature, Type } from '../../compiler/types.js';
import type { Invariant } from '../../flow/bounds/limits.js';
import { propertyOf } from '../../flow/bounds/names.js';
import { failing, type Context } from './claim.js';
import type { Meetings } from './meetings.js';
import { hasInvariant, keysIn } from './strays.js';
import { mayHoldBound } from './types.js';

/** The invariants of the types that a call's type parameters, and those of its object, stand for. */
function invariantsGiven(context: Context, call: Node, signature: Signature): Invariant[] {
  const { contracts } = context;
  const callee = unwrap(call.get('expression'));
  const object = isAccess(callee) ? contracts.program.typeAt(callee.get('expression')) : undefined;
  const ofObject = (type: Type): readonly Type[] => [
    ...type.typeArguments,
    ...type.aliasArguments,
    // A subclass has the type arguments of its base in its inherited members, as in `state: Readonly<S>`.
    ...(type.nominal?.is('Class') ? type.typedProperties.map((each) => each.type) : []),
  ];
  return [
    ...signature.typeArguments,
    ...contracts.program.typeAt(callee).aliasArguments,
    ...(object && mayHoldBound(context, object) ? presentMembers(object).flatMap(ofObject) : []),
  ]
    .flatMap(presentMembers)
    .flatMap(contracts.invariantsOf);
}

/** Whether an argument gives some fields of an object with an invariant, or the key of one. */
function isPatch(
  context: Context,
  argument: Node,
  parameter: Node | undefined,
  invariant: Invariant,
): boolean {
  const { program } = context.contracts;
  const annotation = parameter?.find('type');
  if (!annotation) return false;
  const given = program.typeAt(argument);
  // `set(object, 'total', 1)` has a parameter of the type `T[K]`.
  const takesValue = parametersOf(parameter!.parent!).some(
    (each) => each.find('type')?.kind === 'IndexedAccessType',
  );
  if (takesValue && keysOf(given).some((key) => keysIn(invariant).includes(key as string)))
    return true;
  // `Partial<T>` and `Pick<T, K>` keep the declarations of the fields, and not the invariant.
  const isPart = (type: Type): boolean =>
    !hasInvariant(context, type, invariant) &&
    keysIn(invariant).some(
      (key) =>
        presentMembers(given).some((each) => propertyOf(each, key)) &&
        propertyOf(type, key)?.declarations[0]?.node.parent === invariant.field.parent,
    );
  const expected = program.expectedType(argument);
  return (
    !!expected && expected !== program.typeAt(annotation) && presentMembers(expected).some(isPart)
  );
}

export function meetGenerics(context: Context, meetings: Meetings, call: Node): void {
  const { program, whole } = context.analysis;
  const signature = program.signatureOf(call);
  const declaration = signature?.declaration;
  if (!declaration || declaration.provenance === 'ts-subrange') return;
  const given = call.list('arguments');
  const refuse = (node: Node, limit: Invariant | undefined): void =>
    void (
      limit &&
      meetings.claims.push(failing(node, { reason: 'generic', limit, name: limit.key, path: '' }))
    );
  const made = presentMembers(program.typeAt(call).awaited).flatMap(context.contracts.invariantsOf);

  if (declaration.provenance === 'language') {
    // `Object.assign({}, progress, patch)` has the type of all three.
    const gives = (source: Node, invariant: Invariant): boolean =>
      presentMembers(program.typeAt(source)).some(
        (type) =>
          !hasInvariant(context, type, invariant) &&
          keysIn(invariant).some((key) => propertyOf(type, key)),
      );
    const isCopy = made.length > 0 && whole.builtInOf(call)?.reflects === 'copy';
    // A write into an object that has the invariant is reported as a write.
    const isInto = isCopy && context.contracts.invariantsOf(program.typeAt(given[0]!)).length > 0;
    const sources = isCopy && !isInto ? given.slice(1) : [];
    return sources.forEach((source) =>
      refuse(
        source,
        made.find((each) => gives(source, each)),
      ),
    );
  }

  const { node } = declaration;
  const parameters = parametersOf(node);
  const invariants = given.length > 0 ? invariantsGiven(context, call, signature) : [];
  given.forEach((argument, position) => {
    const parameter = parameters[position] ?? parameters.at(-1);
    refuse(
      argument,
      invariants.find((each) => isPatch(context, argument, parameter, each)),
    );
  });
  const typeParameters = (node.kind === 'Constructor' ? node.parent! : node).list('typeParameters');
  typeParameters.forEach((parameter, index) => {
    const type = signature.typeArguments[index];
    if (!type || !mayHoldBound(context, type)) return;
    const annotation = parameter.find('constraint');
    const constraint = annotation && program.typeAt(annotation);
    const place = given.find((argument) => program.typeAt(argument) === type) ?? call;
    if (constraint) meetings.compare(place, type, constraint, { isOnlyRead: true, isNew: true });
    const isForged = (invariant: Invariant): boolean =>
      made.includes(invariant) &&
      declaration.provenance === 'project' &&
      (!given.some((each) => mayHoldBound(context, program.typeAt(each))) ||
        (!!constraint &&
          !hasInvariant(context, constraint, invariant) &&
          keysIn(invariant).some((key) => propertyOf(constraint, key))));
    refuse(call, context.contracts.invariantsOf(type).find(isForged));
  });
}
