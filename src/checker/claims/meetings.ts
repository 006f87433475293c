// A claim arises wherever a value meets an expected type, if the compiler lets a part of it into a
// range unchecked: an `any`, a cast to `never`, a function that takes less than it will be given.
import { isLooseFold } from '../compiler/inferred-loose.js';
import { declaredTypesOf, presentMembers } from '../compiler/members.js';
import type { Node } from '../compiler/node.js';
import { originsOf } from '../compiler/origins.js';
import type { Program } from '../compiler/program.js';
import {
  isAccess,
  isCall,
  isCast,
  isConstAssertion,
  isLambda,
  isObjectOrArray,
  isProperty,
  resultsOf,
  unwrap,
} from '../compiler/syntax.js';
import { isLoose, valuesOf } from '../compiler/type-values.js';
import type { Type } from '../compiler/types.js';
import type { Analysis } from '../flow/analysis.js';
import { isDefinition } from '../flow/guards.js';
import { itemTypesOf } from '../library/types.js';
import { claimsOfAlias } from './aliases/claims.js';
import { alternativesOf } from './branches.js';
import type { Claim, Obligation, Target } from './claim.js';
import { expectationOf } from './expectations.js';
import { claimsOfGenericValue } from './generics.js';
import { obligationsInSight } from './loose/in-sight.js';
import { isOfParameter, isOfResult, obligationsOf } from './obligations.js';
import { claimOf } from './prove.js';
import { obligationsOfDelegation, obligationsOfSpread } from './spreads.js';
import { compare, obligationsOfType } from './types/compare.js';
import { mayHoldRange } from './types/may-hold.js';
import { into, isLimited, isOpen, parameterAt } from './types/parts.js';

/** Whether a value of type `never` has that type from a cast, and so may well exist. */
const isCastToNever = (program: Program, node: Node): boolean =>
  isCast(node) ||
  originsOf(program, [node]).some(
    (each) => isCast(each) && each.get('type').kind === 'NeverKeyword',
  );

/** A definition checks what it is called with. */
const isCheckedAtRunTime = (program: Program, { parent }: Node): boolean =>
  parent!.kind === 'CallExpression' && isDefinition(program.typeAt(parent!.get('expression')));

/** A part of a literal under a cast is part of the cast's claim. */
export function isUnderCast({ parent }: Node): boolean {
  if (isCast(parent!)) return !isConstAssertion(parent!);
  return (
    (isObjectOrArray(parent!) ||
      isProperty(parent!) ||
      parent!.kind === 'ParenthesizedExpression') &&
    isUnderCast(parent!)
  );
}

/** Whether each `return` of a function meets a type of its own, which the function's place gives it. */
const hasTypedResults = (program: Program, owner: Node): boolean =>
  !owner.find('type') &&
  !owner.find('asteriskToken') &&
  resultsOf(owner).every((result) => program.expectedType(result));

/** The obligations of a function that is written where a type is expected. */
export function obligationsOfFunction(
  analysis: Analysis,
  owner: Node,
  target: Target,
  node = owner,
): Obligation[] {
  const { program } = analysis;
  const isAnnotated = owner.list('parameters').some((parameter) => parameter.find('type'));
  if (!isAnnotated && (hasTypedResults(program, owner) || !mayHoldRange(program, target.type)))
    return [];
  const all = obligationsOfType(analysis, node, program.typeAt(owner), target, {
    isEnforced: true,
  });
  return all.some(isOfResult) && hasTypedResults(program, owner)
    ? all.filter((each) => !isOfResult(each))
    : all;
}

/** Code of type `any` may call a function with anything. */
const obligationsOfCallback = (analysis: Analysis, node: Node): Obligation[] =>
  analysis.program.typeAt(node).signatures.flatMap((signature, _, all) =>
    all.length > 1 || signature.isGeneric || signature.declaration?.provenance === 'ts-subrange'
      ? []
      : signature.parameters.flatMap(({ name }, position) => {
          const taken = parameterAt(signature, position);
          return taken
            ? obligationsOfType(
                analysis,
                node,
                'unknown',
                into({ type: taken.type, sources: [] }, taken),
                { path: `'s parameter ${name}` },
              )
            : [];
        }),
  );

/** `Array.isArray` narrows a `readonly Percent[]` to `any[]`, which its declared type knows better. */
function typesOf(program: Program, node: Node): readonly Type[] {
  const type = program.typeAt(node);
  const isAnyArray = ({ listKind, typeArguments }: Type): boolean =>
    listKind === 'array' && typeArguments[0]!.kind === 'any';
  const isReference = node.kind === 'Identifier' || isAccess(node);
  if (!isReference || !type.members.some(({ parts }) => parts.some(isAnyArray))) return [type];
  const declared = declaredTypesOf(program, node).flatMap(presentMembers);
  return declared.some(isOpen) ? [type] : declared.filter(({ listKind }) => listKind !== 'none');
}

