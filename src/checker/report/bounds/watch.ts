// Watches a run for the moment at which a number fails to keep to its named bound.
import type { Demand } from '../../claims/bounds/claim.js';
import type { Node } from '../../compiler/node.js';
import type { Variable } from '../../compiler/scopes.js';
import type { Analysis } from '../../flow/analysis.js';
import { variableOf } from '../../flow/bounds/names.js';
import type { Operand } from '../../flow/bounds/operands.js';
import { showPrimitive } from '../counterexamples/inputs/show.js';
import type { Run, Scope } from '../counterexamples/interpreter/run.js';
import { force, Stop } from '../counterexamples/interpreter/values.js';
import { entryOf } from '../counterexamples/start.js';
import type { Watcher } from '../counterexamples/trials.js';
import { selfIn } from './input-calls.js';
import { compares, isLimited, valueOf, type Moment } from './values.js';

export class BoundWatch implements Watcher {
  readonly goal: Node;
  readonly entry: Node;
  /** How far the number was from its bound each time, and at last the two, with a space between. */
  readonly seen: unknown[] = [];
  readonly #demand: Demand;
  /** The expression that is evaluated last before the moment. */
  readonly #last: Node | undefined;
  readonly #past = {
    value: new Map<Node, { value: unknown }>(),
    stored: new Map<Node, { value: unknown }>(),
  };
  /** The parameters of each call, as they were at entry. */
  readonly #entries = new Map<Scope, ReadonlyMap<Variable, unknown>>();
  #place: { run: Run; scope: Scope } | undefined;

  constructor(analysis: Analysis, demand: Demand) {
    const { node, role } = demand.moment;
    const last = role === 'call' ? node.list('arguments').at(-1) : node;
    this.goal = node;
    this.entry = entryOf(analysis, node);
    this.#demand = demand;
    this.#last = last?.kind === 'SpreadElement' ? last.get('expression') : last;
  }

  entered(_run: Run, owner: Node, scope: Scope): void {
    if (!owner.contains(this.goal)) return;
    this.#entries.set(scope, new Map(scope.variables));
  }

  reached(run: Run, node: Node, value: unknown, scope: Scope): void {
    if (!this.entry.contains(node)) return;
    this.#past.value.set(node, { value });
    this.#place = { run, scope };
    const { role } = this.#demand.moment;
    // `a ??= b` may store nothing.
    if (node === this.#last && (role !== 'stored' || this.#past.stored.has(node))) this.#judge();
  }

  evaluated(): void {}

  /** A property is judged before it is written, since reading its bound checks the object as an input. */
  storing(writer: Node, value: unknown): void {
    if (writer !== this.goal || this.#demand.moment.role !== 'stored') return;
    this.#past.stored.set(writer, { value });
    this.#judge();
  }

  stored(target: Node, value: unknown, writer: Node | undefined): void {
    for (const node of [target, writer ?? target]) this.#past.stored.set(node, { value });
    if (target === this.goal && this.#demand.moment.role === 'stored') this.#judge();
  }

  called<Result>(call: Node, perform: () => Result): Result {
    if (call === this.goal && !this.#last) this.#judge();
    return perform();
  }

  #known(scope: Scope, operand: Operand): { value: unknown } | undefined {
    if (operand.kind === 'value' || operand.kind === 'stored')
      return this.#past[operand.kind].get(operand.node);
    const variable = operand.kind === 'entry' ? variableOf(operand.declaration) : undefined;
    const holder = variable && scope.holderOf(variable);
    const entries = holder && this.#entries.get(holder);
    return entries && { value: force(entries.get(variable)) };
  }

  #judge(): void {
    if (!this.#place) return;
    const { run, scope } = this.#place;
    const { limit, subject, bounds } = this.#demand;
    const moment: Moment = {
      run,
      scope,
      known: (each) => this.#known(scope, each),
      self: selfIn(run, scope, this.goal),
    };
    const number = valueOf(moment, subject);
    if (!isLimited(limit, number)) return;
    const bound = valueOf(moment, bounds.at(-1)!);
    const holds = compares(number, limit, bound);
    this.seen.push(Number(number) - Number(bound));
    if (holds) return;
    this.seen.push(`${showPrimitive(number)} ${showPrimitive(bound)}`);
    throw new Stop('broken');
  }
}
