import { InputError, type Note, option, quote, say } from "@div/core";
import { addNote, type Source } from "../source.js";
import { lineAt } from "./lines.js";
import { startsWith } from "./signature.js";

/** The bytes searched for a declared encoding, as browsers do, and for the zeros of UTF-16. */
const SAMPLE = 1024;
const DECLARATION = /^(?:\s*<\?xml[^>]*\sencoding\s*=\s*["']|#.*\b(?:en)?coding[:=]\s*)([\w.:-]+)/;
const ALIASES = new Map([
  ["latin-1", "latin1"],
  ["utf-8-sig", "utf-8"],
  ["utf16", "utf-16"],
  ["utf16le", "utf-16le"],
  ["utf16be", "utf-16be"],
  ["cp932", "shift_jis"],
  ["macroman", "macintosh"],
  ["mac-roman", "macintosh"],
]);
// Bytes 0x80 to 0x9f of Windows-1252, which some releases of Node decode as Latin-1 controls.
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** The encoding that a byte-order mark states. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, [0xef, 0xbb, 0xbf])) return "utf-8";
  if (startsWith(bytes, [0xff, 0xfe])) return "utf-16le";
  return startsWith(bytes, [0xfe, 0xff]) ? "utf-16be" : undefined;
}

/** UTF-16 with no mark shows in the zero half of each ASCII character. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const length = Math.min(bytes.length, SAMPLE);
  const zeros = [0, 0];
  for (let at = 0; at < length; at++) if (bytes[at] === 0) zeros[at & 1]++;
  const [even, odd] = zeros;
  // Even Asian text has an ASCII delimiter every few characters, while a binary file has zeros in both halves.
  if (Math.max(even, odd) * 16 < length || Math.min(even, odd) * 4 >= Math.max(even, odd)) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** A declaration that can be read as ASCII rules out UTF-16, whatever it says. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const label = DECLARATION.exec(new TextDecoder().decode(bytes.subarray(0, SAMPLE)))?.[1];
  return label !== undefined && !/^(utf|(us-)?ascii)/i.test(label) && standardName(label) ? label : undefined;
}

function standardName(label: string): string | undefined {
  try {
    return new TextDecoder(ALIASES.get(label.toLowerCase()) ?? label).encoding;
  } catch {
    return undefined;
  }
}

function tryDecode(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (encoding !== "windows-1252") return text;
    return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]);
  } catch {
    return undefined;
  }
}

function invalidText({ name, bytes }: Source, encoding: string): InputError {
  const text = new TextDecoder(encoding).decode(bytes);
  const place = { file: name, line: lineAt(text, text.indexOf("\ufffd")) };
  const reason = say`this is not valid ${encoding.toUpperCase()} text; name its encoding with ${option("encoding")}`;
  return new InputError(reason, place);
}

/** Whether bytes that are not valid UTF-8 are UTF-8 for the most part, which text in a code page never is. */
function isDamagedUtf8(bytes: Uint8Array): boolean {
  let balance = 0;
  for (const character of new TextDecoder().decode(bytes)) {
    if (character > "\x7f") balance += character === "\ufffd" ? -1 : 1;
  }
  return balance >= 0;
}

/** Decodes by the byte-order mark, else `label`, else the file's own declaration, else as UTF-8 or Windows-1252. */
export function decodeBytes(source: Source, label: string | undefined, notes: Note[]): string {
  const { name, bytes } = source;
  const stated = markedEncoding(bytes) ?? label ?? unmarkedUtf16(bytes) ?? declaredEncoding(bytes);
  let encoding = standardName(stated ?? "utf-8");
  if (encoding === undefined) {
    throw new InputError(`unknown encoding ${quote(stated)}; try utf-8, utf-16 or windows-1252`, { path: "encoding" });
  }
  if (encoding.startsWith("utf-16")) encoding = markedEncoding(bytes) ?? unmarkedUtf16(bytes) ?? encoding;
  const text = tryDecode(bytes, encoding);
  if (text !== undefined) return text;
  if (stated === undefined && bytes.includes(0))
    throw new InputError("this is a binary file, not text", { file: name });
  const legacy = stated === undefined && !isDamagedUtf8(bytes) ? tryDecode(bytes, "windows-1252") : undefined;
  // Western text never has a run of letters outside ASCII, while Cyrillic, Greek and Asian code pages have little else.
  if (legacy === undefined || /[^\0-\x7f]{4}/.test(legacy)) throw invalidText(source, encoding);
  const said = say`not UTF-8, so read as Windows-1252; if names look wrong, give ${option("encoding")}`;
  addNote({ file: name, notes }, "encoding-guessed", said);
  return legacy;
}

/** Whether `label` is absent or names UTF-8. */
export function allowsUtf8(label: string | undefined): boolean {
  return label === undefined || standardName(label) === "utf-8";
}
