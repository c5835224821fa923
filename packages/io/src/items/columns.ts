// Which column of a table of items holds what. The cells decide where they can, and the headings where they cannot.

import { few, option, quote, say } from "@div/core";
import type { ReadOptions } from "../format.js";
import { addNote } from "../source.js";
import { countsUp } from "../table/form.js";
import { headerKey, resolveColumns } from "../table/header.js";
import { looksNumeric } from "../table/numbers.js";
import { bodyOf, type Table, tableError } from "../table/table.js";
import { isNameHeading, isRemarkHeading } from "../table/vocabulary.js";
import { splitNames } from "./names.js";

/** How to read items. `format` is `json`, `csv`, `tsv`, `xlsx` or `minelib`. */
export interface ItemReadOptions extends ReadOptions {
  /** The column of each item's value or benefit, by name or by position from 1. */
  readonly valueColumn?: string;
  /** The column of a cost that is taken off the value. */
  readonly costColumn?: string;
}

/** The columns of a table whose first row is its header. */
export interface ItemColumns {
  readonly id: number;
  readonly label?: number;
  readonly value: number;
  readonly cost?: number;
  readonly requires: readonly number[];
}

const VALUE =
  /^(net|total|expected|business)?(value|benefit|revenue|gain|worth|return|income|profit|npv)s?(in)?k?(usd|eur|gbp)?$/;
const NET = /^(net|profit|npv)/;
const COST = /^(total|estimated|expected)?(cost|expense|investment)s?(in)?k?(usd|eur|gbp)?$/;
const REQUIRES =
  /^(requires?|requirements?|needs?|depends?(on)?|dependenc(y|ies)|deps?|prerequisites?|prereqs?|predecessors?|blockedby)\d*$/;
/** Headings over names that are no requirements of the row's item. */
const OTHER_RELATION =
  /^(required|needed|used)(by|for)|^(blocks|enables|unlocks|successor|dependents|conflict|exclu|incompatible)/;

/** The share of a column's names that are in the set. The first 1,000 cells show it well enough. */
function knownShare(cells: readonly string[], names: ReadonlySet<string>): number {
  const all = cells.slice(0, 1000).flatMap((cell) => splitNames(cell, names));
  return all.filter((name) => names.has(name)).length / Math.max(1, all.length);
}

/** What the headings and cells of a table show. */
class Survey {
  readonly table: Table;
  readonly keys: readonly string[];
  readonly bodies: readonly string[][];
  /** The columns that have no role yet. */
  free: number[];

  constructor(table: Table, columns: readonly number[]) {
    this.table = table;
    this.keys = table.positions.map((_, column) => headerKey(table.rows[0][column] ?? ""));
    this.bodies = table.positions.map((_, column) => bodyOf(table, column));
    this.free = [...columns];
  }

  name(column: number): string {
    return this.keys[column] ? quote(this.table.rows[0][column]) : `column ${this.table.positions[column]}`;
  }

  names(columns: readonly number[]): string {
    return few(
      columns.map((column) => this.name(column)),
      8,
    );
  }

  /** Gives the free columns that pass a test, which are then no longer free. */
  take(fits: (column: number) => boolean): number[] {
    const taken = this.free.filter(fits);
    this.free = this.free.filter((column) => !taken.includes(column));
    return taken;
  }

  /** Whether most of a column's cells are numbers. The rest are then errors, and not a reason to pass it over. */
  isNumeric(column: number): boolean {
    return 2 * this.bodies[column].filter(looksNumeric).length > this.bodies[column].length;
  }
}

/** The column of the ids: the one that the requirements name, or else the first that could be it. */
function idColumn(survey: Survey, requires: readonly number[]): number {
  const { free, keys, bodies, table } = survey;
  const candidates = free.filter((column) => !VALUE.test(keys[column]) && !COST.test(keys[column]));
  const named = (column: number): number => {
    const cells = (
      requires.length > 0 ? requires : free.filter((other) => other > column && !survey.isNumeric(other))
    ).map((other) => bodies[other]);
    const isFull = bodies[column].length >= table.rows.length - 2;
    return isFull ? Math.max(0, ...cells.map((body) => knownShare(body, new Set(bodies[column])))) : -1;
  };
  const best = candidates.reduce(
    (a, b) => (named(b) > named(a) ? b : a),
    candidates.find((column) => keys[column] !== "") ?? candidates[0],
  );
  if (best === undefined) throw tableError(table, "expected a column of names", 0);
  return best;
}

