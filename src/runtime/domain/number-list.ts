/** A growing list of numbers. It lies outside the JavaScript heap, which millions would fill. */
export class NumberList {
  #numbers = new Float64Array(8);
  #size = 0;

  push(value: number): void {
    if (this.#size === this.#numbers.length) {
      const grown = new Float64Array(2 * this.#size);
      grown.set(this.#numbers);
      this.#numbers = grown;
    }
    this.#numbers[this.#size++] = value;
  }

  /** The numbers themselves, not a copy. */
  view(): Float64Array {
    return this.#numbers.subarray(0, this.#size);
  }
}
