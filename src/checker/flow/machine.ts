// The abstract interpreter: it runs code on terms instead of values. This file holds what the rules
// for all kinds of code share.
import type { Node } from '../compiler/node.js';
import type { Program } from '../compiler/program.js';
import type { Variable } from '../compiler/scopes.js';
import { isProperty, sizeOf } from '../compiler/syntax.js';
import type { Type } from '../compiler/types.js';
import {
  hasNumerics,
  isEmpty,
  isWithin,
  meet,
  NULLISH,
  OBJECT,
  TRUSTED,
  trusting,
  withFlags,
  type Value,
} from '../values/value.js';
import { assume, assumeDifference, restrict } from './assume.js';
import type { WholeProgram } from './program/whole-program.js';
import { valueIn } from './knowledge.js';
import type { Address } from './operands.js';
import { isOrdered, isWhole } from './relations/numbers.js';
import {
  afterHavoc,
  knowing,
  mergeArrivals,
  NO_TERM,
  START,
  type Arrival,
  type State,
} from './state.js';
import { leaf, TermTable, type Term } from './terms.js';

/** A variable or a field whose every write is in sight. */
export interface ClosedPlace {
  readonly initializer: Node;
  /** Its assignments and increments. */
  readonly writers: readonly Node[];
}

/** Adds to the state what named bounds promise of a value, as it comes into a run. */
export interface Promises {
  ofParameter(machine: Machine, parameter: Node): void;
  /** This and the next give the term that stands for the value from here on. */
  ofMember(machine: Machine, address: Address, term: Term): Term;
  ofExpression(machine: Machine, expression: Node, term: Term): Term;
}

/** What is the same for every function of a program. */
export interface World {
  readonly program: Program;
  readonly whole: WholeProgram;
  /** A program with no named bound has none. */
  readonly promises?: Promises | undefined;
  /** Whether an update may have taken the value of `source` out of its literal type. */
  hasLeftType(type: Type, source: Node): boolean;
  /** What a place of this type may hold, given the code that it is the type of. */
  valuesOfType(type: Type, source: Node): Value;
  /** What a variable may hold at any time. */
  valuesOfVariable(variable: Variable): Value;
  /** What an expression gives wherever it is run, unless that cannot be worked out. */
  valuesOfInitializer(initializer: Node): Value | undefined;
  /** The same for the length of the list that it gives. */
  lengthsOfInitializer(initializer: Node): Value | undefined;
  /** The same for what a function returns, whenever it is called. */
  valuesOfResult(owner: Node): Value | undefined;
  /** What the first value of a place has and all its writes preserve. */
  invariantOf(place: ClosedPlace): Value | undefined;
  /** Whether a type is a range, given the code that it is the type of. */
  isRange(type: Type, sources: readonly Node[]): boolean;
}

export interface Rules {
  evaluate(machine: Machine, expression: Node): Term;
  execute(machine: Machine, statement: Node): void;
}

/** What the analysis saw at a node of the function that it was asked about. */
export interface Observation extends Arrival {
  readonly node: Node;
  /**
   * `value` is that of an expression, `stored` what an assignment or increment writes, and `exit`
   * what a function returns. No run gets to `skipped` code. `index` is the key of an element access,
   * and `call` a call or a `new`, each once its operands are evaluated and before it takes effect.
   */
  readonly role: 'value' | 'stored' | 'exit' | 'skipped' | 'index' | 'call' | 'helper';
  /** The object of an `index`, or that on which a `call` is made. */
  readonly receiver?: Term | undefined;
  /** The arguments of a `call`. */
  readonly terms?: readonly Term[];
  /** With the role `helper`: what was seen inside the function that this call runs, at any depth. Only a quick look keeps it. */
  readonly inner?: Observation;
  /** The run that saw it, in which more can be read from its state. */
  readonly machine?: Machine;
}

/** A path that leaves the statements around it. */
export interface Jump extends Arrival {
  readonly kind: 'break' | 'continue' | 'return';
  readonly label?: string | undefined;
}

export interface Frame {
  readonly unit: Node;
  /** The frame that called this helper. */
  readonly caller: Frame | undefined;
  /** The call, in the function that is being checked, that has led to this helper. */
  readonly call: Node | undefined;
  readonly self: Term;
  readonly jumps: Jump[];
  /** The writes to local variables inside the `try` statements that are being run. */
  readonly tried: { readonly variable: Variable; readonly value: Value }[][];
  /** See `witness` in compiler-narrowing.ts. */
  readonly witnessed: Set<string>;
}

export const frameOf = (
  unit: Node,
  caller?: Frame,
  self: Term = leaf(OBJECT),
  call?: Node,
): Frame => ({
  unit,
  caller,
  call: caller?.call ?? call,
  self,
  jumps: [],
  tried: [],
  witnessed: new Set(),
});

/** The variables around a function, as they were when it was made. */
export interface Capture {
  readonly closure: Node;
  readonly locals: State['locals'];
  readonly outer: Capture | undefined;
  /** The call that the function was made as an argument of, before it took effect. */
  readonly call?: Observation | undefined;
}

/** The steps that one function may take, beside ten for each name and constant in it. */
export const STEP_BUDGET = 100_000;

export class TooComplex extends Error {}

/** Deeper terms are cut off, so that the cost of finding the values of one stays bounded. */
const MAX_TERM_DEPTH = 10;

