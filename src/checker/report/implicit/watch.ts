// Watches a run for the operands that break one implicit claim.
import { hasUndefined } from '../../claims/implicit/expected-misses.js';
import type { ArgumentSite, Site } from '../../claims/implicit/site.js';
import { isIndexName } from '../../compiler/members.js';
import type { Node } from '../../compiler/node.js';
import { localVariable, type Variable } from '../../compiler/scopes.js';
import type { Analysis } from '../../flow/analysis.js';
import { isAmong, isNumeric } from '../counterexamples/inputs/domains.js';
import { GLOBALS } from '../counterexamples/interpreter/globals.js';
import { applyToNumerics } from '../counterexamples/interpreter/operators.js';
import { giveUp, isInstance, Stop } from '../counterexamples/interpreter/values.js';
import { RangeKeeper } from '../counterexamples/ranges.js';
import { entryOf } from '../counterexamples/start.js';
import type { Watcher } from '../counterexamples/trials.js';

function lengthOf(list: unknown): number {
  if (isInstance(list, DataView)) return list.byteLength;
  const isList = typeof list === 'string' || Array.isArray(list) || ArrayBuffer.isView(list);
  return isList ? (list as ArrayLike<unknown>).length : giveUp();
}

function failsOn(operator: string, operands: readonly (number | bigint)[]): boolean {
  if (operands[1] === 0n) return operator === '/' || operator === '%';
  if (!operands.every(Number.isFinite)) return false;
  const [a = NaN, b = NaN] = operands as number[];
  const apply = GLOBALS.get(operator) as ((a: number, b: number) => number) | undefined;
  return Number.isNaN(apply ? apply(a, b) : applyToNumerics(operator, a, b));
}

export class SiteWatch implements Watcher {
  readonly goal: Node;
  readonly entry: Node;
  /** The argument, the last operand or the index. */
  readonly seen: unknown[] = [];
  /** The operands of what makes NaN, or the length that an index or an offset has passed. */
  facts: readonly unknown[] = [];
  readonly #site: Site;
  readonly #ranges: RangeKeeper;
  /** The call during which a site in a helper is watched. */
  readonly #call: Node | undefined;
  readonly #keeper: Variable | undefined;
  readonly #program: Analysis['program'];
  #isArmed: boolean;
  /** Whether the last time at the site has left a miss in the keeper. */
  #isPending = false;

  /** A miss that goes into `keeper` breaks nothing until that variable is used: `const before = list[i - 1]`. */
  constructor(analysis: Analysis, site: Site, call?: Node, keeper?: Variable) {
    this.#keeper = keeper;
    this.#program = analysis.program;
    this.goal = call ?? site.operation;
    this.entry = entryOf(analysis, this.goal);
    this.#site = site;
    this.#ranges = new RangeKeeper(analysis, this.entry);
    this.#call = call;
    this.#isArmed = !call;
  }

  applying(node: Node, operands: readonly unknown[]): void {
    const site = this.#site;
    if (!this.#isAt(node)) return;
    const [first, ...rest] = operands;
    if (site.kind === 'nan') {
      const numbers = site.operator.startsWith('Math.') ? rest : operands;
      if (numbers.every(isNumeric))
        this.#judge(numbers.at(-1), failsOn(site.operator, numbers), numbers);
    } else if (site.kind === 'index' && isIndexName(rest[0] as string)) {
      const [index, length] = [Number(rest[0]), lengthOf(first)];
      this.#judge(index, !(Number.isInteger(index) && index >= 0 && index < length), [length]);
    } else if (site.kind === 'argument' && site.role === 'call') this.#judgeCall(site, first, rest);
  }

  storing(writer: Node, value: unknown): void {
    const site = this.#site;
    if (this.#isAt(writer) && site.kind === 'argument') this.#judgeArgument(site, value);
  }

  evaluated(node: Node, value: unknown): void {
    const site = this.#site;
    if (this.#isAt(node) && site.role === 'value') {
      if (site.kind === 'argument') this.#judgeArgument(site, value);
      if (site.kind === 'look-up') this.#judge(value, value === undefined || value === null);
    }
    if (this.#isPending && (value === undefined || Number.isNaN(value)) && this.#isUse(node))
      throw new Stop('broken');
    this.#ranges.evaluated(node, value);
  }

  stored(target: Node, value: unknown): void {
    this.#ranges.stored(target, value);
  }

  called<Result>(call: Node, perform: () => Result): Result {
    if (call !== this.#call) return perform();
    this.#isArmed = true;
    try {
      return perform();
    } finally {
      this.#isArmed = false;
    }
  }

  #isAt(node: Node): boolean {
    return node === this.#site.operation && this.#isArmed;
  }

  #isUse(node: Node): boolean {
    if (node.kind !== 'Identifier' || localVariable(node) !== this.#keeper) return false;
    const expected = this.#site.kind === 'index' && this.#program.expectedType(node);
    return !expected || !hasUndefined(expected);
  }

  #judgeCall(site: ArgumentSite, receiver: unknown, given: readonly unknown[]): void {
    const { limit, position, node } = site;
    if (limit.at === 'time')
      return this.#judgeArgument(site, isInstance(receiver, Date) ? receiver.getTime() : giveUp());
    const isSpread = node.kind === 'SpreadElement';
    if (limit.at === 'only' && given.length !== 1) return;
    const first = typeof limit.at === 'number' ? limit.at : position!;
    for (const each of given.slice(first, isSpread && limit.at === 'each' ? undefined : first + 1))
      this.#judgeArgument(site, each, receiver);
  }

  #judgeArgument(
    { limit: { values, bytes } }: ArgumentSite,
    value: unknown,
    receiver?: unknown,
  ): void {
    if (typeof value !== (values.bigints.length > 0 ? 'bigint' : 'number')) return;
    const length = bytes && lengthOf(receiver);
    const isPastEnd = !!bytes && (Math.trunc(value as number) || 0) + bytes > length!;
    this.#judge(value, isPastEnd || !isAmong(value, values), bytes ? [length] : []);
  }

  #judge(subject: unknown, isBroken: boolean, facts: readonly unknown[] = []): void {
    this.seen.push(subject);
    this.facts = facts;
    // A bigint that is divided by 0 throws at once.
    this.#isPending = isBroken && !!this.#keeper && typeof subject === 'number';
    if (isBroken && !this.#isPending) throw new Stop('broken');
  }
}
