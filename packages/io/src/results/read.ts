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

/** A stored solution does not name its problem, but each problem's solutions have fields of their own. */
function problemOf(solution: unknown, likeliest?: string): string | undefined {
  const has = (field?: string): boolean => field !== undefined && field in fieldsOf(solution);
  const fitting = PROBLEMS.filter((name) => describe(name).table.fields.some(has));
  return (
    fitting.find((name) => has(describe(name).table.mark)) ?? fitting.find((name) => name === likeliest) ?? fitting[0]
  );
}

function resultFromJson(values: unknown[], { table, options }: Description, file: string): SavedResult {
  if (values.length === 0) throw new InputError("the file is empty", { file });
  const result = fieldsOf(values[0]);
  const isWhole = "solutions" in result || "assignment" in result;
  if (values.length > 1 || (!isWhole && problemOf(result))) return { solutions: values };
  if (Array.isArray(result)) return { solutions: result };
  const { solutions } = result;
  if (!Array.isArray(solutions)) {
    const reason = say`expected a list, got ${quote(solutions)}; a result saved with ${option("summary", true)} has no solutions`;
    throw new InputError(reason, { file, path: "solutions" });
  }
  const stated = Object.entries({ ...ACTION_OPTIONS, ...options })
    .filter(([name, { saved }]) => saved && ["string", "number", "boolean"].includes(typeof result[name]))
    .map(([name]) => [name, result[name]]);
  const columns = table.namesIn && result[table.namesIn];
  const isNamed = Array.isArray(columns) && columns.every((name) => ["string", "number"].includes(typeof name));
  const { lotteryOrder } = result;
  // The other fields become options of a job, and those hold no objects.
  if (lotteryOrder && solutions.length > 0) solutions[0] = { ...fieldsOf(solutions[0]), lotteryOrder };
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
  const found = problemOf(instance.solutions[0], problem) ?? problem;
  if (found !== problem) throw new InputError(`this is a result for ${found}, not for ${problem}`, { file });
  return { instance, format: values.length > 1 ? "jsonl" : "json", notes: joinNotes(notes) };
}
