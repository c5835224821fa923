import { DESCRIPTIONS, type PackedPreferences, PREFERENCE_OPTIONS } from "@div/catalogue";
import { counted, expectList, InputError, joinNotes, type Note, option, say } from "@div/core";
import { COMMON_FORMATS, checkArguments, isJson, sheetsOf, textOf } from "../format.js";
import { addNote, noteOn, type Reading, type Source } from "../source.js";
import { chooseSheet, tableFormat } from "../table/read.js";
import type { Table } from "../table/table.js";
import { allowsUtf8 } from "../text/encoding.js";
import { type ExtraTables, readExtras } from "./extras.js";
import { scanPreferences } from "./fast.js";
import { looksLikeGlasgow, preferencesFromGlasgow } from "./glasgow.js";
import { preferencesFromJson } from "./json.js";
import { oneSidedError, TO_ASSIGNMENTS } from "./one-sided.js";
import { packPreferences } from "./pack.js";
import { extraSheets, listedSheets, sheetsByRole } from "./sheets.js";
import { preferencesFromTables } from "./tables.js";
import type { Extras, PreferenceReadOptions } from "./types.js";

const GLASGOW = ["glasgow", "glasgow-sm", "glasgow-hr"];

function checkOptions(sources: readonly Source[], options: PreferenceReadOptions): void {
  if (expectList(sources, "sources").length === 0 || sources.length > 3) {
    throw new InputError(`expected one file, or LEFT RIGHT [CAPACITIES], got ${counted(sources.length, "file")}`);
  }
  const { skipUnknown } = DESCRIPTIONS.matchings.options;
  checkArguments(sources, options, { ...PREFERENCE_OPTIONS, skipUnknown }, [...COMMON_FORMATS, ...GLASGOW]);
}

function holdsBothSides(source: Source, text: string, options: PreferenceReadOptions): boolean {
  const { format } = options;
  return isJson(source, text, options) || (format === undefined ? looksLikeGlasgow(text) : GLASGOW.includes(format));
}

/** Reads one text file that holds both sides. */
function readWhole(
  source: Source,
  text: string,
  extras: Extras,
  options: PreferenceReadOptions,
  notes: Note[],
): Reading<PackedPreferences> {
  const { format, skipUnknown } = options;
  const file = source.name;
  if (text.trim() === "") throw new InputError("the file is empty", { file });
  const json = isJson(source, text, options);
  if (!holdsBothSides(source, text, options)) {
    const reason = "one file must be JSON, a workbook or the Glasgow format; tables come as LEFT RIGHT [CAPACITIES]";
    throw new InputError(`${reason}; ${TO_ASSIGNMENTS}`, { file });
  }
  if (options.layout !== undefined || options.unacceptable !== undefined) {
    const said = say`${option("layout")} and ${option("unacceptable")} are for tables, and were not used`;
    addNote({ file, notes }, "option-idle", said);
  }
  const named = json ? preferencesFromJson(text, file, notes) : preferencesFromGlasgow(text, file, format, notes);
  return {
    instance: packPreferences({ ...named, ...extras }, { skipUnknown }, notes),
    format: json ? "json" : "glasgow",
    notes: joinNotes(notes),
  };
}

async function readTables(
  sources: readonly Source[],
  options: PreferenceReadOptions,
  notes: Note[],
): Promise<[Table[], ExtraTables]> {
  const tables: Table[] = [];
  for (const [at, source] of sources.entries()) {
    const text = textOf(source, options, notes);
    if (text !== undefined && (isJson(source, text, options) || GLASGOW.includes(options.format ?? ""))) {
      throw new InputError("a JSON or Glasgow file holds both sides, so give it alone", { file: source.name });
    }
    const sheets = await sheetsOf(source, text, options, notes);
    const listed = listedSheets(options.sheet, sheets);
    if (sources.length === 1 && text === undefined) {
      const extra = extraSheets(sheets, Boolean(options.lottery || options.merit));
      const rest = sheets.filter((sheet) => listed.length > 0 || !Object.values(extra).includes(sheet));
      return [sheetsByRole(rest, source.name, listed, options.lottery || options.merit || extra.merit ? 1 : 2), extra];
    }
    tables.push(chooseSheet(sheets, source.name, listed[listed.length === 1 ? 0 : at]));
  }
  return [tables, {}];
}

async function readAnyPreferences(
  sources: readonly Source[],
  options: PreferenceReadOptions = {},
): Promise<Reading<PackedPreferences>> {
  checkOptions(sources, options);
  const notes: Note[] = [];
  if (sources.length === 1) {
    const plain = (options.format ?? "json") === "json" && (options.layout ?? options.unacceptable) === undefined;
    const hasExtras = Boolean(options.projects || options.leftCapacities || options.merit);
    const instance =
      plain && !hasExtras && allowsUtf8(options.encoding) ? scanPreferences(sources[0].bytes) : undefined;
    if (instance) return { instance, format: "json", notes: joinNotes(notes) };
    const text = textOf(sources[0], options, notes);
    const isOneSided = (options.merit || options.lottery) && !holdsBothSides(sources[0], text ?? "", options);
    if (text !== undefined && !isOneSided)
      return readWhole(sources[0], text, await readExtras({}, options, notes), options, notes);
  }
  const [tables, extra] = await readTables(sources, options, notes);
  const named = preferencesFromTables(tables, await readExtras(extra, options, notes), options);
  const instance = packPreferences(named, { skipUnknown: options.skipUnknown, loose: true }, notes);
  return { instance, format: tableFormat(tables[0]), notes: joinNotes(notes) };
}

/**
 * Reads two-sided preferences from one JSON, Glasgow or xlsx file, or from the tables LEFT, RIGHT and CAPACITIES.
 * The agents keep the order of the file. Linear in the files, apart from sorting the rows of a matrix.
 * @throws InputError with the file and line of a fault, or the flag that settles an ambiguity; LimitError past a limit.
 */
export async function readPreferences(
  sources: readonly Source[],
  options: PreferenceReadOptions = {},
): Promise<Reading<PackedPreferences>> {
  const reading = await readAnyPreferences(sources, options);
  const { leftSide, rightSide, meritSide } = reading.instance;
  const [left, right] = [leftSide, rightSide].map(({ names, choices }) => names.length === 0 || choices.length > 0);
  const isEmpty = leftSide.choices.length + rightSide.choices.length === 0;
  if (left === right || isEmpty || (left && meritSide)) return reading;
  const file = (sources[Number(left)] ?? sources[0]).name;
  if (!left) {
    const reason = "the left side has no preferences, and a stable matching needs both sides'";
    throw new InputError(`${reason}; give the side that has them first; ${TO_ASSIGNMENTS}`, { file });
  }
  if (!options.lottery) throw oneSidedError("the right side has no preferences", { file });
  const said = `a lottery stands in for the whole right side, which may leave out more than need be; ${TO_ASSIGNMENTS}`;
  return { ...reading, notes: joinNotes(reading.notes, noteOn(sources[0].name, "one-sided", said)) };
}
