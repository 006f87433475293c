// A loop is run until the state at its head holds for every round: bounds that keep moving are
// widened, and then narrowed again by what the body shows.
import type { Node } from '../compiler/node.js';
import { writersOf, type Variable } from '../compiler/scopes.js';
import { isWithin, join, meet, type Value } from '../values/value.js';
import { widen } from '../values/widen.js';
import { branch } from './conditions.js';
import { roundsAllowedBy, totalAfter } from './counters.js';
import { intersection } from './int-map.js';
import { isPureSource, itemsAtMost, takeItem } from './iteration.js';
import { havocJumps, land } from './jumps.js';
import { valueIn } from './knowledge.js';
import type { Machine } from './machine.js';
import { HeadRelations, type Step } from './relations/loop-heads.js';
import { limitsOf } from './relations/loop-limits.js';
import { livenessIn, mergeStates, UNREACHABLE, zipPlaces, type State } from './state.js';
import { doubtedAs, leaf, type Term } from './terms.js';

/** How many rounds may stop at the loop's own constants, may tighten, and may be run one by one. */
const QUICK = { thresholdRounds: 2, narrowingRounds: 0, unrolledRounds: 0 };
const SPARING = { thresholdRounds: 1, narrowingRounds: 1, unrolledRounds: 0 };
const THOROUGH = { thresholdRounds: 16, narrowingRounds: 2, unrolledRounds: 64 };

const PLACES = ['locals', 'shared', 'slots', 'lengths'] as const;

function labelsOf(statement: Node): string[] {
  const { parent } = statement;
  return parent?.kind === 'LabeledStatement' ? [parent.get('label').text, ...labelsOf(parent)] : [];
}

interface Round {
  /** The state at the head of the next round. */
  readonly next: State;
  /** The state in which the condition has ended the loop. */
  readonly done: State;
}

/** `list` is what a `for…of` or a `for…in` goes through. */
function runRound(machine: Machine, loop: Node, list?: Term): Round {
  let done = UNREACHABLE;
  const check = (condition: Node | undefined): void => {
    if (condition) [machine.state, done] = branch(machine, condition);
  };
  if (list) done = takeItem(machine, loop, list);
  else if (loop.kind !== 'DoStatement') check(loop.find('condition') ?? loop.find('expression'));

  const mark = machine.frame.jumps.length;
  machine.execute(loop.get('statement'));
  const labels = labelsOf(loop);
  const continued = land(
    machine,
    mark,
    ({ kind, label }) => kind === 'continue' && (!label || labels.includes(label)),
  );
  machine.state = mergeStates([machine.state, ...continued]);

  if (loop.kind === 'DoStatement') check(loop.get('expression'));
  const step = loop.find('incrementor');
  if (step) machine.evaluate(step);
  if (loop.find('initializer')?.hasFlag('Using')) machine.havoc(loop);
  return { next: machine.state, done };
}

/** Finds the state at the head of a loop, and leaves behind what its last round saw. */
class Fixpoint {
  readonly #machine: Machine;
  readonly #loop: Node;
  readonly #entry: State;
  /** For each term that stands for a place that the loop changes, that place's values on entry. */
  readonly #firstValues = new Map<Term, Value>();
  readonly #relations: HeadRelations;
  #head: State;

  constructor(machine: Machine, loop: Node) {
    this.#machine = machine;
    this.#loop = loop;
    const limits = limitsOf(machine, loop);
    this.#entry = this.#head = { ...machine.state, epoch: {} };
    this.#relations = new HeadRelations(this.#entry.knowledge, limits, livenessIn(this.#entry));
  }

