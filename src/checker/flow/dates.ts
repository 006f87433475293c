// A date's time value is kept in a slot, so that a test of `getTime()` holds for `getDay()` too.
import { DATE_FIELD_LIMITS, TIME } from '../library/built-ins.js';
import {
  Flag,
  isWithin,
  numbersBetween,
  OBJECT,
  TRUSTED,
  withFlags,
  type Value,
} from '../values/value.js';
import type { Call } from './operands.js';
import type { Machine } from './machine.js';
import { remember } from './slots.js';
import type { State } from './state.js';
import { leaf, type Term } from './terms.js';

const ANY_TIME = withFlags(TIME, Flag.nan);

const slotOf = (date: Term): string => `${date.id} time`;

/** The slot is named as an element is, so every method that mutates its receiver forgets it. */
function keepTime(machine: Machine, date: Term, term: Term): Term {
  if (machine.state.isReachable)
    remember(machine, slotOf(date), { term, name: '0', isComputed: false, isStored: true });
  return term;
}

const areWithin = (machine: Machine, terms: readonly Term[], limits: readonly number[]): boolean =>
  terms.every((term, index) => {
    const limit = limits[index] ?? 0;
    const allowed = withFlags(numbersBetween(-limit, limit), Flag.negativeZero | TRUSTED);
    return isWithin(machine.valueOf(term), allowed);
  });

/** `Date.UTC(year, month, …)`. */
export const timeOfFields = (machine: Machine, { terms }: Call): Value =>
  terms.length > 0 && areWithin(machine, terms, DATE_FIELD_LIMITS) ? TIME : ANY_TIME;

/** `new Date()`, `new Date(time)` or `new Date(year, month, …)`. */
export function newDate(machine: Machine, { node, terms, hasSpread }: Call): Term {
  const date = leaf(OBJECT, node);
  const limits = terms.length === 1 ? [TIME.integers[0]!.max] : DATE_FIELD_LIMITS;
  if (!hasSpread && areWithin(machine, terms, limits)) keepTime(machine, date, leaf(TIME, node));
  return date;
}

/** The time value of a date, if something is known of it. */
export const timeIn = (state: State, date: Term): Term | undefined =>
  state.slots.get(slotOf(date))?.term;

/** `date.getTime()`. */
export const timeOf = (machine: Machine, date: Term, { node }: Call): Term =>
  timeIn(machine.state, date) ?? keepTime(machine, date, leaf(ANY_TIME, node));

/** `date.getDay()` and the like, which are NaN if the time is. */
export function partOfDate(machine: Machine, date: Term, values: Value): Value {
  const time = timeIn(machine.state, date);
  return withFlags(values, time ? machine.valueOf(time).flags & Flag.nan : Flag.nan);
}
