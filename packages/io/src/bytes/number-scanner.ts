/** A whole number of this many digits is below 2^53, and so exact. */
export const MOST_DIGITS = 15;
const POWERS_OF_TEN = Float64Array.from({ length: MOST_DIGITS + 1 }, (_, n) => Number(`1e${n}`));

/** The first offset from `from` on that holds no space or tab. */
export function skipBlanks(bytes: Uint8Array, from: number): number {
  let at = from;
  while (bytes[at] === 0x20 || bytes[at] === 0x09) at++;
  return at;
}

/** Reads plain numbers such as `12`, `-3` and `0.25` from bytes, with exactly the value that `Number` gives. */
export class NumberScanner {
  /** The offset just past the last number. The caller checks that a separator stands there. */
  end = 0;
  /** How many digits followed the last number's decimal point. */
  places = 0;
  readonly #bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  /** The number that starts at `start`, or NaN, with `end` at `start`, if none does. An exponent is not read. */
  scan(start: number): number {
    const bytes = this.#bytes;
    const length = bytes.length;
    const first = start < length && bytes[start] === 0x2d ? start + 1 : start;
    let at = first;
    let point = -1;
    let value = 0;
    for (; at < length; at++) {
      const digit = bytes[at] - 0x30;
      if (digit >>> 0 <= 9) value = value * 10 + digit;
      else if (digit === -2 && point < 0) point = at;
      else break;
    }
    const digits = at - first - (point < 0 ? 0 : 1);
    this.end = digits === 0 ? start : at;
    this.places = point < 0 ? 0 : at - point - 1;
    if (digits === 0) return NaN;
    if (digits > MOST_DIGITS) return this.#long(start, at);
    // Both operands are exact, so the quotient is correctly rounded.
    if (point >= 0) value /= POWERS_OF_TEN[this.places];
    return first === start ? value : -value;
  }

  /** A quicker way to a whole number of up to nine digits that follows spaces or tabs at `from`. It gives −1 for anything else. */
  wholeAfterBlanks(from: number): number {
    const bytes = this.#bytes;
    const first = skipBlanks(bytes, from);
    let at = first;
    let value = 0;
    for (let digit = bytes[at] - 0x30; digit >= 0 && digit <= 9; digit = bytes[++at] - 0x30)
      value = (value * 10 + digit) | 0;
    this.end = at;
    return first > from && at > first && at - first <= 9 ? value : -1;
  }

  #long(start: number, end: number): number {
    let text = "";
    for (let at = start; at < end; at++) text += String.fromCharCode(this.#bytes[at]);
    return Number(text);
  }
}
