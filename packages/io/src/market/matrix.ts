import type { PackedMarket } from "@div/catalogue";
import { InputError, option, quote, say } from "@div/core";
import { spacedKey } from "../items/names.js";
import { keepColumns, Plan, states } from "../plan/plan.js";
import { addNote, type FileNotes } from "../source.js";
import { type Axis, type Matrix, type MatrixOptions, readMatrix, transpose } from "../table/matrix.js";
import { pickColumns, type Table } from "../table/table.js";
import { rowOf, withoutRow, withoutTotals } from "../table/totals.js";
import { isBidderHeading, isItemHeading, isReserveHeading, isSummaryHeading } from "../table/vocabulary.js";
import { withRoles } from "./columns.js";
import { ignoring, mayBeCosts, noteHighIsGood, noteOddLines } from "./doubts.js";
import type { MarketReadOptions } from "./options.js";

/** Throws at a name that differs from an earlier one only in spacing. */
function refuseRespaced({ names, place }: Axis): void {
  const seen = new Set<string>();
  const twice = names.findIndex((name, at) => seen.add(spacedKey(name)).size <= at);
  if (twice >= 0) throw new InputError(`${quote(names[twice])} appears twice`, place(twice));
}

/** Whether the corner says that the rows are items, as `Item\Bidder` does. */
function isTurned({ corner }: Matrix): boolean {
  const [down, across] = corner.split("\\");
  return isItemHeading(down) && isBidderHeading(across);
}

function withBiddersInRows(matrix: Matrix, { agents }: MatrixOptions, file: FileNotes): Matrix {
  const [down] = matrix.corner.split(/[\\/]/);
  if (agents === undefined && isTurned(matrix)) {
    const said = say`read a column for each bidder, as ${quote(matrix.corner)} says; see ${option("agents")}`;
    addNote(file, "axis-guessed", said);
    return transpose(matrix);
  }
  const byItem = isItemHeading(down) || matrix.columns.names.some(isReserveHeading);
  if (agents === undefined && byItem) {
    const reason = say`the rows look like items, but a row is a bidder by default; give ${option("agents", "columns")} or ${option("agents", "rows")}`;
    throw new InputError(reason, { ...matrix.columns.place(0), path: undefined });
  }
  return agents === "columns" ? transpose(matrix) : matrix;
}

/** The market of a matrix, where a row called `reserve` holds the reserves and sums at the edges are left out. */
export function marketFromMatrix(
  given: Matrix,
  options: MarketReadOptions,
  file: FileNotes,
  isPicked = options.columns !== undefined,
): PackedMarket {
  for (const axis of [given.rows, given.columns]) refuseRespaced(axis);
  const matrix = withoutTotals(withBiddersInRows(given, options, file), file);
  const summary = matrix.columns.names.findIndex(isSummaryHeading);
  if (summary >= 0 && !isPicked && options.agents === undefined) {
    const advice = say`give ${ignoring(matrix.columns, summary) ?? ""}, or pick the names and the items with ${option("columns")}`;
    const reason = say`${quote(matrix.columns.names[summary])} does not look like an item; ${advice}`;
    throw new InputError(reason, matrix.columns.place(summary));
  }
  const row = matrix.rows.names.findIndex(isReserveHeading);
  if (!isPicked) noteOddLines(row < 0 ? matrix : withoutRow(matrix, row), file);
  if (!options.costs && mayBeCosts(matrix)) noteHighIsGood("the numbers", file);
  if (row < 0) return { bidders: matrix.rows.names, items: matrix.columns.names, valuations: matrix.values };
  addNote(file, "reserves", `read ${quote(matrix.rows.names[row])} as the items' reserves, and not as a bidder`);
  const { rows, columns, values } = withoutRow(matrix, row);
  const second = rows.names.findIndex(isReserveHeading);
  if (second >= 0) throw new InputError("the reserves are given twice", rows.place(second));
  const reserves = Array.from(rowOf(matrix, row), (reserve) => reserve || 0);
  return { bidders: rows.names, items: columns.names, valuations: values, reserves };
}

/** The table with the names first, and after them only the columns that were stated to be values, if any were. */
function arranged(plan: Plan): Table {
  const { table, header } = plan;
  if (!states(table, "name", "item", "value", "reserve")) return table;
  const isNames = (heading: string, column: number): boolean => isBidderHeading(heading) || !plan.isNumeric(column);
  const name = plan.of("item")[0] ?? plan.takeFirst("name", isNames);
  const stated = plan.of("value");
  const amounts = [...header.keys()].filter((column) => (stated.length > 0 ? stated : plan.free).includes(column));
  if (stated.length > 0) plan.noteUnused();
  const reserve = plan.of("reserve").length > 0 ? [plan.one("reserve")] : [];
  const picked = pickColumns(table, [...(name < 0 ? [] : [name]), ...amounts, ...reserve]);
  // The matrix knows its reserves by their heading.
  return reserve.length > 0 ? { ...picked, rows: picked.rows.with(0, picked.rows[0].with(-1, "reserve")) } : picked;
}

/** The market of a table with a row for each bidder, or with the option `agents` for each item. */
export function marketFromGrid(given: Table, options: MarketReadOptions): PackedMarket {
  const plan = new Plan(given);
  const table = arranged(plan);
  const own = {
    ...options,
    header: options.header ?? (given.stated?.isHeaded || undefined),
    rowNames: plan.one("name") >= 0 || states(given, "item") || options.rowNames,
    agents: options.agents ?? (states(given, "item", "reserve") ? "columns" : undefined),
  } as const;
  let matrix: Matrix;
  try {
    matrix = readMatrix(table, own);
  } catch (error) {
    throw withRoles(error, given);
  }
  const { rows, columns } = matrix;
  const top = given.rows.length - rows.names.length;
  plan.takeFirst("name", (_, column) => rows.names.every((one, at) => given.rows[top + at][column] === one));
  const paths = new Set(columns.names.map((_, at) => columns.place(at).path));
  plan.take("value", (_, column) => paths.has(`column ${given.positions[column]}`));
  const market = marketFromMatrix(matrix, own, given, options.columns !== undefined || states(given, "value"));
  const nameOf = new Map(rows.names.map((one, at) => [given.rows[top + at], one]));
  const isByItem = (own.agents ?? (isTurned(matrix) ? "columns" : "rows")) === "columns";
  keepColumns(given, top, [[isByItem ? "right" : "left", (row) => nameOf.get(row)]]);
  return market;
}
