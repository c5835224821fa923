import { InputError, option, type Place, say } from "@div/core";
import { lineEnd } from "../text/lines.js";

/** Reads the record that starts at `start` and holds a quote. It may run over several lines. */
export type QuotedReader = (start: number, place: Place) => { cells: string[]; end: number };

const QUOTED = '"[^"]*(?:""[^"]*)*"';
const WORD = new RegExp(`${QUOTED}(?=\\s|$)|\\S+`, "g");

function unquote(word: string): string {
  return word.length > 1 && word.startsWith('"') && word.endsWith('"') ? word.slice(1, -1).replaceAll('""', '"') : word;
}

/** The end of the first line by which an even number of quotes has passed. */
function balancedEnd(text: string, start: number): number {
  let open = false;
  for (let at = start; at < text.length; at++) {
    if (text[at] === '"') open = !open;
    else if (text[at] === "\n" && !open) return at;
  }
  return text.length;
}

/** Loads Papa Parse, for text that has quotes. Spaces may stand around a quoted cell. */
export async function quotedReader(text: string, delimiter: string): Promise<QuotedReader> {
  if (delimiter === " ") {
    return (start) => {
      const end = lineEnd(text, start);
      return { cells: (text.slice(start, end).match(WORD) ?? []).map(unquote), end };
    };
  }
  const { default: papa } = await import("papaparse");
  const mark = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const padded = new RegExp(`(^|${mark})[^\\S${mark}]*(${QUOTED}|")`, "g");
  const parse = (start: number, end: number): { data: string[][]; errors: { code: string }[] } => {
    const record = text.slice(start, end).replace(padded, "$1$2");
    return papa.parse<string[]>(`${record}\n`, { delimiter, newline: "\n" });
  };
  return (start, place) => {
    let end = lineEnd(text, start);
    let { data, errors } = parse(start, end);
    if (errors[0]?.code === "MissingQuotes") {
      end = balancedEnd(text, start);
      ({ data, errors } = parse(start, end));
    }
    if (errors.length === 0 && data.length === 2) return { cells: data[0], end };
    const reason = errors[0]?.code === "MissingQuotes" ? "a quote is never closed" : "a quoted cell has a stray quote";
    throw new InputError(say`${reason}; inside quotes write a quote twice, and check ${option("delimiter")}`, place);
  };
}
