// Inside a generic function, `(a + b) as T` says nothing of a range. It does at a call that makes
// `T` one.
import { memoize } from '../compiler/memo.js';
import type { Node } from '../compiler/node.js';
import type { Program } from '../compiler/program.js';
import {
  isCall,
  isCast,
  isClass,
  isConstAssertion,
  isIncrement,
  isLambda,
  parametersOf,
  resultsOf,
  unitOf,
  walk,
  walkCode,
} from '../compiler/syntax.js';
import { isConcrete, valuesOf } from '../compiler/type-values.js';
import type { Type } from '../compiler/types.js';
import type { Analysis, Argument } from '../flow/analysis.js';
import { isPromise, itemTypesOf } from '../library/types.js';
import { argumentsSeen } from './arguments.js';
import type { Claim, Obligation, Target } from './claim.js';
import { obligationsOf, underneath } from './obligations.js';
import { claimOf } from './prove.js';
import { obligationsOfType } from './types/compare.js';
import { mayHoldRange } from './types/may-hold.js';
import { isLimited, nodesOf } from './types/parts.js';

/** A value that generic code passes off as one of its type parameters. */
interface Assertion {
  readonly parameter: Type;
  readonly node: Node;
  readonly subject: 'value' | 'stored' | 'items';
}

/** A generic function or class of the project, and what its type parameters stand for at one call. */
interface Instance {
  readonly owner: Node;
  given(): readonly Type[];
}

function instanceAt(program: Program, call: Node): Instance | undefined {
  const signature = program.signatureOf(call);
  const declaration = signature?.declaration;
  if (call.kind === 'NewExpression') {
    if (declaration?.provenance === 'language') return undefined;
    const type = program.typeAt(call);
    const { nominal } = type;
    const owner = nominal?.isFrom('project')
      ? nodesOf(nominal.declarations).find(isClass)
      : undefined;
    return owner?.list('typeParameters').length
      ? { owner, given: () => type.typeArguments }
      : undefined;
  }
  const owner = declaration?.provenance === 'project' ? declaration.node : undefined;
  return owner?.find('body') && owner.list('typeParameters').length > 0
    ? { owner, given: () => signature!.typeArguments }
    : undefined;
}

const typeParametersOf = (program: Program, owner: Node): Type[] =>
  owner.list('typeParameters').map(program.typeAt);

function findAssertions(program: Program, owner: Node): Assertion[] {
  const parameters = typeParametersOf(program, owner).filter((each) => !isLimited(each));
  const found: Assertion[] = [];
  const add = (type: Type, node: Node, subject: Assertion['subject']): void => {
    const parameter = type.members.find((member) => parameters.includes(member));
    const own = subject === 'items' ? itemTypesOf(program.typeAt(node))?.[0] : program.typeAt(node);
    const isTrue =
      subject !== 'stored' &&
      own?.members.every(
        ({ parts, kind }) => kind === 'undefined' || kind === 'null' || parts.includes(parameter!),
      );
    if (parameter && !isTrue) found.push({ parameter, node, subject });
    else if (!parameter && subject === 'value' && type.listKind === 'array')
      add(type.typeArguments[0]!, node, 'items');
  };
  walkCode(owner, (node) => {
    if (isCast(node) && !isConstAssertion(node))
      add(program.typeAt(node.get('type')), underneath(node.get('expression')), 'value');
    else if (isIncrement(node)) add(program.typeAt(node.get('operand')), node, 'stored');
    const annotation = node.find('body') && node.find('type');
    for (const each of annotation ? resultsOf(node) : []) {
      const promised = program.typeAt(annotation!);
      const result = isPromise(promised) ? (promised.typeArguments[0] ?? promised) : promised;
      if (program.typeAt(each).kind === 'any') add(result, underneath(each), 'value');
    }
  });
  return found;
}

const assertionsIn = memoize((program: Program) =>
  memoize((owner: Node) => findAssertions(program, owner)),
);

const callsIn = memoize((owner: Node) => {
  const calls: Node[] = [];
  walkCode(owner, (node) => void (isCall(node) && calls.push(node)));
  return calls;
});

/** Whether generic code passes a value off itself, or calls generic code that may. */
const mayAssert = (program: Program, owner: Node): boolean =>
  assertionsIn(program)(owner).length > 0 ||
  callsIn(owner).some((call) => instanceAt(program, call));

/** Whether a value of the type parameter comes in through a parameter, so that the result may be a copy. */
function comesIn(program: Program, owner: Node, parameter: Type): boolean {
  let found = isClass(owner);
  for (const annotation of owner.list('parameters').flatMap((each) => each.find('type') ?? []))
    walk(
      annotation,
      (node) =>
        void (found ||= node.kind === 'TypeReference' && program.typeAt(node) === parameter),
    );
  return found;
}

