import { InputError, type Place } from "@div/core";
import { CLOSE, HASH, NEWLINE, OPEN, QUOTE, SPACE } from "../bytes/ascii.js";
import { utf8Text } from "../text/decode.js";

/** A bare word or number, a quoted string, a bracket, or the end of the text. */
export type GmlToken = "word" | "string" | "[" | "]" | "end";

/** Splits GML into tokens, one at a time, passing over `#` comments. */
export class GmlTokens {
  /** The text of the last word or string, without quotes. */
  value = "";
  /** The line on which the last token ends. */
  line = 1;
  readonly #bytes: Uint8Array;
  readonly #file: string;
  #at = 0;

  constructor(utf8: Uint8Array, file: string) {
    this.#bytes = utf8;
    this.#file = file;
  }

  next(): GmlToken {
    const bytes = this.#bytes;
    let inComment = false;
    for (; this.#at < bytes.length; this.#at++) {
      const byte = bytes[this.#at];
      if (byte === NEWLINE) {
        this.line++;
        inComment = false;
      } else if (inComment || byte === HASH) inComment = true;
      else if (byte === QUOTE) return this.#string();
      else if (byte === OPEN || byte === CLOSE) return this.#bracket();
      else if (byte > SPACE) return this.#word();
    }
    return "end";
  }

  place(): Place {
    return { file: this.#file, line: this.line };
  }

  /** An error at the current line. */
  fault(reason: string): InputError {
    return new InputError(reason, this.place());
  }

  #bracket(): GmlToken {
    const bracket = this.#bytes[this.#at++] === OPEN ? "[" : "]";
    this.value = bracket;
    return bracket;
  }

  #word(): GmlToken {
    const start = this.#at;
    while (isInWord(this.#bytes[this.#at])) this.#at++;
    this.value = utf8Text(this.#bytes, start, this.#at);
    return "word";
  }

  #string(): GmlToken {
    const start = this.#at + 1;
    const end = this.#bytes.indexOf(QUOTE, start);
    if (end < 0) throw this.fault("a quote is never closed");
    for (let at = start; at < end; at++) if (this.#bytes[at] === NEWLINE) this.line++;
    this.value = utf8Text(this.#bytes, start, end);
    this.#at = end + 1;
    return "string";
  }
}

function isInWord(byte: number): boolean {
  return byte > SPACE && byte !== QUOTE && byte !== OPEN && byte !== CLOSE;
}