/** What a type says too little of to fit a `Loose` range, the code that made the value may show. */
function obligationsOfLoose(
  analysis: Analysis,
  node: Node,
  target: Target,
  byType: readonly Obligation[],
): Obligation[] {
  const loose = byType.filter(({ type }) => isLoose(type));
  if (isLooseFold(analysis.program, node.parent!)) return loose.filter((each) => !isOfResult(each));
  return loose.every(isOfParameter) ? loose : obligationsInSight(analysis, node, target);
}

/** What the compiler has left unchecked of a value that it has let pass for `target`. */
export function obligationsOfMeeting(
  analysis: Analysis,
  value: Node,
  target: Target,
): Obligation[] {
  const { program } = analysis;
  const alternatives = alternativesOf(program, value);
  const isErased = (node: Node): boolean => {
    const { kind } = program.typeAt(node);
    return kind === 'any' || (kind === 'never' && isCastToNever(program, node));
  };
  if (alternatives.some((node) => !isLambda(node) && isErased(node)))
    return mayHoldRange(program, target.type) ? obligationsOf(analysis, value, target) : [];
  return alternatives.flatMap((node) => {
    const found = isLambda(node)
      ? obligationsOfFunction(analysis, node, target)
      : typesOf(program, node).flatMap((type) =>
          obligationsOfType(analysis, node, type, target, { isEnforced: true }),
        );
    if (found.length === 0) return [];
    // Any other mismatch is the compiler's to report. JSX takes its attributes from several spreads.
    const isAccepted =
      value.parent!.kind === 'JsxSpreadAttribute' ||
      presentMembers(program.typeAt(node)).every((each) => each.isAssignableTo(target.type));
    if (!isAccepted) return [];
    const strict = found.filter(({ type }) => !isLoose(type));
    // More is known of `new Array(3).fill(0)` than its type, which is `any[]`.
    const isMade = strict.length > 0 && isCall(node) && analysis.whole.builtInOf(node);
    return [
      ...(isMade
        ? obligationsOf(analysis, node, target).filter(({ type }) => !isLoose(type))
        : strict),
      ...(strict.length < found.length ? obligationsOfLoose(analysis, node, target, found) : []),
    ];
  });
}

/** A literal type that an update has left passes for a range that its value may not be in. */
function claimsOfUpdatedLiteral(
  analysis: Analysis,
  value: Node,
  alternatives: readonly Node[],
  target: Target,
): Claim[] {
  const { program } = analysis;
  const isList = target.type.listKind !== 'none';
  if (!isLimited(target.type) && !(isList && mayHoldRange(program, target.type))) return [];
  return alternatives.flatMap((node) => {
    const type = program.typeAt(node);
    const own = isList ? itemTypesOf(type) : [type];
    const updated = own?.find((each) => analysis.hasLeftType(each, node));
    if (!updated || !type.isAssignableTo(target.type)) return [];
    const obligations = isList
      ? obligationsOfType(analysis, node, 'unknown', target)
      : obligationsOf(analysis, node, target);
    return claimOf(analysis, 'narrowing', value, obligations).map((claim) => ({
      ...claim,
      narrowing: { values: valuesOf(updated), cause: 'update' as const },
    }));
  });
}

/** Whether any value could break something by meeting this type. With `string` or `number`, none can. */
export const mayMatter = (expected: Type): boolean =>
  expected.members.some(
    (member) =>
      !['string', 'undefined', 'null', 'never', 'symbol', 'number', 'bigint'].includes(
        member.kind,
      ) &&
      typeof member.literal !== 'string' &&
      typeof member.literal !== 'boolean',
  );

export function claimsOfMeeting(analysis: Analysis, value: Node): Claim[] {
  const { program } = analysis;
  if (value.kind === 'SpreadElement')
    return isUnderCast(value)
      ? []
      : claimOf(analysis, 'any', value, obligationsOfSpread(analysis, value));
  const alternatives = alternativesOf(program, value);
  if (alternatives.length === 0) return [];
  const target = expectationOf(program, value);
  if (!target || !mayMatter(target.type)) return [];

  const isToUnknownCode =
    target.type.kind === 'any' &&
    isCall(value.parent!) &&
    program.typeAt(value.parent!.get('expression')).kind === 'any';
  const obligations = isUnderCast(value)
    ? []
    : isToUnknownCode
      ? alternatives.flatMap((node) =>
          mayHoldRange(program, program.typeAt(node)) ? obligationsOfCallback(analysis, node) : [],
        )
      : value.parent!.kind === 'YieldExpression' && value.parent!.find('asteriskToken')
        ? obligationsOfDelegation(analysis, value, target)
        : obligationsOfMeeting(analysis, value, target);
  if (obligations.length > 0 && isCheckedAtRunTime(program, value)) return [];
  const isWidened = (node: Node): boolean =>
    (!isLambda(node) || node.list('parameters').some((each) => each.find('type'))) &&
    compare(analysis, program.typeAt(node), target.type, true).isWidened;
  return [
    ...claimOf(analysis, 'any', value, obligations),
    ...claimsOfUpdatedLiteral(analysis, value, alternatives, target),
    ...alternatives.filter(isWidened).flatMap((node) => claimsOfAlias(analysis, node, target.type)),
    ...alternatives.flatMap((node) => claimsOfGenericValue(analysis, unwrap(node), target)),
  ];
}