  solve(list: Term | undefined, { thresholdRounds, narrowingRounds }: typeof QUICK): Round {
    const machine = this.#machine;
    const marks = [machine.observations, machine.frame.jumps, ...machine.frame.tried].map(
      (log) => ({
        log,
        length: log.length,
      }),
    );
    const run = (): Round => {
      for (const { log, length } of marks) log.length = length;
      machine.state = this.#head;
      return runRound(machine, this.#loop, list);
    };
    let round = run();
    for (let count = 0; this.#widen(round.next, count < thresholdRounds); count++) round = run();
    for (let count = 0; count < narrowingRounds && this.#narrow(round.next); count++) round = run();
    return round;
  }

  #varying(
    value: Value,
    firstValue: Value,
    [old, later]: [Term, Term],
    variable: Variable | undefined,
  ): Term {
    const term = doubtedAs(leaf(value, variable?.name ?? old.node), [old, later]);
    this.#firstValues.set(term, firstValue);
    return term;
  }

  /** Moves the head on, and tells whether it has changed. */
  #advance(
    next: State,
    phase: 'widen' | 'narrow',
    choose: Parameters<typeof zipPlaces>[2],
  ): boolean {
    if (!next.isReachable) return false;
    const head = this.#head;
    const steps: Step[] = [];
    const places = zipPlaces(head, next, (old, later, variable, isLength) => {
      const term = choose(old, later, variable, isLength);
      steps.push({ old, term, later });
      return term;
    });
    if (phase === 'narrow') this.#relations.rename(steps);
    const isLoosened = phase === 'widen' && this.#relations.widen(steps, next.knowledge);
    const { knowledge } = this.#relations;
    this.#head = { ...head, ...places, knowledge, lastHavoc: head.lastHavoc ?? next.lastHavoc };
    return isLoosened || PLACES.some((kind) => places[kind] !== head[kind]);
  }

  /** The condition of a `for` bounds its own counter, so a quick look spends no rounds on that. */
  #goesFar(variable: Variable | undefined): boolean {
    const step = this.#loop.find('incrementor');
    if (this.#machine.isThorough || !variable || !step) return false;
    const isOwn = variable.binding === 'let' && variable.declaration.parent!.parent === this.#loop;
    return isOwn && writersOf(variable).every((writer) => step.contains(writer));
  }

  #widen(next: State, usesThresholds: boolean): boolean {
    const { thresholds, world } = this.#machine;
    const marks = usesThresholds ? [...thresholds].filter(Number.isFinite) : [];
    const stops = [0, ...marks].flatMap((mark) => [mark - 1, mark, mark + 1]);
    return this.#advance(next, 'widen', (old, later, variable, isLength) => {
      const before = valueIn(this.#entry.knowledge, old);
      const after = valueIn(next.knowledge, later);
      const firstValue = this.#firstValues.get(old);
      if (firstValue && isWithin(after, before)) return old;
      // A quick look does not count the rounds in which an array grows.
      const goesFar = isLength ? !this.#machine.isThorough : this.#goesFar(variable);
      const widened = widen(before, after, goesFar ? (isLength ? [0] : []) : stops);
      const limit = variable && join(world.valuesOfVariable(variable), before, after);
      return this.#varying(
        limit ? meet(widened, limit) : widened,
        firstValue ?? before,
        [old, later],
        variable,
      );
    });
  }

  /** A round from a head that holds for every round gives another such head, mostly a tighter one. */
  #narrow(next: State): boolean {
    const rounds = this.#machine.isThorough && next.isReachable ? this.#mostRounds(next) : Infinity;
    return this.#advance(next, 'narrow', (old, later, variable) => {
      const firstValue = this.#firstValues.get(old);
      const reached = join(
        firstValue ?? valueIn(this.#entry.knowledge, old),
        valueIn(next.knowledge, later),
      );
      if (!firstValue)
        return this.#varying(reached, valueIn(this.#entry.knowledge, old), [old, later], variable);
      const before = valueIn(this.#entry.knowledge, old);
      const total = totalAfter(
        next.knowledge,
        { head: old, next: later, first: firstValue },
        rounds,
      );
      const tighter = total ? meet(reached, total) : reached;
      return isWithin(before, tighter)
        ? old
        : this.#varying(meet(before, tighter), firstValue, [old, later], variable);
    });
  }

  #mostRounds(next: State): number {
    let rounds = itemsAtMost(this.#machine, this.#loop);
    zipPlaces(this.#head, next, (head, later) => {
      const first = this.#firstValues.get(head);
      if (first)
        rounds = Math.min(rounds, roundsAllowedBy(next.knowledge, { head, next: later, first }));
      return head;
    });
    return rounds;
  }
}

/** Runs rounds one by one for as long as the condition is certain, and gives the states that left. */
function unroll(machine: Machine, loop: Node, most: number): State[] {
  const { locals } = machine.state;
  const isCounted = loop.kind === 'ForStatement' && loop.find('condition');
  for (let count = 0; isCounted && count < most && machine.shareOfBudget < 0.1; count++) {
    const { next, done } = runRound(machine, loop);
    // The variables of one round's blocks are not those of the next.
    machine.state = { ...next, locals: intersection(next.locals, locals, (binding) => binding) };
    if (done.isReachable || !next.isReachable) return [done];
  }
  return [];
}

export function executeLoop(machine: Machine, loop: Node): void {
  const start = loop.kind === 'ForStatement' ? loop.find('initializer') : undefined;
  if (start?.kind === 'VariableDeclarationList') machine.execute(start);
  else if (start) machine.evaluate(start);
  const isIterating = loop.kind === 'ForOfStatement' || loop.kind === 'ForInStatement';
  const list = isIterating ? machine.evaluate(loop.get('expression')) : undefined;

  machine.mayGain = true;
  const { thresholds: outerThresholds, assumptions } = machine;
  machine.thresholds = new Set();
  const mark = machine.frame.jumps.length;
  const effort = !machine.isThorough ? QUICK : machine.shareOfBudget < 0.1 ? THOROUGH : SPARING;
  const ends = unroll(machine, loop, effort.unrolledRounds);
  if (machine.state.isReachable) {
    const { done, next } = new Fixpoint(machine, loop).solve(list, effort);
    // A counter that leaves its range to end the loop is reported, and must not hide what follows.
    ends.push(done.isReachable || machine.assumptions === assumptions ? done : next);
  }
  for (const threshold of machine.thresholds) outerThresholds.add(threshold);
  machine.thresholds = outerThresholds;

  // Leaving early calls the iterator's `return`.
  const closesIterator =
    loop.kind === 'ForOfStatement' && !isPureSource(machine, loop.get('expression'));
  const broken = land(machine, mark, ({ kind, label }) => kind === 'break' && !label);
  machine.state = mergeStates([...ends, ...broken]);
  if (closesIterator) {
    machine.havoc(loop);
    havocJumps(machine, mark, loop);
  }
}
