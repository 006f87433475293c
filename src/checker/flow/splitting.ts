// The last resort for a claim. Where an input occurs twice, in the formula or in a condition on the
// way to it, its range is cut into parts, and the formula is computed on each.
import { doubleBefore } from '../values/intervals.js';
import {
  boundsOf,
  FINITE,
  isEmpty,
  isWithin,
  joinAll,
  meet,
  NULLISH,
  numbersBetween,
  withBothZeros,
  withFlags,
  without,
  type Value,
} from '../values/value.js';
import { itemsOf } from './int-map.js';
import { valueIn, withValue } from './knowledge.js';
import type { Knowledge, Term } from './terms.js';

const MAX_PARTS = 5000;
const MAX_CONDITIONS = 16;

/** A wider input would use up the parts before any of them was narrow enough to matter. */
const MAX_WIDTH = 2 ** 32;

/** The terms that are not computed from others, once for each time that they occur. */
function inputsOf(term: Term, found: Term[] = []): Term[] {
  if (term.kind !== 'operation') found.push(term);
  else for (const operand of term.operands) if (found.length < 200) inputsOf(operand, found);
  return found;
}

/** The least whole number of the upper half, if a whole number cuts the value in two. */
function middleOf(value: Value): { at: number; width: number } | undefined {
  const bounds = isWithin(value, withFlags(FINITE, NULLISH)) ? boundsOf(value) : undefined;
  if (!bounds || bounds.max - bounds.min > MAX_WIDTH) return undefined;
  const [first, last] = [Math.floor(bounds.min), Math.floor(bounds.max)];
  return first < last ? { at: Math.ceil(first / 2 + last / 2), width: last - first } : undefined;
}

/** The values of a term, found part by part until each part `isEnough`. With none, this gained nothing. */
export function valueByParts(
  knowledge: Knowledge,
  term: Term,
  isEnough: (value: Value) => boolean,
): Value | undefined {
  const own = inputsOf(term);
  const conditions = itemsOf(knowledge)
    .map((fact) => fact.term)
    .filter(
      (each) => each.kind === 'operation' && inputsOf(each).some((input) => own.includes(input)),
    )
    .slice(0, MAX_CONDITIONS);
  const all = [...own, ...conditions.flatMap((each) => inputsOf(each))];
  const repeated = [...new Set(all.filter((input, index) => all.indexOf(input) < index))];

  const results: Value[] = [];
  const pending = [knowledge];
  for (let count = 0; pending.length > 0; count++) {
    const part = pending.pop();
    if (conditions.some((each) => isEmpty(valueIn(part, each)))) continue;
    const value = valueIn(part, term);
    if (isEnough(value)) {
      results.push(value);
      continue;
    }
    const [widest] = repeated
      .flatMap((input) =>
        [middleOf(valueIn(part, input)) ?? []].flat().map((middle) => ({ input, ...middle })),
      )
      .sort((a, b) => b.width - a.width);
    if (!widest || count > MAX_PARTS) return undefined;
    const whole = valueIn(part, widest.input);
    const lower = withBothZeros(numbersBetween(-Infinity, doubleBefore(widest.at)));
    pending.push(
      withValue(part, widest.input, meet(whole, lower)),
      withValue(part, widest.input, without(whole, lower)),
    );
  }
  return joinAll(results);
}