/** Whether a claim inside a helper may ask what was seen at a node: an operation, or the value of an option. */
const mayBeClaimed = (node: Node, role: Observation['role']): boolean =>
  role === 'value'
    ? node.is('BinaryExpression', 'CallExpression', 'NewExpression', 'ElementAccessExpression') ||
      isProperty(node.parent!)
    : role !== 'skipped';

export class Machine {
  readonly world: World;
  readonly terms = new TermTable();
  readonly observations: Observation[] = [];
  /** The constants that the code has used, which are the likely bounds of a loop's variables. */
  thresholds = new Set<number>();
  state: State = START;
  frame: Frame;
  capture: Capture | undefined;
  /** Whether to spend more on loops and invariants, because the quick way left a claim unproved. */
  isThorough = false;
  /** The share of the budget after which no more calls are followed. */
  helperShare = 0.5;
  /** Whether it has met what a thorough look knows better: a loop, or a place with an invariant. */
  mayGain = false;
  /** How many values have been taken to fit a type though they may not. */
  assumptions = 0;
  readonly #rules: Rules;
  readonly #budget: number;
  #steps = 0;

  constructor(world: World, rules: Rules, unit: Node) {
    this.world = world;
    this.frame = frameOf(unit);
    this.#rules = rules;
    this.#budget = STEP_BUDGET + 10 * sizeOf(unit);
  }

  /** How much of the budget is spent. Work that only adds precision stops well before the end. */
  get shareOfBudget(): number {
    return this.#steps / this.#budget;
  }

  evaluate(expression: Node): Term {
    if (!this.#enter(expression)) return NO_TERM;
    const computed = this.#rules.evaluate(this, expression);
    const term = this.world.promises?.ofExpression(this, expression, computed) ?? computed;
    this.record(expression, this.state.isReachable ? 'value' : 'skipped', term);
    return term;
  }

  execute(statement: Node): void {
    if (this.#enter(statement)) this.#rules.execute(this, statement);
  }

  record(
    node: Node,
    role: Observation['role'],
    term: Term,
    operands?: Pick<Observation, 'receiver' | 'terms'>,
  ): void {
    const { call } = this.frame;
    if (call && (this.isThorough || !mayBeClaimed(node, role))) return;
    const seen = { node, role, term, state: this.state, machine: this, ...operands };
    this.observations.push(call ? { ...seen, node: call, role: 'helper', inner: seen } : seen);
  }

  valueOf(term: Term): Value {
    return valueIn(this.state.knowledge, term);
  }

  /** A new term for a value of which only its type is known. */
  declared(value: Value, node: Node, after?: Node): Term {
    return leaf(
      this.world.program.hasStrictNulls ? value : withFlags(trusting(value), TRUSTED),
      node,
      {
        after,
      },
    );
  }

  operate(operator: string, operands: readonly Term[], node: Node): Term {
    // An object's own `valueOf` runs, and may give another number each time.
    const convertsObject = operands.some((operand) => this.valueOf(operand).flags & OBJECT.flags);
    const shallow = operands.map((operand) =>
      convertsObject || operand.depth >= MAX_TERM_DEPTH ? this.#cutOff(operand) : operand,
    );
    if (convertsObject) this.havoc(node);
    return this.terms.operation(operator, shallow, node);
  }

  /** The term as a place of a declared type holds it. That it fits is checked elsewhere. */
  conform(term: Term, allowed: Value, node: Node): Term {
    const value = this.valueOf(term);
    const tolerated = withFlags(allowed, NULLISH);
    if (isWithin(value, tolerated) || isEmpty(allowed)) return term;
    this.assumptions++;
    const rest = trusting(meet(value, tolerated), allowed.flags);
    const isUsable = hasNumerics(rest) || (!hasNumerics(allowed) && !isEmpty(rest));
    return leaf(isUsable ? rest : allowed, node);
  }

  /** Unknown code runs here, so what it can reach is forgotten. */
  havoc(node: Node): void {
    this.state = afterHavoc(this.state, node);
  }

  restrict(term: Term, allowed: Value): void {
    this.state = knowing(this.state, restrict(this.state.knowledge, term, allowed));
  }

  /** The states in which a term is truthy, and falsy. */
  split(term: Term): [State, State] {
    const { state } = this;
    const when = (holds: boolean): State => knowing(state, assume(state.knowledge, term, holds));
    return [when(true), when(false)];
  }

  /** Computes a term on another path, and leaves the machine at that path's end. */
  along(state: State, compute: () => Term): Arrival {
    this.state = state;
    const term = compute();
    return { state: this.state, term };
  }

  merge(arrivals: readonly Arrival[], node: Node): Term {
    const { state, term } = mergeArrivals(arrivals, node);
    this.state = state;
    return term;
  }

  /** A leaf with the values of a term, which is equal to it if it is a count. */
  #cutOff(term: Term): Term {
    const value = this.valueOf(term);
    const cut = leaf(value, term.node);
    if (!isWhole(value) || !isOrdered(value)) return cut;
    const atMost = assumeDifference(this.state.knowledge, cut, term, 0);
    this.state = knowing(this.state, assumeDifference(atMost, term, cut, 0));
    return cut;
  }

  #enter(node: Node): boolean {
    if (++this.#steps > this.#budget) throw new TooComplex();
    if (!this.state.isReachable) this.record(node, 'skipped', NO_TERM);
    return this.state.isReachable;
  }
}
