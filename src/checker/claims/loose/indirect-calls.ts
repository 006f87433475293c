// `fade.call(null, 5)` takes the types of its parameters from the arguments, and not from `fade`.
import type { Node } from '../../compiler/node.js';
import { isAccess, unwrap, writtenKeyOf } from '../../compiler/syntax.js';
import type { Signature } from '../../compiler/types.js';
import type { Analysis } from '../../flow/analysis.js';
import type { Claim, Obligation, Target } from '../claim.js';
import { claimOf } from '../prove.js';
import { obligationsOfType } from '../types/compare.js';
import { mayHoldRange } from '../types/may-hold.js';
import { into, parameterAt } from '../types/parts.js';
import { isOfLoose, obligationsInSight } from './in-sight.js';

/** Where a call of one of the language's functions has the parts of the call that it makes. */
interface IndirectCall {
  readonly callee: Node;
  readonly receiver?: Node | undefined;
  /** The arguments one by one, or a list of them. */
  readonly given: readonly Node[] | Node | undefined;
}

function indirectCallOf({ program, whole }: Analysis, call: Node): IndirectCall | undefined {
  const method = unwrap(call.get('expression'));
  const name = isAccess(method) ? writtenKeyOf(method) : undefined;
  const [first, ...rest] = call.list('arguments');
  if (!first || !['call', 'apply', 'bind', 'construct'].includes(name!)) return undefined;
  const global = whole.globalOf(method);
  if (global === 'Reflect.apply') return { callee: first, receiver: rest[0], given: rest[1] };
  if (global === 'Reflect.construct') return { callee: first, given: rest[0] };
  return program.signatureOf(call)?.declaration?.provenance === 'language'
    ? {
        callee: method.get('expression'),
        receiver: first,
        given: name === 'apply' ? rest[0] : rest,
      }
    : undefined;
}

/** What the argument at a position must show. */
function obligationsAt(
  analysis: Analysis,
  given: IndirectCall['given'],
  position: number,
  target: Target,
): Obligation[] {
  if (!given) return [];
  if ('kind' in given) {
    const list = unwrap(given);
    if (list.kind === 'ArrayLiteralExpression')
      return obligationsAt(analysis, list.children, position, target);
    const { listKind, typeArguments } = analysis.program.typeAt(list);
    const item =
      listKind === 'none' ? undefined : typeArguments[listKind === 'tuple' ? position : 0];
    return obligationsOfType(analysis, list, item ?? 'unknown', target, { path: `[${position}]` });
  }
  const spread = given.findIndex(({ kind }) => kind === 'SpreadElement');
  if (spread < 0 || position < spread)
    return given[position] ? obligationsInSight(analysis, given[position], target) : [];
  const list = given[spread]!.get('expression');
  return spread === given.length - 1
    ? obligationsAt(analysis, list, position - spread, target)
    : obligationsOfType(analysis, list, 'unknown', target, { path: '[number]' });
}

function obligationsOfSignature(
  analysis: Analysis,
  { receiver, given }: IndirectCall,
  signature: Signature,
): Obligation[] {
  const targetOf = (taken: ReturnType<typeof parameterAt>): Target[] =>
    taken && mayHoldRange(analysis.program, taken.type)
      ? [into({ type: taken.type, sources: [] }, taken)]
      : [];
  const written = !given ? [] : 'kind' in given ? unwrap(given).children : given;
  const length = Math.max(written.length, signature.parameters.length);
  return [
    ...targetOf(signature.thisParameter).flatMap((target) =>
      receiver ? obligationsInSight(analysis, receiver, target) : [],
    ),
    ...Array.from({ length }, (_, position) =>
      targetOf(parameterAt(signature, position)).flatMap((target) =>
        obligationsAt(analysis, given, position, target),
      ),
    ).flat(),
  ];
}

export function claimsOfIndirectCall(analysis: Analysis, call: Node): Claim[] {
  const indirect = indirectCallOf(analysis, call);
  if (!indirect) return [];
  const obligations = analysis.program
    .typeAt(indirect.callee)
    .members.flatMap(({ signatures, constructors }) => [...signatures, ...constructors])
    .flatMap((signature) => obligationsOfSignature(analysis, indirect, signature));
  return claimOf(analysis, 'loose', call, obligations.filter(isOfLoose));
}
