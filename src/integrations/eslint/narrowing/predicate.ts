import type ts from 'typescript';
import { isBranded, isNumeric, membersOf } from '../numeric-types.js';

/**
 * The argument of a call to a guard of the form `value is Range` that overlaps the range in part.
 * The compiler drops such a member of the argument's type from the true branch.
 */
export function droppedArgument(
  checker: ts.TypeChecker,
  call: ts.CallExpression,
): ts.Node | undefined {
  const signature = checker.getResolvedSignature(call);
  const predicate = signature && checker.getTypePredicateOfSignature(signature);
  const range = predicate?.type;
  const argument = call.arguments[predicate?.parameterIndex ?? -1];
  if (!range || !argument || signature?.declaration?.typeParameters) return undefined;
  const brands = membersOf(range).filter(isBranded);
  const members = membersOf(checker.getTypeAtLocation(argument)).filter(isNumeric);
  const isPartial = (member: ts.Type): boolean =>
    isBranded(member) &&
    !checker.isTypeAssignableTo(member, range) &&
    !brands.every((brand) => checker.isTypeAssignableTo(brand, member));
  return members.some(isPartial) ? argument : undefined;
}
