// Tells a right side with preferences from one with only limits, and points from matchings to assignments.
import { InputError, option, type Phrase, type Place, say } from "@div/core";
import { Plan } from "../plan/plan.js";
import { peek } from "../table/header.js";
import { looksNumeric } from "../table/numbers.js";
import { bodyOf, type Table } from "../table/table.js";
import { isChoiceHeading, isLimitHeading } from "../table/vocabulary.js";
import { type IsKnown, namesIn } from "./list-header.js";
import { isMeritColumn } from "./merit.js";

export const TO_ASSIGNMENTS = 'where only one side ranks, use "assignments" in place of "matchings"';

/** The refusal of preferences that only the left side has. Its table may hold a ranking in a column. */
export function oneSidedError(what: Phrase, place: Place, left?: Table): InputError {
  const plan = left && new Plan(peek(left));
  const column = plan?.free.find((one) => isMeritColumn(plan.table, one));
  const merit = plan && column !== undefined ? plan.hint("merit", column) : option("merit");
  const otherwise = say`or give one ranking for all with ${merit}, or draw one with ${option("lottery", true)}`;
  return new InputError(say`${what}, and a stable matching needs both sides'; ${TO_ASSIGNMENTS}, ${otherwise}`, place);
}

/** Whether a table has numbers for each name and no choices. `isKnown` says which names another table uses. */
export function holdsOnlyLimits(whole: Table, isKnown: IsKnown = () => false): boolean {
  const table = peek(whole);
  const [header, ...body] = table.rows;
  if (header.slice(1).some(isChoiceHeading)) return false;
  if (table.positions.length === 2) return header.some(isLimitHeading) || body.every((row) => looksNumeric(row[1]));
  if (header.some((cell, at) => at > 0 && (looksNumeric(cell) || isKnown(cell)))) return false;
  const others = [...table.positions.keys()].filter((column) => !isLimitHeading(header[column] ?? ""));
  const isNumeric = (column: number): boolean => bodyOf(table, column).some(looksNumeric);
  const hasFigures = header.some(isLimitHeading) || others.slice(1).filter(isNumeric).length === 1;
  // The names take one column, and choices would take another. Under an unknown heading, the one of numbers may match by chance.
  const counted = header.some(isLimitHeading) ? others : others.filter((column, at) => at === 0 || !isNumeric(column));
  return hasFigures && counted.filter((column) => bodyOf(table, column).some(isKnown)).length < 2;
}

/** Whether a table beside the left one can be taken as limits: it has only those, or names nothing that the left one has. */
export function mayBeLimits(table: Table, left: Table): boolean {
  const isKnown = namesIn(left, table);
  const { rows } = peek(table);
  const namesNobody = !rows.some((row) => row.slice(1).some(isKnown)) && !rows[0].some(isChoiceHeading);
  return holdsOnlyLimits(table, isKnown) || (namesNobody && rows.some((row) => row.slice(1).some(looksNumeric)));
}

/** Whether the right side's table surely has only limits. A heading or a number that the left table has may be a name. */
export function hasNoChoices(right: Table, left: Table, isMatrix: boolean): boolean {
  const isKnown = namesIn(left, right);
  const [header, ...body] = peek(right).rows;
  if (!holdsOnlyLimits(right, isKnown)) return false;
  if (header.slice(1).some(isLimitHeading)) return !header.slice(1).some(isKnown);
  return !isMatrix && body.length > 0 && !body.some((row) => isKnown(row[1] ?? ""));
}
