import { checkLimit, InputError, LIMITS, type Mention, option, quote, say } from "@div/core";
import { addNote } from "../source.js";
import { type ColumnChoice, usefulColumns } from "../table/form.js";
import { withoutTitles } from "../table/header.js";
import { looksNumeric } from "../table/numbers.js";
import { joinWords, mirrored, wordsOfLists } from "../table/side-words.js";
import { filledLength, isBlank, pickColumns, placeOf, splitAtColons, type Table, tableError } from "../table/table.js";
import { isCapacityHeading, isChoiceHeading, isNameHeading } from "../table/vocabulary.js";
import { capacitiesIn } from "./capacities.js";
import { mostPieces, readList } from "./choices.js";
import { isAnyName } from "./extras.js";
import { withoutOtherAnswers } from "./list-columns.js";
import { findListHeader, type IsKnown, inListOrder, namesIn } from "./list-header.js";
import { isAmount } from "./matrices.js";
import { Roster } from "./names.js";
import { hasPairRows, listsInPairRows } from "./pair-rows.js";
import type { Agent, Extras, Lists, NamedPreferences, PreferenceReadOptions } from "./types.js";

/** The rows by which a layout is judged. A wrong layout shows in nearly every row, so more would only take longer. */
const SAMPLE_ROWS = 200;

/** A table's lists as cells. `needsSeats` says that it is the right side's, and that no other table gives capacities. */
export function listsIn(
  whole: Table,
  choice: ColumnChoice,
  needsSeats: boolean,
  options: PreferenceReadOptions,
): Lists {
  if (options.layout === "columns") return listsInColumns(whole, choice);
  const [titled, hasHeader] = findListHeader(whole, choice.isKnown, options.header);
  let table = hasHeader || choice.wanted ? usefulColumns(titled, choice) : splitAtColons(titled);
  if (hasHeader && hasPairRows(table, choice.isKnown)) return listsInPairRows(table, options);
  if (hasHeader && !choice.wanted) table = inListOrder(withoutOtherAnswers(table, choice, needsSeats));
  const seats = hasHeader ? table.rows[0].findIndex((cell) => isCapacityHeading(cell) && !choice.isKnown(cell)) : -1;
  const isAgent = choice.isAlone ? isAnyName : choice.isKnown;
  const [capacities, rest] = seats > 0 ? capacitiesIn(table, [0, seats], 1, isAgent, options) : [];
  if (rest) table = pickColumns(rest, [...table.positions.keys()].toSpliced(seats, 1));
  const top = Number(hasHeader);
  const header = hasHeader ? table.rows[0] : undefined;
  return {
    table,
    header,
    lists: table.rows.slice(top),
    capacities,
    place: (list, cell) => placeOf(table, top + list, cell),
  };
}

function listsInColumns(whole: Table, choice: ColumnChoice): Lists {
  const titled = withoutTitles(whole, (row) => row.some(choice.isKnown));
  const table = choice.wanted ? usefulColumns(titled, choice) : titled;
  checkLimit(table.rows.length * table.positions.length, LIMITS.entries, "cells", { file: table.file });
  const columns = table.positions.map((_, column) => table.rows.map((row) => row[column] ?? ""));
  const [corner, ...ranks] = columns[0];
  const isLabel = corner === "" || isChoiceHeading(corner) || isNameHeading(corner);
  const first = Number(
    isLabel && !choice.isKnown(corner) && ranks.every((cell) => /\d/.test(cell) || isChoiceHeading(cell)),
  );
  if (first) addNote(table, "columns-skipped", "skipped the first column, which numbers the choices");
  return { table, lists: columns.slice(first), place: (list, cell) => placeOf(table, cell, first + list) };
}

/** Lists of numeric ids look just like a matrix of ranks, so this throws at any sign of a matrix. */
export function refuseMatrix({ table, header, lists }: Lists, others: Roster): void {
  const cells = lists.slice(0, SAMPLE_ROWS).flatMap((list) => list.slice(1).filter((cell) => !isBlank(cell)));
  if (
    cells.length === 0 ||
    cells.filter((cell) => looksNumeric(cell) || (isAmount(cell) && !others.has(cell))).length * 2 <= cells.length
  )
    return;
  const own = new Roster(lists.map(([name]) => name));
  const labelled = header?.slice(1).some((cell) => others.has(cell) || own.has(cell));
  const unknown = cells.filter((cell) => !others.has(cell)).length * 2 > cells.length;
  const bare =
    !header &&
    lists.every(
      (list) =>
        list.length === lists.length && new Set(list).size === list.length && list.every((cell) => own.has(cell)),
    );
  const inOneCell = lists.every((list) => filledLength(list) <= 2) && cells.some((cell) => cell.includes(","));
  if (labelled || bare || (unknown && !inOneCell)) {
    const reason = say`this looks like a matrix of numbers; give ${option("layout", "ranks")} if low is good, ${option("layout", "scores")} if high is good, or ${option("layout", "lists")} if they are ids`;
    throw tableError(table, reason, 0);
  }
  const said = say`read the numbers as ids, best first; for a matrix give ${option("layout", "ranks")} or ${option("layout", "scores")}`;
  addNote(table, "layout-guessed", said);
}

/** Throws if the table has a column for each agent: then every cell under its first row is in the other's first row. */
function refuseColumns({ table }: Lists, others: Roster, otherTable: Table): void {
  const top = new Set(otherTable.rows[0]);
  const body = table.rows.slice(1, SAMPLE_ROWS);
  const isStray = (cell: string, column: number): boolean => column > 0 && !isBlank(cell) && !others.has(cell);
  if (
    body.some((row) => row.some(isStray)) &&
    body.every((row) => row.every((cell) => isBlank(cell) || top.has(cell)))
  ) {
    throw tableError(table, say`this looks like a column for each agent; give ${option("layout", "columns")}`, 0);
  }
}

