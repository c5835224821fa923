import { option, quote, say } from "@div/core";
import { addNote } from "../source.js";
import { headerKey, peek } from "../table/header.js";
import type { Matrix } from "../table/matrix.js";
import { joinWords, mirrored, sideNamed, wordsOfCorner } from "../table/side-words.js";
import { type Table, tableError } from "../table/table.js";
import { isLimitHeading } from "../table/vocabulary.js";
import { noteZero } from "./amounts.js";
import type { SideChoice } from "./beside.js";
import { optionsFor } from "./kinds.js";
import { type Margined, matrixIn, turned } from "./matrix-plan.js";
import { nameKey } from "./names.js";
import { onlyOne } from "./seats.js";
import type { Agent, LeftSide, Limits, Lists, PreferenceReadOptions, Sides } from "./types.js";

/** The share of names that two lists have in common, plus an eighth for exact spellings, which breaks ties. */
function likeness(first: readonly string[], second: readonly string[]): number {
  const share = (a: Set<string>, b: Set<string>): number => {
    const common = [...a].filter((name) => b.has(name)).length;
    return common / Math.max(1, a.size + b.size - common);
  };
  return share(new Set(first.map(nameKey)), new Set(second.map(nameKey))) + share(new Set(first), new Set(second)) / 8;
}

/** Whether the rows of both matrices are the same side, or nothing if the labels do not show it. */
function lieAlike([a, b]: readonly Matrix[]): boolean | undefined {
  const alike = likeness(a.rows.names, b.rows.names) + likeness(a.columns.names, b.columns.names);
  const crossed = likeness(a.rows.names, b.columns.names) + likeness(a.columns.names, b.rows.names);
  return alike === crossed ? undefined : alike > crossed;
}

/** Whether the left agents head the first matrix's columns. Capacities name the right side, so they may show it. */
function isLeftTurned(
  [first]: readonly Matrix[],
  table: Table,
  alike: boolean | undefined,
  seated: readonly string[],
): boolean {
  if (likeness(seated, first.rows.names) <= likeness(seated, first.columns.names)) return false;
  if (alike) return true;
  const reason = say`the capacities name this table's rows; give the left side's table first, or ${option("agents", "columns")} if it is first`;
  throw tableError(table, reason, 0);
}

/** For each matrix, whether its own agents head the columns. */
function findTurns(
  matrices: readonly Matrix[],
  tables: readonly Table[],
  seated: readonly string[],
  options: PreferenceReadOptions,
): boolean[] {
  const alike = lieAlike(matrices);
  const [left, right] = [options.agents, options.rightAgents].map((agents) => agents && agents === "columns");
  const byRight = right === undefined || alike === undefined ? undefined : right !== alike;
  const first = left ?? byRight ?? isLeftTurned(matrices, tables[0], alike, seated);
  if (right !== undefined || alike !== undefined) return [first, right ?? first !== alike];
  const [corner, other] = matrices.map((matrix) => headerKey(matrix.corner));
  if (corner === other && !/^(id|name|agent|rank|score)?s?$/.test(corner)) {
    const doubt = `both sides have the same labels, and both tables start with ${quote(matrices[1].corner)}`;
    const reason = say`${doubt}; give ${option("rightAgents", "columns")} or ${option("rightAgents", "rows")}`;
    throw tableError(tables[1], reason, 0);
  }
  const said = say`the labels do not show which way this table lies, so a row is a right agent; see ${option("rightAgents")}`;
  addNote(tables[1], "axis-guessed", said);
  return [first, false];
}

/** The lists of a matrix's rows. Equal numbers tie, in the order of the labels. */
function agentsOf({ rows, columns, values }: Matrix, table: Table, options: PreferenceReadOptions): Agent[] {
  noteZero(values, table, options);
  const direction = options.layout === "ranks" ? 1 : -1;
  const width = columns.names.length;
  return rows.names.map((name, row) => {
    const numbers = values.subarray(row * width, (row + 1) * width);
    const order = [...numbers.keys()]
      .filter((c) => !Number.isNaN(numbers[c]))
      .sort((a, b) => direction * (numbers[a] - numbers[b]));
    return {
      name,
      choices: order.map((column) => columns.names[column]),
      tied: order.map((column, at) => at > 0 && numbers[column] === numbers[order[at - 1]]),
      place: (at) => (at === undefined ? rows.place(row) : columns.place(order[at])),
    };
  });
}

