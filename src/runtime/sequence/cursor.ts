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
