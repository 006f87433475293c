import { ABOVE, ABOVE_ALL, BELOW, BELOW_ALL, cutAt, isPastAll } from '../domain/cut.js';
import type { Cut, CutPair } from '../domain/cut.js';
import { checkValue, type Domain } from '../domain/domain.js';

/** The cuts of a range, a set or one value, in order. */
export interface Cuts<T> extends CutPair<T> {
  readonly cutCount: number;
  cut(index: number): Cut<T>;
}

/** Cuts that can be searched. */
export interface SearchableCuts<T> extends Cuts<T> {
  readonly domain: Domain<T>;
  countCutsTo(value: T | undefined, side: number): number;
}

/** An infinity is a point beyond even a missing bound: no range holds it or touches it. */
function cutsOfInfinity(isPositive: boolean): CutPair<never> {
  const side = isPositive ? ABOVE_ALL + 1 : BELOW_ALL - 2;
  return { start: { value: undefined, side }, end: { value: undefined, side: side + 1 } };
}

function cutsAround<T>(domain: Domain<T>, value: T): CutPair<T> {
  return { start: cutAt(domain, value, BELOW), end: cutAt(domain, value, ABOVE) };
}

/** The two cuts of a value of the domain, or of an infinity. */
export function cutsOfValue<T>(domain: Domain<T>, value: unknown): Cuts<T> {
  const { start, end } = isPastAll(domain, value)
    ? cutsOfInfinity(value === Infinity)
    : cutsAround(domain, checkValue(domain, value));
  return { cutCount: 2, start, end, cut: (index) => (index === 0 ? start : end) };
}

/** The last value before a cut that ends a piece. In a continuous domain, the bound itself. */
export const lastBefore = <T>(domain: Domain<T>, { value, side }: Cut<T>): T | undefined =>
  value !== undefined && side === BELOW ? (domain.previous?.(value) ?? value) : value;
