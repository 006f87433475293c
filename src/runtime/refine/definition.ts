import type { Named } from '../../types/brand.js';
import type { Checked } from '../../types/checked.js';
import type { Infinite, Numeric } from '../../types/digits/literal.js';
import type { Primitive } from '../../types/generic/primitive.js';
import type { Stage } from '../../types/generic/stage.js';
import type { Lit } from '../../types/lit.js';
import type { Narrowed } from '../../types/narrowed.js';
import type { High, Low } from '../../types/queries.js';
import type { RangeOf } from '../../types/spans/range-of.js';
import type { Discrete } from '../../types/spans/span.js';
import type { SpansOf, TagsOfRange } from '../../types/spans/spans-of.js';
import type { Interval } from '../text/interval.js';
import type { OutOfRangeError } from './out-of-range-error.js';

type Unnamed<Value> = unknown extends TagsOfRange<Value> ? Value : RangeOf<SpansOf<Value>>;

/** A range of bigints may be endless, and an infinity is a number. */
type AnyBound<Value> = Value extends number ? number : number | bigint;

// An infinity is typed `number`: the compiler cannot write its literal into a declaration file.
type TypedBound<Bound extends Numeric, Value, Exact> = [Exact] extends [true]
  ? Bound extends Infinite
    ? number
    : Lit<Bound>
  : AnyBound<Value>;

/** What a definition's call takes: a name is what the call adds. */
interface StagedInput<in out Value> {
  role: 'input';
  known: Unnamed<Value>;
  read: Value;
  write: Value;
}

/**
 * Any definition of values of `Value`: the type for a parameter that takes one. It leaves out the
 * members that need the exact range, so a narrower definition is assignable to it.
 *
 * @example
 * ```ts
 * import { Port, type AnyDefinition } from 'ts-subrange';
 *
 * function setting<Value>(text: string, definition: AnyDefinition<Value>): Value {
 *   return definition.fromString(text);
 * }
 * const port: Port = setting('8080', Port);
 * ```
 */
export interface AnyDefinition<out Value = Numeric> {
  /** The pieces of the range, in order and disjoint. Integer ends are closed and safe. */
  readonly intervals: readonly Interval[];
  /** The lower bound, included or not; with none, `-Infinity`, or the least safe integer. */
  readonly min: AnyBound<Value>;
  /** The upper bound, included or not; with none, `Infinity`, or the greatest safe integer. */
  readonly max: AnyBound<Value>;
  /** Whether a value is a member, with no narrowing. */
  readonly is: (value: unknown) => boolean;
  /** The value, or an `OutOfRangeError` thrown. Never coerces. */
  readonly parse: (value: unknown) => Value;
  /** The value or the error, with nothing thrown. */
  readonly safeParse: (
    value: unknown,
  ) =>
    | { readonly success: true; readonly data: Value }
    | { readonly success: false; readonly error: OutOfRangeError };
  /** Reads a decimal number, as from a flag or a form. A real becomes the nearest double. */
  readonly fromString: (text: string) => Value;
  // Methods, so that a narrower definition is assignable. A value of the wrong primitive throws.
  /** The nearest member; of two, the higher. NaN throws. */
  clamp(this: void, value: Primitive<Value>): Value;
  /** The member that is a whole number of periods away. NaN and the infinities throw. */
  wrap(this: void, value: Primitive<Value>): Value;
  /** A member drawn evenly. `source` gives numbers from 0 to 1 and defaults to `Math.random`. */
  readonly random: (source?: () => number) => Value;
  /** The range in the notation. */
  readonly toString: () => string;
  /** The Standard Schema and Standard JSON Schema interface. */
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly types?:
      | { readonly input: Value extends bigint ? bigint : number; readonly output: Value }
      | undefined;
    readonly validate: (
      value: unknown,
    ) =>
      | { readonly value: Value; readonly issues?: undefined }
      | { readonly issues: readonly { readonly message: string }[] };
    readonly jsonSchema: Readonly<
      Record<'input' | 'output', (options: { readonly target: string }) => Record<string, unknown>>
    >;
  };
}

/**
 * A range at run time: it checks, parses and makes values of its type. Every member works detached.
 * `Exact` is `false` if the bounds were not literals, so that the type is wider than the range.
 *
 * @example
 * ```ts
 * import { subrange, type Definition, type IntInRange } from 'ts-subrange';
 *
 * const Die: Definition<IntInRange<1, 6>> = subrange('1..6');
 * const rolls = [0, 3, 7].filter(Die.is);
 * // @ts-expect-error 7 is above the maximum 6
 * Die(7);
 * ```
 */
export interface Definition<
  in out Value,
  in out Exact extends boolean = true,
> extends AnyDefinition<Value> {
  /** A constant, checked at compile time and again at run time. */
  <const N extends Numeric>(value: Checked<N, StagedInput<Value>[Stage<Value>]>): Value;
  /** The lower bound, included or not; with none, `-Infinity`, or the least safe integer. */
  readonly min: TypedBound<Low<Value>, Value, Exact>;
  /** The upper bound, included or not; with none, `Infinity`, or the greatest safe integer. */
  readonly max: TypedBound<High<Value>, Value, Exact>;
  /** Whether a value is a member. Never coerces or throws. */
  readonly is: <const Type>(value: Type) => value is Narrowed<Type, Value, Exact>;
  /** The nearest member; of two, the higher. NaN throws. */
  readonly clamp: (value: Primitive<Value>) => Value;
  /** The member that is a whole number of periods away. NaN and the infinities throw. */
  readonly wrap: (value: Primitive<Value>) => Value;
  /** The same range as a distinct type, which plain numbers and other names do not pass for. */
  readonly named: <const Name extends string>(name: Name) => Definition<Value & Named<Name>, Exact>;
  /** The members in order. A range of reals has no such list. */
  readonly [Symbol.iterator]: SpansOf<Value> extends Discrete
    ? () => IterableIterator<Value>
    : unknown;
}

/**
 * The type of a definition's values.
 *
 * @example
 * ```ts
 * import { subrange, type Infer } from 'ts-subrange';
 *
 * const Die = subrange('1..6');
 * type Die = Infer<typeof Die>; // 1 | 2 | 3 | 4 | 5 | 6
 * ```
 */
export type Infer<Of extends Pick<AnyDefinition<unknown>, 'intervals' | 'parse'>> = ReturnType<
  Of['parse']
>;
