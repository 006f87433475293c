// Reads operands as the values of one concrete run, and compares them.
import type { Node } from '../../compiler/node.js';
import { isConstant } from '../../compiler/syntax.js';
import type { Type } from '../../compiler/types.js';
import type { Limit } from '../../flow/bounds/limits.js';
import type { Operand } from '../../flow/bounds/operands.js';
import { limitedBy } from '../../flow/bounds/relation.js';
import { isAmong, isNumeric } from '../counterexamples/inputs/domains.js';
import { getProperty } from '../counterexamples/interpreter/properties.js';
import type { Run, Scope } from '../counterexamples/interpreter/run.js';
import { giveUp, isInstance, Settled } from '../counterexamples/interpreter/values.js';

/** What a run has at one moment. Whatever is missing ends it without a verdict. */
export interface Moment {
  readonly run: Run;
  readonly scope: Scope;
  /** The value of an operand that only the asker knows: a past value, an argument, an object. */
  known(operand: Operand): { readonly value: unknown } | undefined;
  self?(type: Type | undefined): unknown;
}

function variableIn({ run, scope }: Moment, declaration: Node): unknown {
  const isOurs = run.analysis.program.provenanceOf(declaration.fileName) === 'project';
  return isOurs ? run.evaluate(declaration.get('name'), scope) : giveUp();
}

export function valueOf(moment: Moment, operand: Operand): unknown {
  const known = moment.known(operand);
  if (known) return known.value;
  const { run } = moment;
  switch (operand.kind) {
    case 'variable':
    case 'entry':
      return variableIn(moment, operand.declaration);
    case 'this':
      return moment.self ? moment.self(operand.type) : giveUp();
    case 'property': {
      const object = valueOf(moment, operand.of);
      return object === undefined || object === null
        ? undefined
        : getProperty(run, object, operand.key);
    }
    case 'default': {
      const given = valueOf(moment, operand.of);
      if (given !== undefined) return given;
      return isConstant(operand.initializer)
        ? run.evaluate(operand.initializer, run.module)
        : giveUp();
    }
    case 'awaited': {
      const promise = valueOf(moment, operand.of);
      return isInstance(promise, Settled) ? promise.outcome.value : promise;
    }
    case 'constant':
      return operand.value;
    case 'sum': {
      const [a, b] = operand.operands.map((each) => valueOf(moment, each)) as [number, number];
      if (!isNumeric(a) || typeof a !== typeof b) giveUp();
      return operand.operator === '+' ? a + b : a - b;
    }
    default:
      return giveUp();
  }
}

export const isLimited = (limit: Limit, subject: unknown): subject is number | bigint =>
  isNumeric(subject) && isAmong(subject, limitedBy(limit));

export function compares(subject: number | bigint, { order }: Limit, bound: unknown): boolean {
  if (!isNumeric(bound)) giveUp();
  const [low, high] = order[0] === '<' ? [subject, bound] : [bound, subject];
  return order.length === 1 ? low < high : low <= high;
}

/** Ends a run whose inputs do not keep to a limit, since no caller can give those. */
export function requireKept(moment: Moment, limit: Limit, subject: Operand, bound: Operand): void {
  const value = valueOf(moment, subject);
  if (isLimited(limit, value) && !compares(value, limit, valueOf(moment, bound))) giveUp();
}
