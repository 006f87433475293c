import { isSameDomain, type Domain } from '../domain/domain.js';
import { findDomain } from '../domain/domains.js';
import { fail } from '../domain/errors.js';
import { show } from '../text/show.js';
import { expectRange, Range } from './range.js';
import type { Region } from './region.js';

/** Checks that ranges share a domain: the one given, or else the first that they show. */
export class DomainCheck<T> {
  /** The domain, once it is given or a range with values has shown it. */
  settled: Domain<T> | undefined;
  /** The domain of the result: while only empty ranges have come, that of the last. */
  domain: Domain<T>;

  constructor(given: Domain<T> | undefined) {
    this.domain = findDomain(given);
    this.settled = given && this.domain;
  }

  /** Throws unless this is a range that fits, and tells whether it holds anything. */
  admits(range: Range<T>): boolean {
    if (!(range instanceof Range)) expectRange(range);
    return this.admitsRegion(range);
  }

  /** As `admits`, for what is known to be a range or a set. */
  admitsRegion(region: Region<T>): boolean {
    const { settled } = this;
    const { domain, isEmpty } = region;
    if (!settled) {
      this.domain = domain;
      if (!isEmpty) this.settled = domain;
    } else if (!isEmpty && !isSameDomain(settled, domain)) {
      const cause = `${show(`${region}`)} (${domain.name}) is not in the domain "${settled.name}"`;
      fail('mixed-domains', cause, region);
    }
    return !isEmpty;
  }
}
