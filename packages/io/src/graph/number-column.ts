/** Numbers by position, for when their count is not known in advance. A position never set holds NaN. */
export class NumberColumn {
  #values = new Float64Array(0);

  get(index: number): number {
    return index < this.#values.length ? this.#values[index] : Number.NaN;
  }

  /** Amortized O(1). */
  set(index: number, value: number): void {
    if (index >= this.#values.length) this.#values = this.toArray(2 * index + 16);
    this.#values[index] = value;
  }

  /** The first `length` positions, which are copied only if there are fewer. */
  toArray(length: number): Float64Array<ArrayBuffer> {
    if (length <= this.#values.length) return this.#values.subarray(0, length);
    const values = new Float64Array(length).fill(Number.NaN, this.#values.length);
    values.set(this.#values);
    return values;
  }
}
