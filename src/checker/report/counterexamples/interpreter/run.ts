// The state of one concrete run: one path through a function, on single values.
import { memoize } from '../../../compiler/memo.js';
import type { Node } from '../../../compiler/node.js';
import type { Variable } from '../../../compiler/scopes.js';
import type { Named } from '../../../compiler/types.js';
import type { Analysis } from '../../../flow/analysis.js';
import type { Choice, Domain } from '../inputs/domains.js';
import { isInputObject, Stop } from './values.js';

/** One call of a function. */
export interface Frame {
  /** `this`, which may be lazy. With none, it is an input that is made from its type. */
  self?: { value: unknown } | undefined;
  /** In a constructor: what `super(…)` does. */
  readonly callSuper?: (args: unknown[]) => void;
  /** In a method: where `super.name` is looked up. */
  readonly inherited?: object | undefined;
}

export class Scope {
  readonly variables = new Map<Variable, unknown>();
  /** The scope of the whole function, where `var` declares. */
  readonly top: Scope;
  readonly frame: Frame;

  constructor(
    readonly parent?: Scope,
    frame?: Frame,
  ) {
    this.top = frame || !parent ? this : parent.top;
    this.frame = frame ?? parent?.frame ?? {};
  }

  holderOf(variable: Variable): Scope | undefined {
    return this.variables.has(variable) ? this : this.parent?.holderOf(variable);
  }
}

export interface Jump {
  readonly kind: 'break' | 'continue' | 'return';
  readonly label?: string | undefined;
  readonly value?: unknown;
}

/** A function of the interpreted code. */
export interface Closure {
  readonly node: Node;
  invoke(self: Frame['self'], args: readonly unknown[], isAwaited: boolean): unknown;
}

/** The key under which a real function keeps the closure that it stands for. */
const CLOSURE = Symbol('closure');

export const closureOf = (value: unknown): Closure | undefined =>
  typeof value === 'function' && !isInputObject(value)
    ? (value as { [CLOSURE]?: Closure })[CLOSURE]
    : undefined;

export const standingFor = (made: object, closure: Closure): object =>
  Object.assign(made, { [CLOSURE]: closure });

export type Origin = 'range' | 'plain number' | 'any' | 'call' | 'language' | 'other';

/** An input as it will be shown, with the keys of the choices that made it. */
export interface Reading {
  readonly text: string;
  readonly node: Node;
  readonly origin: Origin;
  readonly keys: readonly string[];
  /** Gives nothing for an object whose properties are shown on their own. */
  show(): string | undefined;
}

/** Looks at the values of a run, and stops it where a claim breaks. */
export interface Observer {
  /** The code that a run should get to. */
  readonly goal: Node;
  /** Just before `evaluated`, for an observer that reads variables. */
  reached?(run: Run, node: Node, value: unknown, scope: Scope): void;
  /** The parameters of a function have been bound. */
  entered?(run: Run, owner: Node, scope: Scope): void;
  /**
   * The operands of an operation are known: the two of an operator, the object and the key of a read,
   * or the receiver and the arguments of a call.
   */
  applying?(node: Node, operands: readonly unknown[]): void;
  /** An assignment or an increment is about to write to a property, which may refuse the value. */
  storing?(writer: Node, value: unknown): void;
  evaluated(node: Node, value: unknown): void;
  stored(
    target: Node,
    value: unknown,
    writer: Node | undefined,
    holder?: unknown,
    key?: string,
  ): void;
  called<Result>(call: Node, perform: () => Result): Result;
  returned?(owner: Node, args: readonly unknown[], result: unknown): void;
}

/** The rules call one another through the run, which keeps their modules free of circles. */
export interface Rules {
  evaluate(run: Run, node: Node, scope: Scope): unknown;
  execute(run: Run, node: Node, scope: Scope): Jump | undefined;
  /** The value of a function, a class or an enum. */
  define(run: Run, node: Node, scope: Scope): unknown;
}

export interface Plan {
  readonly maxSteps: number;
  choose(key: string, domain: Domain): Choice;
  /** Whether unknown code calls back before it returns, at the run's nth place where it could. */
  callsBackAtOnce(place: number): boolean;
}

/** An even number that tells a condition from the others near it. */
const branchOf = memoize(({ end, fullStart }: Node) => (end * 256 + (fullStart % 256)) * 2);

export class Run {
  readonly module = new Scope();
  readonly choices = new Map<string, { readonly domain: Domain; readonly choice: Choice }>();
  /** The globals and the imports from dependencies that have been read. */
  readonly outerValues = new Map<Named, unknown>();
  readonly readings: Reading[] = [];
  /** Each way that a branch went. */
  readonly branches = new Set<number>();
  /** The regular expressions that were applied. */
  readonly patterns = new Set<string>();
  /** Objects that unknown code may have changed. */
  readonly escaped = new Set<object>();
  /** Callbacks that run once the function has returned. */
  readonly pending: (() => void)[] = [];
  /** The callees that were given a callback, and of which it is not known when they call it. */
  readonly schedulers: string[] = [];
  /** The `await`s and unfollowed calls so far, where other code may have run: `after load() #2`. */
  readonly interruptions: string[] = [];
  readonly #occurrences = new Map<string, number>();
  steps = 0;
  depth = 0;
  openTries = 0;
  /** Whether the current function's caller goes on while it waits. */
  isDetached = false;
  /** Whether the module's own statements are being run, in order. */
  isLoading = false;
  /** Whether the initializer of a module constant is being evaluated out of its turn. */
  isOutOfTurn = false;
  /** The link at which an optional chain last stopped. */
  shortCircuit: Node | undefined;

  constructor(
    readonly analysis: Analysis,
    readonly rules: Rules,
    readonly observer: Observer,
    readonly plan: Plan,
  ) {}

  spend(steps: number): void {
    if (!(this.steps + steps <= this.plan.maxSteps)) throw new Stop('out of steps');
    this.steps += steps;
  }

  evaluate(node: Node, scope: Scope): unknown {
    return this.rules.evaluate(this, node, scope);
  }

  execute(node: Node, scope: Scope): Jump | undefined {
    return this.rules.execute(this, node, scope);
  }

  branch(node: Node, isTaken: boolean): boolean {
    this.branches.add(branchOf(node) + Number(isTaken));
    return isTaken;
  }

  choose(key: string, domain: Domain): Choice {
    this.spend(3);
    const choice = this.plan.choose(key, domain);
    this.choices.set(key, { domain, choice });
    return choice;
  }

  /** `load()` the first time, then `load() #2`. */
  numbered(text: string): string {
    const count = (this.#occurrences.get(text) ?? 0) + 1;
    this.#occurrences.set(text, count);
    return count === 1 ? text : `${text} #${count}`;
  }
}
