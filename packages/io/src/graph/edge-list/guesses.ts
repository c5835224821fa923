// The ends and the capacity in a table whose headings, if it has any, do not name them.
import { option, quote, say } from "@div/core";
import { type Plan, states } from "../../plan/plan.js";
import { addNote } from "../../source.js";
import { headerKey } from "../../table/header.js";
import { looksNumeric } from "../../table/numbers.js";
import { filledLength, tableError } from "../../table/table.js";
import { nameOf, SAMPLE_ROWS, sampleOf } from "../cells.js";
import type { GraphContext } from "../context.js";
import { endsHint } from "../ends.js";
import { isCapacityHeading } from "../vocabulary.js";
import { isRowLabel } from "./headings.js";

/** Fewer rows than this may count upwards by chance. */
const LEAST_COUNT = 4;

/** How many different cells two columns share. The ends of a network's edges share many. */
function overlap(plan: Plan, first: number, second: number): number {
  const cells = new Set(sampleOf(plan, second));
  return [...new Set(sampleOf(plan, first))].filter((cell) => cells.has(cell)).length;
}

/** The neighbours among some columns that are the most likely to be the ends, or none. */
function likelyEnds(plan: Plan, columns: readonly number[]): number[] {
  const pairs = columns.slice(1).map((to, at) => [columns[at], to]);
  const shares = pairs.map(([from, to]) => overlap(plan, from, to));
  const most = shares.reduce((a, b) => Math.max(a, b), 0);
  return most > 0 ? pairs[shares.indexOf(most)] : [];
}

/** Takes the first columns that have no other use as the ends that are still missing. */
export function guessEnds(plan: Plan, { options }: GraphContext): void {
  const { header, table } = plan;
  const hasHeader = table.rows[0].length > 0;
  const isOther = (heading: string): boolean =>
    (options.capacity === undefined
      ? isCapacityHeading(heading)
      : headerKey(heading) === headerKey(options.capacity)) ||
    (header.length > 2 && isRowLabel(heading));
  const isDrawn = (column: number): boolean => /^(?:multi)?linestring\b/i.test(table.rows[1][column] ?? "");
  const open = plan.free.filter((column) => !(hasHeader && isOther(header[column])) && !isDrawn(column));
  const unkept = open.filter((column) => !plan.isAside(column));
  const free = unkept.length < 2 ? open : unkept;
  const missing = ["source", "target"].filter((role) => plan.one(role) < 0);
  const wide = hasHeader ? -1 : table.rows.slice(0, SAMPLE_ROWS).findIndex((row) => free[3] < filledLength(row));
  if (wide >= 0 && options.capacity === undefined && !states(table, "capacity")) {
    const [from = free[0], to = free[1]] = likelyEnds(plan, free);
    const numeric = free.filter((column) => column !== from && column !== to && plan.isNumeric(column));
    const capacity = numeric.length > 0 ? say`, with ${plan.hints("capacity", numeric)}` : "";
    const fix = say`give ${endsHint(plan, from, to)}${capacity}, or see ${option("columns")} and ${option("delimiter")}`;
    throw tableError(table, say`${filledLength(table.rows[wide])} cells and no header to name them; ${fix}`, wide);
  }
  const isApart =
    hasHeader &&
    missing.length === 2 &&
    (free.length > 2 || plan.free.some(isDrawn)) &&
    overlap(plan, free[0], free[1]) === 0;
  if (free.length < missing.length || isApart) {
    const asMap = plan.free.some(isDrawn) ? ", or save the lines as GeoJSON to join them at their end points" : "";
    const hint = [endsHint(plan, ...likelyEnds(plan, free)), asMap];
    const place = hasHeader ? 0 : 1;
    throw tableError(table, say`cannot tell which columns hold an edge's ends; give ${hint}`, place);
  }
  for (const [at, role] of missing.entries()) plan.propose(role, [free[at]]);
  if (hasHeader && (free.length > missing.length || free[0] > 0)) {
    const taken = `took ${plan.names([plan.one("source"), plan.one("target")], " and ")} as the edges' ends`;
    addNote(table, "ends-guessed", say`${taken}; ${endsHint(plan)} picks others`);
  }
}

/** Whether a column counts its rows. */
function countsRows(plan: Plan, column: number): boolean {
  const cells = sampleOf(plan, column).map(Number);
  return cells.length >= LEAST_COUNT && cells.every((cell, row) => cell === cells[0] + row);
}

/** Takes the one column beside the ends as the capacities, in a table with no header. */
export function guessCapacity(plan: Plan, context: GraphContext): void {
  const { table } = plan;
  const free = plan.free.filter((column) => !plan.isAside(column));
  const isOpen = !context.options.unit && plan.one("capacity") < 0 && plan.one("multiplier") < 0;
  if (!isOpen || free.length === 0 || (free.length > 1 && states(table, "source", "target"))) return;
  const [column] = free;
  const [from, to] = [plan.one("source"), plan.one("target")];
  const cells = sampleOf(plan, column);
  const isWords = cells.length > 0 && !cells.some(looksNumeric);
  const isStated = states(table, "source", "target");
  if (isStated && (isWords || column < Math.max(from, to))) return;
  const mayBeEnd = !isStated && overlap(plan, to, column) > overlap(plan, from, to);
  const shifted = say`${endsHint(plan, to, column)} reads the first column as an id`;
  if (isWords) {
    const row = table.rows.findIndex((own) => own[column] === cells[0]);
    const fix = mayBeEnd ? shifted : say`${plan.hint("ignore", column)} passes over the column`;
    throw tableError(table, say`expected a number, got ${quote(cells[0])}; ${fix}`, row, column);
  }
  plan.propose("capacity", [column]);
  const taken = `took ${nameOf(plan, column)} as the edges' capacities`;
  // Seconds since 1970 have had ten digits since 2001.
  const isTime = cells.length > 1 && cells.every((cell) => /^1\d{9}$/.test(cell) && !cell.endsWith("00000"));
  if (isTime || countsRows(plan, column)) {
    const doubt = `${taken}, although they look like ${isTime ? "times" : "ids"}`;
    const fix = say`${plan.hint("ignore", column)} passes over them, and ${plan.hint("capacity", column)} confirms it`;
    addNote(context, "capacity-doubted", say`${doubt}; ${fix}`);
  } else if (!isStated && countsRows(plan, from) && !countsRows(plan, to) && overlap(plan, to, column) > 0)
    addNote(context, "capacity-doubted", say`${taken}, although the first column counts the rows; ${shifted}`);
  else {
    const fix = say`${option("unit", true)} ignores it, and ${option("capacity")} picks another`;
    addNote(context, "capacity-guessed", say`${taken}; ${fix}`);
  }
}
