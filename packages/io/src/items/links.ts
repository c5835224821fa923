// The columns that say which items require which. A link whose direction the heading does not show is doubted aloud.
import { option, type Phrase, say } from "@div/core";
import { type Plan, states } from "../plan/plan.js";
import { addNote } from "../source.js";
import { isOtherRelation, isRequiredBy, isRequires, keyOf } from "./headings.js";
import type { Names } from "./names.js";

export const LINK_ROLES = ["requires", "required-by"] as const;
export type LinkRole = (typeof LINK_ROLES)[number];

/** The column whose heading stands over a column. A list may run on into columns that have none. */
function headOf({ keys }: Plan, column: number): number {
  const head = keys.findLastIndex((key, at) => at <= column && key !== "");
  return head < 0 ? column : head;
}

function headingOver(plan: Plan, column: number): string {
  return plan.header[headOf(plan, column)];
}

/** The columns of a role, with those that a list runs on into. */
export function linkColumns(plan: Plan, role: LinkRole): number[] {
  const own = plan.of(role);
  return [...own, ...plan.free.filter((column) => own.includes(headOf(plan, column)) && !plan.isAside(column))];
}

/** The columns of both roles. */
export function allLinks(plan: Plan): number[] {
  return LINK_ROLES.flatMap((role) => linkColumns(plan, role));
}

/** The options that add some columns to a role. They repeat those that have it, since a stated role ends detection. */
export function linkHint(plan: Plan, role: LinkRole, columns: readonly number[]): Phrase {
  const { header, keys } = plan;
  const isRepeated = (column: number): boolean =>
    /\p{L}/u.test(keys[column]) && header.indexOf(header[column]) !== header.lastIndexOf(header[column]);
  const headed = [...plan.of(role), ...columns].map((column) => headOf(plan, column));
  const values = headed.map((column) =>
    isRepeated(column) ? `${role}=${header[column]}` : plan.hint(role, column).value,
  );
  return [...new Set(values)].map((value, at) => [at > 0 ? " " : "", option("role", value)]);
}

function eitherWay(plan: Plan, columns: readonly number[]): Phrase {
  const [forwards, backwards] = LINK_ROLES.map((role) => linkHint(plan, role, columns));
  return say`give ${forwards} if each item needs those that it names there, or ${backwards} if they need it`;
}

/** Gives their roles to the columns whose headings show the direction. This comes before the names are known. */
export function takeHeadedLinks(plan: Plan): void {
  plan.take("requires", (_, column) => isRequires(headingOver(plan, column)));
}

/** The free columns that name items, in groups under one heading. */
function linkGroups(plan: Plan, names: Names, id: number, least: number): number[][] {
  const linked = allLinks(plan);
  const groups = new Map<string, number[]>();
  for (const column of plan.free) {
    const cells = plan.cells(column);
    if (linked.includes(column) || plan.isAside(column) || cells.join() === plan.cells(id).join()) continue;
    // Some item must come first, so a number in every row is an amount, even if it is also an id.
    const isAmount = plan.isNumeric(column) && cells.length === plan.table.rows.length - 1;
    if (isAmount || names.shareOf(cells) < least) continue;
    const key = keyOf(headingOver(plan, column)).replace(/\d+$/, "");
    groups.set(key, [...(groups.get(key) ?? []), column]);
  }
  return [...groups.values()];
}

/** Gives their roles to the other columns that name items. Returns those that it noted as unused. */
export function takeOtherLinks(plan: Plan, names: Names, id: number): number[] {
  const { table } = plan;
  // "Needed by" may head dates and "Blocks" a count, so here the cells must agree.
  const agrees = (column: number): boolean =>
    linkGroups(plan, names, id, Number.MIN_VALUE).some((group) => group.includes(column));
  plan.take("required-by", (_, column) => isRequiredBy(headingOver(plan, column)) && agrees(column));
  const isDoubtful = ([first]: readonly number[]): boolean => !isOtherRelation(headingOver(plan, first));
  const [guess, rival] = allLinks(plan).length > 0 ? [] : linkGroups(plan, names, id, 0.5).filter(isDoubtful);
  if (rival) {
    const both = `both ${plan.names([guess[0], rival[0]], " and ")} name items`;
    throw plan.refusal(say`${both}, and which way is not clear; for one of them, ${eitherWay(plan, guess)}`, guess[0]);
  }
  if (guess) {
    const said = say`took ${plan.names(guess)} as what each item requires, but it may point either way; ${eitherWay(plan, guess)}`;
    addNote(table, "links-guessed", say`${said}, or ${plan.hint("ignore", guess[0])}`);
    plan.propose("requires", guess);
  }
  const unused = linkGroups(plan, names, id, Number.MIN_VALUE).filter(isDoubtful);
  for (const group of unused) {
    const said = say`did not use ${plan.names(group.slice(0, 1))}, which names items; ${eitherWay(plan, group)}`;
    // Whoever has stated the links has seen the columns.
    addNote(table, states(table, ...LINK_ROLES) ? "columns-skipped" : "links-unused", said);
  }
  return unused.flat();
}
