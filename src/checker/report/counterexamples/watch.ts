// Watches a run for the value that breaks one claim, and ends it if a cast, or a range in the same
// function, breaks first.
import type { OutOfRange } from '../../claims/claim.js';
import { handlesAbsence } from '../../claims/prove.js';
import { declaredTypesOf, membersAt } from '../../compiler/members.js';
import { memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import {
  isAccess,
  isCall,
  isCast,
  isConstAssertion,
  isWrapper,
  parametersOf,
} from '../../compiler/syntax.js';
import { limitsNumbers, valuesOf } from '../../compiler/type-values.js';
import type { Analysis } from '../../flow/analysis.js';
import { ABSENT, joinAll, TRUSTED, withoutFlags, type Value } from '../../values/value.js';
import { isAmong, isNumeric, isObject } from './inputs/domains.js';
import {
  force,
  giveUp,
  isInputObject,
  isInstance,
  Settled,
  Stop,
  UNKNOWN,
} from './interpreter/values.js';
import { entryOf } from './start.js';
import type { Watcher } from './trials.js';

/** The range that a cast, a call, a variable or a property is declared to have. */
const rangesIn = memoize((analysis: Analysis) =>
  memoize((node: Node): Value | undefined => {
    const { program } = analysis;
    if (isConstAssertion(node)) return undefined;
    const source = isCast(node) ? node.get('type') : node;
    const types =
      isCast(node) || isCall(node) ? [program.typeAt(source)] : declaredTypesOf(program, node);
    const isRange =
      types.length > 0 &&
      types.every((type) => limitsNumbers(type) && analysis.isRange(type, [source]));
    return isRange ? joinAll(types.map(valuesOf)) : undefined;
  }),
);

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
  readonly #rangeOf: (node: Node) => Value | undefined;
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
    this.#rangeOf = rangesIn(analysis);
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
    if (isCast(node) ? !isObject(value) : isNumeric(value) && (isAccess(node) || isCall(node)))
      this.#keep(node, value);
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
    if (isNumeric(value)) this.#keep(target, value);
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

  #keep(node: Node, value: unknown): void {
    const range = (isCast(node) || this.entry.contains(node)) && this.#rangeOf(node);
    if (range && !isAmong(value, range) && !(value === undefined && handlesAbsence(node))) giveUp();
  }
}
