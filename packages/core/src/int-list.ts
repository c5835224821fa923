/** @internal A list of integers that grows as needed. */
export class IntList {
  #items = new Int32Array(16);
  length = 0;

  push(value: number): void {
    if (this.length === this.#items.length) {
      const items = new Int32Array(4 * this.length);
      items.set(this.#items);
      this.#items = items;
    }
    this.#items[this.length++] = value;
  }

  get(at: number): number {
    return this.#items[at];
  }

  set(at: number, value: number): void {
    this.#items[at] = value;
  }

  done(): Int32Array {
    return this.#items.subarray(0, this.length);
  }
}
