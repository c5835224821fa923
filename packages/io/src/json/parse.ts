import { InputError, type Place, quote } from "@div/core";
import { lineAt } from "../text/lines.js";
import { JsonParser } from "./parser.js";

export { keysInOrder, LazyList } from "./parser.js";

/** The keys and indices that lead to a part of a JSON value. */
export type JsonPath = readonly (string | number)[];

/**
 * Parses JSON, and Python's bare `Infinity`, `-Infinity` and `NaN`. An integer past 2^53 comes back as a string of its
 * digits, so that no id is rounded.
 * @param lazyKeys The keys at the top whose lists come back as a `LazyList`.
 * @throws InputError with the line of a syntax error or a repeated key; LimitError for deep nesting.
 */
export function parseJson(text: string, file: string, lazyKeys: readonly string[] = []): unknown {
  const parser = new JsonParser(text, file);
  if (parser.peek() === undefined) throw new InputError("the file is empty", { file });
  const value = parser.withLazyLists(lazyKeys);
  if (parser.peek() !== undefined) throw parser.unexpected("the end of the file");
  return value;
}

/** Parses values that follow one another, as in JSON lines. */
export function parseJsonValues(text: string, file: string): unknown[] {
  const parser = new JsonParser(text, file);
  const values: unknown[] = [];
  while (parser.peek() !== undefined) values.push(parser.value());
  return values;
}

/** Whether text starts like JSON, and not like a table whose first cell is in brackets. */
export function looksLikeJson(text: string): boolean {
  return /^\s*(?:\{\s*(?:["'“}/]|\w+\s*:|$)|\[\s*(?:[[\]{"]|$))/.test(text);
}

/** A path as messages show it: `edges[3].capacity`. */
function pathText(path: JsonPath): string {
  const step = (part: string | number, index: number): string =>
    typeof part === "string" && /^[a-z_]\w*$/i.test(part) ? `${index ? "." : ""}${part}` : `[${quote(part)}]`;
  return path.map(step).join("");
}

/** The file, line and path of a part of valid JSON text, or of the nearest part that exists. Linear in the text. */
export function jsonPlace(text: string, file: string, path: JsonPath): Place {
  const parser = new JsonParser(text, file);
  for (const step of path) if (!parser.enter(step)) break;
  return { file, line: lineAt(text, parser.at), path: pathText(path) };
}
