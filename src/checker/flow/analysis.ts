// The flow analysis of one program. Each function is run when something in it is first asked about.
import { isTotal, isUnkept } from '../compiler/inferred-loose.js';
import { declaredTypesOf } from '../compiler/members.js';
import { memoize } from '../compiler/memo.js';
import type { Node } from '../compiler/node.js';
import { isRange } from '../compiler/origins.js';
import type { Program } from '../compiler/program.js';
import { isNeverWritten, type Variable } from '../compiler/scopes.js';
import { uncheckedTarget } from '../compiler/syntax.js';
import { isLoose, limitsNumbers, valuesOf } from '../compiler/type-values.js';
import type { Type } from '../compiler/types.js';
import {
  ANY_BIGINT,
  ANY_NUMBER,
  ANYTHING,
  hasNumbers,
  hasNumerics,
  isWithin,
  join,
  joinAll,
  meet,
  NULLISH,
  OBJECT,
  withFlags,
  type Value,
} from '../values/value.js';
import { promisesOf } from './bounds/promises.js';
import { findInvariant } from './induction.js';
import type { ClosedPlace, Observation, Promises, World } from './machine.js';
import { isDeclaredRange, updatesBehind } from './program/updated-literals.js';
import { WholeProgram } from './program/whole-program.js';
import { leaf } from './terms.js';
import { Tracer, valueSeen } from './tracer.js';

export { valueSeen };

/** What is known of an argument. An object may have narrower `types` than its parameter. */
export interface Argument {
  readonly value: Value;
  readonly types?: readonly Type[] | undefined;
}

const unlimited = (values: Value): Value =>
  join(values, hasNumbers(values) ? ANY_NUMBER : ANY_BIGINT);

export class Analysis implements World {
  readonly program: Program;
  readonly whole: WholeProgram;
  readonly promises: Promises | undefined;
  readonly #tracer = new Tracer(this);
  /** The updates that this analysis was made to judge, if it was. See `#leaveTheirType`. */
  readonly #onTrial: readonly Node[] | undefined;

  constructor(program: Program, whole = new WholeProgram(program), onTrial?: readonly Node[]) {
    this.program = program;
    this.whole = whole;
    this.promises = promisesOf(whole);
    this.#onTrial = onTrial;
  }

  /**
   * Whether an update may have taken a value out of a literal type that is no range. The type may
   * since have been absorbed by a range, as in `flag ? hp : percent`.
   */
  hasLeftType(type: Type, source: Node): boolean {
    return (
      limitsNumbers(type) &&
      !isDeclaredRange(this.program, type, source) &&
      this.#isUpdatedBehind(source)
    );
  }

  readonly #isUpdatedBehind = memoize((source: Node) =>
    updatesBehind(this.whole, source).some(this.#leaveTheirType),
  );

  /** An induction: an analysis of its own assumes that the place is in its type, and trusts no other. */
  readonly #leaveTheirType = memoize((updates: readonly Node[]): boolean => {
    if (updates.some(({ kind }) => kind === 'CallExpression')) return true;
    const open = updates.flatMap((update) => {
      const target = uncheckedTarget(update)!;
      const types = declaredTypesOf(this.program, target);
      const isOpen = types.some((type) => limitsNumbers(type) && !this.isRange(type, [target]));
      return isOpen ? [{ update, allowed: withFlags(joinAll(types.map(valuesOf)), NULLISH) }] : [];
    });
    if (this.#onTrial) return open.length > 0 && updates !== this.#onTrial;
    const trial = new Analysis(this.program, this.whole, updates);
    return open.some(
      ({ update, allowed }) =>
        !trial
          .observationsOf(update, 'stored', true)
          ?.every((each) => isWithin(valueSeen(each), allowed)),
    );
  });

  valuesOfType(type: Type, source: Node): Value {
    const values = valuesOf(type);
    const isUntrue =
      (isLoose(type) && isTotal(this.program, source)) || this.hasLeftType(type, source);
    return isUntrue ? unlimited(values) : values;
  }

  isRange(type: Type, sources: readonly Node[]): boolean {
    return isRange(this.program, type, sources);
  }

  valuesOfVariable(variable: Variable): Value {
    const { declaration, name } = variable;
    if (
      !declaration.is(
        'VariableDeclaration',
        'BindingElement',
        'Parameter',
        'EnumMember',
        'ImportEqualsDeclaration',
      )
    )
      return OBJECT;
    const type = this.program.typeAt(name);
    const written = type.kind === 'never' ? ANYTHING : this.valuesOfType(type, declaration);
    const declared =
      isLoose(type) && isUnkept(this.program, declaration) ? unlimited(written) : written;
    const initializer =
      declaration.kind === 'VariableDeclaration' && declaration.find('initializer');
    const value =
      initializer && isNeverWritten(variable) && hasNumerics(declared)
        ? this.valuesOfInitializer(initializer)
        : undefined;
    if (!value) return declared;
    // The type of a local copy may rest on a narrowing that does not hold.
    if (!declaration.find('type') && variable.owner.kind !== 'SourceFile') return value;
    const within = meet(value, withFlags(declared, NULLISH));
    return hasNumerics(within) ? within : declared;
  }

  valuesOfInitializer(initializer: Node): Value | undefined {
    return this.#tracer.valuesOfInitializer(initializer);
  }

  lengthsOfInitializer(initializer: Node): Value | undefined {
    return this.#tracer.lengthsOfInitializer(initializer);
  }

  valuesOfResult(owner: Node): Value | undefined {
    return this.#tracer.valuesOfResult(owner);
  }

  invariantOf(place: ClosedPlace): Value | undefined {
    return this.#onTrial ? undefined : this.#invariantOf(place);
  }

  readonly #invariantOf = memoize((place: ClosedPlace) => findInvariant(this, place));

  /**
   * Each way in which a run may get to a node: none if it is dead code, and `undefined` if its
   * function is too complex. A thorough look costs more, and mostly sees tighter ranges.
   */
  observationsOf(
    node: Node,
    role: Observation['role'],
    isThorough: boolean,
  ): readonly Observation[] | undefined {
    return this.#tracer.observationsOf(node, role, isThorough);
  }

  /** The same for one call of the node's function, of whose arguments this much is known. */
  observationsGiven(
    node: Node,
    role: Observation['role'],
    given: readonly (Argument | undefined)[],
  ): readonly Observation[] | undefined {
    const terms = given.map(
      (each) => each && Object.assign(leaf(each.value), { actualTypes: each.types }),
    );
    return this.#tracer.observationsGiven(node, role, terms);
  }
}
