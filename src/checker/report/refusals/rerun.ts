// The flow analysis once more, without some of its assumptions that a value fits its declared type.
import { append, memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import { isNeverWritten, type Variable } from '../../compiler/scopes.js';
import { isCall, isFunction, isLambda, unitOf } from '../../compiler/syntax.js';
import { Analysis } from '../../flow/analysis.js';
import { callbackArguments } from '../../flow/callbacks.js';
import { evaluate } from '../../flow/expressions.js';
import { runFunction } from '../../flow/functions.js';
import { Machine, TooComplex, type Capture, type Observation } from '../../flow/machine.js';
import { START } from '../../flow/state.js';
import { execute } from '../../flow/statements.js';
import type { Term } from '../../flow/terms.js';
import { hasNumerics, type Value } from '../../values/value.js';

/** A cast, a declared name, an assignment or a helper's call, at which a value is taken to fit. */
export interface Assumption {
  readonly node: Node;
  readonly allowed: Value;
  /** The call that is being followed, which gives a parameter its value. */
  readonly call: Node | undefined;
}

class DoubtingMachine extends Machine {
  hasDropped = false;
  readonly #isDropped: (assumption: Assumption) => boolean;
  readonly #calls: Node[] = [];

  constructor(world: Analysis, unit: Node, isDropped: (assumption: Assumption) => boolean) {
    super(world, { evaluate, execute }, unit);
    this.#isDropped = isDropped;
    this.isThorough = true;
  }

  override evaluate(expression: Node): Term {
    if (!isCall(expression)) return super.evaluate(expression);
    this.#calls.push(expression);
    const term = super.evaluate(expression);
    this.#calls.pop();
    return term;
  }

  override conform(term: Term, allowed: Value, node: Node): Term {
    const assumed = super.conform(term, allowed, node);
    if (assumed === term || !this.#isDropped({ node, allowed, call: this.#calls.at(-1) }))
      return assumed;
    this.hasDropped = true;
    return term;
  }

  /** Whether the work ended within the limits of steps and stack. */
  finishes(work: () => unknown): boolean {
    try {
      work();
      return true;
    } catch (error) {
      if (error instanceof TooComplex || error instanceof RangeError) return false;
      throw error;
    }
  }
}

interface Run {
  readonly seen: ReadonlyMap<Node, readonly Observation[]>;
  readonly capture: Capture | undefined;
}

export class Rerun extends Analysis {
  readonly #isDropped: (assumption: Assumption) => boolean;
  readonly #constants = new Map<Variable, Value>();

  constructor({ program, whole }: Analysis, isDropped: (assumption: Assumption) => boolean) {
    super(program, whole);
    this.#isDropped = isDropped;
  }

  override observationsOf(node: Node, role: Observation['role']): Observation[] | undefined {
    const run = this.#runOf(unitOf(node));
    const seen = run && (run.seen.get(node) ?? []);
    return seen?.filter((each) => each.role === role && each.state.isReachable);
  }

  /** A constant from outside the function has the value of its initializer, whatever its type. */
  override valuesOfVariable(variable: Variable): Value {
    const known = this.#constants.get(variable);
    if (known) return known;
    const declared = super.valuesOfVariable(variable);
    this.#constants.set(variable, declared);
    const { declaration, name, owner } = variable;
    const initializer =
      declaration.kind === 'VariableDeclaration' && declaration.find('initializer');
    if (!initializer || !hasNumerics(declared) || !isNeverWritten(variable)) return declared;
    const machine = new DoubtingMachine(this, owner, this.#isDropped);
    machine.finishes(() => {
      const term = machine.conform(machine.evaluate(initializer), declared, name);
      if (machine.hasDropped) this.#constants.set(variable, machine.valueOf(term));
    });
    return this.#constants.get(variable)!;
  }

  readonly #runOf: (unit: Node) => Run | undefined = memoize((unit: Node) => {
    const machine = new DoubtingMachine(this, unit, this.#isDropped);
    const isTopLevel = unit.kind === 'FunctionDeclaration' && unit.parent === unit.file;
    const outer = unit.parent && !isTopLevel ? this.#runOf(unitOf(unit)) : undefined;
    const seenOnce = (node: Node): Observation | undefined => {
      const [first, other] =
        outer?.seen.get(node)?.filter(({ role }) => role === 'value' || role === 'skipped') ?? [];
      return first?.role === 'value' && !other ? first : undefined;
    };
    const made = seenOnce(unit)?.state;
    if (made) {
      machine.state = { ...START, knowledge: made.knowledge };
      machine.capture = { closure: unit, locals: made.locals, outer: outer!.capture };
    }
    const isFinished = machine.finishes(() => {
      if (isFunction(unit) && unit.find('body')) {
        const termOf = (node: Node): Term | undefined => seenOnce(node)?.term;
        const given = isLambda(unit) ? callbackArguments(machine, unit, termOf) : [];
        runFunction(machine, unit, (index) => given[index]);
      } else if (unit.find('initializer')) machine.evaluate(unit.get('initializer'));
      else machine.execute(unit.find('body') ?? unit);
    });
    const seen = new Map<Node, Observation[]>();
    for (const each of machine.observations) append(seen, each.node, each);
    return isFinished ? { seen, capture: machine.capture } : undefined;
  });
}
