import { checkOption, InputError, quote } from "@div/core";
import { spell } from "@div/runner";
import { type Flag, NUMERIC_TYPES } from "./flags.js";

/** Stricter than `Number`, which also takes blanks, hexadecimal and `Infinity`. */
const DECIMAL = /^\+?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** The checked value of a flag, given the text of each of its uses. */
export function flagValue(flag: Flag, texts: readonly string[]): unknown {
  const { type, name } = flag;
  const [text] = texts;
  const path = spell(name);
  if (type === "names") return texts;
  if (texts.length > 1) throw new InputError(`${path} takes one value, got ${quote(text)} and ${quote(texts[1])}`);
  if (type === "switch" || type === "presence") return !name.startsWith("no-");
  if (type === "list") {
    const list = text.split(",").map((entry) => entry.trim());
    if (!list.includes("")) return list;
    throw new InputError(`expected names or positions with commas between them, got ${quote(text)}`, { path });
  }
  const isNumber = NUMERIC_TYPES.includes(String(type)) && DECIMAL.test(text);
  const value = isNumber && Number.isFinite(Number(text)) ? Number(text) : text;
  checkOption(flag, value, path);
  return value;
}
