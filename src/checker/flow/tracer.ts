// Runs a function when something in it is first asked about, and keeps what the run saw.
import { append, memoize } from '../compiler/memo.js';
import type { Node } from '../compiler/node.js';
import { isFunction, isLambda, unitOf } from '../compiler/syntax.js';
import { ANYTHING, type Value } from '../values/value.js';
import { callbackArguments } from './callbacks.js';
import { evaluate } from './expressions.js';
import { runFunction } from './functions.js';
import { valueIn } from './knowledge.js';
import { lookAhead } from './look-ahead.js';
import { Machine, TooComplex, type Capture, type Observation, type World } from './machine.js';
import { lasting } from './relations/array-lengths.js';
import { lengthOf } from './relations/lengths.js';
import { START } from './state.js';
import { execute } from './statements.js';
import { leaf, type Term } from './terms.js';

const RULES = { evaluate, execute };

/** What one run of a function saw. */
interface Trace {
  readonly observations: ReadonlyMap<Node, readonly Observation[]>;
  readonly capture: Capture | undefined;
  readonly mayGain: boolean;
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

export class Tracer {
  readonly #world: World;
  readonly #initializers = new Map<Node, Value | undefined>();
  readonly #lengths = new Map<Node, Value | undefined>();
  readonly #results = new Map<Node, Value | undefined>();
  readonly #traces = new Map<Node, Traces>();

  readonly #helperShare: number | undefined;

  /** With a smaller `helperShare` than a machine's own, its runs are briefer and know less. */
  constructor(world: World, helperShare?: number) {
    this.#world = world;
    this.#helperShare = helperShare;
  }

  valuesOfInitializer(initializer: Node): Value | undefined {
    return this.#valuesAlone(this.#initializers, initializer, unitOf(initializer), (machine) =>
      machine.evaluate(initializer),
    );
  }

  lengthsOfInitializer(initializer: Node): Value | undefined {
    return this.#valuesAlone(this.#lengths, initializer, unitOf(initializer), (machine) =>
      lengthOf(machine, machine.evaluate(initializer), initializer),
    );
  }

  valuesOfResult(owner: Node): Value | undefined {
    if (owner.hasModifier('AsyncKeyword') || owner.find('asteriskToken')) return undefined;
    return this.#valuesAlone(this.#results, owner, owner, (machine) =>
      machine.merge(
        runFunction(machine, owner, () => undefined),
        owner,
      ),
    );
  }

  /** Runs code with nothing known of the code around it. */
  #valuesAlone(
    known: Map<Node, Value | undefined>,
    node: Node,
    unit: Node,
    run: (machine: Machine) => Term | undefined,
  ): Value | undefined {
    if (!known.has(node)) {
      // A constant that is defined by way of itself finds nothing here.
      known.set(node, undefined);
      const machine = new Machine(this.#world, RULES, unit);
      const term = withinLimits(() => run(machine));
      known.set(node, term && machine.state.isReachable ? machine.valueOf(term) : undefined);
    }
    return known.get(node);
  }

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
        (each: Node) => (quick(each)?.mayGain && this.#trace(each, true)) || quick(each),
      ),
    };
    // A Map keeps the order of insertion, so its first key is the file that was used longest ago.
    this.#traces.delete(unit.file);
    this.#traces.set(unit.file, traces);
    if (this.#traces.size > FILES_KEPT) this.#traces.delete(this.#traces.keys().next().value!);
    return traces[isThorough ? 'thorough' : 'quick'](unit);
  }

  observationsGiven(
    node: Node,
    role: Observation['role'],
    parameters: readonly (Term | undefined)[],
  ): readonly Observation[] | undefined {
    const trace = this.#trace(unitOf(node), true, parameters);
    return trace && observedIn(trace, node, role);
  }

  #trace(
    unit: Node,
    isThorough: boolean,
    parameters?: readonly (Term | undefined)[],
  ): Trace | undefined {
    return withinLimits(() => {
      lookAhead(this.#world.program, unit);
      const machine = new Machine(this.#world, RULES, unit);
      machine.isThorough = isThorough;
      machine.helperShare = this.#helperShare ?? machine.helperShare;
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
      return { observations, capture: machine.capture, mayGain: machine.mayGain };
    });
  }

  /** Starts a function with what was known where it was made, and gives the run that made it. */
  #enclose(machine: Machine, unit: Node): Trace | undefined {
    const isTopLevel = unit.kind === 'FunctionDeclaration' && unit.parent!.kind === 'SourceFile';
    if (unit.kind === 'SourceFile' || isTopLevel) return undefined;
    const outer = this.#traceOf(unitOf(unit), false);
    const made = outer && onlyObservation(outer, unit);
    if (!made) return undefined;
    const { knowledge, lengths, locals } = made.state;
    const [call] =
      outer.observations.get(unit.parent!)?.filter(({ role }) => role === 'call') ?? [];
    machine.state = { ...START, knowledge, lengths: lasting(lengths) };
    machine.capture = { closure: unit, locals, outer: outer.capture, call };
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
  const [first, ...others] =
    observations.get(node)?.filter(({ role }) => role === 'value' || role === 'skipped') ?? [];
  return first?.role === 'value' && others.length === 0 ? first : undefined;
}
