// The search tries only arguments that meet a function's preconditions, and results that meet its
// postconditions.
import type { Node } from '../../compiler/node.js';
import { parametersOf } from '../../compiler/syntax.js';
import type { Type } from '../../compiler/types.js';
import { outside } from '../../flow/bounds/calls.js';
import { contractsOf, selfAt } from '../../flow/bounds/contracts.js';
import { referencesIn } from '../../flow/bounds/limits.js';
import { along, inside, operandOf, type Operand } from '../../flow/bounds/operands.js';
import { makeInput } from '../counterexamples/inputs/make.js';
import type { Run, Scope } from '../counterexamples/interpreter/run.js';
import { force, giveUp } from '../counterexamples/interpreter/values.js';
import { requireKept, valueOf, type Moment } from './values.js';

/** `this`, which is an input if the run has not met it yet. */
export const selfIn =
  (run: Run, scope: Scope, node: Node) =>
  (type: Type | undefined): unknown =>
    force(
      (scope.frame.self ??= {
        value: makeInput(run, { text: 'this', node, type: type ?? giveUp() }),
      }).value,
    );

export function requirePreconditions(run: Run, owner: Node, scope: Scope): void {
  const contracts = contractsOf(run.analysis.whole);
  if (!contracts) return;
  const { program } = contracts;
  const preconditions = contracts
    .of(owner)
    .preconditions.filter(({ subject }) => subject.position < parametersOf(owner).length);
  if (preconditions.length === 0) return;
  const at = inside(program, owner, selfAt(contracts, owner));
  const moment: Moment = { run, scope, known: () => undefined, self: selfIn(run, scope, owner) };
  // Inputs are shown in the order in which they are first read.
  preconditions
    .flatMap(({ subject, bound }) => [subject, ...referencesIn(bound).map(({ root }) => root)])
    .filter((root) => root.kind === 'argument')
    .sort((a, b) => a.position - b.position)
    .forEach((root) => valueOf(moment, at(root)));
  for (const limit of preconditions)
    requireKept(moment, limit, at(limit.subject), operandOf(program, limit.bound, at));
}

export function requirePostconditions(
  run: Run,
  call: Node,
  [self, ...args]: readonly unknown[],
  result: unknown,
): void {
  const contracts = contractsOf(run.analysis.whole);
  if (!contracts) return;
  const { program } = contracts;
  const values = new Map<Operand, { value: unknown }>();
  const holding = (value: unknown): Operand => {
    const operand: Operand = { kind: 'unknown' };
    values.set(operand, { value });
    return operand;
  };
  const moment: Moment = { run, scope: run.module, known: (each) => values.get(each) };
  for (const signature of contracts
    .calleesOf(call)
    .flatMap((each) => contracts.declarationOf(each) ?? [])) {
    const at = outside(program, signature, {
      receiver: holding(self),
      given: args.map(holding),
      isDirect: false,
    });
    for (const limit of contracts.of(signature).postconditions) {
      const whole: Operand = limit.isAwaited
        ? { kind: 'awaited', of: holding(result) }
        : holding(result);
      requireKept(
        moment,
        limit,
        along(program, whole, limit.keys),
        operandOf(program, limit.bound, at),
      );
    }
  }
}
