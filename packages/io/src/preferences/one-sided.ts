// Points from matchings to assignments, where only one side has preferences.
import { InputError, option, type Phrase, type Place, say } from "@div/core";
import { withoutTitles } from "../table/header.js";
import { looksNumeric } from "../table/numbers.js";
import type { Table } from "../table/table.js";
import { isLimitHeading } from "../table/vocabulary.js";
import { namesIn } from "./list-header.js";

export const TO_ASSIGNMENTS = 'where only one side ranks, use "assignments" in place of "matchings"';

/** The refusal of preferences that only the left side has. */
export function oneSidedError(what: Phrase, place: Place): InputError {
  const otherwise = say`or give one ranking for all with ${option("merit")}, or draw one with ${option("lottery", true)}`;
  return new InputError(say`${what}, and a stable matching needs both sides'; ${TO_ASSIGNMENTS}, ${otherwise}`, place);
}

/** Throws if the right side's table has only limits. A heading or a number that the left table has may be a name. */
export function refuseOnlyLimits([left, right]: readonly Table[], isMatrix: boolean): void {
  const { rows, positions } = withoutTitles({ ...right, notes: [] });
  const headings = rows[0].slice(1);
  const numbers = rows.slice(1).map((row) => row[1]);
  const isHeaded = headings.length > 0 && headings.every(isLimitHeading);
  const isBare = !isMatrix && positions.length === 2 && numbers.length > 0 && numbers.every(looksNumeric);
  if (!isHeaded && !isBare) return;
  if ((isHeaded ? headings : numbers).some(namesIn(left, right))) return;
  throw oneSidedError("the right side has capacities but no preferences", { file: right.file });
}