/** The matrix of a table that has no other to be compared with, with its own agents in the rows. */
function loneMatrix(table: Table, choice: SideChoice, options: PreferenceReadOptions): [Margined, isTurned: boolean] {
  const read = matrixIn(table, choice, options);
  const isTurned = (choice.side === "left" ? options.agents : options.rightAgents) === "columns";
  return [isTurned ? turned(read) : read, isTurned];
}

/** Reads the left side's matrix where the right side has none. */
export function leftFromMatrix(table: Table, choice: SideChoice, options: PreferenceReadOptions): LeftSide {
  const [{ matrix, own, others, merit }, isTurned] = loneMatrix(table, choice, options);
  return {
    left: agentsOf(matrix, table, options),
    words: wordsOfCorner(matrix.corner, isTurned),
    targets: matrix.columns.names,
    capacities: others,
    leftCapacities: own,
    merit,
  };
}

/** A matrix as lists, with brackets around ties, where the other side has lists. */
export function listsInMatrix(table: Table, choice: SideChoice, options: PreferenceReadOptions): Lists {
  const [{ matrix, ...beside }] = loneMatrix(table, choice, options);
  const agents = agentsOf(matrix, table, options);
  const cellsOf = ({ choices, tied = [] }: Agent): string[] =>
    choices.flatMap((name, at) => [
      ...(tied[at + 1] && !tied[at] ? ["("] : []),
      String(name),
      ...(tied[at] && !tied[at + 1] ? [")"] : []),
    ]);
  const lists = agents.map((agent) => [agent.name, ...cellsOf(agent)]);
  return { ...beside, table, lists, place: (list) => agents[list].place() };
}

/** Reads two matrices of ranks or scores. */
export function preferencesFromMatrices(
  tables: readonly Table[],
  choices: readonly SideChoice[],
  seats: Limits | undefined,
  given: PreferenceReadOptions,
): Sides {
  const options = tables.map((table) => optionsFor(table, given));
  const titled = tables.map((table) => ({ ...peek(table), notes: table.notes }));
  const read = tables.map((table, side) => {
    const [header, ...body] = titled[1 - side].rows;
    const own = new Set(titled[side].rows[0]);
    const theirs = header.slice(1).filter((cell) => !own.has(cell));
    const known = new Set([...theirs, ...body.map(([name = ""]) => name)].filter((name) => !isLimitHeading(name)));
    return matrixIn(table, { ...choices[side], isKnown: (cell) => known.has(cell) }, options[side]);
  });
  const matrices = read.map(({ matrix }) => matrix);
  const turns = findTurns(matrices, titled, seats?.rows.map(({ name }) => name) ?? [], given);
  // Two matrices that lie alike can be read in either order, and only their names show a slip.
  if (
    turns[1] &&
    !turns[0] &&
    !given.agents &&
    sideNamed(tables[0].file) === "right" &&
    sideNamed(tables[1].file) === "left"
  ) {
    const said = `took it as the wishes of its rows, since it came first; if it holds those of its columns, give it second`;
    addNote(tables[0], "files-swapped", said);
  }
  const sides = read.map((one, side) => (turns[side] ? turned(one) : one));
  const [left, right] = sides.map(({ matrix }, side) => {
    const stated = side === 0 ? given.agents : given.rightAgents;
    if (turns[side] && !stated)
      addNote(tables[side], "axis-guessed", `read a column for each ${choices[side].side} agent`);
    return agentsOf(matrix, tables[side], options[side]);
  });
  const [own, theirs] = matrices.map(({ corner }, side) => wordsOfCorner(corner, turns[side]));
  return {
    left,
    right,
    merit: sides[0].merit,
    capacities: onlyOne("the right side's", sides[0].others, sides[1].own),
    leftCapacities: onlyOne("the left side's", sides[0].own, sides[1].others),
    ...joinWords({ left: own.left }, mirrored(theirs), given.projects ? undefined : own),
  };
}
