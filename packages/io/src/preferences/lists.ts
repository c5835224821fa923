import { checkLimit, InputError, LIMITS, option, type Phrase, quote, say } from "@div/core";
import { hintEach, hintFor, Plan, states } from "../plan/plan.js";
import { addNote } from "../source.js";
import { type ColumnChoice, usefulColumns } from "../table/form.js";
import { peek, withoutTitles } from "../table/header.js";
import { looksNumeric } from "../table/numbers.js";
import { joinWords, mirrored, wordsOfLists } from "../table/side-words.js";
import {
  filledLength,
  isBlank,
  placeOf,
  splitAtColons,
  type Table,
  tableError,
  withEmptyHeader,
} from "../table/table.js";
import { isCapacityHeading, isChoiceHeading, isNameHeading } from "../table/vocabulary.js";
import { isAmount } from "./amounts.js";
import { type SideChoice, splitBeside } from "./beside.js";
import { mostPieces, readList } from "./choices.js";
import { optionsFor } from "./kinds.js";
import { proposeLists } from "./list-columns.js";
import { findListHeader, type IsKnown, namesIn } from "./list-header.js";
import { listsInMatrix } from "./matrices.js";
import { Roster } from "./names.js";
import { hasPairRows, listsInPairRows, pairColumns, splitPairs } from "./pair-rows.js";
import { onlyOne } from "./seats.js";
import type { Agent, Extras, LeftSide, Lists, PreferenceReadOptions, Sides } from "./types.js";

/** The rows by which a layout is judged. A wrong layout shows in nearly every row, so more would only take longer. */
const SAMPLE_ROWS = 200;

/** A table's lists as cells. `needsSeats` says that it is the right side's, and that no other table gives capacities. */
export function listsIn(whole: Table, choice: SideChoice, needsSeats: boolean, options: PreferenceReadOptions): Lists {
  if (options.layout === "columns") return listsInColumns(whole, choice);
  const [titled, hasHeader] = findListHeader(whole, choice.isKnown, options.header);
  const useful = hasHeader || choice.wanted ? usefulColumns(titled, choice) : splitAtColons(titled);
  const pairs = pairColumns(useful, (three) => hasHeader && hasPairRows(three, choice.isKnown), options);
  if (pairs) {
    const [three, beside] = splitPairs(pairs, hasHeader, choice, options);
    return { ...listsInPairRows(three, options), ...beside };
  }
  if (states(whole, "rank", "score")) return listsInMatrix(whole, choice, options);
  const plan = new Plan(hasHeader ? useful : withEmptyHeader(useful));
  proposeLists(plan, choice, needsSeats);
  const [table, beside] = splitBeside(plan, plan.of("choice"), hasHeader ? titled : plan.table, choice, options);
  const lists = table.rows.slice(1);
  return {
    ...beside,
    table: hasHeader ? table : { ...table, rows: lists, lines: table.lines.slice(1) },
    header: hasHeader ? table.rows[0] : undefined,
    lists,
    place: (list, cell) => placeOf(table, list + 1, cell),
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
  new Plan(table).propose("choice", [...table.positions.keys()].slice(first));
  if (first) addNote(table, "columns-skipped", "skipped the first column, which numbers the choices");
  return { table, lists: columns.slice(first), place: (list, cell) => placeOf(table, cell, first + list) };
}

/** Lists of numeric ids look just like a matrix of ranks, so this throws at any sign of a matrix. */
export function refuseMatrix({ table, header, lists }: Lists, others: Roster, more: Phrase = ""): void {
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
    const reason = say`this looks like a matrix of numbers; give ${option("layout", "ranks")} if low is good, ${option("layout", "scores")} if high is good, ${more}or ${option("layout", "lists")} if they are ids`;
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
function refuseStrayColumns({ table, header, lists }: Lists, agents: readonly Agent[], others: Roster): void {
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
  const what = header?.[stray] ? quote(header[stray]) : `column ${table.positions[stray]}`;
  const strayColumns = columns.filter((column) => !useful.includes(column));
  const isCount = strayColumns.length === 1 && cells(stray).every((cell) => /^\d+$/.test(cell));
  const headed = header ? table : withEmptyHeader(table);
  const seats = isCount ? say`give ${hintFor(headed, "capacity", stray)} if it holds capacities, or ` : "give ";
  const advice = say`${seats}${hintEach(headed, "ignore", strayColumns)} to read the name and the choices alone`;
  throw tableError(table, say`${what} names nobody on the other side; ${advice}`, 0);
}

/** The agents of some lists, whose cells are split into the names of `others`. */
export function readAgents(given: Lists, others: Roster, options: PreferenceReadOptions): Agent[] {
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
  if (options.layout !== "columns") refuseStrayColumns(given, agents, others);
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
  given: SideChoice,
  targets: readonly string[],
  known: readonly string[],
  options: PreferenceReadOptions,
): LeftSide {
  const choice = { ...given, isKnown: knownAmong([...targets, ...known], table) };
  const lists = listsIn(table, choice, false, options);
  const roster = new Roster(lists.others?.rows.map(({ name }) => name) ?? targets);
  if (options.layout === undefined) refuseMatrix(lists, roster);
  const { own, others, merit } = lists;
  const left = readAgents(lists, roster, options);
  return { left, words: wordsOfLists(lists.header), capacities: others, leftCapacities: own, merit };
}

/**
 * Reads two tables, of which at most one is a matrix. Each side's names show what is data in the other's table.
 * @param needsSeats Whether no other table gives the right side's capacities.
 */
export function preferencesFromLists(
  tables: readonly Table[],
  choices: readonly SideChoice[],
  needsSeats: boolean,
  { projects }: Extras,
  given: PreferenceReadOptions,
): Sides {
  const options = tables.map((table) => optionsFor(table, given));
  const besides = [projects?.map(({ name }) => name) ?? [], projects?.map(({ supervisor }) => supervisor) ?? []];
  const sides = [0, 1].map((side) => {
    const choice = { ...choices[side], isKnown: namesIn(withNames(tables[1 - side], besides[side]), tables[side]) };
    return listsIn(tables[side], choice, side === 1 && needsSeats, options[side]);
  });
  const rosters = sides.map(({ lists }) => new Roster(lists.map(([name]) => name ?? "").filter(Boolean)));
  if (projects) rosters[1] = new Roster(besides[0]);
  for (const side of [0, 1].filter((one) => options[one].layout === undefined)) {
    refuseMatrix(sides[side], rosters[1 - side]);
    refuseColumns(sides[side], rosters[1 - side], tables[1 - side]);
  }
  const capacities = onlyOne("the right side's", sides[0].others, sides[1].own);
  if (sides[0].own && !capacities && needsSeats && !states(tables[0], "capacity")) {
    const titled = peek(tables[0]);
    const stated = hintFor(titled, "capacity", titled.rows[0].findIndex(isCapacityHeading));
    const advice = say`give this table second, or if they are the left side's, ${stated}`;
    throw tableError(sides[0].table, say`only the first table has capacities; ${advice}`, 0);
  }
  const [left, right] = [0, 1].map((side) => readAgents(sides[side], rosters[1 - side], options[side]));
  const [own, theirs] = sides.map(({ header }) => wordsOfLists(header));
  // With projects, the left side's choices are not the right side.
  const words = joinWords({ left: own.left }, mirrored(theirs), projects ? undefined : own);
  const leftCapacities = onlyOne("the left side's", sides[0].own, sides[1].others);
  return { left, right, capacities, leftCapacities, merit: sides[0].merit, ...words };
}
