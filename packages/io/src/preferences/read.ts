import { DESCRIPTIONS, type PackedPreferences, PREFERENCE_OPTIONS } from "@div/catalogue";
import { counted, expectList, few, InputError, joinNotes, type Note, option, quote, say } from "@div/core";
import { COMMON_FORMATS, checkArguments, isJson, sheetsOf, textOf } from "../format.js";
import { states } from "../plan/plan.js";
import { Planner } from "../plan/planner.js";
import { needsPlan } from "../plan/statements.js";
import { addNote, noteOn, type Reading, type Source } from "../source.js";
import { chooseSheet, tableFormat, used } from "../table/read.js";
import type { Table } from "../table/table.js";
import { allowsUtf8 } from "../text/encoding.js";
import { scanPreferences } from "./fast.js";
import { looksLikeGlasgow, preferencesFromGlasgow } from "./glasgow.js";
import { preferencesFromJson } from "./json.js";
import { attachedTables, hasAmounts, MERIT_ROLES, openTables, type Tables } from "./kinds.js";
import { among } from "./names.js";
import { hasNoChoices, mayBeLimits, oneSidedError, TO_ASSIGNMENTS } from "./one-sided.js";
import { packPreferences } from "./pack.js";
import { withSeats } from "./seats.js";
import { extraSheets, listedSheets, sheetsByRole } from "./sheets.js";
import { preferencesFromTables, readExtras, withExtras } from "./tables.js";
import type { PreferenceReadOptions } from "./types.js";

const GLASGOW = ["glasgow", "glasgow-sm", "glasgow-hr"];

type Found = Omit<Reading<PackedPreferences>, "notes">;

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
async function readWhole(
  source: Source,
  text: string,
  planner: Planner,
  options: PreferenceReadOptions,
  notes: Note[],
): Promise<Found> {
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
  const tables = openTables(await attachedTables(options, notes), planner, file);
  const isKnown = among(named.left.flatMap(({ name, choices }) => [name, ...choices.flat()]));
  const extras = readExtras(tables, () => isKnown, options);
  const whole = withSeats(withExtras(named, extras), tables.projects !== undefined, { file, notes }, options);
  return { instance: packPreferences(whole, { skipUnknown }, notes), format: json ? "json" : "glasgow" };
}

/** The tables LEFT, RIGHT and CAPACITIES in order, and any others that a lone workbook has. */
async function findTables(
  sources: readonly Source[],
  hasRanking: boolean,
  options: PreferenceReadOptions,
  notes: Note[],
): Promise<[Table[], Tables]> {
  const tables: Table[] = [];
  for (const [at, source] of sources.entries()) {
    const text = textOf(source, options, notes);
    if (text !== undefined && (isJson(source, text, options) || GLASGOW.includes(options.format ?? ""))) {
      throw new InputError("a JSON or Glasgow file holds both sides, so give it alone", { file: source.name });
    }
    const sheets = await sheetsOf(source, text, options, notes);
    const listed = listedSheets(options.sheet, sheets);
    if (sources.length === 1 && text === undefined) {
      const extra = Object.entries(extraSheets(sheets, hasRanking)).filter(([, table]) => table);
      const rest = sheets.filter((sheet) => listed.length > 0 || !extra.some(([, table]) => table === sheet));
      const least = hasRanking || extra.some(([name]) => name === "merit") ? 1 : 2;
      const others = Object.fromEntries(extra.map(([name, table]) => [name, used(table)]));
      return [sheetsByRole(rest, source.name, listed, least), others];
    }
    tables.push(chooseSheet(sheets, source.name, listed[listed.length === 1 ? 0 : at]));
  }
  return [tables, {}];
}

async function readTables(
  sources: readonly Source[],
  hasRanking: boolean,
  planner: Planner,
  options: PreferenceReadOptions,
  notes: Note[],
): Promise<Found> {
  const [[left, second, third], inWorkbook] = await findTables(sources, hasRanking, options, notes);
  const extras = { ...inWorkbook, ...(await attachedTables(options, notes)) };
  const isRanked = hasRanking || extras.merit !== undefined;
  const hasChoices = planner.statements.some(({ value, column }) => value === "choice" && column.startsWith("right:"));
  const isLimits = second && !third && !hasChoices && mayBeLimits(second, left);
  const sides = isRanked && isLimits ? { capacities: second } : { right: second, capacities: third };
  const tables = openTables({ left, ...sides, ...extras }, planner, left.file) as Tables & { left: Table };
  if (
    !isRanked &&
    tables.right &&
    !states(tables.right, "choice", "rank", "score") &&
    hasNoChoices(tables.right, left, hasAmounts(options))
  )
    throw oneSidedError("the right side has capacities but no preferences", { file: second.file }, tables.left);
  const file = { file: (tables.capacities ?? tables.right ?? tables.projects ?? left).file, notes };
  const named = withSeats(preferencesFromTables(tables, options), true, file, options);
  const instance = packPreferences(named, { skipUnknown: options.skipUnknown, loose: true }, notes);
  return { instance, format: tableFormat(left) };
}

async function readAnyPreferences(
  sources: readonly Source[],
  planner: Planner,
  options: PreferenceReadOptions,
  notes: Note[],
): Promise<Found> {
  const hasColumn = planner.statements.some(
    ({ option: name, value }) => name === "role" && MERIT_ROLES.includes(value),
  );
  const hasRanking = Boolean(options.merit || options.lottery) || hasColumn;
  if (sources.length === 1) {
    const plain = (options.format ?? "json") === "json" && (options.layout ?? options.unacceptable) === undefined;
    const hasMore =
      Boolean(options.projects || options.leftCapacities || options.merit) || options.places !== undefined;
    const mayScan = plain && !hasMore && !needsPlan(options) && allowsUtf8(options.encoding);
    const instance = mayScan ? scanPreferences(sources[0].bytes) : undefined;
    if (instance) return { instance, format: "json" };
    const text = textOf(sources[0], options, notes);
    const isOneSided = hasRanking && !holdsBothSides(sources[0], text ?? "", options);
    if (text !== undefined && !isOneSided) return readWhole(sources[0], text, planner, options, notes);
  }
  return readTables(sources, hasRanking, planner, options, notes);
}

/** The note on left agents whom the merit list lacks, where a right agent has no other list. */
function unrankedNote({ leftSide, rightSide, meritSide }: PackedPreferences, file: string): Note | undefined {
  if (!meritSide || rightSide.names.every((_, agent) => rightSide.start[agent] < rightSide.start[agent + 1]))
    return undefined;
  const ranked = new Set(meritSide.choices);
  const absent = leftSide.names.filter(
    (_, agent) => !ranked.has(agent) && leftSide.start[agent] < leftSide.start[agent + 1],
  );
  if (absent.length === 0) return undefined;
  const who = `${counted(absent.length, "name")} on the left side: ${few(absent.map(quote))}`;
  return noteOn(file, "merit-missing", `the merit list lacks ${who}. Nobody who goes by that list will take them`);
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
  checkOptions(sources, options);
  const planner = new Planner(options);
  const notes: Note[] = [];
  const found = await readAnyPreferences(sources, planner, options, notes);
  const unranked = unrankedNote(found.instance, (options.merit ?? sources[0]).name);
  const reading = { ...found, ...planner.carried(), notes: joinNotes(notes, unranked) };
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
