import { InputError, option, say } from "@div/core";
import { Plan } from "../../plan/plan.js";
import { resolveColumns } from "../../table/header.js";
import { filledLength, pickColumns, type Table, tableError, withEmptyHeader } from "../../table/table.js";
import { proposeCapacity, refuseVertexCapacities } from "../capacity-rules.js";
import { SAMPLE_ROWS } from "../cells.js";
import { edgeContext, type GraphContext } from "../context.js";
import { NETWORK, proposeDirections } from "../edge-roles.js";
import { proposeNamedEnds } from "../ends.js";
import { unfiltered } from "../unfiltered.js";
import { withCommentHeader, withoutRemarks } from "./comments.js";
import { type FirstRow, judgeFirstRow, untitled } from "./first-row.js";
import { guessCapacity, guessEnds } from "./guesses.js";
import { namedEnds } from "./headings.js";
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
