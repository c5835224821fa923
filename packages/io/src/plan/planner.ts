// Finds the columns that the user spoke of in the tables of one reading.
import { didYouMean, type FilePlan, few, InputError, type Kept, option, quote, say } from "@div/core";
import { type TableOptions } from "../source.js";
import { findColumn, peek, skipTitles } from "../table/header.js";
import { filterRows, pickColumns, type Table, tableError } from "../table/table.js";
import { leftOutBy } from "./conditions.js";
import { columnWithin, type Statement, statementsOf } from "./statements.js";

/** What a table holds, and the roles that its columns can have beside `ignore`. */
export interface TableKind {
  readonly name: string;
  readonly roles: readonly string[];
  /** The roles that are more at home in another table, so that a bare position means that one. */
  readonly guests?: readonly string[];
}

/** What the user said of a table. Columns go by their positions in the file, which last while a reader drops others. */
export interface Stated {
  readonly kind: TableKind;
  readonly roles: ReadonlyMap<number, string>;
  /** The columns that pick the rows or are kept. They need no role. */
  readonly aside: ReadonlySet<number>;
  /** Whether a column was named by its heading, which shows that the first row is a header. */
  readonly isHeaded: boolean;
  /** The columns to keep, with their cells by line. */
  readonly keep: readonly { readonly heading: string; readonly cells: ReadonlyMap<number, string> }[];
  /** Gets what is kept. */
  readonly kept: Kept[];
  /** Gets the roles, if someone wants to see them. */
  readonly shown?: FilePlan;
  /** What must stand before a position to pick this table. */
  readonly prefix: string;
  /** What names the column at a position, in this table and no other: its heading, if the header is on `line`. */
  address(position: number, line?: number): string;
}

/** A table with the row that could be its header. */
interface Opened {
  readonly table: Table;
  readonly kind: TableKind;
  readonly top: number;
}

/** A statement that fits a column. */
interface Fit {
  readonly statement: Statement;
  readonly column: number;
  readonly byHeading: boolean;
  /** Whether the statement names the table too. */
  readonly isQualified: boolean;
}

/** Enough cells to recognise a column by. */
const EXAMPLES = 3;

/** The names by which `TABLE:COLUMN` can pick a table. */
export function tableNames({ file, sheet }: Pick<Table, "file" | "sheet">, kind: TableKind): string[] {
  return [kind.name, file, file.replace(/^.*[\\/]/, ""), ...(sheet === undefined ? [] : [sheet])];
}

function takes({ roles }: TableKind, { option: name, value }: Statement): boolean {
  return name !== "role" || value === "ignore" || roles.includes(value);
}

/** The columns of a table that a statement names. */
function fitsOf(statement: Statement, { table, kind, top }: Opened): Fit[] {
  if (!takes(kind, statement)) return [];
  const header = table.rows[top];
  const names = tableNames(table, kind);
  const within = header.includes(statement.column) ? undefined : columnWithin(statement.column, names);
  const wanted = within ?? statement.column;
  const fit = (column: number, byHeading: boolean): Fit => ({ statement, column, byHeading, isQualified: !!within });
  const range = /^(\d+)(-(\d*))?$/.exec(wanted);
  const first = Number(range?.[1]);
  const last = range?.[2] === undefined ? first : Number(range[3] || Infinity);
  const columns = [...table.positions.keys()];
  const placed = columns.filter((column) => table.positions[column] >= first && table.positions[column] <= last);
  if (placed.length > 0) return placed.map((column) => fit(column, false));
  // Exports repeat a heading over each column of a list.
  const heading = header[findColumn(header, [wanted])];
  return columns.filter((column) => heading && header[column] === heading).map((column) => fit(column, true));
}

/** What a statement names in each table. A heading holds wherever it stands, and a bare position only in the first table that it fits. */
function fitsIn(statement: Statement, all: readonly Opened[]): Fit[][] {
  const fits = all.map((opened) => fitsOf(statement, opened));
  const isBare = (own: readonly Fit[]): boolean => own.some(({ byHeading, isQualified }) => !byHeading && !isQualified);
  const fitting = all.filter((_, at) => isBare(fits[at]) && !statement.isUsed);
  const home = fitting.find(({ kind }) => !kind.guests?.includes(statement.value)) ?? fitting[0];
  const taken = fits.map((own, at) => (isBare(own) && all[at] !== home ? [] : own));
  statement.isUsed ||= taken.some((own) => own.length > 0);
  return taken;
}

function rolesOf(table: Table, fits: readonly Fit[]): Map<number, string> {
  const roles = new Map<number, string>();
  const qualified = new Set(fits.flatMap(({ column, isQualified }) => (isQualified ? column : [])));
  for (const { statement, column, isQualified } of fits) {
    if (!isQualified && qualified.has(column)) continue;
    const other = roles.get(table.positions[column]) ?? statement.value;
    if (other !== statement.value)
      throw tableError(table, say`${statement.mention} names a column that already has the role ${other}`, 0, column);
    roles.set(table.positions[column], statement.value);
  }
  return roles;
}

/** The table with only the rows that meet the conditions, under its `top` header rows. */
function rowsWhere(table: Table, conditions: readonly Fit[], top: number): Table {
  const texts = (column: number): string[] => table.rows.slice(top).map((row) => row[column] ?? "");
  const placed = conditions.map(({ statement, column }) => [statement, column] as const);
  const leftOut = leftOutBy(placed, texts, table, "row");
  return leftOut ? filterRows(table, (_, at) => at < top || !leftOut[at - top]) : table;
}

