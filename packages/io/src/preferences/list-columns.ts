import { few, type Mention, quote, say } from "@div/core";
import { addNote } from "../source.js";
import { type ColumnChoice, withoutColumns } from "../table/form.js";
import { headerKey } from "../table/header.js";
import { looksNumeric } from "../table/numbers.js";
import { bodyOf, pickColumns, type Table, tableError } from "../table/table.js";
import {
  isCapacityHeading,
  isChoiceHeading,
  isMailHeading,
  isNameHeading,
  isSupervisorHeading,
} from "../table/vocabulary.js";
import { SEPARATOR } from "./choices.js";
import { numberIn, rankIn } from "./list-header.js";

const GIVEN_NAME = /^(?:your)?(?:first|given|fore|vor)name$|^prénom$/;
const FAMILY_NAME = /^(?:your)?(?:last|family|sur|nach)name$|^nom$/;
const FURTHER_CHOICE = /^\d*$|^(?:backup|reserve|alternat|fallback|other)/;

/** Whether a column asks for a choice: `Choice 2`, `Rank these`, or `Project 2` beside `Project 1`. */
function asksForChoice(header: readonly string[], column: number): boolean {
  const heading = header[column];
  if (/^why\b|\breasons?\b/i.test(heading)) return false;
  const isNumbered = (at: number): boolean => rankIn(header[at]) > 0 || numberIn(header, at) > 0;
  // Beside numbered choices, a question with no number asks for something else, whatever its words.
  if ([...header.keys()].filter(isNumbered).length > 1) return isNumbered(column);
  return isChoiceHeading(heading) || /^(?:please )?rank (?:the|your|all)/i.test(heading);
}

/** Whether no choice can come before a column's: it is the first by its heading, or holds whole lists. */
function startsLists(table: Table, column: number): boolean {
  const heading = table.rows[0][column];
  if (rankIn(heading) > 0) return rankIn(heading) === 1;
  if (FURTHER_CHOICE.test(headerKey(heading))) return false;
  return /\D1$/.test(heading) || bodyOf(table, column).some((cell) => SEPARATOR.test(cell));
}

/** Throws before a column of whole numbers is left out, since it could be capacities under an unfamiliar heading. */
function refuseSeats(table: Table, column: number, flag: Mention): void {
  const heading = table.rows[0][column];
  const cells = bodyOf(table, column);
  if (isNameHeading(heading) || cells.length === 0 || !cells.every((cell) => /^\d+$/.test(cell))) return;
  const reason = say`${quote(heading)} could hold capacities; head it "capacity" if so, or leave it out with ${flag}`;
  throw tableError(table, reason, 0, column);
}

/** Joins the columns of given and family names, in the order in which the other side writes them. */
function withFullNames(table: Table, { isKnown, isAlone }: ColumnChoice): Table {
  const keys = table.rows[0].map(headerKey);
  const [given, family] = [GIVEN_NAME, FAMILY_NAME].map((pattern) => keys.findIndex((key) => pattern.test(key)));
  if (given < 0 || family < 0) return table;
  const spellings = [
    (row: readonly string[]): string => `${row[given] ?? ""} ${row[family] ?? ""}`.trim(),
    (row: readonly string[]): string => `${row[family] ?? ""}, ${row[given] ?? ""}`,
  ];
  const spell = spellings.find((name) => isAlone || table.rows.slice(1).some((row) => isKnown(name(row))));
  if (spell === undefined) return table;
  const said = `joined ${quote(table.rows[0][given])} and ${quote(table.rows[0][family])} into one name`;
  addNote(table, "names-joined", said);
  const rows = table.rows.map((row, at) => row.map((cell, c) => (c !== given ? cell : at === 0 ? "name" : spell(row))));
  return pickColumns({ ...table, rows }, [...table.positions.keys()].toSpliced(family, 1));
}

/** Whether a heading asks who is choosing, and not for their supervisor, school or course. */
function isOwnName(heading: string): boolean {
  const isAffiliation = /school|college|university|program|course|company|employer|team|house|room/i.test(heading);
  return isMailHeading(heading) || (isNameHeading(heading) && !isSupervisorHeading(heading) && !isAffiliation);
}

