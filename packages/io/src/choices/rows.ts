// Tables with a row for each pair: an agent, a choice and a rank, a score or a cost.
import { InputError, Labels, option, type Place, quote, say } from "@div/core";
import { hintFor, states } from "../plan/plan.js";
import { noteZero } from "../preferences/amounts.js";
import { choiceFor } from "../preferences/beside.js";
import { isHeading, numberIn, rankIn } from "../preferences/list-header.js";
import { spacingKey } from "../preferences/names.js";
import { amountUnder, isAmountHeading, pairColumns, splitPairs } from "../preferences/pair-rows.js";
import { addNote, type FileNotes } from "../source.js";
import { usefulColumns } from "../table/form.js";
import { withoutTitles } from "../table/header.js";
import { valueReader } from "../table/matrix.js";
import { looksNumeric } from "../table/numbers.js";
import { nounIn } from "../table/side-words.js";
import { bodyOf, isBlank, placeOf, type Table, tableError } from "../table/table.js";
import { isChoiceHeading, isCostHeading, isNameHeading } from "../table/vocabulary.js";
import { mergeSpellings } from "./names.js";
import { listingOf, type Pairs } from "./pairs.js";
import type { AssignmentReadOptions, Listing } from "./types.js";

/** Those who nearly always choose, and are seldom chosen. */
const CHOOSERS = ["Student", "Pupil", "Applicant", "Candidate", "Participant"];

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
  const said = say`took ${quote(agent)} as the side that chooses ${quote(choice)}; ${option("role", `name=${choice}`)} turns that round`;
  addNote(file, "columns-guessed", said);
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
  const kinds = [...header.keys()].filter((at) => at !== column && isKindHeading(header[at]));
  if (kinds.length < 2) return;
  // An id and a name may stand for one side, so the other side is the last noun that differs from the first.
  const chosen =
    kinds.findLast((at) => nounIn(header[at]) && nounIn(header[at]) !== nounIn(header[kinds[0]])) ?? kinds[1];
  const name = kinds.find((at) => at < chosen && !bodyOf(table, at).every(looksNumeric)) ?? kinds[0];
  const roles = say`${hintFor(table, "name", name)} ${hintFor(table, "choice", chosen)}`;
  throw tableError(
    table,
    say`this looks like a row for each pair, with further columns; say which make the pair, as in ${roles}`,
    0,
  );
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

/** The agents of some pairs, where names that differ only in spacing are one. */
function withOneSpacing(
  { agents, agent, place }: Omit<Pairs, "words">,
  { notes }: FileNotes,
): Pick<Pairs, "agents" | "agent"> {
  if (!agents.some((name) => /\s/.test(name))) return { agents, agent };
  const uses = { names: agents, place: (number: number) => place(agent.indexOf(number)) };
  const { names, numbers } = mergeSpellings(uses, notes, spacingKey);
  return { agents: names, agent: names.length < agents.length ? agent.map((number) => numbers[number]) : agent };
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
  if (CHOOSERS.includes(nounIn(choice) ?? "") && options.role === undefined) noteSides(agent, choice, file);
  return listingOf(
    { ...pairs, ...withOneSpacing(pairs, file), words: { left: nounIn(agent), right: nounIn(choice) } },
    "rows",
    amount,
    file,
  );
}

/** Whether the first of some rows of pairs is a header. One with a mistyped number is not, if its names come again. */
function startsWithHeader({ rows: [first, ...body] }: Table, [name, choice, amount]: readonly number[]): boolean {
  if (isPairHeader([name, choice, amount].map((column) => first[column] ?? ""))) return true;
  if (body.some((row) => row[name] === first[name] || row[choice] === first[choice])) return false;
  return amount === undefined ? first.some(isKindHeading) : !looksNumeric(first[amount]) && !isBlank(first[amount]);
}

/** Reads a table that has a row for each pair. Any other table gives nothing. */
export function readPairRows(whole: Table, options: AssignmentReadOptions): Listing | undefined {
  if (options.layout === "columns") return undefined;
  // The notes count only if the table is read this way.
  const titled = withoutTitles({ ...whole, notes: [] });
  const side = choiceFor("left", options);
  const hasOthers = titled.positions.length > 3 && titled.rows[0].some(isHeading);
  const useful = options.columns || hasOthers ? usefulColumns(titled, side) : titled;
  const found = pairColumns(useful, (three) => holdsPairs(three, options), options);
  if (!found) {
    if (useful.positions.length > 3 && !options.columns && !states(whole, "rank", "score", "cost"))
      refuseWidePairs(useful);
    return undefined;
  }
  const hasHeader = options.header ?? startsWithHeader(useful, found.columns);
  const [picked, { others }] = splitPairs(found, hasHeader, side, options);
  whole.notes.push(...picked.notes);
  const table = { ...picked, notes: whole.notes };
  const [header] = table.rows;
  if (found.columns[2] < found.columns[1] && options.role === undefined) noteSides(header[0], header[1], table);
  const count = table.rows.length - 1;
  if (count === 0) throw tableError(table, "found a header and no choices", 0);
  const read = valueReader(table, [2], 1, options);
  const agents = new Labels();
  const targets = new Labels();
  const agent = new Int32Array(count);
  const target = new Int32Array(count);
  const values = new Float64Array(count);
  for (let pair = 0; pair < count; pair++) {
    const [name, choice] = table.rows[pair + 1];
    if (!name || !choice) throw tableError(table, "a name is missing", pair + 1, name ? 1 : 0);
    agent[pair] = agents.intern(name);
    target[pair] = targets.intern(choice);
    values[pair] = read(pair + 1, 2);
  }
  const place = (pair: number): Place => placeOf(table, pair + 1, 1);
  const pairs = { agents: agents.names, targets: targets.names, agent, target, values, place };
  return { ...listingOfRows(pairs, header, table, options), places: others };
}