/** The statements of one reading. It gives them to the tables, and refuses those that fit no file. */
export class Planner {
  readonly statements: readonly Statement[];
  readonly kept: Kept[] = [];
  readonly #options: TableOptions;
  readonly #roles = new Set<string>();
  readonly #headings: string[] = [];

  constructor(options: TableOptions) {
    this.#options = options;
    this.statements = statementsOf(options);
  }

  /** The tables, each with what was `stated` of it, and without the rows and columns that are not to be read. */
  open(tables: readonly (readonly [Table, TableKind])[]): Table[] {
    const opened = tables.map(([table, kind]): Opened => {
      const top = table.lines.indexOf(peek(table).lines[0]);
      this.offer(kind, table.rows[top]);
      return { table, kind, top };
    });
    const fits = this.statements.map((statement) => fitsIn(statement, opened));
    const fitsAt = (at: number): Fit[] => fits.flatMap((each) => each[at]);
    return opened.map((one, at) => this.#state(one, fitsAt(at), opened));
  }

  /** Tells of a file's roles and headings, for the message of {@link check}. {@link open} does this for a table. */
  offer({ roles }: TableKind, headings: readonly string[]): void {
    for (const role of roles) this.#roles.add(role);
    for (const heading of headings) if (heading !== "") this.#headings.push(heading);
  }

  /** Throws at a statement that no file has used. */
  check(file: string): void {
    const idle = this.statements.find(({ isUsed }) => !isUsed);
    if (!idle) return;
    const roles = [...this.#roles, "ignore"];
    const headings = [...new Set(this.#headings)];
    let reason = `there is no column ${quote(idle.column)}`;
    if (this.#roles.size === 0) reason = "this file has no columns";
    else if (idle.option === "role" && !roles.includes(idle.value))
      reason = `no column here can be ${quote(idle.value)}${didYouMean(idle.value, roles) || `; the roles are ${roles.join(", ")}`}`;
    else if (headings.includes(idle.column)) reason = `the table that has this column has no role ${idle.value}`;
    else reason += didYouMean(idle.column, headings) || `; the headings are ${few(headings.map(quote), 12)}`;
    throw new InputError(say`${idle.mention}: ${reason}`, { file });
  }

  /** The field of a reading that has the kept columns, to spread. */
  carried(): { kept?: Kept[] } {
    return this.kept.length > 0 ? { kept: this.kept } : {};
  }

  #state(opened: Opened, fits: readonly Fit[], all: readonly Opened[]): Table {
    const { kind, top } = opened;
    const of = (name: Statement["option"]): Fit[] => fits.filter(({ statement }) => statement.option === name);
    const isHeaded = fits.some(({ byHeading }) => byHeading);
    const header = opened.table.rows[top];
    const hasHeader = isHeaded || this.#options.header;
    if (of("where").length > 0 && hasHeader === undefined) {
      const advice = say`give its heading, or ${option("header", true)} or ${option("header", false)}`;
      throw tableError(opened.table, say`${of("where")[0].statement.mention} names a position; ${advice}`, top);
    }
    const whole = rowsWhere(opened.table, of("where"), top + Number(hasHeader));
    const { positions } = whole;
    const roles = rolesOf(whole, of("role"));
    const others = all.filter((other) => other !== opened).flatMap((other) => other.table.rows[other.top]);
    const address = (position: number, line?: number): string => {
      const heading = (line === whole.lines[top] && header[positions.indexOf(position)]) || "";
      const isOwn =
        /\p{L}/u.test(heading) && !heading.includes("\n") && header.filter((one) => one === heading).length === 1;
      const isShared = isOwn ? findColumn(others, [heading]) >= 0 : all.length > 1;
      return `${isShared ? `${kind.name}:` : ""}${isOwn ? heading : position}`;
    };
    const stated: Stated = {
      kind,
      roles,
      aside: new Set([...of("where"), ...of("keep")].map(({ column }) => positions[column])),
      isHeaded,
      keep: of("keep").map(({ column, byHeading }) => ({
        heading: byHeading || hasHeader ? header[column] : `column ${positions[column]}`,
        cells: new Map(whole.rows.map((row, at) => [whole.lines[at], row[column] ?? ""])),
      })),
      kept: this.kept,
      shown: this.#show({ ...opened, table: whole }, roles, address),
      prefix: all.length > 1 ? `${kind.name}:` : "",
      address,
    };
    const read = [...positions.keys()].filter((column) => roles.get(positions[column]) !== "ignore");
    if (read.length === 0) throw tableError(whole, "every column is ignored", top);
    const table = read.length < positions.length ? pickColumns(whole, read) : whole;
    return { ...skipTitles(table, isHeaded ? top : 0), stated };
  }

  #show({ table, kind, top }: Opened, roles: Stated["roles"], address: Stated["address"]): FilePlan | undefined {
    const { plans } = this.#options;
    if (!plans) return undefined;
    const columns = table.positions.map((position, column) => ({
      heading: table.rows[top][column] ?? "",
      position,
      role: roles.get(position) ?? "ignore",
      stated: roles.has(position),
      address: address(position, table.lines[top]),
      examples: table.rows.slice(top + 1, top + 1 + EXAMPLES).map((row) => row[column] ?? ""),
    }));
    const file = table.sheet === undefined ? table.file : table.file.replace(`, sheet ${quote(table.sheet)}`, "");
    const shown = { file, sheet: table.sheet, role: kind.name, roles: [...kind.roles, "ignore"], columns };
    plans.push(shown);
    return shown;
  }
}

/** Opens the only table of a reading. */
export function openTable(table: Table, kind: TableKind, planner: Planner): Table {
  const [opened] = planner.open([[table, kind]]);
  planner.check(table.file);
  return opened;
}
