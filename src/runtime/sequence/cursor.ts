/** Yields `read(0)` to `read(size - 1)`. A generator doing the same is many times slower. */
export class Cursor<Item> implements IterableIterator<Item> {
  #index = 0;
  readonly #size: number;
  readonly #read: (index: number) => Item;

  constructor(size: number, read: (index: number) => Item) {
    this.#size = size;
    this.#read = read;
  }

  next(): IteratorResult<Item, undefined> {
    // With one object literal for both outcomes, the optimiser allocates none.
    const done = this.#index >= this.#size;
    const value = done ? undefined : this.#read(this.#index++);
    return { value, done } as IteratorResult<Item, undefined>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/**
 * Counts in safe integers, where adding up the steps is exact. With no call in `next`, a `for…of`
 * over it compiles to a plain loop.
 */
export class Counter implements IterableIterator<number> {
  declare private value: number;
  declare private readonly step: number;
  declare private readonly stop: number;

  constructor(first: number, step: number, size: number) {
    this.value = first;
    this.step = step;
    this.stop = first + size * step;
  }

  next(): IteratorResult<number, undefined> {
    const result = { value: undefined as number | undefined, done: true };
    if (this.value !== this.stop) {
      result.value = this.value;
      result.done = false;
      this.value += this.step;
    }
    return result as IteratorResult<number, undefined>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}
