import { ordered, standard, type Domain } from '../../../runtime/domain/domain.js';
import { InvalidRangeError } from '../../../runtime/domain/errors.js';

/** Reads the server's usual output in place. For anything else it gives `undefined`. */
export type Scan<T> = (text: string, start: number, end: number) => T | undefined;

/** The type of a range's bounds. Its functions throw a `RangeError` that names the value. */
export interface Element<T> {
  /** The type's name in SQL. */
  readonly name: string;
  readonly domain: Domain<T>;
  /** The other domains whose values `from` converts. */
  readonly sources: readonly Domain<unknown>[];
  /** The last finite value of a discrete type. PostgreSQL cannot store a range that ends on it. */
  readonly last?: T;
  readonly scan: Scan<T>;
  /** Reads one bound, without quotes or spaces around it. */
  read(text: string): T;
  print(value: T): string;
  decode(view: DataView, start: number, length: number): T;
  encode(value: T): Uint8Array;
  /** The same value, from any type that the element takes. */
  from(value: unknown): T;
}

/** A more convenient type for an element's values, which cannot hold them all. */
export interface View<T, Exact> {
  readonly domain: Domain<T>;
  readonly scan?: Scan<T>;
  /** Throws rather than round. */
  from(value: Exact): T;
}

/** A domain of strings that also takes whatever `from` converts, and stores it converted. */
export const textDomain = (
  name: string,
  from: (value: unknown) => string,
  compare: (a: string, b: string) => number,
  options?: Partial<Domain<string>>,
): Domain<string> =>
  standard(
    ordered(compare, {
      ...options,
      name: `postgres-${name}`,
      is(value) {
        try {
          return from(value) !== '';
        } catch (error) {
          // A value that is nearly a member, where `false` would read as "outside the range".
          if (error instanceof InvalidRangeError) throw error;
          return false;
        }
      },
      copy: from,
      format: from,
      parse: from,
    }),
  );
