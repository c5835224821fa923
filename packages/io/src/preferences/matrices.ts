import { option, quote, say } from "@div/core";
import { addNote, type FileNotes } from "../source.js";
import { type ColumnChoice, usefulColumns } from "../table/form.js";
import { headerKey, withoutTitles } from "../table/header.js";
import { type Matrix, readMatrix, transpose } from "../table/matrix.js";
import { looksNumeric } from "../table/numbers.js";
import { joinWords, mirrored, wordsOfCorner } from "../table/side-words.js";
import { isBlank, type Table, tableError } from "../table/table.js";
import { withoutTotals } from "../table/totals.js";
import { ORDINALS } from "./list-header.js";
import { nameKey } from "./names.js";
import type { Agent, Capacity, NamedPreferences, PreferenceReadOptions } from "./types.js";

const ORDINAL = /^(?:choice |rank |#)?(\d+)(?:st|nd|rd|th)?(?: choice| preference)?$/i;
const PERCENTAGE = /^(-?[\d.,]+)\s?%$/;

/** A cell such as `Second choice` as `2 choice`. */
function inDigits(cell: string): string {
  return cell.replace(/^[a-z]+/i, (word) => String(ORDINALS.indexOf(word.toLowerCase()) + 1 || word));
}

/** Whether a cell could be a rank or a score: a number, `2nd choice` or `80%`. */
export function isAmount(cell: string): boolean {
  return looksNumeric(cell) || ORDINAL.test(inDigits(cell)) || PERCENTAGE.test(cell);
}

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

function agentsOf({ rows, columns, values }: Matrix, direction: number): Agent[] {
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

/** Takes the words off `1st choice` in ranks, or the sign off `80%` in scores, where every filled cell has them. */
function withPlainNumbers(table: Table, { layout, unacceptable }: PreferenceReadOptions): Table {
  const pattern = layout === "ranks" ? ORDINAL : PERCENTAGE;
  const fits = (cell: string, at: number): boolean =>
    at === 0 || pattern.test(inDigits(cell)) || isBlank(cell) || cell === unacceptable;
  if (!table.rows.every((row, at) => at === 0 || row.every(fits))) return table;
  const plain = (cell: string, at: number): string =>
    at === 0 || cell === unacceptable ? cell : inDigits(cell).replace(pattern, "$1");
  return { ...table, rows: table.rows.map((row, at) => (at === 0 ? row : row.map(plain))) };
}

/** The labels of a table's first row and first column. */
export function labelsOf(table: Table): Set<string> {
  const { rows } = withoutTitles({ ...table, notes: [] });
  return new Set([...rows[0].slice(1), ...rows.slice(1).map(([name]) => name ?? "")].map(nameKey));
}

/** The matrix of a table that has no other to be compared with, as it lies in the file. */
export function loneMatrix(whole: Table, choice: ColumnChoice, options: PreferenceReadOptions): Matrix {
  const titled = withoutTitles(whole);
  const table = options.header === false && !choice.wanted ? titled : usefulColumns(titled, choice);
  return withoutTotals(readMatrix(withPlainNumbers(table, options), options), whole);
}

/** Notes that a 0 counts as a number, since many write it for a refusal. */
export function noteZero(values: Float64Array, file: FileNotes, { layout, unacceptable }: PreferenceReadOptions): void {
  if (unacceptable !== undefined || !values.includes(0)) return;
  const meaning = layout === "ranks" ? "a rank better than 1" : "an acceptable score";
  addNote(file, "zero-kept", say`read 0 as ${meaning}; ${option("unacceptable", "0")} makes it a refusal`);
}

/** Reads the left side's matrix where the right side has none, and gives the names that it ranks. */
export function leftFromMatrix(
  whole: Table,
  choice: ColumnChoice,
  options: PreferenceReadOptions,
): [Pick<NamedPreferences, "left" | "words">, readonly string[]] {
  const read = loneMatrix(whole, choice, options);
  const isTurned = options.agents === "columns";
  const matrix = isTurned ? transpose(read) : read;
  const left = agentsOf(matrix, options.layout === "ranks" ? 1 : -1);
  return [{ left, words: wordsOfCorner(matrix.corner, isTurned) }, matrix.columns.names];
}

/** Reads two matrices of ranks or scores. Equal numbers tie, in the order of the labels. */
export function preferencesFromMatrices(
  whole: readonly Table[],
  choices: readonly ColumnChoice[],
  capacities: readonly Capacity[],
  options: PreferenceReadOptions,
): NamedPreferences {
  const titled = whole.map((table) => withoutTitles(table));
  const tables = titled.map((table, side) => {
    const [header, ...body] = titled[1 - side].rows;
    const own = new Set(table.rows[0]);
    const theirs = header.slice(1).filter((cell) => !own.has(cell));
    const known = new Set([...theirs, ...body.map(([name]) => name)]);
    const choice = { ...choices[side], isKnown: (cell: string) => known.has(cell) };
    return options.header === false && !choice.wanted ? table : usefulColumns(table, choice);
  });
  const matrices = tables.map((table) => withoutTotals(readMatrix(withPlainNumbers(table, options), options), table));
  const turns = findTurns(
    matrices,
    tables,
    capacities.map(({ name }) => name),
    options,
  );
  const [left, right] = matrices.map((matrix, side) => {
    const stated = side === 0 ? options.agents : options.rightAgents;
    if (turns[side] && !stated)
      addNote(tables[side], "axis-guessed", `read a column for each ${side === 0 ? "left" : "right"} agent`);
    noteZero(matrix.values, tables[side], options);
    return agentsOf(turns[side] ? transpose(matrix) : matrix, options.layout === "ranks" ? 1 : -1);
  });
  const [own, theirs] = matrices.map(({ corner }, side) => wordsOfCorner(corner, turns[side]));
  return { left, right, ...joinWords({ left: own.left }, mirrored(theirs), options.projects ? undefined : own) };
}
