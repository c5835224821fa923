// Tables with a row for each pair: an agent, a choice and a rank, a score or a cost.
import { InputError, Labels, option, type Place, quote, say } from "@div/core";
import { isHeading, numberIn, rankIn } from "../preferences/list-header.js";
import { noteZero } from "../preferences/matrices.js";
import { amountUnder } from "../preferences/pair-rows.js";
import { addNote, type FileNotes } from "../source.js";
import { usefulColumns } from "../table/form.js";
import { withoutTitles } from "../table/header.js";
import { valueReader } from "../table/matrix.js";
import { looksNumeric } from "../table/numbers.js";
import { nounIn } from "../table/side-words.js";
import { bodyOf, isBlank, pickColumns, placeOf, type Table, tableError } from "../table/table.js";
import { isChoiceHeading, isCostHeading, isNameHeading, isRankHeading, isScoreHeading } from "../table/vocabulary.js";
import { listingOf, type Pairs } from "./pairs.js";
import type { AssignmentReadOptions, Listing } from "./types.js";

/** Those who nearly always choose, and are seldom chosen. */
const CHOOSERS = ["Student", "Pupil", "Applicant", "Candidate", "Participant"];

function isAmountHeading(cell: string): boolean {
  return isRankHeading(cell) || isScoreHeading(cell) || isCostHeading(cell);
}

/** Whether a heading names a kind of agent, as `Project` does, and no single one or a place in a list, as `Project 1` does. */
function isKindHeading(cell: string): boolean {
  return !/\d/.test(cell) && rankIn(cell) === 0 && (isNameHeading(cell) || isChoiceHeading(cell) || !!nounIn(cell));
}

/** Whether a header by itself shows an agent, a choice and a number, in that order. */
export function isPairHeader(header: readonly string[]): boolean {
  return header.length === 3 && !isAmountHeading(header[0]) && isKindHeading(header[1]) && isAmountHeading(header[2]);
}

/** Says who chooses what, where the columns stand in an unusual order. */
function noteSides(agent: string, choice: string, file: FileNotes): void {
  const said = say`took ${quote(agent)} as the side that chooses ${quote(choice)}; ${option("columns")} gives another order`;
  addNote(file, "columns-guessed", said);
}

/** A table of three columns with its numbers last, where a heading shows them elsewhere. */
function withAmountsLast(table: Table): Table {
  const [header] = table.rows;
  const column = header.findLastIndex(isAmountHeading);
  const order = [...[0, 1, 2].filter((other) => other !== column), column];
  const fits = column >= 0 && isPairHeader(order.map((at) => header[at] ?? ""));
  if (!fits || column === 2 || !bodyOf(table, column).every(looksNumeric)) return table;
  noteSides(header[order[0]], header[order[1]], table);
  return pickColumns(table, order);
}

/** Whether three columns hold pairs, and not two choices or a matrix of two columns. */
function holdsPairs(table: Table, options: AssignmentReadOptions): boolean {
  const [header, ...body] = table.rows;
  const amounts = (body.length > 0 ? body : table.rows).map((row) => row[2]).filter((cell) => !isBlank(cell));
  const numbers = amounts.filter(looksNumeric).length;
  // A column headed "Ranking" may hold whole lists.
  if (isPairHeader(header)) return numbers > 0 || !/ranking/i.test(header[2]);
  if (options.layout === "lists" || options.rowNames === false || 2 * numbers <= amounts.length) return false;
  if (rankIn(header[2] ?? "") > 0 || numberIn(header, 2) > 0) return false;
  const chosen = bodyOf(table, 1);
  if (chosen.length === body.length && !(body.length > 0 ? chosen : [header[1]]).some(looksNumeric)) return true;
  if (new Set(table.rows.map(([name]) => name)).size === table.rows.length) return false;
  if (!header.every(looksNumeric))
    return looksNumeric(header[2]) || isKindHeading(header[1]) || isAmountHeading(header[2]);
  const reason = say`three columns of numbers could be pairs or a matrix; add a header such as agent,choice,score, or give ${option("rowNames", false)} for a matrix`;
  throw tableError(table, reason, 0);
}

