import type { Node } from '../compiler/node.js';
import { parametersOf, unwrapCasts } from '../compiler/syntax.js';
import { valueSeen, type Analysis, type Argument } from '../flow/analysis.js';
import { joinAll, UNDEFINED } from '../values/value.js';
import { objectsIn } from './types/parts.js';

/** What is known of the arguments of a call, where it is made. */
export function argumentsSeen(
  analysis: Analysis,
  call: Node,
  owner: Node,
): (Argument | undefined)[] {
  const given = call.list('arguments');
  return parametersOf(owner).map((_, index) => {
    const argument = given[index];
    if (given.slice(0, index + 1).some(({ kind }) => kind === 'SpreadElement')) return undefined;
    if (!argument) return { value: UNDEFINED };
    const seen = analysis.observationsOf(argument, 'value', true);
    const type = analysis.program.typeAt(unwrapCasts(argument));
    const types = objectsIn(type).length > 0 ? [type] : undefined;
    return seen?.length ? { value: joinAll(seen.map(valueSeen)), types } : undefined;
  });
}
