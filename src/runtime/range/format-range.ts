import type { Extent } from './extent.js';
import { bigints, integers } from '../domain/domains.js';
import { formatInterval } from '../text/format-interval.js';
import { formatValue } from '../domain/format-value.js';

/** One range as text. Numbers and bigints come out in the notation that the types read. */
export function formatRange({ domain, lower, upper, edges, isEmpty }: Extent<unknown>): string {
  const bound = (value: unknown, missing: string): string =>
    value === undefined ? missing : formatValue(domain, value);
  return isEmpty
    ? 'empty'
    : domain === integers || domain === bigints
      ? formatInterval({
          kind: domain === bigints ? 'bigint' : 'integer',
          min: (lower ?? -Infinity) as number,
          max: (upper ?? Infinity) as number,
          minOpen: false,
          maxOpen: false,
        })
      : `${edges[0]}${bound(lower, '-inf')}, ${bound(upper, 'inf')}${edges[1]}`;
}
