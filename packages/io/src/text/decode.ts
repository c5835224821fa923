import { InputError, type Note, option, say } from "@div/core";
import type { Source, TableOptions } from "../source.js";
import { allowsUtf8, decodeBytes } from "./encoding.js";
import { lineAt } from "./lines.js";
import { refuseKnownBinary } from "./signature.js";

const END_OF_FILE = 0x1a;
const BACKTICK = 0x60;

/**
 * The source as text with `\n` for every line end and no byte-order mark. Any guess is added to `notes`.
 * @throws InputError if the source is binary, compressed or not valid in its encoding.
 */
export function readText(source: Source, options: TableOptions, notes: Note[]): string {
  refuseKnownBinary(source);
  let text = decodeBytes(source, options.encoding, notes);
  if (text.includes("\r")) text = text.replace(/\r\r\n|\r\n?/g, "\n");
  if (text.includes("\0")) {
    const place = { file: source.name, line: lineAt(text, text.indexOf("\0")) };
    throw new InputError(say`a zero byte: this is a binary file, or text that needs ${option("encoding")}`, place);
  }
  if (text.charCodeAt(text.length - 1) === END_OF_FILE) text = text.slice(0, -1);
  return withoutFence(text.startsWith("\ufeff") ? text.slice(1) : text);
}

/** Empties the lines of a Markdown code fence around the whole text, which comes along when data is pasted. */
function withoutFence(text: string): string {
  const opening = /^```\w*(?=\n)/.exec(text)?.[0];
  return opening && text.trimEnd().endsWith("\n```") ? text.slice(opening.length, text.lastIndexOf("```")) : text;
}

/** The same text as {@link readText} gives, as UTF-8. Plain ASCII is returned as it is, without a copy. */
export function readUtf8(source: Source, options: TableOptions, notes: Note[]): Uint8Array {
  refuseKnownBinary(source);
  if (allowsUtf8(options.encoding) && isPlainAscii(source.bytes)) return source.bytes;
  return new TextEncoder().encode(readText(source, options, notes));
}

function isPlainRange(bytes: Uint8Array, from: number, to: number): boolean {
  for (let at = from; at < to; at++) {
    const byte = bytes[at];
    if (byte >= 0x80 || byte === 0 || byte === 0x0d) return false;
  }
  return true;
}

/** Whether the bytes are ASCII with no zero and no carriage return. Looks at four at a time. */
export function isPlainAscii(bytes: Uint8Array): boolean {
  const head = -bytes.byteOffset & 3;
  if (bytes[0] === BACKTICK || bytes[bytes.length - 1] === END_OF_FILE) return false;
  if (bytes.length < head + 4) return isPlainRange(bytes, 0, bytes.length);
  const words = new Int32Array(bytes.buffer, bytes.byteOffset + head, (bytes.length - head) >> 2);
  let highBits = 0;
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    // Subtracting 1 from a zero byte sets its high bit; the exclusive or turns a carriage return into zero.
    highBits |= word | ((word - 0x01010101) | 0) | (((word ^ 0x0d0d0d0d) - 0x01010101) | 0);
  }
  const tail = head + 4 * words.length;
  return (highBits & 0x80808080) === 0 && isPlainRange(bytes, 0, head) && isPlainRange(bytes, tail, bytes.length);
}

/** Up to this length, plain ASCII is quicker to copy by hand than through a decoder. */
const SHORT_TEXT = 12;

/** The text of UTF-8 bytes, such as those from {@link readUtf8}. */
export function utf8Text(bytes: Uint8Array, start = 0, end: number = bytes.length): string {
  if (end - start > SHORT_TEXT) return new TextDecoder().decode(bytes.subarray(start, end));
  let text = "";
  for (let at = start; at < end; at++) {
    if (bytes[at] >= 0x80) return new TextDecoder().decode(bytes.subarray(start, end));
    text += String.fromCharCode(bytes[at]);
  }
  return text;
}
