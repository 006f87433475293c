// The search behind a warning. It takes only what the program declares or the language gives: that a
// plain number could be anything, or that a list could be empty or short, breaks nothing here.
import { TYPED_ARRAYS } from '../../library/built-ins.js';
import { boundsOf, Flag } from '../../values/value.js';
import { isEverydayIn } from '../counterexamples/candidates.js';
import {
  ANY,
  domainOfValues,
  isNumeric,
  type Choice,
  type Domain,
} from '../counterexamples/inputs/domains.js';
import { DISTINCT_ITEMS, LENGTHS, TIMES } from '../counterexamples/inputs/make.js';
import { CLOCK } from '../counterexamples/interpreter/natives.js';
import {
  choicesOf,
  type Choices,
  type Permission,
  type Trial,
  type Trials,
} from '../counterexamples/trials.js';

/** In September 2001. */
const RECENT = 1e12;

/** A typed array says how its numbers are stored, and not which of them occur. */
const ELEMENTS = new Set(
  [...TYPED_ARRAYS.values()].flatMap((each) => (each ? domainOfValues(each) : [])),
);

const isPlain = (domain: Domain): boolean =>
  domain === CLOCK ||
  ELEMENTS.has(domain) ||
  domain.numerics === ANY.numerics ||
  (domain !== TIMES && !!(domain.numerics.flags & Flag.nan)) ||
  (domain.numerics.bigints[0]?.min === -Infinity && domain.numerics.bigints[0].max === Infinity);

/** Whether the side of a range on which a large number lies has a bound that someone wrote. */
function isWithinWrittenBound({ numerics }: Domain, choice: number | bigint): boolean {
  if (typeof choice === 'bigint')
    return (
      typeof (choice > 0 ? numerics.bigints.at(-1)?.max : numerics.bigints[0]?.min) === 'bigint'
    );
  const bound = boundsOf(numerics)?.[choice > 0 ? 'max' : 'min'] ?? Infinity;
  return Math.abs(choice) >= 1 && Math.abs(bound) < Number.MAX_SAFE_INTEGER;
}

export const isDeclaredChoice: Permission = (domain, choice) => {
  // Code that writes the codes of a text as bytes is mostly given ASCII.
  if (typeof choice === 'string') return !domain.hasAllStrings || /^[ -~]+$/.test(choice);
  if (!isNumeric(choice)) return true;
  if (domain === LENGTHS) return choice > 0;
  if (domain === CLOCK) return choice >= RECENT;
  if (domain === TIMES) return choice >= 0 && isEverydayIn(domain, choice);
  // A plain number is there only to take the run to the claim.
  if (isPlain(domain))
    return Number.isInteger(Number(choice)) && choice >= 0 && isEverydayIn(domain, choice);
  return isEverydayIn(domain, choice) || isWithinWrittenBound(domain, choice);
};

export const isCount = (value: unknown): boolean => Number.isInteger(value) && Number(value) >= 0;

const OTHER_NUMBERS = [1, 2, 0, 3, 10, 1000];
/** Past this many inputs, they are only varied all at once. */
const MAX_VARIED = 12;

const EXTRA_ITEMS = [1, 2, 3, 8, 64];
const LONGEST = boundsOf(LENGTHS.numerics)!.max;

/** All the inputs at once, and then each alone. */
const groupsOf = <Input>(inputs: readonly Input[]): (readonly Input[])[] => [
  ...(inputs.length > 1 ? [inputs] : []),
  ...inputs.slice(0, MAX_VARIED).map((each) => [each]),
];

function* withOtherNumbers(trials: Trials, trial: Trial): Generator<Choices> {
  for (const group of groupsOf(
    [...trial.run.choices].filter(([, { domain }]) => isPlain(domain)),
  )) {
    for (const number of OTHER_NUMBERS) {
      const choices = choicesOf(trial);
      for (const [key, { domain }] of group) {
        const candidates = trials.candidatesOf(domain);
        choices.set(
          key,
          trials.permits(domain, number) ? number : candidates[number % candidates.length],
        );
      }
      yield choices;
    }
  }
}

