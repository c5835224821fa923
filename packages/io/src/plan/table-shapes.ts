// What a table looks like: first by its headings, then by its cells.
import { isPairHeader } from "../choices/rows.js";
import { namedEnds } from "../graph/edge-list/headings.js";
import { namedAxes } from "../graph/position-columns.js";
import { IS_COORDINATE, IS_INDEX, isCost, isDepth, isRequiredBy, isRequires, isValue } from "../items/headings.js";
import { isAmount } from "../preferences/amounts.js";
import { bareName, SEPARATOR } from "../preferences/choices.js";
import { supervisorColumn } from "../preferences/kinds.js";
import { isMeritColumn } from "../preferences/merit.js";
import { holdsOnlyLimits } from "../preferences/one-sided.js";
import { isAmountHeading } from "../preferences/pair-rows.js";
import { isFormHeading } from "../table/form.js";
import { peek } from "../table/header.js";
import { looksNumeric } from "../table/numbers.js";
import { bodyOf, isBlank, pickColumns, type Table } from "../table/table.js";
import {
  isBidderHeading,
  isChoiceHeading,
  isItemHeading,
  isLimitHeading,
  isNameHeading,
  isReserveHeading,
  isValueHeading,
} from "../table/vocabulary.js";
import type { Shape } from "./types.js";

/** Enough rows to show what the cells of each column are. */
const SAMPLE_ROWS = 200;
/** A few numbers under unknown headings may hold limits. A wider table is a matrix. */
const WIDEST_LIMITS = 5;

function byHeadings(table: Table): Shape[] {
  const [header] = table.rows;
  const hasLinks = header.some((cell) => isRequires(cell) || isRequiredBy(cell));
  const hasHeight = [IS_COORDINATE.z, IS_INDEX.z, isDepth].some((fits) => header.some(fits));
  const ends = namedEnds(header);
  const hasChoices = header.some((cell, at) => at > 0 && isChoiceHeading(cell) && !isMeritColumn(table, at));
  const hasWorth = header.some(isValueHeading) || header.some(isValue);
  const isAuction = header.some(isBidderHeading) && header.some(isItemHeading) && header.some(isValueHeading);
  const hasAxes =
    namedAxes(header).length > 0 || [IS_COORDINATE, IS_INDEX].some(({ x, y }) => header.some(x) && header.some(y));
  const signs: [Shape, boolean][] = [
    ["network", ends !== undefined && !hasChoices && !(ends.doubtful && hasLinks)],
    ["items", hasAxes && hasHeight && hasWorth],
    ["positions", hasAxes && !ends],
    ["lists", hasChoices],
    ["items", hasLinks || (hasWorth && header.some(isCost) && !isAuction)],
    ["market", isAuction && !header.some((cell) => /^(?:worker|person|user|participant|task|job)s?$/i.test(cell))],
    [
      "lists",
      isPairHeader(header) ||
        (header.some(isAmountHeading) && header.filter(isNameHeading).length > 1 && repeats(table)),
    ],
    ["market", isAuction],
    ["lists", !ends && header.some((_, at) => at > 0 && holdsLists(table, at))],
    ["network", header.some(isLimitHeading) && isChained(table)],
    ["projects", supervisorColumn(table) >= 0],
    ["limits", header.slice(1).some(isLimitHeading) && holdsOnlyLimits(table)],
    ["items", hasWorth && table.positions.length === 2],
    ["merit", !hasChoices && header.some((_, at) => isMeritColumn(table, at)) && !repeats(table)],
  ];
  return signs.flatMap(([shape, holds]) => (holds ? shape : []));
}

/** Whether the first column has a name twice, as rows of pairs do. */
function repeats(table: Table): boolean {
  return new Set(bodyOf(table, 0)).size < bodyOf(table, 0).length;
}