/** Of the columns before the choices, the one whose names the other side uses. A column of words is preferred to one of numbers. */
function nameColumn(table: Table, firstChoice: number, { isKnown, isAlone }: ColumnChoice): number {
  const header = table.rows[0];
  const isNamed = (column: number): boolean => /name/i.test(header[column]) || isNameHeading(header[column]);
  const holdsAgents = (column: number): boolean =>
    isAlone ? isOwnName(header[column]) && bodyOf(table, column).length > 0 : bodyOf(table, column).some(isKnown);
  const used = [...header.keys()]
    .slice(0, firstChoice)
    .filter((column) => column === 0 || isNamed(column) || isMailHeading(header[column]))
    .filter(holdsAgents);
  const distinct = used.filter((column) => new Set(bodyOf(table, column)).size === table.rows.length - 1);
  const candidates = used[0] === 0 ? [0, ...distinct] : distinct;
  return (
    candidates.find((column) => !bodyOf(table, column).every(looksNumeric)) ??
    candidates[0] ??
    (isAlone ? (used[0] ?? 0) : 0)
  );
}

/** Whether a column that is not headed as a choice holds choices all the same. */
function holdsChoices(table: Table, column: number, { isKnown, flag }: ColumnChoice): boolean {
  const heading = table.rows[0][column];
  const known = bodyOf(table, column).filter(isKnown);
  // "Other" also begins questions such as "Other information".
  if (FURTHER_CHOICE.test(headerKey(heading)) && (known.length > 0 || !/^other/i.test(heading))) return true;
  // Names under another heading may as well be what the agent does not want, so they are left out, with a note.
  if (known.length === 0 || !known.every(looksNumeric)) return false;
  const reason = say`${quote(heading)} could hold choices or other numbers; pick the name and the choices with ${flag}`;
  throw tableError(table, reason, 0, column);
}

/**
 * A table of lists without the answers to a form's other questions, where its header shows which are the choices.
 * `needsSeats` says that it is the right side's, and that no other table gives capacities.
 */
export function withoutOtherAnswers(given: Table, choice: ColumnChoice, needsSeats: boolean): Table {
  const table = withFullNames(given, choice);
  const header = table.rows[0];
  const columns = [...header.keys()];
  const firstChoice = columns.findIndex((column) => asksForChoice(header, column));
  if (firstChoice <= 0) {
    // An anonymous form of Microsoft's has a column of names with nothing in it.
    const isUnfilled = (column: number): boolean => table.rows.every((row, at) => at === 0 || !row[column]);
    const unfilled = columns.filter((column) => headerKey(header[column]) === "name" && isUnfilled(column));
    const kept = withoutColumns(table, new Set(header.length > 2 ? unfilled : []), choice.flag);
    const unknown = kept.rows[0].slice(1).filter((heading) => /\p{L}/u.test(heading) && !isCapacityHeading(heading));
    const said = say`took ${few(unknown.map(quote), 12)} as choices, best first; ${choice.flag} picks the columns to read`;
    if (unknown.length > 1 && firstChoice < 0) addNote(kept, "columns-guessed", said);
    return kept;
  }
  const name = nameColumn(table, firstChoice, choice);
  const isExtra = (column: number): boolean => {
    if (column === name || asksForChoice(header, column) || isCapacityHeading(header[column])) return false;
    if (column < name || (column < firstChoice && startsLists(table, firstChoice))) return true;
    // The first choice may go by another word, where the numbered ones begin after it.
    if (column < firstChoice && bodyOf(table, column).some((cell) => choice.isKnown(cell) && !looksNumeric(cell)))
      return false;
    return !holdsChoices(table, column, choice);
  };
  const extra = columns.filter(isExtra);
  if (needsSeats && !header.some(isCapacityHeading))
    for (const column of extra) refuseSeats(table, column, choice.flag);
  return withoutColumns(table, new Set(extra), choice.flag);
}
