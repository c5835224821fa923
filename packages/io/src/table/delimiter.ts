import { InputError, quote } from "@div/core";
import { lineEnd } from "../text/lines.js";

const NAMES = new Map([
  ["tab", "\t"],
  ["\\t", "\t"],
  ["space", " "],
  ["whitespace", " "],
  ["comma", ","],
  ["semicolon", ";"],
  ["pipe", "|"],
]);
// Each possible delimiter, with a pattern for where it is surely not punctuation or a decimal comma.
const CANDIDATES: readonly [delimiter: string, telling: RegExp][] = [
  ["\t", /\t/],
  [";", /;(?! )/],
  ["|", /\|/],
  [",", /,(?![ \d])|(?<!\d),\d/],
];
/** The score of a line where the mark could be punctuation. Two such lines beat one sure line, but one does not. */
const DOUBTFUL = 0.6;
/** Enough lines for the data to outvote any titles. Only their starts are read, since one line may be the whole file. */
const SAMPLE_LINES = 100;
const SAMPLE_LENGTH = 2000;

export function namedDelimiter(name: string): string {
  const delimiter = NAMES.get(name.toLowerCase()) ?? name;
  if (delimiter.length === 1 && !'"\r\n\ufeff'.includes(delimiter)) return delimiter;
  const expected = "expected one character, tab, space, comma, semicolon or pipe";
  throw new InputError(`${expected}, got ${quote(name)}`, { path: "delimiter" });
}

/** The delimiter that a first line such as `sep=;` declares to Excel. */
export function declaredDelimiter(text: string): string | undefined {
  return /^"?sep=([^"\n\ufeff])"?[,;\t ]*(?:\n|$)/i.exec(text)?.[1];
}

/** The first lines of data, without what is in quotes or braces and without tabs that only pad. */
function sampleLines(text: string): string[] {
  const lines: string[] = [];
  for (let at = 0; at < text.length && lines.length < SAMPLE_LINES; at = lineEnd(text, at) + 1) {
    const line = text.slice(at, Math.min(lineEnd(text, at), at + SAMPLE_LENGTH)).trim();
    if (line === "" || /^(?:[#%]|\/\/)(?:[ #%]|[^,;\t|]*$)/.test(line)) continue;
    lines.push(line.replace(/"[^"]*"|\{[^{}]*\}/g, "x").replace(/\t*([,;])\t*/g, "$1"));
  }
  return lines;
}

/**
 * The delimiter that the most lines use, where a comma or semicolon before a space, and a comma between digits, count
 * for less. Of equals the first in the line wins. A space stands for any white space.
 */
export function detectDelimiter(text: string): string {
  const lines = sampleLines(text);
  const last = lines.at(-1) ?? "";
  const ranked = CANDIDATES.map(([delimiter, telling]) => {
    const users = lines.filter((line) => line.includes(delimiter));
    const clear = users.filter((line) => telling.test(line)).length;
    const first = delimiter === "\t" ? 0 : `${last}${delimiter}`.indexOf(delimiter);
    return { delimiter, users: users.length, score: clear + DOUBTFUL * (users.length - clear), first };
  }).sort((a, b) => b.score - a.score || a.first - b.first);
  const { delimiter, users } = ranked[0];
  const spaced = lines.filter((line) => line.includes(" ") && !line.includes(delimiter));
  if (users === 0) return spaced.length > 0 ? " " : ",";
  // Tabs and spaces used side by side, in lines of two or more words each.
  const wordCounts = new Set(spaced.concat(last).map((line) => line.split(/\s+/).length));
  if (delimiter === "\t" && spaced.includes(last) && wordCounts.size === 1) return " ";
  return spaced.length > users && spaced.includes(last) ? " " : delimiter;
}
