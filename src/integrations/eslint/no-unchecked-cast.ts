import type { Rule } from 'eslint';
import ts from 'typescript';
import { findUnproven } from './find-unproven.js';
import { servicesOf } from './services.js';

/** The value under `as unknown` and `as any`. */
function underneath(node: ts.Expression): ts.Expression {
  const isErased =
    ts.isAssertionExpression(node) &&
    (node.type.kind === ts.SyntaxKind.UnknownKeyword ||
      node.type.kind === ts.SyntaxKind.AnyKeyword);
  return isErased || ts.isParenthesizedExpression(node) ? underneath(node.expression) : node;
}

export const noUncheckedCast: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow a type assertion that claims a range without proof' },
    schema: [],
    messages: {
      cast:
        'This cast does not check that the value is in `{{type}}`. ' +
        "Use a definition's `parse` or `clamp`, a guard such as `isInRange`, or `lit` for a constant.",
      castInside:
        'This cast does not check the range at `{{path}}` in `{{type}}`. ' +
        "Check that part with a definition's `parse` or `is`, or the whole value with a schema.",
    },
  },
  create(context) {
    const services = servicesOf(context);
    return {
      'TSAsExpression, TSTypeAssertion'(node: Rule.Node): void {
        const cast = services.toTsNode(node);
        if (!ts.isAssertionExpression(cast) || ts.isConstTypeReference(cast.type)) return;
        const source = services.checker.getTypeAtLocation(underneath(cast.expression));
        const path = findUnproven(services, source, cast.type);
        if (path === undefined) return;
        const data = { path, type: cast.type.getText().replace(/\s+/g, ' ') };
        context.report({ node, messageId: path ? 'castInside' : 'cast', data });
      },
    };
  },
};