function obligationsOfAssertion(
  analysis: Analysis,
  { node, subject }: Assertion,
  target: Target,
): Obligation[] {
  if (subject === 'stored') return [{ ...target, node, subject }];
  if (subject === 'value') return obligationsOf(analysis, node, target);
  const mapper = isCall(node)
    ? node.list('arguments')[analysis.whole.builtInOf(node)?.mapper ?? -1]
    : undefined;
  const items =
    mapper && isLambda(mapper)
      ? resultsOf(mapper)
      : node.kind === 'ArrayLiteralExpression'
        ? node.children
        : undefined;
  if (items) return items.flatMap((item) => obligationsOf(analysis, item, target));
  const types = itemTypesOf(analysis.program.typeAt(node)) ?? ['unknown' as const];
  return types.flatMap((type) =>
    obligationsOfType(analysis, node, type, target, { path: '[number]' }),
  );
}

/** What a generic function must show, with these targets in place of its type parameters. */
function obligationsOfInstance(
  analysis: Analysis,
  owner: Node,
  targets: ReadonlyMap<Type, Target>,
  call: Node | undefined,
  callers: readonly Node[] = [],
): Obligation[] {
  const { program } = analysis;
  if (targets.size === 0 || callers.includes(owner)) return [];
  const byType = (unit: Node): (Argument | undefined)[] =>
    parametersOf(unit).map((each) => {
      const target = targets.get(program.typeAt(each.get('name')));
      return target && { value: valuesOf(target.type) };
    });
  const own = assertionsIn(program)(owner).flatMap((assertion) => {
    const target = targets.get(assertion.parameter);
    if (!target || (!isLimited(target.type) && comesIn(program, owner, assertion.parameter)))
      return [];
    const isRecursive = callsIn(owner).some((each) => instanceAt(program, each)?.owner === owner);
    return obligationsOfAssertion(analysis, assertion, target).map((each) => {
      const unit = unitOf(each.node);
      const isCalled = call && unit === owner && !isRecursive;
      const isMember = unit === owner || unit.parent === owner;
      return isMember
        ? { ...each, given: () => (isCalled ? argumentsSeen(analysis, call, owner) : byType(unit)) }
        : each;
    });
  });
  const passedOn = callsIn(owner).flatMap((each) => {
    const inner = instanceAt(program, each);
    if (!inner) return [];
    const pairs = typeParametersOf(program, inner.owner).flatMap((parameter, index) => {
      const given = inner.given()[index];
      const target = given && targets.get(given);
      return target ? [[parameter, target] as const] : [];
    });
    return obligationsOfInstance(analysis, inner.owner, new Map(pairs), undefined, [
      ...callers,
      owner,
    ]);
  });
  return [...own, ...passedOn];
}

/** The claim that a generic function or class gives what its type arguments promise at this call. */
export function claimsOfInstance(analysis: Analysis, call: Node): Claim[] {
  const { program } = analysis;
  const instance = instanceAt(program, call);
  if (!instance || !mayAssert(program, instance.owner)) return [];
  const pairs = typeParametersOf(program, instance.owner).flatMap((parameter, index) => {
    const type = instance.given()[index];
    return type && isConcrete(type) && mayHoldRange(program, type)
      ? [[parameter, { type, sources: [call, call.parent!] }] as const]
      : [];
  });
  return claimOf(
    analysis,
    'generic',
    call,
    obligationsOfInstance(
      analysis,
      instance.owner,
      new Map(pairs),
      isClass(instance.owner) ? undefined : call,
    ),
  );
}

/** The same for a generic function that is passed where one with a range as its result is expected. */
export function claimsOfGenericValue(analysis: Analysis, node: Node, target: Target): Claim[] {
  const { program } = analysis;
  if (
    target.type.kind !== 'object' ||
    target.type.nominal ||
    isLambda(node) ||
    !mayHoldRange(program, target.type)
  )
    return [];
  const result = target.type.signatures[0]?.result;
  const [signature] = result && isLimited(result) ? program.typeAt(node).signatures : [];
  const declaration = signature?.isGeneric ? signature.declaration : undefined;
  if (declaration?.provenance !== 'project') return [];
  const targets = new Map([[signature!.result, { type: result!, sources: target.sources }]]);
  return claimOf(
    analysis,
    'generic',
    node,
    obligationsOfInstance(analysis, declaration.node, targets, undefined),
  );
}
