// Looks for inputs that break a claim: each candidate in turn, bisection, then seeded samples.
import { boundsOf } from '../../values/value.js';
import { adapted } from './candidates.js';
import { isNumeric, type Choice, type Domain } from './inputs/domains.js';
import { LENGTHS } from './inputs/make.js';
import { textWriterFor } from './inputs/patterns.js';
import { choicesOf, type Choices, type Trial, type Trials } from './trials.js';

export interface Demands {
  /** How many steps the search may take. */
  readonly budget: number;
  /** How many of them it may take before some run has got to the claim. */
  readonly budgetToArrive: number;
  /** Whether a run that breaks the claim will do. If not, the search goes on. */
  accepts(trials: Trials, trial: Trial): boolean;
}

/** The share of the budget after which only samples are tried. */
const SYSTEMATIC = 0.4;
/** After so many runs that break the claim and are not accepted, the next is unlikely to be. */
const MAX_REJECTIONS = 6;
const MAX_HALVINGS = 24;
/** If there are no more combinations than this, the search ends when it has had time for each many times. */
const FEW_COMBINATIONS = 64;

/** Marsaglia's xorshift, from 0 to below 1. */
function createRandom(): () => number {
  let state = 0x2545f491;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

const pathOf = ({ run, seen }: Trial): string =>
  `${[...run.branches].join()} ${seen.length > 0} ${Math.sign(Number(seen.filter(isNumeric).at(-1)))}`;

class Exploration {
  readonly #trials: Trials;
  readonly #demands: Demands;
  readonly #random = createRandom();
  readonly #covered = new Set<number | string>();
  /** The runs that took a new branch, read a new input, or gave the subject a new extreme. */
  readonly #corpus: Trial[] = [];
  /** For each regular expression that a run has applied, what makes text for it. */
  readonly #writers = new Map<string, ReturnType<typeof textWriterFor>>();
  #least: { trial: Trial; value: number | bigint } | undefined;
  #greatest: { trial: Trial; value: number | bigint } | undefined;
  #found: Trial | undefined;
  #hasArrived = false;
  #rejections = 0;

  constructor(trials: Trials, demands: Demands) {
    this.#trials = trials;
    this.#demands = demands;
  }

  search(): Trial | undefined {
    const first = this.#try(new Map());
    if (this.#found || first.run.choices.size === 0) return this.#found;
    this.#try(new Map(), (domain) => this.#greatestOf(domain));
    for (const base of this.#corpus) {
      for (const [key, { domain }] of base.run.choices) this.#sweep(base, key, domain);
    }
    for (let count = 0; this.#hasUntil(1) && !this.#isExhausted(count); count++) this.#sample();
    return this.#found;
  }

  /** The upper end of a range that has one. Many sums break with all their terms there. */
  #greatestOf(domain: Domain): Choice {
    const max = boundsOf(domain.numerics)?.max ?? Infinity;
    const isNear = domain !== LENGTHS && max <= 1e6 && this.#trials.permits(domain, max);
    return isNear ? max : this.#trials.candidatesOf(domain)[0];
  }

  #hasUntil(share: number): boolean {
    const { budget, budgetToArrive } = this.#demands;
    const limit = Math.min(budget * share, this.#hasArrived ? budget : budgetToArrive);
    return !this.#found && this.#rejections < MAX_REJECTIONS && this.#trials.steps < limit;
  }

  #isExhausted(samples: number): boolean {
    if (samples !== FEW_COMBINATIONS * 4 || this.#writers.size > 0) return false;
    const domains = new Map(this.#corpus.flatMap(({ run }) => [...run.choices]));
    const sizes = [...domains.values()].map(({ domain }) =>
      boundsOf(domain.numerics) || domain.numerics.bigints.length > 0
        ? Infinity
        : this.#trials.candidatesOf(domain).length,
    );
    return sizes.reduce((product, size) => product * size, 1) <= FEW_COMBINATIONS;
  }

  #try(choices: Choices, fill?: (domain: Domain) => Choice): Trial {
    const trial = this.#trials.try(choices, fill);
    if (trial.isBroken && !this.#found) {
      if (this.#demands.accepts(this.#trials, trial)) this.#found = trial;
      else this.#rejections++;
    }
    for (const pattern of trial.run.patterns)
      if (!this.#writers.has(pattern)) this.#writers.set(pattern, textWriterFor(pattern));
    const before = this.#covered.size;
    for (const branch of trial.run.branches) this.#covered.add(branch);
    for (const key of trial.run.choices.keys())
      if (!/#\d|\[[2-9]\]/.test(key)) this.#covered.add(key);
    if (trial.seen.length > 0) this.#covered.add(-1);
    this.#hasArrived ||= trial.seen.length > 0;
    if (this.#covered.size > before) this.#corpus.push(trial);
    for (const value of trial.seen.filter(isNumeric)) {
      if (!this.#least || value < this.#least.value) this.#least = { trial, value };
      if (!this.#greatest || value > this.#greatest.value) this.#greatest = { trial, value };
    }
    return trial;
  }

  /** Tries each candidate for one input, and then looks between neighbours that take different paths. */
  #sweep(base: Trial, key: string, domain: Domain): void {
    if (!this.#hasUntil(SYSTEMATIC)) return;
    const choices = choicesOf(base);
    const pathAt = (choice: Choice): string => pathOf(this.#try(choices.set(key, choice)));
    const points: { at: number; path: string }[] = [];
    for (const choice of this.#trials.candidatesOf(domain)) {
      if (!this.#hasUntil(SYSTEMATIC)) return;
      const path = pathAt(choice);
      if (typeof choice === 'number' && Math.abs(choice) <= 1e6) points.push({ at: choice, path });
    }
    points.sort((a, b) => a.at - b.at);
    points.slice(1).forEach((upper, index) => {
      const { at, path } = points[index]!;
      let [low, high] = [at, upper.at];
      for (
        let count = 0;
        path !== upper.path && count < MAX_HALVINGS && this.#hasUntil(SYSTEMATIC / 2);
        count++
      ) {
        const middle = high - low >= 2 ? Math.round((low + high) / 2) : (low + high) / 2;
        if (!this.#trials.permits(domain, middle)) break;
        if (pathAt(middle) === path) low = middle;
        else high = middle;
      }
    });
  }

  #pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.#random() * items.length)]!;
  }

  /** A candidate, a text for a pattern, a number from anywhere in the domain, or one near to a number in use. */
  #draw(domain: Domain, inUse: readonly Choice[]): Choice {
    const random = this.#random;
    if (domain === LENGTHS) return Math.floor(random() * 5);
    if (domain.hasAllStrings && this.#writers.size > 0 && random() < 0.9)
      return this.#pick([...this.#writers.values()])(random);
    const { min = -Infinity, max = Infinity } = boundsOf(domain.numerics) ?? {};
    const scale = this.#pick([1, 10, 100, 1e4]);
    const [low, high] =
      max - min <= 1e6
        ? [min, max]
        : [Math.max(min, -scale), Math.min(max, Math.max(min, 0) + scale)];
    const near = this.#pick(inUse);
    const way = random();
    let drawn = low + random() * (high - low);
    if (way < 0.25 && typeof near === 'number')
      drawn = this.#pick([near, near, near + 1, near - 1, -near, near * 2, near / 2]);
    else if (random() < 0.4) drawn = Math.round(drawn) + 0;
    const fitting = [drawn, Math.round(drawn) + 0]
      .map((each) => adapted(domain, each))
      .find((each) => this.#trials.permits(domain, each));
    return way < 0.55 && fitting !== undefined
      ? fitting
      : this.#pick(this.#trials.candidatesOf(domain));
  }

  #sample(): void {
    const way = this.#random();
    const extreme = this.#pick([this.#least, this.#greatest])?.trial;
    const reaching = this.#corpus.filter(({ seen }) => seen.length > 0);
    const base =
      way < 0.25
        ? undefined
        : way < 0.55 && extreme
          ? extreme
          : this.#pick(way < 0.75 && reaching.length > 0 ? reaching : this.#corpus);
    const choices = base ? choicesOf(base) : new Map<string, Choice>();
    const inUse = [...choices.values()];
    const keys = [...choices.keys()];
    for (let count = this.#pick([1, 1, 2, 3]); count > 0; count--) choices.delete(this.#pick(keys));
    this.#try(choices, (domain) => {
      inUse.push(this.#draw(domain, inUse));
      return inUse.at(-1);
    });
  }
}

export const explore = (trials: Trials, demands: Demands): Trial | undefined =>
  new Exploration(trials, demands).search();
