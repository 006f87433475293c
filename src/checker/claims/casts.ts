// Casts, and the type predicates that say the same of a parameter.
import type { Node } from '../compiler/node.js';
import { isNeverWritten, localVariable } from '../compiler/scopes.js';
import { isConcrete, valuesOf } from '../compiler/type-values.js';
import type { Analysis } from '../flow/analysis.js';
import { assume } from '../flow/assume.js';
import { lookUp } from '../flow/int-map.js';
import type { Observation } from '../flow/machine.js';
import { knowing } from '../flow/state.js';
import { leaf } from '../flow/terms.js';
import { NULLISH, withBothAbsences } from '../values/value.js';
import type { Claim } from './claim.js';
import { obligationsOf, underneath } from './obligations.js';
import { claimOf, findFailure } from './prove.js';

export function claimsOfCast(analysis: Analysis, cast: Node): Claim[] {
  const annotation = cast.get('type');
  const target = { type: analysis.program.typeAt(annotation), sources: [annotation] };
  return claimOf(
    analysis,
    'cast',
    cast,
    obligationsOf(analysis, underneath(cast.get('expression')), target),
  );
}

/** `value is Range` must hold wherever the function says yes, and `asserts` wherever it returns. */
export function claimsOfPredicate(analysis: Analysis, owner: Node): Claim[] {
  const predicate = owner.find('type');
  const annotation =
    predicate?.kind === 'TypePredicate' && owner.find('body') ? predicate.find('type') : undefined;
  if (!predicate || !annotation) return [];
  const type = analysis.program.typeAt(annotation);
  const name = predicate.get('parameterName');
  const variable = name.kind === 'Identifier' ? localVariable(name) : undefined;
  if (!variable || !isConcrete(type) || !analysis.isRange(type, [annotation])) return [];

  const asserts = !!predicate.find('assertsModifier');
  const onPassing = ({ state, term }: Observation): Observation[] => {
    const passed = asserts ? state : knowing(state, assume(state.knowledge, term, true));
    const given = isNeverWritten(variable) ? lookUp(state.locals, variable.id)?.term : undefined;
    const subject = given ?? leaf(analysis.valuesOfVariable(variable), name);
    return passed.isReachable ? [{ node: name, role: 'exit', state: passed, term: subject }] : [];
  };
  const failure = findFailure(
    { node: name, subject: 'value', target: { type, sources: [annotation] } },
    valuesOf(type),
    (isThorough) => analysis.observationsOf(owner, 'exit', isThorough)?.flatMap(onPassing),
    NULLISH & ~withBothAbsences(valuesOf(analysis.program.typeAt(variable.name))).flags,
  );
  return [{ kind: 'cast', node: predicate, failure }];
}
