import { BACKSLASH, QUOTE } from "./ascii.js";
import { type ByteInterner, HASH_FACTOR, HASH_START } from "./interner.js";
import { MOST_DIGITS } from "./number-scanner.js";

/** The tokens of plain JSON, read from bytes. A method returns false or −1 for whatever it does not expect. */
export class JsonScanner {
  at: number;
  readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.at = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  }

  /** Skips white space and returns the next byte, or −1 at the end. */
  peek(): number {
    const { bytes } = this;
    for (let at = this.at; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte > 0x20 || (byte !== 0x20 && byte !== 0x0a && byte !== 0x0d && byte !== 0x09)) {
        this.at = at;
        return byte;
      }
    }
    return -1;
  }

  /** Skips `byte` if it comes next. */
  take(byte: number): boolean {
    if (this.peek() !== byte) return false;
    this.at++;
    return true;
  }

  /** Interns a string with no escapes. */
  string(names: ByteInterner): number {
    if (this.peek() !== QUOTE) return -1;
    const { bytes } = this;
    const start = this.at + 1;
    let hash = HASH_START;
    for (let at = start; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === QUOTE) {
        this.at = at + 1;
        return names.internHashed(start, at, hash);
      }
      if (byte < 0x20 || byte === BACKSLASH) break;
      hash = Math.imul(hash ^ byte, HASH_FACTOR);
    }
    return -1;
  }

  /** Reads a whole number of at most 15 digits with no leading zero. */
  integer(): number {
    const { bytes } = this;
    const first = this.peek();
    const start = this.at;
    let value = 0;
    while (bytes[this.at] >= 0x30 && bytes[this.at] <= 0x39) value = value * 10 + bytes[this.at++] - 0x30;
    const digits = this.at - start;
    return digits === 0 || digits > MOST_DIGITS || (digits > 1 && first === 0x30) ? -1 : value;
  }

  /** Interns a plain string, or the digits of a whole number. */
  name(names: ByteInterner): number {
    if (this.peek() === QUOTE) return this.string(names);
    const start = this.at;
    return this.integer() < 0 ? -1 : names.intern(start, this.at);
  }

  /** Reads an object with plain keys. `member` gets each key's number and reads its value. */
  object(keys: ByteInterner, member: (key: number) => boolean): boolean {
    if (!this.take(0x7b)) return false;
    if (this.take(0x7d)) return true;
    do {
      const key = this.string(keys);
      if (key < 0 || !this.take(0x3a) || !member(key)) return false;
    } while (this.take(0x2c));
    return this.take(0x7d);
  }
}