/** Throws if a wide table has a row for each pair, since its headings do not show which two columns make the pair. */
function refuseWidePairs(table: Table): void {
  const [header] = table.rows;
  const column = header.findIndex(isAmountHeading);
  const hasLists = header.some((cell, at) => at !== column && (rankIn(cell) > 0 || numberIn(header, at) > 0));
  if (column < 0 || hasLists || !bodyOf(table, column).every(looksNumeric)) return;
  if (header.filter((cell, at) => at !== column && isKindHeading(cell)).length < 2) return;
  const reason = say`pick the agent, the choice and the ${quote(header[column])} with ${option("columns")}`;
  throw tableError(table, say`this looks like a row for each pair, with further columns; ${reason}`, 0);
}

/** The three columns of a table that has a row for each pair, or nothing for any other table. */
export function pairTable(whole: Table, options: AssignmentReadOptions): Table | undefined {
  if (options.layout === "columns") return undefined;
  // The notes count only if the table is read this way.
  const titled = withoutTitles({ ...whole, notes: [] });
  const choice = { wanted: options.columns, flag: option("columns"), isKnown: (): boolean => false };
  const hasOthers = titled.positions.length > 3 && titled.rows[0].some(isHeading);
  const useful = options.columns || hasOthers ? usefulColumns(titled, choice) : titled;
  if (useful.positions.length > 3 && !options.columns) refuseWidePairs(useful);
  if (useful.positions.length !== 3) return undefined;
  const table = withAmountsLast(useful);
  if (!holdsPairs(table, options)) return undefined;
  whole.notes.push(...table.notes);
  return { ...table, notes: whole.notes };
}

/** What the numbers are. Nothing is maximised unless a heading or an option says that high is good. */
function amountOf(heading: string, place: Place, options: AssignmentReadOptions): "ranks" | "scores" {
  const amount = options.costs ? "scores" : amountUnder(heading, options);
  if (amount) return amount;
  const costs = option("costs", true);
  const scores = option("layout", "scores");
  const reason = isCostHeading(heading)
    ? say`${quote(heading)} looks like a cost; give ${costs} if low is good, or ${scores} if high is good`
    : say`each row is an agent, a choice and a number; give ${option("layout", "ranks")} for ranks, ${scores} if high is good, or ${costs} if low is good`;
  throw new InputError(reason, place);
}

/** The choices in rows of pairs under a header, which is empty if there is none. */
export function listingOfRows(
  pairs: Omit<Pairs, "words">,
  [agent, choice, heading = ""]: readonly string[],
  file: FileNotes,
  options: AssignmentReadOptions,
): Listing {
  const amount = amountOf(heading, { ...pairs.place(heading ? -1 : 0), path: undefined }, options);
  if (!options.costs) noteZero(pairs.values, file, { ...options, layout: amount });
  if (!isAmountHeading(heading)) addNote(file, "layout-guessed", "read each row as an agent, a choice and a number");
  if (CHOOSERS.includes(nounIn(choice) ?? "")) noteSides(agent, choice, file);
  return listingOf({ ...pairs, words: { left: nounIn(agent), right: nounIn(choice) } }, "rows", amount, file);
}

/** Reads the table that {@link pairTable} gave. */
export function readPairRows(table: Table, options: AssignmentReadOptions): Listing {
  const [first, ...body] = table.rows;
  // A first row with a mistyped number is no header, if its names come again.
  const isData =
    looksNumeric(first[2]) || isBlank(first[2]) || body.some((row) => row[0] === first[0] || row[1] === first[1]);
  const top = Number(options.header ?? (isPairHeader(first) || !isData));
  const count = table.rows.length - top;
  if (count === 0) throw tableError(table, "found a header and no choices", 0);
  const read = valueReader(table, [2], top, options);
  const agents = new Labels();
  const targets = new Labels();
  const agent = new Int32Array(count);
  const target = new Int32Array(count);
  const values = new Float64Array(count);
  for (let pair = 0; pair < count; pair++) {
    const [name, choice] = table.rows[top + pair];
    if (!name || !choice) throw tableError(table, "a name is missing", top + pair, name ? 1 : 0);
    agent[pair] = agents.intern(name);
    target[pair] = targets.intern(choice);
    values[pair] = read(top + pair, 2);
  }
  const place = (pair: number): Place => placeOf(table, top + pair, 1);
  const pairs = { agents: agents.names, targets: targets.names, agent, target, values, place };
  return listingOfRows(pairs, top ? first : [], table, options);
}
