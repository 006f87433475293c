import { show } from '../text/show.js';
import { isSameDomain, type Domain } from '../domain/domain.js';
import { findDomain } from '../domain/domains.js';
import { fail } from '../domain/errors.js';
import { Range, rangeDomain } from './range.js';

/** Checks that ranges share a domain: the one given, or else the first that they show. */
export class Gatherer<T> {
  /** The domain, once it is given or a range with values has shown it. */
  settled: Domain<T> | undefined;
  /** The domain of the result: while only empty ranges have come, that of the last. */
  domain: Domain<T>;

  constructor(domain: Domain<T> | undefined) {
    this.settled = domain;
    this.domain = findDomain(domain);
  }

  /** Throws unless the range fits, and tells whether it holds anything. */
  accepts(range: Range<T>): boolean {
    const { settled } = this;
    if (!(range instanceof Range) || range.domain !== settled) {
      const domain = rangeDomain(range, range);
      if (settled && !range.isEmpty && !isSameDomain(settled, domain)) {
        const cause = `${show(`${range}`)} (${domain.name}) is not in the domain "${settled.name}"`;
        fail('mixed-domains', cause, range);
      }
      this.domain = settled ?? domain;
      if (!range.isEmpty) this.settled = this.domain;
    }
    return !range.isEmpty;
  }
}
