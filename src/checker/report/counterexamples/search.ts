// Finds inputs that break a failed claim, and confirms them by interpreting its function on them.
import type { OutOfRange } from '../../claims/claim.js';
import type { Node } from '../../compiler/node.js';
import { isUnit } from '../../compiler/syntax.js';
import type { Analysis } from '../../flow/analysis.js';
import { isEmpty, meet } from '../../values/value.js';
import { isEverydayIn } from './candidates.js';
import { explore, type Demands } from './explore.js';
import { isObject } from './inputs/domains.js';
import type { Origin } from './interpreter/run.js';
import { readingsThatMatter, shrink } from './shrink.js';
import { Trials, type Permission, type Quarry } from './trials.js';
import { stepsOf, Watch } from './watch.js';

export interface Input {
  /** As in `done`, `this.level` or `load()`. The second of one text is `load() #2`. */
  readonly text: string;
  /** JavaScript text, as in `-0`, `5n` or `[1, 2]`. For a call that throws, `throw new Error()`. */
  readonly value: string;
  /** The name in its declaration, or where it is read. */
  readonly node: Node;
  /** `call` is a plain number from a call that is not followed; `language` is `Math.random()` or a length. */
  readonly origin: Origin;
}

export interface Counterexample {
  readonly inputs: readonly Input[];
  /** What the subject of the claim then is. Any object is given as an empty one, or an empty array. */
  readonly value: unknown;
  /** Those of the watcher. */
  readonly facts?: readonly unknown[];
}

export interface SearchOptions extends Partial<Demands> {
  /** Every finite number among the inputs is 0, or has a magnitude from 1e-6 to 1e6. */
  readonly isEveryday?: boolean;
  /** Another limit on the inputs, in place of that one. */
  readonly permits?: Permission;
}

const BUDGET = 100_000;

export function searchFor(
  analysis: Analysis,
  quarry: Quarry,
  {
    isEveryday,
    permits,
    budget = BUDGET,
    budgetToArrive = budget,
    accepts = () => true,
  }: SearchOptions = {},
): Counterexample | undefined {
  const trials = new Trials(analysis, quarry, permits ?? (isEveryday ? isEverydayIn : () => true));
  const found = explore(trials, { budget, budgetToArrive, accepts });
  if (!found) return undefined;
  const shrunk = shrink(trials, found);
  const plainest = shrunk === found || accepts(trials, shrunk) ? shrunk : found;
  const needed = readingsThatMatter(trials, plainest);
  // No inputs would say that it always breaks, which candidates alone cannot show.
  const mayHold = plainest.run.branches.size > 0 || quarry.mayHold;
  const all = plainest.run.readings.filter(({ show }) => show() !== undefined);
  const inputs = (needed.length === 0 && mayHold ? all : needed).map(
    ({ text, node, origin, show }) => ({
      text,
      value: show()!,
      node,
      origin,
    }),
  );
  const value = plainest.seen.at(-1);
  // An object of a run may interpret code when it is read.
  return {
    inputs,
    value: isObject(value) ? (Array.isArray(value) ? [] : {}) : value,
    facts: plainest.facts,
  };
}

export function findCounterexample(
  analysis: Analysis,
  claimNode: Node,
  failure: OutOfRange,
  options?: SearchOptions,
): Counterexample | undefined {
  const { subject } = failure;
  if (typeof subject === 'object' && !stepsOf(subject.path)) return undefined;
  // With a computed key, the value may go to a property that has no range.
  const isKeyed = (node: Node): boolean =>
    node.kind === 'PropertyAssignment' && node.get('name').kind === 'ComputedPropertyName';
  const keyed = failure.node.ancestor((node) => isKeyed(node) || isUnit(node));
  if (keyed && isKeyed(keyed) && claimNode.contains(keyed)) return undefined;
  const quarry = {
    watch: () => new Watch(analysis, claimNode, failure),
    range: failure.range,
    mayHold: !isEmpty(meet(failure.value, failure.range)),
  };
  return searchFor(analysis, quarry, options);
}
