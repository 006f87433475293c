import { show } from '../text/show.js';
import { checkDefinition } from './check-definition.js';
import type { AnyDefinition } from './definition.js';
import { toJsonSchema } from './json-schema.js';

/**
 * What `textSchema` gives: a Standard Schema from text or a number to `Value`.
 *
 * @example
 * ```ts
 * import { Port, textSchema, type TextSchema } from 'ts-subrange';
 *
 * const port: TextSchema<Port> = textSchema(Port);
 * ```
 */
export interface TextSchema<out Value> {
  /** The value or the error, with nothing thrown. */
  readonly safeParse: (
    input: unknown,
  ) =>
    | { readonly success: true; readonly data: Value }
    | { readonly success: false; readonly error: Error };
  /** The Standard Schema and Standard JSON Schema interface. */
  readonly '~standard': Omit<AnyDefinition<Value>['~standard'], 'types'> & {
    readonly types?:
      | {
          readonly input: string | number | (Value extends bigint ? bigint : never);
          readonly output: Value;
        }
      | undefined;
  };
}

/**
 * A Standard Schema for environment variables, query strings and forms. It reads text as the
 * definition's `fromString` does, takes numbers too, and reports bad input without throwing.
 *
 * @example
 * ```ts
 * import { Port, textSchema } from 'ts-subrange';
 *
 * const port = textSchema(Port);
 * port['~standard'].validate('8080'); // { value: 8080 }
 * port.safeParse('80a'); // { success: false, error: a ParseError }
 * ```
 */
export function textSchema<Value>(definition: AnyDefinition<Value>): TextSchema<Value> {
  checkDefinition(definition);
  const { intervals, fromString, parse } = definition;
  const isBigint = intervals[0]?.kind === 'bigint';

  function read(input: unknown): Value {
    if (typeof input === 'string') return fromString(input);
    if (typeof input !== 'number' && typeof input !== 'bigint') {
      throw new TypeError(`${show(input)} is neither text nor a number; expected ${definition}`);
    }
    if (!isBigint || typeof input === 'bigint') return parse(input);
    // JSON has no bigint, so it sends a number, which may have been rounded if it is not safe.
    if (Number.isSafeInteger(input)) return parse(BigInt(input));
    throw new RangeError(`${show(input)} is not a safe integer; expected ${definition}`);
  }

  const safeParse: TextSchema<Value>['safeParse'] = (input) => {
    try {
      return { success: true, data: read(input) };
    } catch (error) {
      return { success: false, error: error as Error };
    }
  };

  return Object.freeze<TextSchema<Value>>({
    safeParse,
    '~standard': {
      version: 1,
      vendor: 'ts-subrange',
      validate(input) {
        const result = safeParse(input);
        return result.success
          ? { value: result.data }
          : { issues: [{ message: result.error.message }] };
      },
      jsonSchema: {
        input: ({ target }) =>
          isBigint
            ? { type: 'string' }
            : { anyOf: [toJsonSchema(intervals, target), { type: 'string' }] },
        output: ({ target }) => toJsonSchema(intervals, target),
      },
    },
  });
}