/** Throws if whole columns name nobody on the other side. To skip their names one by one would hide a table that is misread. */
function refuseStrayColumns(
  { table, header, lists }: Lists,
  agents: readonly Agent[],
  others: Roster,
  flag: Mention,
): void {
  const names = agents.flatMap(({ choices }) => choices);
  const strays = names.filter((name) => !others.has(String(name))).length;
  const isKnown = knownAmong(others.names, table);
  const cells = (column: number): string[] =>
    lists.slice(0, SAMPLE_ROWS).flatMap((list) => (isBlank(list[column]) ? [] : list[column]));
  const columns =
    strays === 0 ? [] : [...table.positions.keys()].filter((column) => column > 0 && cells(column).length > 0);
  const useful = columns.filter((column) => cells(column).some(isKnown));
  const stray = columns.find(
    (column) => !useful.includes(column) && (cells(column).length > 1 || 2 * strays > names.length),
  );
  if (stray === undefined || useful.length === 0 || (stray > useful[0] && 2 * strays <= names.length)) return;
  const wanted = option(flag.option, [0, ...useful].map((column) => table.positions[column]).join());
  const what = header?.[stray] ? quote(header[stray]) : `column ${table.positions[stray]}`;
  const reason = say`${what} names nobody on the other side; to read the name and the choices alone, give ${wanted}`;
  throw tableError(table, reason, 0);
}

/** The agents of some lists, whose cells are split into the names of `others`. */
export function readAgents(
  given: Lists,
  others: Roster,
  { flag }: ColumnChoice,
  options: PreferenceReadOptions,
): Agent[] {
  const { table, header, lists, place } = given;
  const oneColumn = options.layout === "columns" || header === undefined || filledLength(header) <= 2;
  const context = {
    others,
    longestName: mostPieces(others.names),
    wholeLists: oneColumn && lists.every((list) => list.slice(2).every((cell) => isBlank(cell) && !others.has(cell))),
    unacceptable: options.unacceptable?.toString(),
    table,
  };
  const agents = lists.flatMap((cells, list) => {
    if (cells[0]) return readList(cells, (cell) => place(list, cell), context);
    if (cells.every(isBlank)) return [];
    throw new InputError(`a name is missing before ${quote(cells.find(Boolean))}`, place(list, 0));
  });
  if (agents.length === 0)
    throw tableError(table, say`found a header and no agents; see ${option("header", false)}`, 0);
  if (options.layout !== "columns") refuseStrayColumns(given, agents, others, flag);
  return agents;
}

/** A table with a further row for each of some names. */
function withNames(table: Table, names: readonly string[]): Table {
  return { ...table, rows: [...table.rows, ...names.map((name) => [name])] };
}

/** Whether a cell of `table` is one of some names, or a list of them. */
export function knownAmong(names: readonly string[], table: Table): IsKnown {
  return namesIn(withNames({ ...table, rows: [[""]] }, names), table);
}

/** Reads the left side's lists where the right side has none. `known` holds the names on either side that other tables give. */
export function leftFromLists(
  table: Table,
  given: ColumnChoice,
  targets: readonly string[],
  known: readonly string[],
  options: PreferenceReadOptions,
): Pick<NamedPreferences, "left" | "words"> {
  const choice = { ...given, isKnown: knownAmong([...targets, ...known], table) };
  const lists = listsIn(table, choice, false, options);
  const roster = new Roster(targets);
  if (options.layout === undefined) refuseMatrix(lists, roster);
  return { left: readAgents(lists, roster, given, options), words: wordsOfLists(lists.header) };
}

/** Reads two tables in the `lists` or `columns` layout. Each side's names show what is data in the other's table. */
export function preferencesFromLists(
  tables: readonly Table[],
  choices: readonly ColumnChoice[],
  { projects }: Extras,
  options: PreferenceReadOptions,
): NamedPreferences {
  const besides = [projects?.map(({ name }) => name) ?? [], projects?.map(({ supervisor }) => supervisor) ?? []];
  const sides = [0, 1].map((side) => {
    const choice = { ...choices[side], isKnown: namesIn(withNames(tables[1 - side], besides[side]), tables[side]) };
    return listsIn(tables[side], choice, side === 1 && tables.length === 2, options);
  });
  const rosters = sides.map(({ lists }) => new Roster(lists.map(([name]) => name ?? "").filter(Boolean)));
  if (projects) rosters[1] = new Roster(besides[0]);
  for (const side of options.layout === undefined ? [0, 1] : []) {
    refuseMatrix(sides[side], rosters[1 - side]);
    refuseColumns(sides[side], rosters[1 - side], tables[1 - side]);
  }
  if (sides[0].capacities && !sides[1].capacities && tables.length === 2) {
    const advice = say`give this table second, or give the left side's with ${option("leftCapacities")}`;
    throw tableError(sides[0].table, say`only the first table has capacities; ${advice}`, 0);
  }
  const [left, right] = [0, 1].map((side) => readAgents(sides[side], rosters[1 - side], choices[side], options));
  const [own, theirs] = sides.map(({ header }) => wordsOfLists(header));
  // With projects, the left side's choices are not the right side.
  const words = joinWords({ left: own.left }, mirrored(theirs), projects ? undefined : own);
  return { left, right, capacities: sides[1].capacities, leftCapacities: sides[0].capacities, ...words };
}
