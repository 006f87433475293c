import { checkDefinition } from './check-definition.js';
import type { AnyDefinition } from './definition.js';
import { toJsonSchema } from './json-schema.js';

/**
 * The JSON Schema that accepts just the members of a definition. A union gives `anyOf`. A bigint
 * range throws, because JSON Schema has no bigint.
 *
 * @example
 * ```ts
 * import { jsonSchema, Port, subrange } from 'ts-subrange';
 *
 * jsonSchema(Port); // { type: 'integer', minimum: 0, maximum: 65535 }
 * jsonSchema(subrange('(0, inf)'), 'openapi-3.0');
 * // { type: 'number', minimum: 0, exclusiveMinimum: true }
 * ```
 */
export function jsonSchema(
  definition: AnyDefinition,
  target:
    'draft-2020-12' | 'draft-2019-09' | 'draft-07' | 'draft-04' | 'openapi-3.0' = 'draft-2020-12',
): Record<string, unknown> {
  checkDefinition(definition);
  return toJsonSchema(definition.intervals, target);
}
