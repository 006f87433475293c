// The search tries only objects that keep to their invariants.
import type { Node } from '../../compiler/node.js';
import type { Type } from '../../compiler/types.js';
import { contractsOf } from '../../flow/bounds/contracts.js';
import { boundKeysOf } from '../../flow/bounds/limits.js';
import { ofObject, operandOf, type Operand } from '../../flow/bounds/operands.js';
import type { Run } from '../counterexamples/interpreter/run.js';
import { requireKept } from './values.js';

/** Once a property of an input has got its value, the others of the same invariant get theirs. */
export function requireInvariants(run: Run, type: Type, key: string, object: object): void {
  const { program, whole } = run.analysis;
  for (const invariant of contractsOf(whole)?.invariantsOf(type) ?? []) {
    if (invariant.key !== key && !boundKeysOf(invariant).includes(key)) continue;
    const given: Operand = { kind: 'unknown' };
    requireKept(
      { run, scope: run.module, known: (each) => (each === given ? { value: object } : undefined) },
      invariant,
      { kind: 'property', of: given, key: invariant.key },
      operandOf(program, invariant.bound, ofObject(given)),
    );
  }
}

/** A variable with a named bound is not made up, since its type does not say which values it can have. */
export const isBoundedVariable = ({ analysis }: Run, declaration: Node): boolean =>
  declaration.kind === 'VariableDeclaration' &&
  !!contractsOf(analysis.whole)?.ofLocal(declaration)[0];
