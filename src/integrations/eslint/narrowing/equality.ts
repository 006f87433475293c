import ts from 'typescript';
import { isBranded, isNumeric, isPlain, literalsOf, membersOf } from '../numeric-types.js';
import { findAll, isReference, isSameReference, scopeOf } from './references.js';

/** Whether the narrowed type of `use` goes no further, as in `n + 1` or an argument for a `number`. */
function isHarmless(checker: ts.TypeChecker, use: ts.Expression): boolean {
  const { parent } = use;
  if (ts.isBinaryExpression(parent) && parent.operatorToken.kind !== ts.SyntaxKind.EqualsToken)
    return true;
  if (
    ts.isTemplateSpan(parent) ||
    ts.isPropertyAccessExpression(parent) ||
    ts.isPrefixUnaryExpression(parent)
  )
    return true;
  const wanted = checker.getContextualType(use);
  return (
    wanted !== undefined &&
    checker.isTypeAssignableTo(
      checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(use)),
      wanted,
    )
  );
}

/**
 * A later use of the plain number `reference` that equality with `other` has narrowed wrongly. The
 * compiler gives it the literals of the other side's range and forgets the brand.
 */
export function misnarrowedUse(
  checker: ts.TypeChecker,
  reference: ts.Node,
  other: ts.Node,
): ts.Node | undefined {
  if (!isReference(reference) || !membersOf(checker.getTypeAtLocation(reference)).some(isPlain))
    return undefined;
  const members = membersOf(checker.getTypeAtLocation(other));
  const literals = literalsOf(
    checker,
    members.filter((member) => !isBranded(member)),
  );
  if (literals.size === 0 || !members.some(isBranded)) return undefined;

  return findAll(scopeOf(reference), isReference).find((use) => {
    if (use.pos < other.end || !isSameReference(checker, use, reference)) return false;
    const narrowed = membersOf(checker.getTypeAtLocation(use)).filter(isNumeric);
    const own = literalsOf(checker, narrowed);
    return (
      own.size === narrowed.length &&
      [...literals].every((literal) => own.has(literal)) &&
      !isHarmless(checker, use)
    );
  });
}