/** Makes the list or the string of a key longer: by repeating its last item, or with the plainest. */
function lengthen(
  choices: Map<string, Choice>,
  key: string,
  extra: number,
  repeats: boolean,
): void {
  const now = choices.get(key);
  if (typeof now === 'string')
    return void choices.set(key, now + (repeats ? now.at(-1)! : '0').repeat(extra));
  const list = key.slice(0, -'.length'.length);
  const length = now as number;
  const last = `${list}[${length - 1}]`;
  const parts = repeats ? [...choices].filter(([each]) => each.startsWith(last)) : [];
  for (let index = length; index < Math.min(length + extra, DISTINCT_ITEMS); index++)
    for (const [each, choice] of parts)
      choices.set(`${list}[${index}]${each.slice(last.length)}`, choice);
  choices.set(key, Math.min(length + extra, LONGEST));
}

/** The keys of the lists and the strings among the inputs, with their lengths. */
const lengthsIn = ({ run }: Trial): (readonly [key: string, length: Choice])[] =>
  [...run.choices].flatMap(([key, { domain, choice }]) => {
    if (domain === LENGTHS) return [[key, choice] as const];
    return domain.hasAllStrings && typeof choice === 'string'
      ? [[key, choice.length] as const]
      : [];
  });

/** A class may keep the lengths of its private lists in step. */
const isPrivate = ({ run }: Trial, key: string): boolean =>
  run.readings.some(
    ({ keys, node }) =>
      keys.includes(key) &&
      (node.kind === 'PrivateIdentifier' || node.parent!.hasModifier('PrivateKeyword')),
  );

function* withLongerLists(
  trial: Trial,
  keys: readonly string[],
  index: number,
): Generator<Choices> {
  for (const group of groupsOf(keys)) {
    for (const extra of EXTRA_ITEMS) {
      // A new item could be the one that `indexOf` has missed.
      for (const repeats of index < 0 ? [true] : [true, false]) {
        const choices = choicesOf(trial);
        for (const key of group) lengthen(choices, key, extra, repeats);
        yield choices;
      }
    }
  }
}

/**
 * Whether a run breaks a claim through declared inputs. It must break in the same way with other plain
 * numbers, and an index or an offset must do so with longer lists too, wherever the run still gets there.
 */
export function restsOnDeclared(trials: Trials, trial: Trial, isAboutLength: boolean): boolean {
  const subject = trial.seen.at(-1);
  const excessOf = ({ seen, facts }: Trial): number => Number(seen.at(-1)) - Number(facts[0]);
  const isAlike = (other: Trial): boolean => {
    const isSame = Object.is(other.seen.at(-1), subject);
    if (!other.isBroken || !isAboutLength || other.facts[0] === trial.facts[0])
      return other.isBroken && isSame;
    // An index must keep up with a list that has grown, unless it is before the start.
    return excessOf(other) === excessOf(trial) || (isSame && !isCount(subject));
  };
  const arrivalsOf = function* (variations: Iterable<Choices>): Generator<Trial> {
    for (const choices of variations) {
      const other = trials.try(choices);
      if (other.seen.length > 0) yield other;
    }
  };
  for (const other of arrivalsOf(withOtherNumbers(trials, trial)))
    if (!isAlike(other)) return false;
  const keys = lengthsIn(trial).map(([key]) => key);
  if (!isAboutLength || !Number.isInteger(subject)) {
    const hidden = keys.filter((key) => isPrivate(trial, key));
    return [...arrivalsOf(withLongerLists(trial, hidden, -1))].every(isAlike);
  }
  // A list that is made of the inputs, as by `filter`, could be empty too.
  if (trial.facts[0] === 0 && trial.run.choices.size > 0) return false;
  // If the list may be an input, and no longer one gets there, then it is read only when it is short.
  const mayBeInput = (each: Trial): boolean =>
    each.facts[0] === trial.facts[0] &&
    lengthsIn(each).some(([, length]) => length === each.facts[0]);
  let isConfirmed = !mayBeInput(trial);
  for (const other of arrivalsOf(withLongerLists(trial, keys, subject as number))) {
    if (!isAlike(other)) return false;
    isConfirmed ||= !mayBeInput(other);
  }
  return isConfirmed;
}
