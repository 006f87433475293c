// The flow analysis of one program. Each function is run when something in it is first asked about.
import { findAccessors, type Accessors } from '../compiler/accessors.js';
import { calleeResolver, type Callee } from '../compiler/callees.js';
import { memoize } from '../compiler/memo.js';
import type { Node } from '../compiler/node.js';
import { isRange } from '../compiler/origins.js';
import type { Program } from '../compiler/program.js';
import { isNeverWritten, type Variable } from '../compiler/scopes.js';
import { isFunction, isLambda, unitOf } from '../compiler/syntax.js';
import { valuesOf } from '../compiler/type-values.js';
import type { Type } from '../compiler/types.js';
import {
  ANYTHING,
  hasNumerics,
  meet,
  NULLISH,
  OBJECT,
  withFlags,
  type Value,
} from '../values/value.js';
import { callbackArguments } from './callbacks.js';
import { evaluate } from './expressions.js';
import { runFunction } from './functions.js';
import { Machine, TooComplex, type Capture, type Observation, type World } from './machine.js';
import { execute } from './statements.js';
import { START } from './state.js';
import { leaf } from './terms.js';

const RULES = { evaluate, execute };

/** What one run of a function saw. */
interface Trace {
  readonly observations: ReadonlyMap<Node, readonly Observation[]>;
  readonly capture: Capture | undefined;
  readonly hasLoop: boolean;
}

type Tracer = (unit: Node) => Trace | undefined;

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
  readonly calleeOf: (expression: Node) => Callee;
  readonly #initializers = new Map<Node, Value | undefined>();
  /** Of the file that was last asked about. Keeping them all would only burden the collector. */
  #traces: { readonly file: Node; readonly quick: Tracer; readonly thorough: Tracer } | undefined;
  #accessors: Accessors | undefined;

  constructor(program: Program) {
    this.program = program;
    this.calleeOf = calleeResolver(program);
  }

  get accessors(): Accessors {
    return (this.#accessors ??= findAccessors(this.program));
  }

  isRange(type: Type, sources: readonly Node[]): boolean {
    return isRange(this.program, type, sources);
  }

  valuesOfVariable(variable: Variable): Value {
    const { declaration, name } = variable;
    if (/^(Function|Class|Enum|Module)/.test(declaration.kind)) return OBJECT;
    const type = this.program.typeAt(name);
    const declared = type.kind === 'never' ? ANYTHING : valuesOf(type);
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
    if (!trace) return undefined;
    const found = trace.observations.get(node)?.filter((each) => each.role === role) ?? [];
    const isSkipped = (each: Node): boolean =>
      !!trace.observations.get(each)?.some((seen) => seen.role === 'skipped');
    if (found.length > 0 || role === 'exit' || isSkipped(node) || node.ancestor(isSkipped)) {
      return found.filter(({ state }) => state.isReachable);
    }
    // No rule has looked at this node, so nothing is known of it.
    return [{ node, role, state: START, term: leaf(ANYTHING, node) }];
  }

  #traceOf(unit: Node, isThorough: boolean): Trace | undefined {
    if (this.#traces?.file !== unit.file) {
      const quick: Tracer = memoize((each: Node) => this.#trace(each, false));
      const thorough: Tracer = memoize((each: Node) =>
        quick(each)?.hasLoop ? (this.#trace(each, true) ?? quick(each)) : quick(each),
      );
      this.#traces = { file: unit.file, quick, thorough };
    }
    return (isThorough ? this.#traces.thorough : this.#traces.quick)(unit);
  }

  #trace(unit: Node, isThorough: boolean): Trace | undefined {
    return withinLimits(() => {
      const machine = new Machine(this, RULES, unit);
      machine.isThorough = isThorough;
      const outer = this.#enclose(machine, unit);
      if (isFunction(unit) && unit.find('body')) {
        const termOf = (node: Node): Observation['term'] | undefined =>
          outer && onlyObservation(outer, node)?.term;
        const given = isLambda(unit) ? callbackArguments(machine, unit, termOf) : [];
        for (const exit of runFunction(machine, unit, (index) => given[index])) {
          machine.observations.push({ ...exit, node: unit, role: 'exit' });
        }
      } else if (unit.kind === 'SourceFile') machine.execute(unit);
      else if (unit.find('body')) machine.execute(unit.get('body'));
      else if (unit.find('initializer')) machine.evaluate(unit.get('initializer'));

      const observations = new Map<Node, Observation[]>();
      for (const each of machine.observations) {
        if (!observations.get(each.node)?.push(each)) observations.set(each.node, [each]);
      }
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

function onlyObservation({ observations }: Trace, node: Node): Observation | undefined {
  const [first, ...others] = observations.get(node) ?? [];
  return first?.role === 'value' && others.length === 0 ? first : undefined;
}
