// Runs the code around a claim on chosen inputs, and counts the steps.
import { memoize } from '../../compiler/memo.js';
import type { Node } from '../../compiler/node.js';
import type { Analysis } from '../../flow/analysis.js';
import type { Value } from '../../values/value.js';
import { candidateLister, constantsIn } from './candidates.js';
import { allows, type Choice, type Domain } from './inputs/domains.js';
import { define } from './interpreter/definitions.js';
import { evaluate } from './interpreter/expressions.js';
import { Run, type Observer } from './interpreter/run.js';
import { execute } from './interpreter/statements.js';
import { giveUp, Stop } from './interpreter/values.js';
import { runTasks, starterOf } from './start.js';

const RULES = { evaluate, execute, define };

/** What it costs to set a run up. */
const STEPS_TO_START = 50;
/** The limit of a run. It is halved each time that a run meets it, down to the second. */
const [MOST_STEPS, FEWEST_STEPS] = [12_000, 1500];
/** With more callees whose timing is unknown, there are too many schedules to try. */
const MAX_SCHEDULERS = 3;

/** Watches one run for the value that breaks a claim. */
export interface Watcher extends Observer {
  /** The function or the file that a run starts in. */
  readonly entry: Node;
  /** What the claim's subject was each time, the last of which may break it. */
  readonly seen: readonly unknown[];
  /** What else the message tells of the moment at which it broke. */
  readonly facts?: readonly unknown[];
}

/** A claim, as the search sees it. */
export interface Quarry {
  watch(): Watcher;
  /** Numbers around its ends are tried as inputs. */
  readonly range: Value;
  /** Whether the analysis leaves it open that the claim holds for some inputs. */
  readonly mayHold: boolean;
}

/** Whether an input may have a value that its domain allows. */
export type Permission = (domain: Domain, choice: Choice) => boolean;

export type Choices = ReadonlyMap<string, Choice>;

export interface Trial {
  readonly run: Run;
  readonly isBroken: boolean;
  /** What the claim's subject was, each time that the run got there. */
  readonly seen: readonly unknown[];
  readonly facts: readonly unknown[];
}

export const choicesOf = ({ run }: Trial): Map<string, Choice> =>
  new Map([...run.choices].map(([key, { choice }]) => [key, choice]));

export class Trials {
  readonly candidatesOf: (domain: Domain) => readonly Choice[];
  steps = 0;
  readonly #analysis: Analysis;
  readonly #permission: Permission;
  readonly #watch: () => Watcher;
  readonly #start: (run: Run) => void;
  #maxSteps = MOST_STEPS;

  constructor(analysis: Analysis, { watch, range }: Quarry, permission: Permission) {
    this.#analysis = analysis;
    this.#permission = permission;
    this.#watch = watch;
    const { goal, entry } = this.#watch();
    this.#start = starterOf(analysis, entry, goal);
    const code = entry.parent
      ? entry
      : (entry.children.find((each) => each.contains(goal)) ?? goal);
    const listed = candidateLister(constantsIn(code, goal), range);
    this.candidatesOf = memoize((domain: Domain) =>
      listed(domain).filter((choice) => permission(domain, choice)),
    );
  }

  permits(domain: Domain, choice: Choice): boolean {
    return allows(domain, choice) && this.#permission(domain, choice);
  }

  /** An input that `choices` leaves open gets what `fill` gives, or else its plainest value. */
  try(choices: Choices, fill?: (domain: Domain) => Choice): Trial {
    const trial = this.#run(choices, 0, fill);
    const { length } = trial.run.schedulers;
    if (!trial.isBroken || length === 0) return trial;
    // It must break alike whether unknown code calls back at once or later.
    const made = choicesOf(trial);
    let count = length;
    for (let schedule = 1; schedule < 2 ** count; schedule++) {
      const other = this.#run(made, schedule);
      count = Math.max(count, other.run.schedulers.length);
      const isAlike = other.isBroken && Object.is(other.seen.at(-1), trial.seen.at(-1));
      if (!isAlike || count > MAX_SCHEDULERS) return { ...trial, isBroken: false };
    }
    return trial;
  }

  #run(choices: Choices, schedule: number, fill?: (domain: Domain) => Choice): Trial {
    const watch = this.#watch();
    const run = new Run(this.#analysis, RULES, watch, {
      maxSteps: this.#maxSteps,
      callsBackAtOnce: (place) => (schedule & (1 << place)) !== 0,
      choose: (key, domain) => {
        if (choices.has(key) && this.permits(domain, choices.get(key))) return choices.get(key);
        const candidates = this.candidatesOf(domain);
        if (candidates.length === 0) giveUp();
        const filled = fill ? fill(domain) : candidates[0];
        return this.#permission(domain, filled) ? filled : candidates[0];
      },
    });
    let reason: Stop['reason'] = 'no verdict';
    try {
      runTasks(run, this.#start);
    } catch (error) {
      // Any other exception comes from code of a shape that the interpreter does not expect.
      if (error instanceof Stop) reason = error.reason;
    }
    if (reason === 'out of steps') this.#maxSteps = Math.max(FEWEST_STEPS, this.#maxSteps / 2);
    this.steps += run.steps + STEPS_TO_START;
    return { run, isBroken: reason === 'broken', seen: watch.seen, facts: watch.facts ?? [] };
  }
}
