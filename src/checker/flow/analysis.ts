// The flow analysis of one program. Each function is run when something in it is first asked about.
import { declaredTypesOf } from '../compiler/members.js';
import { append, memoize } from '../compiler/memo.js';
import type { Node } from '../compiler/node.js';
import { isRange } from '../compiler/origins.js';
import type { Program } from '../compiler/program.js';
import { isNeverWritten, type Variable } from '../compiler/scopes.js';
import { isFunction, isLambda, uncheckedTarget, unitOf } from '../compiler/syntax.js';
import { isBranded, limitsNumbers, valuesOf } from '../compiler/type-values.js';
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
import { callbackArguments } from './callbacks.js';
import { evaluate } from './expressions.js';
import { runFunction } from './functions.js';
import { lookAhead } from './look-ahead.js';
import { Machine, TooComplex, type Capture, type Observation, type World } from './machine.js';
import { valueIn } from './knowledge.js';
import { updatesBehind } from './program/updated-literals.js';
import { WholeProgram } from './program/whole-program.js';
import { execute } from './statements.js';
import { START } from './state.js';
import { leaf, type Term } from './terms.js';

const RULES = { evaluate, execute };

/** What one run of a function saw. */
interface Trace {
  readonly observations: ReadonlyMap<Node, readonly Observation[]>;
  readonly capture: Capture | undefined;
  readonly hasLoop: boolean;
}

/** What is known of an argument. An object may have narrower `types` than its parameter. */
export interface Argument {
  readonly value: Value;
  readonly types?: readonly Type[] | undefined;
}

type Traces = Record<'quick' | 'thorough', (unit: Node) => Trace | undefined>;

/** The traces of this many files are kept. Keeping them all would only burden the collector. */
const FILES_KEPT = 8;

export const valueSeen = ({ state, term }: Observation): Value => valueIn(state.knowledge, term);

/** Gives `undefined` if the work runs out of steps or of stack. */
function withinLimits<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    const isOutOfStack = error instanceof RangeError && /call stack/.test(error.message);
    if (error instanceof TooComplex || isOutOfStack) return undefined;
    throw error;
  }
}

export class Analysis implements World {
  readonly program: Program;
  readonly whole: WholeProgram;
  readonly #initializers = new Map<Node, Value | undefined>();
  readonly #traces = new Map<Node, Traces>();
  /** The updates that this analysis was made to judge, if it was. See `#leaveTheirType`. */
  readonly #onTrial: readonly Node[] | undefined;

  constructor(program: Program, whole = new WholeProgram(program), onTrial?: readonly Node[]) {
    this.program = program;
    this.whole = whole;
    this.#onTrial = onTrial;
  }

  /** Whether an update may have taken a value out of its literal type, which is no range. */
  hasLeftType(type: Type, source: Node): boolean {
    return (
      limitsNumbers(type) &&
      !isBranded(type) &&
      this.#isUpdatedBehind(source) &&
      !this.isRange(type, [source])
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
    return this.hasLeftType(type, source)
      ? join(values, hasNumbers(values) ? ANY_NUMBER : ANY_BIGINT)
      : values;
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
    const declared = type.kind === 'never' ? ANYTHING : this.valuesOfType(type, declaration);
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
    if (!this.#initializers.has(initializer)) {
      // A constant that is defined by way of itself finds nothing here.
      this.#initializers.set(initializer, undefined);
      const machine = new Machine(this, RULES, unitOf(initializer));
      const term = withinLimits(() => machine.evaluate(initializer));
      this.#initializers.set(
        initializer,
        term && machine.state.isReachable ? machine.valueOf(term) : undefined,
      );
    }
    return this.#initializers.get(initializer);
  }

  /**
   * Each way in which a run may get to a node: none if it is dead code, and `undefined` if its
   * function is too complex. A thorough look costs more, and mostly sees tighter ranges.
   */
  observationsOf(
    node: Node,
    role: Observation['role'],
    isThorough: boolean,
  ): readonly Observation[] | undefined {
    const unit = role === 'exit' ? node : unitOf(node);
    const trace = this.#traceOf(unit, isThorough);
    return trace && observedIn(trace, node, role);
  }

  #traceOf(unit: Node, isThorough: boolean): Trace | undefined {
    const quick: Traces['quick'] = memoize((each: Node) => this.#trace(each, false));
    const traces = this.#traces.get(unit.file) ?? {
      quick,
      thorough: memoize(
        (each: Node) => (quick(each)?.hasLoop && this.#trace(each, true)) || quick(each),
      ),
    };
    // A Map keeps the order of insertion, so its first key is the file that was used longest ago.
    this.#traces.delete(unit.file);
    this.#traces.set(unit.file, traces);
    if (this.#traces.size > FILES_KEPT) this.#traces.delete(this.#traces.keys().next().value!);
    return traces[isThorough ? 'thorough' : 'quick'](unit);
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
    const trace = this.#trace(unitOf(node), true, terms);
    return trace && observedIn(trace, node, role);
  }

  #trace(
    unit: Node,
    isThorough: boolean,
    parameters?: readonly (Term | undefined)[],
  ): Trace | undefined {
    return withinLimits(() => {
      lookAhead(this.program, unit);
      const machine = new Machine(this, RULES, unit);
      machine.isThorough = isThorough;
      const outer = this.#enclose(machine, unit);
      if (isFunction(unit) && unit.find('body')) {
        const termOf = (node: Node): Observation['term'] | undefined =>
          outer && onlyObservation(outer, node)?.term;
        const given =
          parameters ?? (isLambda(unit) ? callbackArguments(machine, unit, termOf) : []);
        for (const exit of runFunction(machine, unit, (index) => given[index])) {
          machine.observations.push({ ...exit, node: unit, role: 'exit' });
        }
      } else if (unit.kind === 'SourceFile') machine.execute(unit);
      else if (unit.find('body')) machine.execute(unit.get('body'));
      else if (unit.find('initializer')) machine.evaluate(unit.get('initializer'));

      const observations = new Map<Node, Observation[]>();
      for (const each of machine.observations) append(observations, each.node, each);
      return { observations, capture: machine.capture, hasLoop: machine.hasMetLoop };
    });
  }

  /** Starts a function with what was known where it was made, and gives the run that made it. */
  #enclose(machine: Machine, unit: Node): Trace | undefined {
    const isTopLevel = unit.kind === 'FunctionDeclaration' && unit.parent!.kind === 'SourceFile';
    if (unit.kind === 'SourceFile' || isTopLevel) return undefined;
    const outer = this.#traceOf(unitOf(unit), false);
    const made = outer && onlyObservation(outer, unit);
    if (!made) return undefined;
    machine.state = { ...START, knowledge: made.state.knowledge };
    machine.capture = { closure: unit, locals: made.state.locals, outer: outer.capture };
    return outer;
  }
}

function observedIn({ observations }: Trace, node: Node, role: Observation['role']): Observation[] {
  const found = observations.get(node)?.filter((each) => each.role === role) ?? [];
  const isSkipped = (each: Node): boolean =>
    !!observations.get(each)?.some((seen) => seen.role === 'skipped');
  if (found.length > 0 || role === 'exit' || isSkipped(node) || node.ancestor(isSkipped))
    return found.filter(({ state }) => state.isReachable);
  // No rule has looked at this node, so nothing is known of it.
  return [{ node, role, state: START, term: leaf(ANYTHING, node) }];
}

function onlyObservation({ observations }: Trace, node: Node): Observation | undefined {
  const [first, ...others] = observations.get(node) ?? [];
  return first?.role === 'value' && others.length === 0 ? first : undefined;
}
