// The values that the analysis finds for an expression, a variable and a result, and their notation.
import type { Node } from '../compiler/node.js';
import { isWrittenOutOfSight, localUsesOf, writersOf, type Variable } from '../compiler/scopes.js';
import { isAssignment, isIncrement, unwrapCasts, writerOf } from '../compiler/syntax.js';
import { valueSeen, type Analysis } from '../flow/analysis.js';
import { valueIn } from '../flow/knowledge.js';
import type { Observation } from '../flow/machine.js';
import { START } from '../flow/state.js';
import { describeFound } from '../values/describe.js';
import {
  ABSENT,
  CONVERTED,
  Flag,
  hasNumerics,
  joinAll,
  meet,
  NULLISH,
  valueOf,
  withFlags,
  withoutFlags,
  type Value,
} from '../values/value.js';

/** `undefined` if the node's function is too complex. */
export function valuesAt(
  analysis: Analysis,
  node: Node,
  role: Observation['role'],
): Value | undefined {
  const observations = analysis.observationsOf(node, role, true);
  return observations && joinAll(observations.map(valueSeen));
}

export const isNumeric = (value: Value | undefined): value is Value =>
  !!value && hasNumerics(value) && !(value.flags & CONVERTED);

const isPlainWrite = (writer: Node): boolean =>
  (isIncrement(writer) || isAssignment(writer)) &&
  !writerOf(writer) &&
  unwrapCasts(writer.find('left') ?? writer.get('operand')).kind === 'Identifier';

/** What a variable starts with. With no initializer, that is what a use sees, less all that tests have shown. */
function firstValuesOf(analysis: Analysis, variable: Variable): Value | undefined {
  const { declaration } = variable;
  const initializer = declaration.kind === 'VariableDeclaration' && declaration.find('initializer');
  if (initializer) return valuesAt(analysis, initializer, 'value');
  const [use] = writersOf(variable).length === 0 ? localUsesOf(variable) : [];
  const seen = use && analysis.observationsOf(use, 'value', true);
  // Of several runs, as in a loop, this use may see only some.
  const term = seen?.length === 1 ? seen[0]!.term : undefined;
  return term && valueIn(START.knowledge, term);
}

/** All that a variable ever holds. */
export function valuesHeldBy(analysis: Analysis, variable: Variable): Value {
  const declared = analysis.valuesOfVariable(variable);
  const writers = writersOf(variable);
  if (!hasNumerics(declared) || isWrittenOutOfSight(variable) || !writers.every(isPlainWrite))
    return declared;
  const parts = [
    firstValuesOf(analysis, variable),
    ...writers.map((writer) => valuesAt(analysis, writer, 'stored')),
  ];
  if (!parts.every((part) => part !== undefined)) return declared;
  const held = joinAll(parts);
  return isNumeric(held) ? held : meet(held, withFlags(declared, NULLISH));
}

/** A bound from here up is mostly the trace of the greatest length that a list can have. */
export const LENGTH_LIMIT = 2 ** 32 - 2;

/**
 * A value in the notation. The end of the safe integers, or any from `endless` up, is left out, as
 * it is in `0..`.
 */
export function notationFor(value: Value, endless = Number.MAX_SAFE_INTEGER): string {
  const integers = value.integers.map(({ min, max }) => ({
    min: min < max && min <= -Number.MAX_SAFE_INTEGER ? -Number.MAX_VALUE : min,
    max: min < max && max >= endless ? Number.MAX_VALUE : max,
  }));
  const absent = [value.flags & Flag.null && 'null', value.flags & Flag.undefined && 'undefined'];
  const present = describeFound(withoutFlags(valueOf({ ...value, integers }), ABSENT));
  return [present, ...absent.filter(Boolean)].join(' or ');
}
