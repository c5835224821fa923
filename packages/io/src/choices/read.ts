import { ASSIGNMENT_OPTIONS, DESCRIPTIONS, type PackedChoices } from "@div/catalogue";
import { counted, expectList, InputError, joinNotes, type Note, option, quote, say } from "@div/core";
import { COMMON_FORMATS, checkArguments, isJson, sheetsOf, textOf } from "../format.js";
import { Planner } from "../plan/planner.js";
import { needsPlan } from "../plan/statements.js";
import { attachedTables, openTables, type Tables } from "../preferences/kinds.js";
import { listedSheets } from "../preferences/sheets.js";
import type { Reading, Source } from "../source.js";
import { chooseSheet, tableFormat } from "../table/read.js";
import type { Table } from "../table/table.js";
import { scanRows } from "./fast.js";
import { choicesFromJson } from "./json.js";
import { packListing } from "./pack.js";
import { sheetsByRole } from "./sheets.js";
import { boundsFor, choicesFromTables } from "./tables.js";
import type { AssignmentReadOptions, Bounds, Listing } from "./types.js";

function checkOptions(sources: readonly Source[], options: AssignmentReadOptions): void {
  const { skipUnknown, costs } = DESCRIPTIONS.assignments.options;
  const count = expectList(sources, "sources").length;
  checkArguments(sources, options, { ...ASSIGNMENT_OPTIONS, skipUnknown, costs }, COMMON_FORMATS);
  if (count === 0 || count > 2) {
    const advice =
      count === 3 ? `; of LEFT RIGHT CAPACITIES, leave out the right side's ${quote(sources[1].name)}` : "";
    throw new InputError(`expected one file, or CHOICES [PLACES], got ${counted(count, "file")}${advice}`);
  }
  if (options.costs && (options.layout ?? "scores") !== "scores") {
    const reason = say`${option("costs", true)} goes with a matrix or rows of scores, and not with ${option("layout", options.layout)}`;
    throw new InputError(reason);
  }
}

/** The table in one of two files. `text` is what `textOf` gave for it. */
async function tableAt(
  sources: readonly Source[],
  at: number,
  text: string | undefined,
  options: AssignmentReadOptions,
  notes: Note[],
): Promise<Table> {
  const source = sources[at];
  if (text !== undefined && isJson(source, text, options))
    throw new InputError("a JSON file holds both the choices and the places, so give it alone", { file: source.name });
  const sheets = await sheetsOf(source, text, options, notes);
  const listed = listedSheets(options.sheet, sheets);
  return chooseSheet(sheets, source.name, listed[listed.length === 1 ? 0 : at]);
}

async function readFiles(
  sources: readonly Source[],
  planner: Planner,
  options: AssignmentReadOptions,
  notes: Note[],
): Promise<[Listing, Bounds, format: string]> {
  const [source, second] = sources;
  const places = second && (await tableAt(sources, 1, textOf(second, options, notes), options, notes));
  const tables = { ...(places && { places }), ...(await attachedTables({ ...options, merit: undefined }, notes)) };
  const open = (more: Tables = {}): Tables => openTables({ ...more, ...tables }, planner, source.name);
  const bounds = (listing: Listing): Bounds => boundsFor(listing, open(), options);
  const isPlain = !needsPlan(options) && (options.repeats ?? options.scale) === undefined;
  const scanned = isPlain ? scanRows(source, options, notes) : undefined;
  if (scanned) return [scanned[0], bounds(scanned[0]), scanned[1]];
  const text = textOf(source, options, notes);
  if (!second && text !== undefined && isJson(source, text, options))
    return [...choicesFromJson(text, source.name, bounds, notes), "json"];
  const [choices, inWorkbook] =
    !second && text === undefined
      ? sheetsByRole(await sheetsOf(source, text, options, notes), source.name, options.sheet)
      : [await tableAt(sources, 0, text, options, notes), {}];
  return [...choicesFromTables(open({ choices, ...inWorkbook }), options), tableFormat(choices)];
}

/**
 * Reads what one side wants of the other from one JSON or xlsx file, or from the tables CHOICES and PLACES.
 * The agents keep the order of the files. Linear in the files, apart from sorting each agent's ranks.
 * @throws InputError with the file and line of a fault, or the flag that settles an ambiguity; LimitError past a limit.
 */
export async function readAssignments(
  sources: readonly Source[],
  options: AssignmentReadOptions = {},
): Promise<Reading<PackedChoices>> {
  checkOptions(sources, options);
  const notes: Note[] = [];
  const planner = new Planner(options);
  const [listing, bounds, format] = await readFiles(sources, planner, options, notes);
  const forMatrix = (["agents", "rowNames"] as const).find((name) => options[name] !== undefined);
  if (forMatrix && listing.shape !== "matrix") {
    const reason = say`${option(forMatrix)} applies only to a matrix of ranks, scores or costs`;
    throw new InputError(reason, { file: listing.file });
  }
  const instance = packListing(listing, bounds, options.skipUnknown ?? false, notes);
  return { instance, format, ...planner.carried(), notes: joinNotes(notes) };
}