function amountColumns(survey: Survey, options: ItemReadOptions): Pick<ItemColumns, "value" | "cost"> {
  const { table, keys, bodies } = survey;
  const picked = (name: "valueColumn" | "costColumn"): number[] =>
    options[name] === undefined ? [] : resolveColumns(table, [options[name]], option(name));
  let values = picked("valueColumn");
  let costs = picked("costColumn");
  const isPicked = values.length > 0;
  const numeric = survey.free.filter((column) => survey.isNumeric(column) && !costs.includes(column));
  if (!isPicked) {
    const headed = survey.free.filter((column) => VALUE.test(keys[column]));
    const net = headed.filter((column) => NET.test(keys[column]));
    values = net.length > 0 ? net : headed;
    if (net.length === 0 && costs.length === 0) costs = survey.free.filter((column) => COST.test(keys[column]));
  }
  if (values.length === 0) {
    values = numeric.filter((column) => !costs.includes(column) && !(numeric.length > 1 && countsUp(bodies[column])));
    const guess = say`took ${survey.name(values[0])} as the values, where high is good; ${option("valueColumn")} picks another`;
    if (values.length === 1 && (keys[values[0]] !== "" || costs.length > 0)) addNote(table, "columns-guessed", guess);
  }
  if (values.length !== 1 || costs.length > 1) {
    const found = numeric.length > 0 ? `the numbers are under ${survey.names(numeric)}` : "no column holds numbers";
    const advice = say`name it with ${option("valueColumn")}, and any cost to take off it with ${option("costColumn")}`;
    throw tableError(table, say`cannot tell which column holds the values: ${found}; ${advice}`, 0);
  }
  survey.take((column) => column === values[0] || column === costs[0]);
  return { value: values[0], cost: costs[0] };
}

/** Gives each column its role, and notes each guess and each unused column that could matter. */
export function itemColumns(table: Table, options: ItemReadOptions): ItemColumns {
  const chosen = options.columns && resolveColumns(table, options.columns);
  const survey = new Survey(table, chosen ?? [...table.positions.keys()]);
  const { keys, bodies } = survey;
  // A list may run on into columns that have no heading.
  const headingOf = (column: number): string => keys.findLast((key, at) => at <= column && key !== "") ?? "";
  const requires = survey.take((column) => REQUIRES.test(headingOf(column)));
  const id = chosen?.[0] ?? idColumn(survey, requires);
  survey.take((column) => column === id);
  const names = new Set(bodies[id]);
  const holdsNames = (column: number): boolean =>
    knownShare(bodies[column], names) > 0 && bodies[column].join() !== bodies[id].join();
  if (keys.every((key) => key === "")) requires.push(...survey.take((column) => column !== survey.free[0]));
  const amounts = amountColumns(survey, options);
  if (chosen) requires.push(...survey.take((column) => holdsNames(column) || !survey.isNumeric(column)));
  else if (requires.length === 0) {
    requires.push(
      ...survey.take(
        (column) =>
          !OTHER_RELATION.test(headingOf(column)) && knownShare(bodies[column], names) >= 0.5 && holdsNames(column),
      ),
    );
    const guess = say`took ${survey.names(requires)} as what each item requires; ${option("columns")} picks the columns to read`;
    if (requires.length > 0) addNote(table, "columns-guessed", guess);
  }
  const isLabel = (column: number): boolean =>
    (isNameHeading(keys[column]) || /^(title|feature)$/.test(keys[column])) && !survey.isNumeric(column);
  const [label] = survey.take(isLabel);
  const couldMatter = (column: number): boolean =>
    survey.isNumeric(column)
      ? !countsUp(bodies[column])
      : holdsNames(column) || (requires.length === 0 && !isRemarkHeading(keys[column]));
  const unused = survey.free.filter((column) => bodies[column].length > 0 && couldMatter(column));
  const flags = say`${option("columns")}, ${option("valueColumn")} and ${option("costColumn")} say what to read`;
  if (unused.length > 0) addNote(table, "columns-skipped", say`did not use ${survey.names(unused)}; ${flags}`);
  return { id, label, ...amounts, requires };
}
