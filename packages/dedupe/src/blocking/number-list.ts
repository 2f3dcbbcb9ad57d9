/** A list of numbers that is kept outside the JavaScript heap, and sorts quickly. */
export class NumberList {
  #values = new Float64Array(64);
  #length = 0;

  add(value: number): void {
    if (this.#length === this.#values.length) {
      const grown = new Float64Array(2 * this.#length);
      grown.set(this.#values);
      this.#values = grown;
    }
    this.#values[this.#length++] = value;
  }

  sorted(): Float64Array {
    return this.#values.subarray(0, this.#length).sort();
  }

  /** Works in place, because `filter` would gather the numbers on the heap. */
  sortedWithoutRepeats(): Float64Array {
    const values = this.sorted();
    let length = 0;
    for (const value of values) if (length === 0 || value !== values[length - 1]) values[length++] = value;
    return values.subarray(0, length);
  }
}
