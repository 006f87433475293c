import type { Interval } from '../text/interval.js';

type Schema = Record<string, unknown>;

/** The JSON Schema that accepts exactly the JSON numbers in these intervals. */
export function toJsonSchema(intervals: readonly Interval[], target: string): Schema {
  // These dialects write an open end as a flag beside the bound.
  const hasFlags = /^(draft-04|openapi-3\.0)$/.test(target);
  if (!hasFlags && !/^draft-(07|2019-09|2020-12)$/.test(target)) {
    throw new TypeError(`the JSON Schema target ${target} is not supported`);
  }
  const anyOf = intervals.map(({ kind, min, max, minOpen, maxOpen }) => {
    if (kind === 'bigint') throw new TypeError('JSON Schema has no bigint');
    const schema: Schema = { type: kind === 'real' ? 'number' : kind };
    const limit = (closed: string, open: string, bound: unknown, isOpen: boolean): void => {
      if (!Number.isFinite(bound)) return;
      if (!isOpen || hasFlags) schema[closed] = bound;
      if (isOpen) schema[open] = hasFlags || bound;
    };
    limit('minimum', 'exclusiveMinimum', min, minOpen);
    limit('maximum', 'exclusiveMaximum', max, maxOpen);
    return schema;
  });
  return anyOf[1] ? { anyOf } : anyOf[0]!;
}
