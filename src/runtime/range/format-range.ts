import { bigints, integers } from '../domain/domains.js';
import { formatValue } from '../domain/format-value.js';
import { formatInterval } from '../text/format-interval.js';
import type { Region } from './region.js';

const numericOr = (bound: unknown, missing: number): number | bigint =>
  typeof bound === 'number' || typeof bound === 'bigint' ? bound : missing;

/** One range as text. Numbers and bigints come out in the notation that the types read. */
export function formatRange({ domain, lower, upper, edges, isEmpty }: Region<unknown>): string {
  if (isEmpty) return 'empty';
  if (domain === integers || domain === bigints) {
    return formatInterval({
      kind: domain === bigints ? 'bigint' : 'integer',
      min: numericOr(lower, -Infinity),
      max: numericOr(upper, Infinity),
      minOpen: false,
      maxOpen: false,
    });
  }
  const bound = (value: unknown, missing: string): string =>
    value === undefined ? missing : formatValue(domain, value);
  return `${edges[0]}${bound(lower, '-inf')}, ${bound(upper, 'inf')}${edges[1]}`;
}
