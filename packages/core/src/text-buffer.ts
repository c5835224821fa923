/** @internal Builds text from many small parts with no string for each, which would keep the garbage collector busy. */
export class TextBuffer {
  readonly #encoder = new TextEncoder();
  readonly #decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  #bytes = new Uint8Array(0);
  #length = 0;

  #reserve(count: number): Uint8Array {
    if (this.#length + count > this.#bytes.length) {
      const larger = new Uint8Array(2 * (this.#length + count));
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    return this.#bytes;
  }

  /** Adds text that has no lone surrogate. */
  add(text: string): void {
    const bytes = this.#reserve(3 * text.length);
    const from = this.#length;
    let codes = 0;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      bytes[from + at] = code;
      codes |= code;
    }
    this.#length += codes < 0x80 ? text.length : this.#encoder.encodeInto(text, bytes.subarray(from)).written;
  }

  addNumber(value: number): void {
    const whole = value | 0;
    if (whole !== value || whole < 0) {
      this.add(String(value));
      return;
    }
    const bytes = this.#reserve(10);
    let end = this.#length + 1;
    for (let rest = whole; rest > 9; rest = (rest / 10) | 0) end++;
    for (let at = end - 1, rest = whole; at >= this.#length; at--, rest = (rest / 10) | 0)
      bytes[at] = 0x30 + (rest % 10);
    this.#length = end;
  }

  /** The text so far. The buffer is then empty. */
  take(): string {
    const text = this.#decoder.decode(this.#bytes.subarray(0, this.#length));
    this.#length = 0;
    return text;
  }
}
