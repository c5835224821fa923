import { MARKET_OPTIONS, type Market, type PackedMarket } from "@div/catalogue";
import { joinNotes, type Note, option } from "@div/core";
import { COMMON_FORMATS, checkArguments, isJson, sheetsOf, textOf } from "../format.js";
import { openTable, Planner } from "../plan/planner.js";
import { needsPlan } from "../plan/statements.js";
import type { Reading, Source } from "../source.js";
import { usefulColumns } from "../table/form.js";
import { withoutTitles } from "../table/header.js";
import { chooseSheet, tableFormat } from "../table/read.js";
import type { Table } from "../table/table.js";
import { hasValueRows, MARKET, withoutAside } from "./columns.js";
import { scanMatrix } from "./fast.js";
import { marketFromJson } from "./json.js";
import { marketFromGrid, marketFromMatrix } from "./matrix.js";
import type { MarketReadOptions } from "./options.js";
import { marketFromRows } from "./rows.js";

/** The options that only the general path follows. */
const SETTINGS = Object.keys(MARKET_OPTIONS).filter((name) => name !== "agents" && name !== "sheet");

function marketFromTable(opened: Table, options: MarketReadOptions): PackedMarket {
  const titled = withoutTitles(opened);
  const stated = new Set(
    titled.positions.flatMap((at, column) => (titled.stated?.roles.has(at) ? titled.rows[0][column] : [])),
  );
  const choice = {
    wanted: options.columns,
    flag: option("columns"),
    isKnown: (cell: string) => stated.has(cell),
  };
  const own = options.columns ? titled : withoutAside(titled);
  const table = options.header === false && !options.columns ? own : usefulColumns(own, choice);
  const byRows = options.layout === undefined ? hasValueRows(table) : options.layout === "rows";
  return byRows ? marketFromRows(table, options) : marketFromGrid(table, options);
}

/**
 * Reads a market from JSON, a labelled matrix, or rows of bidder, item and value. Linear in the file and the matrix.
 * @throws InputError with the file and line of a fault, or the flag that settles an ambiguity; LimitError past a limit.
 */
export async function readMarket(
  source: Source,
  options: MarketReadOptions = {},
): Promise<Reading<Market | PackedMarket>> {
  checkArguments([source], options, MARKET_OPTIONS, COMMON_FORMATS);
  const notes: Note[] = [];
  const planner = new Planner(options);
  const isPlain = !needsPlan(options) && SETTINGS.every((key) => Reflect.get(options, key) === undefined);
  const scanned = isPlain ? scanMatrix(source) : undefined;
  if (scanned) {
    const instance = marketFromMatrix(scanned, options, { file: source.name, notes });
    return { instance, format: "csv", notes: joinNotes(notes) };
  }
  const text = textOf(source, options, notes);
  if (text !== undefined && isJson(source, text, options)) {
    planner.check(source.name);
    return { instance: marketFromJson(text, source.name, notes), format: "json", notes: joinNotes(notes) };
  }
  const table = chooseSheet(await sheetsOf(source, text, options, notes), source.name, options.sheet);
  const instance = marketFromTable(openTable(table, MARKET, planner), options);
  return { instance, format: tableFormat(table), notes: joinNotes(notes), ...planner.carried() };
}