/** Whether some of the second column's names are also in the first, as the ends of edges are. */
function isChained(table: Table): boolean {
  const names = new Set(table.rows.map(([name]) => name));
  const isLink = ([from, to]: readonly string[]): boolean => from !== to && names.has(to);
  return !isLimitHeading(table.rows[0][1] ?? "") && table.positions.length <= 4 && table.rows.some(isLink);
}

/** Whether a column's cells list names, of which most come again in other cells. Prose and titles do not repeat so. */
function holdsLists(table: Table, column: number): boolean {
  const lists = bodyOf(table, column).map((cell) => cell.split(SEPARATOR).map(bareName).filter(Boolean));
  const all = lists.flat();
  const isOrdered = lists.filter((names) => names.length > 1).length * 2 > lists.length;
  return isOrdered && !bodyOf(table, column).some(looksNumeric) && 2 * new Set(all).size <= all.length;
}

/** Whether each row's numbers are ranks: from 1 up, in whole steps, and none far past their count. */
function holdsRanks(rows: readonly (readonly string[])[]): boolean {
  const lists = rows.map((row) => row.filter((cell) => !isBlank(cell))).filter((cells) => cells.length > 0);
  const isRanking = (cells: readonly string[]): boolean =>
    cells.every((cell) => !looksNumeric(cell) && !cell.endsWith("%")) ||
    cells
      .map(Number)
      .sort((a, b) => a - b)
      .every((rank, at) => rank === at + 1);
  return lists.length > 1 && lists.some((cells) => cells.length > 1) && lists.every(isRanking);
}

function byCells(whole: Table): Shape[] {
  const columns = [...whole.positions.keys()].filter((column) => !isFormHeading(whole.rows[0][column] ?? ""));
  const table = pickColumns(whole, columns);
  const [header, ...body] = table.rows;
  if (columns.length < 2) return ["merit", "limits"];
  const names = new Set(table.rows.map(([name]) => name));
  const isLinked = isChained(table) && repeats(table);
  const agents = body.filter(([name = ""]) => !isLimitHeading(name) && !isReserveHeading(name));
  const cells = agents.flatMap((row) => row.slice(1)).filter((cell) => !isBlank(cell));
  const isNumeric = cells.length > 0 && cells.every(isAmount);
  if (!isNumeric) {
    const hasValues =
      body.length > 0 && body.every((row) => looksNumeric(row[1])) && body.some((row) => names.has(row[2]));
    if (hasValues) return ["items", "lists"];
    const rest: Shape[] = holdsOnlyLimits(table) ? ["limits", "lists", "projects"] : ["lists", "projects"];
    return isChained(table) ? ["network", ...rest] : rest;
  }
  if (columns.length === 2) return isLinked ? ["network", "lists"] : ["limits", "merit", "items", "lists", "network"];
  if (header.every(looksNumeric))
    return isLinked ? ["network", "lists", "market"] : ["lists", "market", "network", "positions"];
  if (header.slice(1).every((name) => names.has(name) && !looksNumeric(name))) return ["network", "matrix"];
  const isMarket =
    /^(?:bidder|buyer|tenant|roommate)/i.test(header[0]) || body.some(([name]) => isReserveHeading(name));
  if (isMarket) return ["market", "matrix"];
  if (holdsRanks(agents.map((row) => row.slice(1)))) return ["ranks", "market"];
  return columns.length <= WIDEST_LIMITS ? ["matrix", "market", "limits"] : ["matrix", "market"];
}

/** What a table could hold, the likeliest first. */
export function shapesOfTable(whole: Table): Shape[] {
  const titled = peek(whole);
  const table = { ...titled, rows: titled.rows.slice(0, SAMPLE_ROWS) };
  const isGrid = table.rows[0].filter((cell) => cell.endsWith("]")).length > 1;
  const headed = isGrid ? [] : byHeadings(table);
  const seen = byCells(table);
  // Things may be called x and y too.
  const all = headed.includes("positions") ? [...headed, ...seen] : headed;
  return all.length > 0 ? [...new Set(all)] : isGrid && seen[0] === "lists" ? ["matrix", "lists"] : seen;
}
