// Whether one signature may stand in for another, and one object type for another. The analysis
// decides it, on values of which only the types and the other side's limits are known.
import type { Node } from '../../compiler/node.js';
import { valuesOf } from '../../compiler/type-values.js';
import type { Signature, Type } from '../../compiler/types.js';
import { restrict } from '../../flow/assume.js';
import { outside } from '../../flow/bounds/calls.js';
import { isLocal, NO_CONTRACT } from '../../flow/bounds/contracts.js';
import { resultNameOf, rewritten, type Invariant, type Limit } from '../../flow/bounds/limits.js';
import {
  along,
  argumentAt,
  ofObject,
  operandOf,
  UNKNOWN,
  type Invocation,
  type Operand,
  type Surroundings,
} from '../../flow/bounds/operands.js';
import { assumeLimit } from '../../flow/bounds/memory.js';
import { Reader } from '../../flow/bounds/reader.js';
import { keeps, limitedBy } from '../../flow/bounds/relation.js';
import { evaluate } from '../../flow/expressions.js';
import { Machine } from '../../flow/machine.js';
import { knowing } from '../../flow/state.js';
import { execute } from '../../flow/statements.js';
import { leaf } from '../../flow/terms.js';
import { ANYTHING } from '../../values/value.js';
import { parameterAt } from '../types/parts.js';
import type { Context, Gap } from './claim.js';

/** One value of a type, the same each time that it is read. */
export const someValue = (type: Type | undefined): Operand => ({
  kind: 'term',
  term: leaf(type ? valuesOf(type) : ANYTHING),
  type,
});

interface Fact {
  readonly limit: Limit;
  readonly subject: Operand;
  readonly at: Surroundings;
}

/** Whether a fact follows from those of one time, and those of a time after other code has run. */
function follows(
  { analysis }: Context,
  { limit, subject, at }: Fact,
  before: readonly Fact[],
  after?: readonly Fact[],
): boolean {
  const machine = new Machine(analysis, { evaluate, execute }, limit.trail[0]!);
  const reader = new Reader(machine, () => undefined, limit);
  const assume = (facts: readonly Fact[]): void => {
    const term = reader.termOf(subject);
    machine.state = knowing(
      machine.state,
      restrict(machine.state.knowledge, term, limitedBy(limit)),
    );
    for (const each of facts) assumeLimit(machine, each.limit, each.subject, each.at);
  };
  assume(before);
  if (after) {
    machine.havoc(limit.trail[0]!);
    assume(after);
  }
  const bound = reader.termOf(operandOf(analysis.program, limit.bound, at));
  const term = reader.termOf(subject);
  return keeps(machine.state, limit, term, bound);
}

/** Whether every value of a type keeps to an invariant of another. */
export function hasByType(context: Context, type: Type, invariant: Invariant): boolean {
  const object = someValue(type);
  const subject: Operand = { kind: 'property', of: object, key: invariant.key };
  return follows(context, { limit: invariant, subject, at: ofObject(object) }, []);
}

export interface Handover {
  /** The object that has both, if they are methods. */
  readonly self?: Type | undefined;
  /** The expression that gives the function, if it is not part of a larger value. */
  readonly node?: Node | undefined;
}

/** The limits that a caller of `expected` would break in `own`, and those that `own` does not promise. */
export function gapsBetween(
  context: Context,
  own: Signature | undefined,
  expected: Signature | undefined,
  { self, node }: Handover,
): Omit<Gap, 'path'>[] {
  const { contracts } = context;
  const { program } = contracts;
  const positions = Math.max(own?.parameters.length ?? 0, expected?.parameters.length ?? 0);
  const given = Array.from({ length: positions }, (_, position) =>
    someValue(
      [expected, own].map((each) => each && parameterAt(each, position)?.type).find((type) => type),
    ),
  );
  const result = own?.result;
  const [value, awaited] = [someValue(result), someValue(result?.awaited)];
  const receiver = self ? someValue(self) : UNKNOWN;

  const [ours, theirs] = [own, expected].map((signature, index) => {
    const declaration = signature && contracts.declarationOf(signature);
    const isOwn = index === 0;
    const isHere =
      !!node && !!declaration && (node === declaration || contracts.isDirect(node, declaration));
    const invocation: Invocation = { receiver, given, others: () => UNKNOWN, isDirect: true };
    const factOf = (limit: Limit, subject: Operand): Fact => {
      const bound = rewritten(limit.bound, (reference) => {
        if (!isLocal(reference)) return reference;
        return isOwn && isHere
          ? reference
          : !isOwn && node
            ? contracts.seenFrom(node, declaration!, reference)
            : undefined;
      });
      return bound
        ? { limit: { ...limit, bound }, subject, at: outside(program, declaration!, invocation) }
        : { limit, subject, at: () => UNKNOWN };
    };
    const { preconditions, postconditions } = declaration ? contracts.of(declaration) : NO_CONTRACT;
    return {
      required: preconditions.map((each) => ({
        ...factOf(each, argumentAt(program, declaration!, invocation, each.subject, false)),
        name: each.name,
      })),
      promised: postconditions.map((each) => ({
        ...factOf(each, along(program, each.isAwaited ? awaited : value, each.keys)),
        name: resultNameOf(each),
      })),
    };
  });
  return [
    ...ours!.required
      .filter((fact) => !follows(context, fact, theirs!.required))
      .map(({ limit, name }) => ({ reason: 'precondition' as const, limit, name })),
    ...theirs!.promised
      .filter((fact) => !follows(context, fact, theirs!.required, ours!.promised))
      .map(({ limit, name }) => ({ reason: 'postcondition' as const, limit, name })),
  ];
}
