// Proposes the roles of the columns in a table of lists, such as a form's export.
import { option, say } from "@div/core";
import { type Plan, states } from "../plan/plan.js";
import { addNote } from "../source.js";
import type { ColumnChoice } from "../table/form.js";
import { looksNumeric } from "../table/numbers.js";
import {
  isCapacityHeading,
  isChoiceHeading,
  isMailHeading,
  isNameHeading,
  isSupervisorHeading,
} from "../table/vocabulary.js";
import { SEPARATOR } from "./choices.js";
import { numberIn, rankIn } from "./list-header.js";
import { isMeritColumn } from "./merit.js";
import { isNamePart, proposeFullName } from "./people.js";

const FURTHER_CHOICE = /^\d*$|^(?:backup|reserve|alternat|fallback|other)/;

/** The rank that a column's heading gives it, or 0. */
function rankOf({ header }: Plan, column: number): number {
  return rankIn(header[column]) || numberIn(header, column);
}

/** The free columns that ask for a choice: `Choice 2`, `Rank these`, or `Project 2` beside `Project 1`. */
function askedChoices(plan: Plan): number[] {
  const numbered = plan.free.filter((column) => rankOf(plan, column) > 0);
  const asks = (column: number): boolean =>
    isChoiceHeading(plan.header[column]) || /^(?:please )?rank (?:the|your|all)/i.test(plan.header[column]);
  // Beside numbered choices, a question with no number asks for something else, whatever its words.
  const all = numbered.length > 1 ? numbered : plan.free.filter(asks);
  // Beside other choices, a column of numbers that is called "rank" is the agent's own.
  const asked = all.length > 1 ? all.filter((column) => !isMeritColumn(plan.table, column)) : all;
  return asked.filter((column) => !/^why\b|\breasons?\b/i.test(plan.header[column]));
}

/** Whether no choice can come before a column's: it is the first by its heading, or holds whole lists. */
function startsLists(plan: Plan, column: number): boolean {
  const heading = plan.header[column];
  if (rankIn(heading) > 0) return rankIn(heading) === 1;
  if (FURTHER_CHOICE.test(plan.keys[column])) return false;
  return /\D1$/.test(heading) || plan.cells(column).some((cell) => SEPARATOR.test(cell));
}

/** Whether a heading asks who is choosing, and not for their supervisor, school or course. */
function isOwnName(heading: string): boolean {
  const isAffiliation = /school|college|university|program|course|company|employer|team|house|room/i.test(heading);
  return isMailHeading(heading) || (isNameHeading(heading) && !isSupervisorHeading(heading) && !isAffiliation);
}

/** Of the free columns before the choices, the one whose names the other side uses. Words are preferred to numbers. */
function nameBefore(plan: Plan, before: readonly number[], { isKnown, isAlone }: ColumnChoice): number {
  const { header } = plan;
  const [first] = before;
  const isNamed = (column: number): boolean => /name/i.test(header[column]) || isNameHeading(header[column]);
  const holdsAgents = (column: number): boolean =>
    isAlone ? isOwnName(header[column]) && plan.cells(column).length > 0 : plan.cells(column).some(isKnown);
  const used = before
    .filter((column) => column === first || isNamed(column) || isMailHeading(header[column]))
    .filter(holdsAgents);
  const distinct = used.filter((column) => new Set(plan.cells(column)).size === plan.table.rows.length - 1);
  const candidates = used[0] === first ? [first, ...distinct] : distinct;
  const inWords = candidates.find((column) => !plan.cells(column).every(looksNumeric));
  return inWords ?? candidates[0] ?? (isAlone ? used[0] : undefined) ?? first;
}

/** An anonymous form of Microsoft's has a column of names with nothing in it. */
function isUnfilled({ keys, table }: Plan, column: number): boolean {
  return keys[column] === "name" && keys.length > 2 && table.rows.every((row, at) => at === 0 || !row[column]);
}

function proposeName(plan: Plan, choices: readonly number[], choice: ColumnChoice): number {
  proposeFullName(plan, choice);
  const others = plan.free.filter((column) => !choices.includes(column) && !isUnfilled(plan, column));
  const before = others.filter((column) => column < Math.min(...choices));
  const headed = others.find((column) => isNameHeading(plan.header[column]));
  // Where the choices or the capacities come first, the names follow.
  const isLate = plan.free[0] > 0 || choices.includes(0);
  const usual = (isLate ? headed : undefined) ?? others[0] ?? plan.free[0];
  const name = choices.length > 0 && before.length > 0 ? nameBefore(plan, before, choice) : usual;
  if (plan.of("name").length === 0) plan.propose("name", [name]);
  if (plan.of("name").length === 0) throw plan.refusal(say`found no column of names; give ${plan.hint("name")}`);
  return plan.of("name")[0];
}

