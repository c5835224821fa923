import { counted, InputError, option, quote, say } from "@div/core";
import { addNote } from "../source.js";
import { withoutTitles } from "../table/header.js";
import { looksNumeric } from "../table/numbers.js";
import { joinWords, nounIn } from "../table/side-words.js";
import { type Table, tableError } from "../table/table.js";
import { isCapacityHeading, isChoiceHeading } from "../table/vocabulary.js";
import { readCapacities } from "./capacities.js";
import { isAnyName } from "./extras.js";
import { namesIn } from "./list-header.js";
import { leftFromLists, preferencesFromLists } from "./lists.js";
import { labelsOf, leftFromMatrix, preferencesFromMatrices } from "./matrices.js";
import { nameKey, Roster } from "./names.js";
import { refuseOnlyLimits, TO_ASSIGNMENTS } from "./one-sided.js";
import { hasPairRows } from "./pair-rows.js";
import type { Extras, NamedPreferences, PreferenceReadOptions } from "./types.js";

/** Whether a table has only a number for each name, as for a right side with capacities and no preferences. */
export function holdsOnlyCapacities({ rows, positions }: Table): boolean {
  return rows[0].some(isCapacityHeading)
    ? !rows[0].some(isChoiceHeading) && positions.length === 2
    : positions.length === 2 && rows.slice(1).every((row) => looksNumeric(row[1]));
}

/** Reads the left table and any capacities, where one ranking is to stand for the right side's. */
function readOneSide(
  [table, seats]: readonly Table[],
  { projects, merit }: Extras,
  options: PreferenceReadOptions,
): NamedPreferences {
  const choice = { wanted: options.columns, flag: option("columns"), isKnown: (): boolean => false };
  const capacities = seats && readCapacities(seats, isAnyName, options);
  const stated = (projects ?? capacities)?.map(({ name }) => name);
  const isMatrix = options.layout === "ranks" || options.layout === "scores";
  if (!stated && !isMatrix) {
    const reason = say`also give a table of the right side's names and capacities, or ${option("projects")}; ${TO_ASSIGNMENTS}`;
    throw tableError(table, reason, 0);
  }
  const [{ left, words }, targets] = isMatrix
    ? leftFromMatrix(table, choice, options)
    : [leftFromLists(table, choice, stated ?? [], merit?.choices.map(String) ?? [], options), []];
  const names = projects
    ? [...projects.map(({ supervisor }) => supervisor), ...(capacities ?? []).map(({ name }) => name)]
    : (stated ?? targets);
  const right = [...new Set(names)].map((name) => ({ name, choices: [], place: () => ({ file: table.file }) }));
  const seated = { right: nounIn(seats?.rows[0][0]) };
  return { left, right, capacities, ...joinWords(seated, projects ? { left: words?.left } : words) };
}

function readSides(tables: readonly Table[], extras: Extras, options: PreferenceReadOptions): NamedPreferences {
  const isOneSided = tables.length === 1 || (tables.length === 2 && holdsOnlyCapacities(tables[1]));
  const isMatrix = options.layout === "ranks" || options.layout === "scores";
  if (!extras.merit && !options.lottery) refuseOnlyLimits(tables, isMatrix);
  else if (isOneSided) return readOneSide(tables, extras, options);
  const choices = [
    { wanted: options.columns, flag: option("columns"), isKnown: () => false },
    { wanted: options.rightColumns, flag: option("rightColumns"), isKnown: () => false },
  ];
  const [, , seats] = tables;
  const isLong = (side: number): boolean =>
    hasPairRows(withoutTitles({ ...tables[side], notes: [] }), namesIn(tables[1 - side], tables[side]));
  if (isMatrix && !isLong(0) && !isLong(1)) {
    const labels = labelsOf(tables[1]);
    const capacities = seats && readCapacities(seats, (name) => labels.has(nameKey(name)), options);
    return { ...preferencesFromMatrices(tables.slice(0, 2), choices, capacities ?? [], options), capacities };
  }
  if ((options.agents ?? options.rightAgents ?? options.rowNames) !== undefined) {
    const reason = say`${option("agents")}, ${option("rightAgents")} and ${option("rowNames", true)} need ${option("layout", "ranks")} or ${option("layout", "scores")}`;
    throw new InputError(reason);
  }
  const named = preferencesFromLists(tables, choices, extras, options);
  if (seats === undefined) return named;
  if (named.capacities)
    throw tableError(tables[1], "this table has a column of capacities, and there is a table of them too", 0);
  const roster = new Roster(named.right.map(({ name }) => name));
  return { ...named, capacities: readCapacities(seats, (name) => roster.has(name), options) };
}

/** Reads the left table, the right table and any table of capacities. */
export function preferencesFromTables(
  tables: readonly Table[],
  extras: Extras,
  options: PreferenceReadOptions,
): NamedPreferences {
  const named = { ...readSides(tables, extras, options), ...extras };
  const roster = new Roster(named.right.map(({ name }) => name));
  if (named.capacities) {
    const seated = new Set(named.capacities.map(({ name }) => roster.find(name)));
    const others = roster.names.filter((_, number) => !seated.has(number));
    const note = `gave one seat to ${counted(others.length, "agent")} with no capacity, from ${quote(others[0])}`;
    if (others.length > 0) addNote(tables[tables.length - 1], "seats-missing", note);
  }
  return named;
}
