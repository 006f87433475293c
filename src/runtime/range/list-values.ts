import { BELOW, isInside } from '../domain/cut.js';
import { fail } from '../domain/errors.js';
import { lastBefore, type SearchableCuts } from './cuts.js';

/** The members from `from` upward. Gaps are jumped, not walked. */
export function* walkUp<T>(region: SearchableCuts<T>, from: T | undefined): Generator<T> {
  const { domain } = region;
  for (let value = from; value !== undefined;) {
    let cutsBefore = region.countCutsTo(value, BELOW);
    if (!isInside(cutsBefore)) {
      if (cutsBefore === region.cutCount) return;
      value = region.cut(cutsBefore).value!;
      cutsBefore = region.countCutsTo(value, BELOW);
    }
    if (isInside(cutsBefore)) yield domain.copy(value);
    if (domain.max !== undefined && domain.compare(value, domain.max) === 0) return;
    value = domain.next!(value);
  }
}

/** The members from `from` downward. */
function* walkDown<T>(region: SearchableCuts<T>, from: T | undefined): Generator<T> {
  const { domain } = region;
  for (let value = from; value !== undefined; value = domain.previous!(value)) {
    const cutsBefore = region.countCutsTo(value, BELOW);
    if (isInside(cutsBefore)) {
      yield domain.copy(value);
      if (domain.min !== undefined && domain.compare(value, domain.min) === 0) return;
    } else if (cutsBefore === 0) return;
    else value = region.cut(cutsBefore - 1).value!;
  }
}

function* alternate<T>(...queue: Iterator<T>[]): Generator<T> {
  for (let turn = queue.shift(); turn; turn = queue.shift()) {
    const { done, value } = turn.next();
    if (!done) {
      yield value;
      queue.push(turn);
    }
  }
}

export function expectDiscrete<T>(region: SearchableCuts<T>): void {
  const { next, name } = region.domain;
  if (next || region.cutCount === 0) return;
  fail('unsupported', `the domain "${name}" is not discrete: use integers, or by(step)`, region);
}

export function listValues<T>(region: SearchableCuts<T>): IterableIterator<T> {
  expectDiscrete(region);
  const { domain, start, end } = region;
  if (region.cutCount === 0 || start.value !== undefined) return walkUp(region, start.value);
  if (end.value !== undefined) return walkDown(region, lastBefore(domain, end));
  const origin =
    domain.fromBase?.(0) ??
    domain.min ??
    domain.max ??
    region.cut(1).value ??
    fail('unsupported', `the domain "${domain.name}" has no value to start from`, region);
  return alternate(walkDown(region, origin), walkUp(region, domain.next!(origin)));
}
