// The analysis knows a rune's value by its type alone, as it does for any call that it cannot follow.
import { isRune } from '../../checker/compiler/components.js';
import type { Node } from '../../checker/compiler/node.js';
import type { Program } from '../../checker/compiler/program.js';
import { unwrapCasts } from '../../checker/compiler/syntax.js';
import { messageOf, type Finding } from '../../checker/report/findings.js';
import { quote } from '../../checker/report/quotes.js';
import { nodeSpanning, refusedAt } from '../../checker/report/refusals/places.js';

/** The usual verdict would blame a number that the rune never gives, and ask for its return type. */
export function rewordedForRune(program: Program, file: Node, finding: Finding): Finding {
  const node = nodeSpanning(file, { ...finding, code: 0 });
  const value = unwrapCasts(refusedAt(node) ?? node);
  if (!finding.evidence || !isRune(value) || program.typeAt(value).kind === 'literal')
    return finding;
  const message = messageOf([
    `not proved: ${quote(value)} is known only by its type.`,
    'Cast the value inside the rune to the range, and that cast is checked.',
  ]);
  return { ...finding, message };
}
