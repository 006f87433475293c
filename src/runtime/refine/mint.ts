/**
 * Gives a value the type that the caller has proved for it. Brands exist only at compile time, so
 * this is the one cast that makes them.
 */
export const mint = <Proved>(value: unknown): Proved => value as Proved;
