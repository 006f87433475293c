// What a function must show of its own named bounds: at its returns, its defaults and the writes to
// its parameters. A variable and a cast must show theirs too.
import type { Node } from '../../compiler/node.js';
import { localVariable, writersOf } from '../../compiler/scopes.js';
import {
  isAssignment,
  isIncrement,
  isUnit,
  resultsOf,
  unwrap,
  unwrapCasts,
  walkCode,
  writerOf,
} from '../../compiler/syntax.js';
import { selfAt } from '../../flow/bounds/contracts.js';
import { resultNameOf, type Limit } from '../../flow/bounds/limits.js';
import { variableOf } from '../../flow/bounds/names.js';
import {
  along,
  bindingsOf,
  inside,
  operandOf,
  valueAt,
  type Operand,
  type Surroundings,
} from '../../flow/bounds/operands.js';
import { keptOf } from '../../flow/bounds/readings.js';
import { iteratesPurely } from '../../library/types.js';
import { underneath } from '../obligations.js';
import { claimOf, type BoundClaim, type Context, type Demand } from './claim.js';

/** The branches of a `?:`, each of which is checked where it stands. */
function branchesOf(value: Node): Node[] {
  const node = unwrap(value);
  return node.kind === 'ConditionalExpression'
    ? [node.get('whenTrue'), node.get('whenFalse')].flatMap(branchesOf)
    : [node];
}

export function claimsOfValue(
  context: Context,
  value: Node,
  limit: Limit,
  bounds: readonly Operand[],
  more: Partial<Demand> & { readonly part?: (whole: Node) => Operand } = {},
): BoundClaim[] {
  return branchesOf(value).map((node) => {
    const subject = more.part?.(node) ?? valueAt(node);
    const place = subject.kind === 'value' ? subject.node : node;
    return claimOf(context, {
      node: place,
      limit,
      subject,
      bounds,
      moment: { node, role: 'value' },
      ...more,
    });
  });
}

/** The node under which the analysis records what is written to a target. */
export function storeOf(target: Node): Node {
  const writer = writerOf(target)!;
  const isWhole =
    isIncrement(writer) ||
    (isAssignment(writer) && unwrapCasts(writer.get('left')) === target && !writerOf(writer));
  return isWhole ? writer : target;
}

export const claimOfStore = (
  context: Context,
  store: Node,
  limit: Limit,
  bounds: readonly Operand[],
  name: string,
): BoundClaim =>
  claimOf(context, {
    node: store,
    limit,
    name,
    subject: { kind: 'stored', node: store },
    bounds,
    moment: { node: store, role: 'stored' },
  });

function claimsOfWriters(
  context: Context,
  declaration: Node,
  limit: Limit,
  bound: Operand,
): BoundClaim[] {
  const variable = variableOf(declaration);
  const targets = new Set<Node>();
  for (const writer of variable ? writersOf(variable) : [])
    walkCode(writer, (node) => {
      if (node.kind === 'Identifier' && localVariable(node) === variable && writerOf(node))
        targets.add(node);
    });
  return [...targets].map((target) =>
    claimOfStore(context, storeOf(target), limit, [bound], target.text),
  );
}

/** A `finally`, a `using` and the iterator of a loop run code after a `return` has its value. */
function isFollowedByCode({ contracts: { program } }: Context, result: Node): boolean {
  const disposes = (block: Node): boolean =>
    block.children.some((each) => (each.find('declarationList') ?? each).hasFlag('Using'));
  const found = result.ancestor(
    (node) =>
      isUnit(node) ||
      disposes(node) ||
      (node.kind === 'TryStatement' && !!node.find('finallyBlock')) ||
      (node.kind === 'ForOfStatement' && !iteratesPurely(program.typeAt(node.get('expression')))),
  )!;
  return !isUnit(found);
}

export function claimsOfFunction(context: Context, owner: Node): BoundClaim[] {
  const { contracts } = context;
  const { program } = contracts;
  const { preconditions, postconditions } = contracts.of(owner);
  const invariants = owner.kind === 'GetAccessor' ? keptOf(contracts.readings.ofField(owner)) : [];
  if (preconditions.length + postconditions.length + invariants.length === 0) return [];
  const at: Surroundings = inside(program, owner, selfAt(contracts, owner));
  const boundOf = ({ bound }: Limit): Operand => operandOf(program, bound, at);
  const ofParameters = preconditions.flatMap((limit) => {
    const binding = bindingsOf(owner, limit.subject)[limit.subject.keys.length];
    const initializer = binding?.find('initializer');
    const { name } = limit;
    return [
      ...(initializer
        ? claimsOfValue(context, initializer, limit, [boundOf(limit)], { name })
        : []),
      ...(binding ? claimsOfWriters(context, binding, limit, boundOf(limit)) : []),
    ];
  });
  const ofResults = resultsOf(owner).flatMap((result) => [
    ...invariants.flatMap((limit) =>
      claimsOfValue(context, result, limit, [boundOf(limit)], { name: limit.key }),
    ),
    ...postconditions.flatMap((limit) =>
      claimsOfValue(context, result, limit, [boundOf(limit)], {
        name: resultNameOf(limit),
        isUsedLater: isFollowedByCode(context, result),
        part: (node) => {
          const isPromise =
            limit.isAwaited && program.typeAt(node).awaited !== program.typeAt(node);
          return along(
            program,
            isPromise ? { kind: 'awaited', of: valueAt(node) } : valueAt(node),
            limit.keys,
          );
        },
      }),
    ),
  ]);
  return [...ofParameters, ...ofResults];
}

/** Of a variable, a cast or a `satisfies`. */
export function claimsOfLocal(context: Context, node: Node): BoundClaim[] {
  const { contracts } = context;
  const { program } = contracts;
  return contracts.ofLocal(node).flatMap((limit) => {
    const bound = operandOf(
      program,
      limit.bound,
      inside(program, undefined, selfAt(contracts, node)),
    );
    if (node.kind !== 'VariableDeclaration')
      return claimsOfValue(context, underneath(node.get('expression')), limit, [bound]);
    const [initializer, name] = [node.find('initializer'), node.get('name').text];
    return [
      ...(initializer ? claimsOfValue(context, initializer, limit, [bound], { name }) : []),
      ...claimsOfWriters(context, node, limit, bound),
    ];
  });
}
