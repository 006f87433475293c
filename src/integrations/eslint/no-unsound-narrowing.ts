import type { Rule } from 'eslint';
import type ts from 'typescript';
import { misnarrowedUse } from './narrowing/equality.js';
import { staleArgument } from './narrowing/loop.js';
import { droppedArgument } from './narrowing/predicate.js';
import { servicesOf } from './services.js';

const EQUALITIES = new Set(['===', '!==', '==', '!=']);

export const noUnsoundNarrowing: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow code in which the compiler narrows a ranged value too far' },
    schema: [],
    messages: {
      loop:
        'In this loop the compiler takes the range of `{{name}}` from its first value. ' +
        "Give it a first value of its whole type, as a definition's call does: `Die(1)`, not `1`.",
      equality:
        'This comparison narrows `{{name}}` to the small integers of the other side, though it may be any value of that range. ' +
        'Use the ranged side afterwards, or compare with `Object.is`.',
      predicate:
        'This guard drops the part of the range of `{{name}}` that it overlaps. ' +
        "Call a definition's `is` directly, or make the guard generic and return `value is Narrowed<T, Range>`.",
    },
  },
  create(context) {
    const { checker, toTsNode } = servicesOf(context);
    const report = (node: Rule.Node, messageId: string, found: ts.Node | undefined): void => {
      if (found) context.report({ node, messageId, data: { name: found.getText() } });
    };
    const compared = (a: object, b: object): ts.Node | undefined =>
      misnarrowedUse(checker, toTsNode(a), toTsNode(b));
    return {
      CallExpression(node) {
        const call = toTsNode(node) as ts.CallExpression;
        report(node, 'loop', staleArgument(checker, call));
        report(node, 'predicate', droppedArgument(checker, call));
      },
      BinaryExpression(node) {
        if (!EQUALITIES.has(node.operator)) return;
        report(
          node,
          'equality',
          compared(node.left, node.right) ?? compared(node.right, node.left),
        );
      },
      SwitchCase(node) {
        if (node.test && node.parent.type === 'SwitchStatement') {
          report(node, 'equality', compared(node.parent.discriminant, node.test));
        }
      },
    };
  },
};
