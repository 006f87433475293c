// The overload that a refused call is meant for. The compiler picks none, and takes each argument to
// be meant for the parameters of all of them.
import type { Obligation, Target } from '../../claims/claim.js';
import { obligationsOf } from '../../claims/obligations.js';
import { disprove } from '../../claims/prove.js';
import { nodesOf } from '../../claims/types/parts.js';
import { presentMembers } from '../../compiler/members.js';
import { memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import { isLambda, isProperty, unwrap, valueOfProperty } from '../../compiler/syntax.js';
import type { Signature, Type } from '../../compiler/types.js';
import type { Analysis } from '../../flow/analysis.js';
import { isRefusedForRange } from './refused.js';

/** What an overload asks of each argument, if it takes that many. */
function targetsOf(signature: Signature, given: readonly Node[]): Target[] | undefined {
  const { parameters, hasRest } = signature;
  const fixed = hasRest ? parameters.slice(0, -1) : parameters;
  const isSatisfied = fixed
    .slice(given.length)
    .every(({ declarations }) =>
      declarations.some(({ node }) => node.find('initializer') ?? isMarkedOptional(node)),
    );
  if (!isSatisfied || (!hasRest && given.length > fixed.length)) return undefined;
  return given.map((_, index) => {
    const { type, declarations } = fixed[index] ?? parameters.at(-1)!;
    const item = type.listKind === 'tuple' ? index - fixed.length : 0;
    return {
      type: index < fixed.length ? type : (type.typeArguments[item] ?? type),
      sources: nodesOf(declarations),
    };
  });
}

const isMarkedOptional = ({ children }: Node): boolean =>
  children.some(({ kind }) => kind === 'QuestionToken');

/** Whether the compiler would take a value, were it not for the numbers that are `refused`. */
function isOtherwiseTaken(
  analysis: Analysis,
  value: Node,
  type: Type,
  refused: readonly Obligation[],
): boolean {
  const node = unwrap(value);
  if (analysis.program.typeAt(value).isAssignableTo(type.constraint)) return true;
  if (type.constraint.kind === 'generic') return true;
  // The types of a function's parameters come from the overload that is picked.
  if (isLambda(node)) return presentMembers(type).some(({ signatures }) => signatures.length > 0);
  if (node.kind !== 'ObjectLiteralExpression')
    return refused.some((each) => node.contains(each.node));
  return presentMembers(type).some((object) =>
    node.children.filter(isProperty).every((property) => {
      const wanted = object.property(property.get('name').text)?.type ?? object.indexes[0]?.type;
      return wanted && isOtherwiseTaken(analysis, valueOfProperty(property), wanted, refused);
    }),
  );
}

function chooseOverload(analysis: Analysis, call: Node): ReadonlyMap<Node, Target> | undefined {
  const given = call.list('arguments');
  const signatures = presentMembers(analysis.program.typeAt(call.get('expression'))).flatMap(
    (type) => (call.kind === 'NewExpression' ? type.constructors : type.signatures),
  );
  if (signatures.length < 2 || given.some(({ kind }) => kind === 'SpreadElement')) return undefined;
  const candidates = signatures.flatMap((signature) => {
    const targets = targetsOf(signature, given);
    if (!targets) return [];
    const refused = given
      .flatMap((argument, index) => obligationsOf(analysis, argument, targets[index]!))
      .filter((each) => isRefusedForRange(analysis, each));
    const isCandidate =
      refused.length > 0 &&
      given.every((each, index) => isOtherwiseTaken(analysis, each, targets[index]!.type, refused));
    return isCandidate ? [{ targets, refused }] : [];
  });
  const chosen =
    candidates.find(({ refused }) => refused.every((each) => !disprove(analysis, each))) ??
    candidates[0];
  return chosen && new Map(given.map((argument, index) => [argument, chosen.targets[index]!]));
}

/**
 * What is asked of each argument by an overload that only ranges keep from matching: the first that
 * the values fit, or else the first.
 */
export const overloadMeant: (
  analysis: Analysis,
) => (call: Node) => ReadonlyMap<Node, Target> | undefined = memoize((analysis: Analysis) =>
  memoize((call: Node) => chooseOverload(analysis, call)),
);
