// Tells the numbers that the compiler refuses for their range from its other refusals.
import type { Failure, Obligation } from '../../claims/claim.js';
import { isAtFormatEnds } from '../../claims/format-ends.js';
import { disprove, isAboutRange } from '../../claims/prove.js';
import { memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import type { Program } from '../../compiler/program.js';
import { localVariable } from '../../compiler/scopes.js';
import { isVariableUse, walkCode } from '../../compiler/syntax.js';
import { isTagged, limitsNumbers, valuesOf } from '../../compiler/type-values.js';
import type { Analysis } from '../../flow/analysis.js';
import { CONVERTED, hasNumerics, NULLISH } from '../../values/value.js';
import { findCounterexample } from '../counterexamples/search.js';

/** Whether the compiler refuses a number for its range alone. Its other refusals explain themselves. */
export function isRefusedForRange(analysis: Analysis, obligation: Obligation): boolean {
  const { program } = analysis;
  const { node, subject, type } = obligation;
  const source = typeof subject === 'string' ? program.typeAt(node) : subject.type;
  if (typeof source === 'string' || source.isAssignableTo(type)) return false;
  const given = valuesOf(source);
  const strayKinds =
    given.flags & ~valuesOf(type).flags & (CONVERTED | (program.hasStrictNulls ? NULLISH : 0));
  // A name is there to keep other ranges out, whether their values fit or not.
  const lacksName = isTagged(type) && source.kind !== 'literal' && limitsNumbers(source);
  return hasNumerics(given) && !strayKinds && !lacksName && isAboutRange(analysis, obligation);
}

/** The failure of a refused value, unless a cast of it would only be counted apart. */
export function lastingFailureOf(analysis: Analysis, obligation: Obligation): Failure | undefined {
  const failure = disprove(analysis, obligation);
  const isApart =
    failure?.reason === 'out of range' &&
    isAtFormatEnds(analysis, failure) &&
    !findCounterexample(analysis, failure.node, failure, { isEveryday: true });
  return isApart ? undefined : failure;
}

/** No such name, and no such property, each with and without a suggestion. */
const UNKNOWN_NAMES = new Set([2304, 2552, 2662, 2663, 2339, 2551]);

const unknownNamesIn = memoize((program: Program) =>
  memoize((file: Node) => {
    const errors = program.errorsIn(file).filter(({ code }) => UNKNOWN_NAMES.has(code));
    return new Set(errors.map(({ start }) => start));
  }),
);

/** Whether a value is computed from a name that does not exist, so that nothing is known of it. */
export function usesUnknownName(program: Program, value: Node): boolean {
  const unknown = unknownNamesIn(program)(value.file);
  if (unknown.size === 0) return false;
  const expressions = new Set([value]);
  let isFound = false;
  for (const expression of expressions) {
    walkCode(expression, (node) => {
      if (!node.is('Identifier', 'PrivateIdentifier')) return;
      isFound ||= unknown.has(node.start);
      const declaration = isVariableUse(node) ? localVariable(node)?.declaration : undefined;
      const initializer = !declaration?.find('type') && declaration?.find('initializer');
      if (initializer) expressions.add(initializer);
    });
  }
  return isFound;
}
