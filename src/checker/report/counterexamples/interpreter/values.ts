// The interpreter computes with the language's own values. These are the few that it adds.

/** Ends a run. No `catch` or `finally` of the interpreted code sees it. */
export class Stop {
  constructor(readonly reason: 'broken' | 'no verdict' | 'out of steps') {}
}

/** An exception of the interpreted code. */
export class Thrown {
  constructor(readonly value: unknown) {}
}

export function giveUp(): never {
  throw new Stop('no verdict');
}

/** Runs an operation of the language, whose exceptions are those of the interpreted code. */
export function natively<Result>(operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    throw error instanceof Stop || error instanceof Thrown ? error : new Thrown(error);
  }
}

/** A value that is made when it is first read, so that an unread input is no input. */
export class Lazy {
  #make: (() => unknown) | undefined;
  #value: unknown;

  constructor(make: () => unknown) {
    this.#make = make;
  }

  get value(): unknown {
    const make = this.#make;
    if (make) {
      // A value that is defined by way of itself has none.
      this.#make = giveUp;
      this.#value = make();
      this.#make = undefined;
    }
    return this.#value;
  }
}

export const force = (value: unknown): unknown => (isInstance(value, Lazy) ? value.value : value);

/** Under this key, an object that stands for an input has the way to say that unknown code was given it. */
export const ON_ESCAPE = Symbol('on escape');

export interface InputObject {
  readonly [ON_ESCAPE]: (interruption: string) => void;
}

export const isInputObject = (value: unknown): value is InputObject =>
  (typeof value === 'object' || typeof value === 'function') &&
  !!(value as InputObject | null)?.[ON_ESCAPE];

/** `instanceof` alone would ask an input object for its prototype, which is not known. */
export const isInstance = <Instance>(
  value: unknown,
  kind: abstract new (...args: never[]) => Instance,
): value is Instance =>
  typeof value === 'object' && value !== null && !isInputObject(value) && value instanceof kind;

/** A promise. Every promise of a run is settled when it is made. */
export class Settled {
  constructor(readonly outcome: Lazy) {}
}

/** A result of which nothing is known. It may be stored or dropped, and any other use ends the run. */
export const UNKNOWN = Symbol('unknown');
