// Watches a run for the value that breaks one claim about a range.
import type { OutOfRange } from '../../claims/claim.js';
import { handlesAbsence } from '../../claims/prove.js';
import { membersAt } from '../../compiler/members.js';
import type { Node } from '../../compiler/node.js';
import { isCall, isCast, isWrapper, parametersOf } from '../../compiler/syntax.js';
import { valuesOf } from '../../compiler/type-values.js';
import type { Analysis } from '../../flow/analysis.js';
import { ABSENT, TRUSTED, withoutFlags } from '../../values/value.js';
import { isAmong, isObject } from './inputs/domains.js';
import {
  force,
  giveUp,
  isInputObject,
  isInstance,
  Settled,
  Stop,
  UNKNOWN,
} from './interpreter/values.js';
import { RangeKeeper } from './ranges.js';
import { entryOf } from './start.js';
import type { Watcher } from './trials.js';

/** The steps of a path such as `.items[number].health`, if each is a property or an element. */
export function stepsOf(path: string): string[] | undefined {
  const steps = path.match(/\.[\w$]+|\[(?:number|\d+)\]/g) ?? [];
  return steps.join('') === path ? steps : undefined;
}

function partsAt(value: unknown, [step, ...rest]: readonly string[]): unknown[] {
  if (step === undefined) return [value];
  if (
    !isObject(value) ||
    isInstance(value, Settled) ||
    Array.isArray(value) !== step.startsWith('[')
  )
    return [];
  const parts =
    step === '[number]' ? (value as unknown[]) : [Reflect.get(value, step.replace(/[.[\]]/g, ''))];
  return parts.flatMap((part) => partsAt(part, rest));
}

function holds(whole: unknown, part: unknown, depth = 3): boolean {
  if (whole === part) return true;
  if (depth === 0 || typeof whole !== 'object' || !whole || isInputObject(whole)) return false;
  return Object.values(Object.getOwnPropertyDescriptors(whole)).some(({ value }) =>
    holds(value, part, depth - 1),
  );
}

export class Watch implements Watcher {
  readonly goal: Node;
  readonly entry: Node;
  readonly seen: unknown[] = [];
  readonly #program: Analysis['program'];
  readonly #claim: Node;
  readonly #failure: OutOfRange;
  readonly #ranges: RangeKeeper;
  /** For a claim about other code: the call during which that code is watched, if there is one. */
  readonly #call: Node | undefined;
  #isArmed: boolean;
  #alias: unknown;

  constructor(analysis: Analysis, claim: Node, failure: OutOfRange) {
    const isLocal = claim.contains(failure.node) || failure.node.contains(claim);
    const user = isCall(claim)
      ? claim
      : claim.ancestor((each) => !isWrapper(each) && !isCast(each));
    this.goal = isLocal ? failure.node : claim;
    this.entry = entryOf(analysis, this.goal);
    this.#program = analysis.program;
    this.#claim = claim;
    this.#failure = failure;
    this.#ranges = new RangeKeeper(analysis, this.entry);
    this.#call = !isLocal && user && isCall(user) ? user : undefined;
    this.#isArmed = isLocal;
  }

  evaluated(node: Node, value: unknown): void {
    const { node: watched, subject } = this.#failure;
    if (node === watched && this.#isArmed && subject !== 'stored') {
      const steps = subject === 'value' ? [] : stepsOf(subject.path)!;
      for (const part of partsAt(value, steps)) this.#judge(part);
    }
    if (node === this.#claim && this.goal !== watched) {
      this.#alias = value;
      this.#isArmed ||= !this.#call && subject === 'stored';
    }
    this.#ranges.evaluated(node, value);
  }

  stored(
    target: Node,
    value: unknown,
    writer: Node | undefined,
    holder?: unknown,
    key?: string,
  ): void {
    const { node, subject } = this.#failure;
    // Of a `[Die, number]`, `pair[i]++` may well write the element that has no range.
    const isLimited = (): boolean =>
      key === undefined ||
      target.kind === 'PropertyAccessExpression' ||
      membersAt(this.#program.typeAt(target.get('expression')), key).some(
        ({ type }) => type && !isAmong(value, valuesOf(type)),
      );
    const isClaimed = (): boolean =>
      this.goal === node ? isLimited() : this.#alias === undefined || holds(this.#alias, holder);
    if (
      subject === 'stored' &&
      (node === writer || node === target) &&
      this.#isArmed &&
      isClaimed()
    )
      this.#judge(value);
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

  returned(owner: Node, args: readonly unknown[], result: unknown): void {
    const claim = this.#claim;
    if (claim.kind !== 'TypePredicate' || owner !== claim.parent) return;
    if (result === UNKNOWN || !(result || claim.find('assertsModifier'))) return;
    const { text } = claim.get('parameterName');
    this.#judge(
      force(args[parametersOf(owner).findIndex((each) => each.get('name').text === text)]),
    );
  }

  #judge(value: unknown): void {
    const { range, value: possible, node, subject, violation } = this.#failure;
    if (value === UNKNOWN) giveUp();
    this.seen.push(value);
    if (isAmong(value, range)) return;
    if (value === undefined || value === null) {
      const isTolerated =
        typeof subject === 'object'
          ? violation.kind !== 'absent'
          : subject === 'value' && handlesAbsence(node);
      if (isTolerated || !(possible.flags & ABSENT)) return;
    }
    // What the analysis rules out rests on something that it takes on trust.
    if (!isAmong(value, withoutFlags(possible, TRUSTED))) giveUp();
    throw new Stop('broken');
  }
}
