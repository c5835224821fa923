// Tables with a row for each pair: an agent, a choice and a rank, a score or a cost.
import { option, quote, say } from "@div/core";
import { hintFor, keepColumns, Plan, states } from "../plan/plan.js";
import { addNote } from "../source.js";
import { valueReader } from "../table/matrix.js";
import { looksNumeric } from "../table/numbers.js";
import { filledLength, pickColumns, placeOf, type Table, tableError, withEmptyHeader } from "../table/table.js";
import { isCostHeading, isNameHeading, isRankHeading, isScoreHeading } from "../table/vocabulary.js";
import { noteZero, withPlainNumbers } from "./amounts.js";
import type { SideChoice } from "./beside.js";
import { AMOUNT_ROLES } from "./kinds.js";
import { limitsIn, onceEach } from "./limits.js";
import { meritColumn, meritIn } from "./merit.js";
import { spacingKey } from "./names.js";
import { withOneName } from "./people.js";
import type { Beside, Lists, PreferenceReadOptions } from "./types.js";

/** A table under a header, and the columns of its agent, its choice and any number. */
export interface PairColumns {
  readonly plan: Plan;
  readonly columns: readonly number[];
}

export function isAmountHeading(cell: string): boolean {
  return isRankHeading(cell) || isScoreHeading(cell) || isCostHeading(cell);
}

/** Whether three columns under a header have rows of agent, choice and number, as a database gives them. */
export function hasPairRows({ rows: [header, ...body] }: Table, isKnown: (cell: string) => boolean): boolean {
  if (body.length === 0 || !body.every((row) => filledLength(row) === 3 && row[1] !== "" && looksNumeric(row[2])))
    return false;
  if (isNameHeading(header[1]) && (isRankHeading(header[2]) || isScoreHeading(header[2]))) return true;
  return new Set(body.map(([name]) => name)).size < body.length && body.every((row) => isKnown(row[1]));
}

/**
 * The columns of a table that has a row for each pair, or nothing for any other table.
 * @param holdsPairs Judges three columns, where the stated roles leave it open.
 */
export function pairColumns(
  table: Table,
  holdsPairs: (three: Table) => boolean,
  { repeats }: PreferenceReadOptions,
): PairColumns | undefined {
  const plan = new Plan(table);
  const amounts = AMOUNT_ROLES.flatMap((role) => plan.of(role));
  const [choice, secondChoice] = plan.of("choice");
  if (amounts.length > 1 || secondChoice !== undefined) return undefined;
  const free = plan.free.filter((column) => !plan.isAside(column) || isNameHeading(plan.header[column]));
  const isUnnumbered = amounts.length === 0 && (repeats === "list" || repeats === "tie");
  const headed = free.findLast(
    (column) => isAmountHeading(plan.header[column]) && plan.cells(column).every(looksNumeric),
  );
  const others = free.filter((column) => column !== (amounts[0] ?? (isUnnumbered ? undefined : headed)));
  const name = plan.of("name")[0] ?? others.shift();
  const target = choice ?? others.shift();
  const amount = isUnnumbered ? [] : [amounts[0] ?? headed ?? (choice === undefined ? others.shift() : undefined)];
  const columns: (number | undefined)[] = [name, target, ...amount];
  if (columns.includes(undefined)) return undefined;
  const found = { plan, columns: columns as number[] };
  const rest = others.filter((column) => !plan.isAside(column));
  if (choice !== undefined || (isUnnumbered && rest.length === 0)) return found;
  return rest.length === 0 && holdsPairs(pickColumns(table, found.columns)) ? found : undefined;
}

/** What the numbers under a heading are, if the layout or the heading says so. */
export function amountUnder(heading: string, { layout }: PreferenceReadOptions): "ranks" | "scores" | undefined {
  if (layout === "ranks" || layout === "scores") return layout;
  if (isRankHeading(heading)) return "ranks";
  return isScoreHeading(heading) ? "scores" : undefined;
}

/** Two columns with a third, which ranks each agent's rows in their order or ties them. */
function withRanks(table: Table, isTied: boolean): Table {
  const counts = new Map<string, number>();
  const rows = table.rows.map(([name = "", choice = ""], at) => {
    const rank = (counts.get(spacingKey(name)) ?? 0) + 1;
    if (at > 0 && !isTied) counts.set(spacingKey(name), rank);
    return [name, choice, at === 0 ? "rank" : String(rank)];
  });
  return { ...table, rows, positions: [...table.positions, table.positions[1]] };
}

