import type { Node } from '../../compiler/node.js';
import { unwrap } from '../../compiler/syntax.js';

/** The number that an expression spells out, as `2` and `-1` do. */
export function numberWritten(expression: Node): number | bigint | undefined {
  const node = unwrap(expression);
  if (node.kind === 'NumericLiteral') return Number(node.text);
  if (node.kind === 'BigIntLiteral') return BigInt(node.text.slice(0, -1));
  const isNegated = node.kind === 'PrefixUnaryExpression' && node.operator === '-';
  const magnitude = isNegated ? numberWritten(node.get('operand')) : undefined;
  return magnitude === undefined ? undefined : -magnitude;
}
