import { describe, PROBLEMS, type ProblemName, TABLE_OPTIONS } from "@div/catalogue";
import { ACTION_OPTIONS, type Description, InputError, joinNotes, type Note, option, quote, say } from "@div/core";
import { COMMON_FORMATS, checkArguments, isJson, type ReadOptions, sheetsOf, textOf } from "../format.js";
import { parseJsonValues } from "../json/parse.js";
import type { Reading, Source } from "../source.js";
import { chooseSheet, tableFormat } from "../table/read.js";
import { resultFromTable } from "./table.js";
import type { SavedResult } from "./types.js";

function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === "object" && value !== null ? (value as Record<string, unknown>) : {};
}

/** A stored solution does not name its problem, but its fields show it. Matchings and assignments have the same. */
function problemsOf(solution: unknown): string[] {
  return PROBLEMS.filter((name) => describe(name).table.fields.some((field) => field in fieldsOf(solution)));
}

function resultFromJson(values: unknown[], { table, options }: Description, file: string): SavedResult {
  if (values.length === 0) throw new InputError("the file is empty", { file });
  const result = fieldsOf(values[0]);
  const isWhole = "solutions" in result || "assignment" in result;
  if (values.length > 1 || (!isWhole && problemsOf(result).length > 0)) return { solutions: values };
  if (Array.isArray(result)) return { solutions: result };
  const { solutions } = result;
  if (!Array.isArray(solutions)) {
    const reason = say`expected a list, got ${quote(solutions)}; a result saved with ${option("summary", true)} has no solutions`;
    throw new InputError(reason, { file, path: "solutions" });
  }
  const stated = Object.entries({ ...ACTION_OPTIONS, ...options })
    .filter(([name, { saved }]) => saved && ["string", "number"].includes(typeof result[name]))
    .map(([name]) => [name, result[name]]);
  const columns = table.namesIn && result[table.namesIn];
  const isNamed = Array.isArray(columns) && columns.every((name) => ["string", "number"].includes(typeof name));
  return { solutions, ...Object.fromEntries(stated), ...(isNamed && { columns: columns.map(String) }) };
}

/**
 * Reads a saved result: JSON, the JSON lines of `list`, or CSV, also once a spreadsheet has saved it as xlsx.
 * @throws InputError if the file is not valid, or holds the solutions of another kind of problem.
 */
export async function readSolutions(
  source: Source,
  problem: ProblemName,
  options: ReadOptions = {},
): Promise<Reading<SavedResult>> {
  checkArguments([source], options, TABLE_OPTIONS, [...COMMON_FORMATS, "jsonl"]);
  const description = describe(problem);
  const file = source.name;
  const notes: Note[] = [];
  const text = textOf(source, options, notes);
  if (text === undefined || !isJson(source, text, options)) {
    const table = chooseSheet(await sheetsOf(source, text, options, notes), file, options.sheet);
    const instance = resultFromTable(table, description, options);
    return { instance, format: tableFormat(table), notes: joinNotes(notes) };
  }
  const values = parseJsonValues(text, file);
  const instance = resultFromJson(values, description, file);
  const found = problemsOf(instance.solutions[0]);
  if (found.length > 0 && !found.includes(problem))
    throw new InputError(`this is a result for ${found.join(" or ")}, not for ${problem}`, { file });
  return { instance, format: values.length > 1 ? "jsonl" : "json", notes: joinNotes(notes) };
}