/** The three columns of rows of pairs under a header, and what stands beside them. A capacity there is the right side's. */
export function splitPairs(
  found: PairColumns,
  hasHeader: boolean,
  { isKnown, side }: SideChoice,
  options: PreferenceReadOptions & { readonly costs?: boolean },
): [Table, Beside] {
  const plan = hasHeader ? found.plan : new Plan(withEmptyHeader(found.plan.table));
  const [, choice, amount] = found.columns;
  const isRank = amountUnder(plan.header[amount] ?? "", options) === "ranks";
  plan.propose("name", found.columns.slice(0, 1));
  plan.propose("choice", [choice]);
  if (!states(plan.table, ...AMOUNT_ROLES)) plan.propose(options.costs ? "cost" : isRank ? "rank" : "score", [amount]);
  plan.noteUnused();
  const [table, name] = withOneName(plan, isKnown);
  keepColumns(table, 1, [
    [side, (row) => row[name]],
    [side === "left" ? "right" : "left", (row) => row[choice]],
  ]);
  const capacity = plan.one("capacity");
  const limited = { name: side === "left" ? choice : name, capacity };
  const limits = capacity < 0 ? undefined : { rows: onceEach(limitsIn(table, limited, options)) };
  const columns = [name, ...found.columns.slice(1)];
  const picked = table.positions.length === 3 && columns.join() === "0,1,2" ? table : pickColumns(table, columns);
  return [
    amount === undefined ? withRanks(picked, options.repeats === "tie") : withPlainNumbers(picked, 2, options),
    {
      [side === "left" ? "others" : "own"]: limits,
      merit: meritColumn(plan) < 0 ? undefined : meritIn(plan, table, name, options),
    },
  ];
}

/** 1 where low numbers are good, and −1 where high ones are. */
function directionOf(table: Table, options: PreferenceReadOptions): number {
  const heading = table.rows[0][2] ?? "";
  const amount = amountUnder(heading, options);
  if (amount) return amount === "ranks" ? 1 : -1;
  const advice = say`give ${hintFor(table, "rank", 2)} if low is good, or ${hintFor(table, "score", 2)} if high is good`;
  throw tableError(table, say`each row is an agent, a choice and its ${quote(heading)}; ${advice}`, 0);
}

/** Gathers rows of agent, choice and number into lists, with brackets around choices of equal rank. */
export function listsInPairRows(table: Table, options: PreferenceReadOptions): Lists {
  const read = valueReader(table, [2], 1, options);
  const direction = directionOf(table, options);
  const ranks = table.rows.map((_, row) => (row === 0 ? NaN : direction * read(row, 2)));
  noteZero(direction > 0 ? ranks : [], table, { ...options, layout: "ranks" });
  const rowsOf = new Map<string, number[]>();
  for (const [row, [name]] of table.rows.entries()) {
    if (row > 0 && !rowsOf.get(spacingKey(name))?.push(row)) rowsOf.set(spacingKey(name), [row]);
  }
  const lists = [...rowsOf.values()].map((all) => {
    const rows = all.filter((row) => !Number.isNaN(ranks[row]));
    const cells = [{ text: table.rows[all[0]][0], row: all[0] }];
    for (const [at, row] of rows.sort((a, b) => ranks[a] - ranks[b]).entries()) {
      const tiesLast = ranks[rows[at - 1]] === ranks[row];
      const tiesNext = ranks[rows[at + 1]] === ranks[row];
      if (tiesNext && !tiesLast) cells.push({ text: "(", row });
      cells.push({ text: table.rows[row][1], row });
      if (tiesLast && !tiesNext) cells.push({ text: ")", row });
    }
    return cells;
  });
  const said = say`read each row as an agent, a choice and its ${direction > 0 ? "rank, where low" : "score, where high"} is good; see ${option("layout")}`;
  addNote(table, "layout-guessed", said);
  return {
    table,
    header: table.rows[0],
    lists: lists.map((cells) => cells.map(({ text }) => text)),
    place: (list, cell) => placeOf(table, lists[list][cell].row, Math.min(cell, 1)),
  };
}
