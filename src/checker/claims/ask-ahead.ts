// Asks the native compiler in a few round trips what the rules would ask in thousands. It only
// saves time: whatever it misses is asked when it is needed.
import type { Node } from '../compiler/node.js';
import type { Program } from '../compiler/program.js';
import { localVariable } from '../compiler/scopes.js';
import {
  isAccess,
  isCall,
  isLambda,
  isObjectOrArray,
  isSpread,
  resultsOf,
  unwrap,
} from '../compiler/syntax.js';
import { alternativesOf, branchesOf } from './branches.js';
import { mayMatter } from './meetings.js';
import { mutatorOf } from './stores.js';
import type { Survey } from './survey.js';

/** The nodes whose types tell what a write goes into. */
function aroundTarget(write: Node): Node[] {
  const target = write.children[0]!;
  if (isAccess(target)) return target.children.filter((each) => each !== target.find('name'));
  const variable = target.kind === 'Identifier' ? localVariable(target) : undefined;
  return variable ? [variable.name] : [];
}

export function askAhead(
  program: Program,
  { values, casts, calls, writes, literals }: Survey,
): void {
  if (!program.hasRoundTrips) return;
  const spreading = literals.filter(({ children }) => children.some(isSpread));
  program.prefetch('expectedAt', () => [
    ...values,
    ...values.flatMap(branchesOf).filter(isObjectOrArray),
    ...values.filter(isLambda).flatMap(resultsOf),
  ]);
  program.prefetch('signatureAt', () => calls);
  const meeting = values.filter((value) => {
    const expected = alternativesOf(program, value).length > 0 && program.expectedType(value);
    return expected && mayMatter(expected);
  });
  program.prefetch('typeAt', () => [
    ...meeting.flatMap((value) => alternativesOf(program, value)).filter((node) => !isLambda(node)),
    ...meeting
      .filter((value) => isCall(value.parent!) && program.expectedType(value)!.kind === 'any')
      .map(({ parent }) => parent!.get('expression')),
    ...casts.flatMap((cast) => [cast.get('type'), cast.get('expression')]),
    ...writes.flatMap(aroundTarget),
    ...calls.filter(mutatorOf).map((call) => unwrap(call.get('expression')).get('expression')),
    ...spreading,
    ...[...values, ...spreading.flatMap(({ children }) => children)]
      .filter(isSpread)
      .map((spread) => spread.get('expression')),
  ]);
}
