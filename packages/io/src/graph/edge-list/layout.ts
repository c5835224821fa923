import { InputError, option, quote, say } from "@div/core";
import { Plan, states } from "../../plan/plan.js";
import { addNote } from "../../source.js";
import { headerKey, resolveColumns } from "../../table/header.js";
import { looksNumeric } from "../../table/numbers.js";
import { filledLength, pickColumns, type Table, tableError, withEmptyHeader } from "../../table/table.js";
import { proposeCapacity, refuseVertexCapacities } from "../capacity-rules.js";
import { nameOf, SAMPLE_ROWS, sampleOf } from "../cells.js";
import { edgeContext, type GraphContext } from "../context.js";
import { NETWORK, proposeDirections } from "../edge-roles.js";
import { endsHint, proposeNamedEnds } from "../ends.js";
import { unfiltered } from "../unfiltered.js";
import { isCapacityHeading } from "../vocabulary.js";
import { withCommentHeader, withoutRemarks } from "./comments.js";
import { type FirstRow, judgeFirstRow, untitled } from "./first-row.js";
import { isRowLabel, namedEnds } from "./headings.js";
import { refuseBareMatrix } from "./matrix.js";

/** Which rows and columns of a table hold the edges. Columns are counted from 0 in the table. */
export interface EdgeLayout {
  /** Without titles, but with the rows that the option `where` leaves out. */
  readonly table: Table;
  readonly plan: Plan;
  readonly firstRow: FirstRow;
  /** The header, or nothing if row 0 is an edge. */
  readonly header?: readonly string[];
  readonly ends: readonly number[];
  /** Whether the headings of the ends leave it open that an edge runs from the first to the second. */
  readonly isUnordered: boolean;
  /** No row may fill more cells than this. */
  readonly width: number;
}

/** Fewer rows than this may count upwards by chance. */
const LEAST_COUNT = 4;

/** Works out the layout from the first rows alone, and notes what it assumes. */
export function layoutOf(whole: Table, context: GraphContext): EdgeLayout {
  const { options, planner } = context;
  const all = withCommentHeader(untitled(withoutArrows(withoutRemarks(whole))), options);
  const [table] = planner.open([[all, NETWORK]]);
  // A mistyped statement explains more than the refusal that it would lead to.
  if (!options.positions) planner.check(table.file);
  const picked = options.columns?.length ? resolveColumns(table, options.columns) : undefined;
  if (picked && (picked.length < 2 || picked.length > 3)) {
    const reason = say`${option("columns")} takes FROM,TO or FROM,TO,CAPACITY, but picks ${picked.length}`;
    throw new InputError(reason, { file: table.file });
  }
  const stated = ["source", "target"].flatMap((role) => new Plan(table).of(role));
  const given = stated.length === 2 ? stated : picked?.slice(0, 2);
  if (!given && !namedEnds(table.rows[0])) refuseBareMatrix(table);
  const firstRow = judgeFirstRow(table, options, given);
  const header = firstRow.endsWith("header") ? table.rows[0] : undefined;
  if (header && table.rows.length === 1) throw tableError(table, "there are no edges under this header", 0);
  const plan = new Plan(header ? table : withEmptyHeader(table));
  refuseVertexCapacities(plan, context);
  plan.propose("source", picked?.slice(0, 1) ?? []);
  plan.propose("target", picked?.slice(1, 2) ?? []);
  const named = proposeNamedEnds(plan);
  if (!named && !given) guessEnds(plan, context);
  proposeCapacity(plan, edgeContext(context), picked?.[2]);
  if (!header && !picked) guessCapacity(plan, edgeContext(context));
  proposeDirections(plan, context);
  const ends = [plan.one("source"), plan.one("target")];
  const isUnordered = header !== undefined && !given && (!named || named.isNumbered === true);
  return { table: unfiltered(all, table), plan, firstRow, header, ends, isUnordered, width: widthOf(plan, header) };
}

/** Drops the arrows from rows that all read `a -> b`. */
function withoutArrows(table: Table): Table {
  if (!table.rows.every((row) => /^(?:--?>|=>|→)$/.test(row[1] ?? ""))) return table;
  return pickColumns(table, [...table.positions.keys()].toSpliced(1, 1));
}

function widthOf({ table }: Plan, header?: readonly string[]): number {
  const widest = Math.max(...table.rows.slice(1, SAMPLE_ROWS).map(filledLength));
  if (!header) return Math.max(widest, 3);
  if (table.delimiter === " " && widest < header.length && widest > 1) {
    const reason = say`the header has ${header.length} words, but the rows have ${widest}; see ${option("delimiter")}`;
    throw tableError(table, reason, 0);
  }
  return header.length;
}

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
function guessEnds(plan: Plan, { options }: GraphContext): void {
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
function guessCapacity(plan: Plan, context: GraphContext): void {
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
