// `charCodeAt` and `codePointAt`, which give a number wherever the index is inside the string.
import type { Node } from '../compiler/node.js';
import { isNeverWritten, variableAt } from '../compiler/scopes.js';
import { isStringLiteral, unwrap } from '../compiler/syntax.js';
import {
  boundsOf,
  exactly,
  Flag,
  isWithin,
  joinAll,
  numbersBetween,
  STRING,
  TRUSTED,
  withFlags,
  withoutFlags,
  type Value,
} from '../values/value.js';
import type { Call } from './operands.js';
import type { Machine } from './machine.js';
import { isKnown, lengthOf } from './relations/index.js';
import type { Term } from './terms.js';

const INDEXES = withFlags(numbersBetween(0, Number.MAX_VALUE), Flag.negativeZero | TRUSTED);

/** How many characters of a constant are listed. */
const MAX_CHARACTERS = 256;

/** The text of a literal, or of a constant that is one. */
function textOf(machine: Machine, string: Term, node: Node): string | undefined {
  if (string.kind === 'leaf' && string.text !== undefined) return string.text;
  const variable = node.kind === 'Identifier' && variableAt(machine.world.program, node);
  const isConstant =
    variable && variable.declaration.kind === 'VariableDeclaration' && isNeverWritten(variable);
  const initializer = isConstant ? variable.declaration.find('initializer') : undefined;
  return initializer && isStringLiteral(unwrap(initializer)) ? unwrap(initializer).text : undefined;
}

function isBelowLength(machine: Machine, string: Term, owner: Node, index: Term): boolean {
  const isText = isWithin(machine.valueOf(string), withFlags(STRING, TRUSTED));
  const length = isText && lengthOf(machine, string, owner);
  return !!length && isKnown(machine.state, index, '<', length);
}

/** What the method of this name gives on the string `owner`, where any call gives `result`. */
export function characterCodes(
  machine: Machine,
  name: string,
  result: Value,
  owner: Node,
  { receiver, terms: [index = machine.terms.constant(0)] }: Call,
): Value {
  const indexes = machine.valueOf(index);
  const bounds = isWithin(indexes, INDEXES) ? boundsOf(indexes) : undefined;
  if (!receiver || !bounds) return result;
  const [first, last] = [Math.floor(bounds.min), Math.floor(bounds.max)];
  const text = textOf(machine, receiver, owner);
  const isInText = text !== undefined && last < text.length;
  if (isInText && last - first < MAX_CHARACTERS) {
    const codeAt = (position: number): number =>
      name === 'String#charCodeAt' ? text.charCodeAt(position) : text.codePointAt(position)!;
    return joinAll(Array.from({ length: last - first + 1 }, (_, i) => exactly(codeAt(first + i))));
  }
  return isInText || isBelowLength(machine, receiver, owner, index)
    ? withoutFlags(result, Flag.nan | Flag.undefined)
    : result;
}
