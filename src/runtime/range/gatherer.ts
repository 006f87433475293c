import type { Domain } from './domain.js';
import { Range, rangeDomain } from './range.js';

/** Checks that ranges share a domain: the one given, or else the first that they show. */
export class Gatherer<T> {
  #sample: Range<T> | undefined;

  constructor(domain: Domain<T> | undefined) {
    if (domain !== undefined) this.#sample = Range.all(domain);
  }

  get domain(): Domain<T> {
    return (this.#sample ?? (Range.all() as Range<unknown> as Range<T>)).domain;
  }

  /** Throws unless the range fits, and tells whether it holds anything. */
  accepts(range: Range<T>): boolean {
    const sample = this.#sample;
    rangeDomain(sample ?? range, range);
    if (sample?.isEmpty ?? true) this.#sample = range;
    return !range.isEmpty;
  }
}
