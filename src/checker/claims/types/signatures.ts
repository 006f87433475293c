// The pairs between two functions: results forwards, and parameters in reverse.
import { isEnforcedOn, isLoose } from '../../compiler/type-values.js';
import type { Signature } from '../../compiler/types.js';
import type { Step, Visit } from './pair.js';
import { isLimited, parameterAt } from './parts.js';

function pairsOfParameter(
  visit: Visit,
  own: Signature,
  expected: Signature,
  position: number,
): Step[] {
  const [taken, given] = [parameterAt(own, position), parameterAt(expected, position)];
  if (!taken || !given || taken.type === given.type) return [];
  if (!visit.mayHoldRange(taken.type) && !visit.mayHoldRange(given.type)) return [];
  // `Stack<Percent>` as a `Stack<number>` is a wider alias, which does harm only if it is written.
  const isAlias =
    visit.parent.isOfOneDeclaration &&
    visit.parent.isEnforced &&
    own.declaration?.node.is('MethodDeclaration', 'MethodSignature') &&
    (given.type.kind === 'any' || !isEnforcedOn(given.type, taken.type));
  if (isAlias) return ['widened'];
  const { name } = own.parameters[position] ?? own.parameters.at(-1)!;
  // The type parameters of a generic signature cannot be compared, and the compiler has matched them.
  const isEnforced = expected.isGeneric && !isLimited(taken.type);
  return [
    visit.pair(given.type, { ...taken, type: taken.type.constraint }, `'s parameter ${name}`, {
      isEnforced,
      isReversed: true,
    }),
  ];
}

function pairsOfSignature(visit: Visit, own: Signature, expected: Signature): Step[] {
  const wanted = { type: expected.result, declarations: [expected.declaration ?? []].flat() };
  // `<T>(value: T) => T` gives back what it is given.
  const passedThrough = own.parameters.flatMap(({ type }, position) =>
    own.isGeneric && type.isParameter && type === own.result
      ? (parameterAt(expected, position)?.type ?? [])
      : [],
  );
  const results = (
    passedThrough.length > 0 && isLoose(wanted.type) ? passedThrough : [own.result]
  ).map((result) => visit.pair(result, wanted, '()'));
  // The methods of the language take a range only as a type argument, and ours test what they take.
  const provenance = own.declaration?.provenance;
  if (provenance === 'ts-subrange') return results;
  // A function that the language hands out, as it does a promise's `resolve`, is no method.
  const isHandedOut = (): boolean =>
    own.parameters.some(({ type }) => visit.mayHoldRange(type)) &&
    own.declaration!.node.kind === 'FunctionType';
  if (provenance === 'language' && !isHandedOut()) return [...results, 'widened'];
  const count = Math.max(own.parameters.length, own.hasRest ? expected.parameters.length : 0);
  return [
    ...results,
    ...Array.from({ length: count }, (_, position) =>
      pairsOfParameter(visit, own, expected, position),
    ).flat(),
  ];
}

const fits = (own: Signature, expected: Signature): boolean =>
  !own.isGeneric &&
  own.declaration?.provenance !== 'language' &&
  own.parameters.every(({ type }, position) =>
    parameterAt(expected, position)?.type.isAssignableTo(type),
  ) &&
  (expected.result.kind === 'undefined' || own.result.isAssignableTo(expected.result));

export function pairsOfSignatures(
  visit: Visit,
  own: readonly Signature[],
  expected: readonly Signature[],
): Step[] {
  const { isEnforced } = visit.parent;
  if (own.length === 0)
    return isEnforced
      ? []
      : expected.map(({ result }) =>
          visit.pair('unknown', { type: result, declarations: [] }, '()'),
        );
  if (own.length !== expected.length && !isEnforced) return [];
  // Which of several overloads stands for a signature, the compiler does not tell: the first that fits.
  if (own.length !== expected.length && own.length > 1)
    return expected.flatMap((signature) => {
      const chosen = own.find((each) => fits(each, signature));
      return chosen ? pairsOfSignature(visit, chosen, signature) : [];
    });
  return expected.flatMap((signature, index) =>
    pairsOfSignature(visit, own[index] ?? own[0]!, signature),
  );
}