/** Whether a column that is not headed as a choice holds choices all the same. */
function holdsChoices(plan: Plan, column: number, asked: readonly number[], { isKnown }: ColumnChoice): boolean {
  const known = plan.cells(column).filter(isKnown);
  // "Other" also begins questions such as "Other information".
  if (FURTHER_CHOICE.test(plan.keys[column]) && (known.length > 0 || !/^other/i.test(plan.header[column]))) return true;
  // Names under another heading may as well be what the agent does not want, so they are left out, with a note.
  if (known.length === 0 || !known.every(looksNumeric)) return false;
  const all = plan.hintEach(
    "choice",
    [...asked, column].toSorted((a, b) => a - b),
  );
  const advice = say`give ${plan.hint("ignore", column)} to leave it out, or ${all} to read it`;
  throw plan.refusal(say`${plan.names([column])} could hold choices or other numbers; ${advice}`, column);
}

/** The columns of choices in a form whose headings show where they start. */
function choicesFrom(plan: Plan, asked: readonly number[], name: number, choice: ColumnChoice): number[] {
  const [first] = asked;
  return plan.free.filter((column) => {
    if (asked.includes(column)) return true;
    if (plan.isAside(column) || column < name || (column < first && startsLists(plan, first))) return false;
    // The first choice may go by another word, where the numbered ones begin after it.
    const isNamed = column < first && plan.cells(column).some((cell) => choice.isKnown(cell) && !looksNumeric(cell));
    return isNamed || holdsChoices(plan, column, asked, choice);
  });
}

/** The columns of choices where no heading shows them: all that are left, but for the parts of a name beside an id. */
function remainingChoices(plan: Plan, { isKnown }: ColumnChoice): number[] {
  const isPersonal = (column: number): boolean => isNamePart(plan, column) && !plan.cells(column).some(isKnown);
  const columns = plan.free.filter(
    (column) => !plan.isAside(column) && !isUnfilled(plan, column) && !isPersonal(column),
  );
  const unknown = columns.filter((column) => /\p{L}/u.test(plan.header[column]) && !rankOf(plan, column));
  const said = say`took ${plan.names(unknown)} as choices, best first; ${option("role")} says what a column is`;
  if (unknown.length > 1) addNote(plan.table, "columns-guessed", said);
  return columns;
}

/** The columns with the numbered ones in the order of their numbers. Any others stay where they are. */
function inListOrder(plan: Plan, columns: readonly number[]): readonly number[] {
  const ranks = new Map(columns.map((column) => [column, rankOf(plan, column)]));
  const rank = (column: number): number => ranks.get(column) ?? 0;
  const ranked = columns.filter((column) => rank(column) > 0).sort((a, b) => rank(a) - rank(b));
  if (new Set(ranked.map(rank)).size < ranked.length) return columns;
  const order = columns.map((column) => (rank(column) > 0 ? (ranked.shift() as number) : column));
  const positions = order.map((column) => plan.table.positions[column]);
  if (order.some((column, at) => column !== columns[at]))
    addNote(
      plan.table,
      "columns-reordered",
      `read the choices in the order ${positions.join(", ")}, by their headings`,
    );
  return order;
}

/** Throws before a column of whole numbers is left out, since it could be capacities under an unfamiliar heading. */
function refuseSeats(plan: Plan): void {
  const isCount = (column: number): boolean =>
    plan.cells(column).length > 0 && plan.cells(column).every((cell) => /^\d+$/.test(cell));
  const column = plan.free.find((one) => isCount(one) && !isNameHeading(plan.header[one]) && !plan.isAside(one));
  if (column === undefined) return;
  const advice = say`give ${plan.hint("capacity", column)} if so, or ${plan.hint("ignore", column)} to leave it out`;
  throw plan.refusal(say`${plan.names([column])} could hold capacities; ${advice}`, column);
}

/**
 * Proposes the name, the choices and any capacity, and notes what is left out.
 * @param needsSeats Whether the table is the right side's, and no other gives capacities.
 */
export function proposeLists(plan: Plan, choice: ColumnChoice, needsSeats: boolean): void {
  if (choice.wanted) plan.propose("name", [0]);
  const hasName = plan.of("name").length > 0 || plan.header.some(isNameHeading);
  plan.takeFirst(
    "capacity",
    (heading, at) => isCapacityHeading(heading) && !choice.isKnown(heading) && (at > 0 || hasName),
  );
  if (choice.wanted) {
    plan.propose("choice", plan.free);
    return;
  }
  const isStated = states(plan.table, "choice");
  const asked = isStated ? plan.of("choice") : askedChoices(plan);
  const name = proposeName(plan, asked, choice);
  const later = asked.filter((column) => column !== name);
  if (!isStated) {
    const followsName = later.length > 0 && later[0] > 0 && name < later[0];
    const isNumbered = [1, 2].every((rank) => later.some((column) => rankOf(plan, column) === rank));
    const precedesName = isNumbered && later.every((column) => column < name);
    const columns =
      followsName || precedesName ? choicesFrom(plan, later, name, choice) : remainingChoices(plan, choice);
    plan.propose("choice", inListOrder(plan, columns));
  }
  if (needsSeats && !isStated && plan.one("capacity") < 0) refuseSeats(plan);
  const merit = plan.free.find((column) => isMeritColumn(plan.table, column));
  const mayRank = merit !== undefined && plan.table.stated?.kind.roles.includes("merit");
  plan.noteUnused(mayRank ? say`${plan.hint("merit", merit)} ranks these agents by it` : undefined);
}
