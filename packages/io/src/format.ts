import { checkOption, expectChoice, expectObject, type Note, type OptionSpecs } from "@div/core";
import { looksLikeJson } from "./json/parse.js";
import { checkSource, extensionOf, type Source, type TableOptions } from "./source.js";
import { parseDelimited } from "./table/delimited.js";
import { readSheets } from "./table/read.js";
import type { Table } from "./table/table.js";
import { readText } from "./text/decode.js";
import { refuseForeign } from "./text/foreign.js";
import { isWorkbook } from "./text/signature.js";

/** The options of every reader. */
export interface ReadOptions extends TableOptions {
  /** Overrides detection. */
  readonly format?: string;
}

/** The formats of every reader that takes JSON or a table. */
export const COMMON_FORMATS: readonly string[] = ["json", "csv", "tsv", "xlsx"];

/** Validates a reader's arguments. It passes over options that it does not know, since they may be the solver's. */
export function checkArguments(
  sources: readonly Source[],
  options: object,
  specs: OptionSpecs,
  formats?: readonly string[],
): void {
  for (const source of sources) checkSource(source);
  const given = expectObject(options, "options");
  for (const [name, spec] of Object.entries(specs)) if (!spec.lax) checkOption(spec, given[name], name);
  if (formats && given.format !== undefined) expectChoice(given.format, formats, "format");
}

/** The source's text, or nothing if it is a workbook. */
export function textOf(source: Source, options: ReadOptions, notes: Note[]): string | undefined {
  if (isWorkbook(source) && options.format !== "json") return undefined;
  const text = readText(source, options, notes);
  if (options.format === undefined) refuseForeign(text.slice(0, 1 << 14), source.name);
  return text;
}

/** Whether to read text as JSON: by `--format`, else by its start, else by the file's extension. */
export function isJson(source: Source, text: string, { format }: ReadOptions): boolean {
  if (format !== undefined) return format === "json" || format === "jsonl";
  return looksLikeJson(text) || /^(json|jsonl|ndjson)$/.test(extensionOf(source));
}

/** The source's tables, given what {@link textOf} returned for it. */
export async function sheetsOf(
  source: Source,
  text: string | undefined,
  options: ReadOptions,
  notes: Note[],
): Promise<Table[]> {
  return text === undefined
    ? readSheets(source, options, notes)
    : [await parseDelimited(text, source.name, options, notes)];
}
