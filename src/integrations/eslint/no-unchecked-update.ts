import type { Rule } from 'eslint';
import ts from 'typescript';
import { isRange } from './is-range.js';
import { constrainedMembers, isBranded, isNumeric, propertiesAt } from './numeric-types.js';
import { servicesOf } from './services.js';

/** The compiler checks the value that these store. */
const CHECKED = new Set(['=', '&&=', '||=', '??=']);

const unwrap = (node: ts.Node): ts.Node =>
  ts.isParenthesizedExpression(node) ||
  ts.isNonNullExpression(node) ||
  ts.isAssertionExpression(node) ||
  ts.isSatisfiesExpression(node)
    ? unwrap(node.expression)
    : node;

/** The types that `target` may be declared with. Its type as an operand has lost its literals. */
function declaredTypes(checker: ts.TypeChecker, target: ts.Node): ts.Type[] {
  const isElement = ts.isElementAccessExpression(target);
  const ownerOf = (access: ts.AccessExpression): ts.Type =>
    checker.getNonNullableType(checker.getTypeAtLocation(access.expression));
  const symbols = isElement
    ? propertiesAt(checker, ownerOf(target), checker.getTypeAtLocation(target.argumentExpression))
    : [checker.getSymbolAtLocation(target) ?? []].flat();
  if (symbols.length > 0) return symbols.map((symbol) => checker.getTypeOfSymbol(symbol));
  if (!isElement && !ts.isPropertyAccessExpression(target)) return [];
  const key = isElement ? checker.getTypeAtLocation(target.argumentExpression) : undefined;
  const owner = checker.getApparentType(ownerOf(target));
  const byNumber =
    key && constrainedMembers(checker, key).every(isNumeric)
      ? owner.getNumberIndexType()
      : undefined;
  return [byNumber ?? owner.getStringIndexType() ?? []].flat();
}

function isRanged(checker: ts.TypeChecker, target: ts.Node): boolean {
  // A `number` that a guard has narrowed to a brand stays narrowed after the update.
  const current = constrainedMembers(checker, checker.getTypeAtLocation(target)).filter(isNumeric);
  return (
    (current.length > 0 && current.every(isBranded)) ||
    declaredTypes(checker, target).some((type) => isRange(checker, type, [target]))
  );
}

export const noUncheckedUpdate: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow `++`, `--` and compound assignment on a ranged value' },
    schema: [],
    messages: {
      update:
        '`{{operator}}` can take `{{target}}` out of its range while it keeps its type. ' +
        "Assign the new value through a definition's `parse`, `clamp` or `wrap`, or work on a copy declared as a plain `number` or `bigint`.",
    },
  },
  create(context) {
    const { checker, toTsNode } = servicesOf(context);
    const check = (node: Rule.Node, operator: string, operand: object): void => {
      if (CHECKED.has(operator)) return;
      const target = unwrap(toTsNode(operand));
      if (isRanged(checker, target)) {
        context.report({ node, messageId: 'update', data: { operator, target: target.getText() } });
      }
    };
    return {
      UpdateExpression: (node) => check(node, node.operator, node.argument),
      AssignmentExpression: (node) => check(node, node.operator, node.left),
    };
  },
};
