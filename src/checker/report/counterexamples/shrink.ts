// Makes the inputs of a counterexample as plain as they can be, and finds those that matter.
import { adapted, costOf } from './candidates.js';
import { isNumeric, isObject, type Choice, type Domain } from './inputs/domains.js';
import { LENGTHS, TIMES } from './inputs/make.js';
import type { Reading } from './interpreter/run.js';
import { choicesOf, type Choices, type Trial, type Trials } from './trials.js';

const STEPS_TO_SHRINK = 30_000;
const STEPS_TO_PRUNE = 15_000;

/** Of a longer text, it is mostly the length that matters. */
const SHORT_TEXT = 8;

function plainerTexts(text: string): string[] {
  const filler = 'a'.repeat(text.length);
  const shorter = [...text].map((_, index, letters) => letters.toSpliced(index, 1).join(''));
  return [
    ...new Set([...(text.length > SHORT_TEXT && text !== filler ? [filler] : []), ...shorter]),
  ];
}

/** The plainer values that an input could have, the plainest first. */
function plainerThan(trials: Trials, domain: Domain, choice: Choice): Choice[] {
  const candidates = trials.candidatesOf(domain);
  if (typeof choice === 'string' && (choice.length > SHORT_TEXT || !candidates.includes(choice)))
    return plainerTexts(choice).filter((each) => trials.permits(domain, each));
  if (!isNumeric(choice)) return candidates.slice(0, Math.max(0, candidates.indexOf(choice)));
  if (domain === TIMES) return candidates.filter((each) => costOf(each as number) < costOf(choice));
  const value = Number(choice);
  const rounded = [1, 2, 3, 4, 6, 9].map((digits) => Number(value.toPrecision(digits)));
  const smaller = [2, 4, 16, 256].map((divisor) => Math.trunc(value - value / divisor) + 0);
  const larger =
    Math.abs(value) >= 1e-6 && Math.abs(value) < 0.01 ? [Number((value * 10).toPrecision(1))] : [];
  const derived = [
    ...rounded,
    ...smaller,
    ...larger,
    Math.ceil(value) + 0,
    value - Math.sign(value),
    -value,
  ];
  return [...candidates, ...derived.map((each) => adapted(domain, each))]
    .filter(isNumeric)
    .filter((each) => costOf(each) < costOf(choice) && trials.permits(domain, each))
    .sort((a, b) => costOf(a) - costOf(b));
}

export function shrink(trials: Trials, found: Trial): Trial {
  const limit = trials.steps + STEPS_TO_SHRINK;
  let best = found;

  function improves(keys: readonly string[], choice: Choice): boolean {
    if (trials.steps >= limit) return false;
    const choices = choicesOf(best);
    for (const key of keys) choices.set(key, choice);
    const trial = trials.try(choices);
    if (trial.isBroken) best = trial;
    return trial.isBroken;
  }

  for (let before; before !== best && trials.steps < limit;) {
    before = best;
    for (const key of before.run.choices.keys()) {
      const made = best.run.choices.get(key);
      if (!made) continue;
      const plainer = plainerThan(trials, made.domain, made.choice);
      // Inputs that are equal may have to stay so.
      const equal = [...best.run.choices].flatMap(([other, { choice }]) =>
        Object.is(choice, made.choice) ? [other] : [],
      );
      if (!plainer.some((each) => improves([key], each)) && equal.length > 1 && equal[0] === key)
        plainer.some((each) => improves(equal, each));
    }
  }
  return best;
}

/** An input is left out if it has its plainest value, and the subject is the same with each candidate. */
export function readingsThatMatter(trials: Trials, found: Trial): Reading[] {
  const limit = trials.steps + STEPS_TO_PRUNE;
  const subject = found.seen.at(-1);
  // Neither factor of `0 * 0` matters alone, so those that are left out are given other values meanwhile.
  const varied = choicesOf(found);

  function keepsSubject(choices: Choices): boolean {
    if (trials.steps >= limit || isObject(subject)) return false;
    const { isBroken, seen } = trials.try(choices);
    return isBroken && Object.is(seen.at(-1), subject);
  }

  function isIdle(key: string): boolean {
    const { domain, choice } = found.run.choices.get(key)!;
    const [plainest, ...others] = trials.candidatesOf(domain);
    // The only value of a type may be a tag, which says what kind of object this is.
    if (others.length === 0) return typeof choice !== 'string' && !isNumeric(choice);
    // That a collection is empty matters wherever something is looked up in it.
    if (domain === LENGTHS || !Object.is(choice, plainest)) return false;
    const isSame =
      keepsSubject(choicesOf(found).set(key, others[0])) &&
      others.every((other) => keepsSubject(new Map(varied).set(key, other)));
    if (isSame) varied.set(key, others[0]);
    return isSame;
  }

  return found.run.readings.filter(({ keys, show }) => show() !== undefined && !keys.every(isIdle));
}
