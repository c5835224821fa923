// The role of each column of a table. What the user stated comes first, and a reader proposes the rest.
import { few, type InputError, type Kept, type Mention, option, type Phrase, quote } from "@div/core";
import { ROLE_ADVICE, unusedNote } from "../account.js";
import { headerKey } from "../table/header.js";
import { looksNumeric } from "../table/numbers.js";
import { bodyOf, pickColumns, type Table, tableError } from "../table/table.js";

/** The names that a row could be about, each with what kind of thing it names. */
export type Owners = readonly (readonly [of: Kept["of"], nameIn: (row: readonly string[]) => string | undefined])[];

/** Whether the user gave a column of the table one of these roles. */
export function states({ stated }: Table, ...roles: readonly string[]): boolean {
  return [...(stated?.roles.values() ?? [])].some((role) => roles.includes(role));
}

/** The plan of a table whose first row is its header, which is empty where the file has none. The last one made is the one shown. */
export class Plan {
  readonly table: Table;
  readonly header: readonly string[];
  /** Each heading as a `headerKey`. */
  readonly keys: readonly string[];
  /** The role of each column that has one, in the order in which they got them. */
  readonly #roles = new Map<number, string>();
  readonly #bodies: string[][] = [];

  constructor(table: Table) {
    this.table = table;
    this.header = table.positions.map((_, column) => table.rows[0][column] ?? "");
    this.keys = this.header.map(headerKey);
    for (const shown of table.stated?.shown?.columns ?? []) {
      if (!shown.stated) shown.role = "ignore";
      if (table.rows[0].length > 0 || shown.heading === "") continue;
      shown.examples = [shown.heading, ...shown.examples.slice(0, -1)];
      shown.heading = "";
      shown.address = table.stated?.address(shown.position ?? 0) ?? shown.address;
    }
    for (const [position, role] of table.stated?.roles ?? []) {
      if (table.positions.includes(position)) this.#roles.set(table.positions.indexOf(position), role);
    }
  }

  /** The same plan for a table with fewer rows. */
  within(table: Table): Plan {
    const plan = new Plan(table);
    for (const role of new Set(this.#roles.values())) plan.propose(role, this.of(role));
    return plan;
  }

  /** The columns that have a role. */
  of(role: string): number[] {
    return [...this.#roles].flatMap(([column, own]) => (own === role ? column : []));
  }

  /** The only column that has a role, or −1. */
  one(role: string): number {
    const [column = -1, second] = this.of(role);
    if (second === undefined) return column;
    throw this.refusal(
      `only one column can be the ${role}, and not both ${this.names([column, second], " and ")}`,
      second,
    );
  }

  /** The columns that have no role yet. */
  get free(): number[] {
    return [...this.header.keys()].filter((column) => !this.#roles.has(column));
  }

  /** Whether a column picks the rows or is kept, so that it has a use without a role. */
  isAside(column: number): boolean {
    return this.table.stated?.aside.has(this.table.positions[column]) === true;
  }

  /** Gives a role to those of some columns that are free, unless the user gave it to others. Returns all that have it. */
  propose(role: string, columns: readonly number[]): number[] {
    for (const column of states(this.table, role) ? [] : columns) {
      if (!(column in this.header) || this.#roles.has(column)) continue;
      this.#roles.set(column, role);
      const shown = this.table.stated?.shown?.columns.find(({ position }) => position === this.table.positions[column]);
      if (shown?.role === "ignore") shown.role = role;
    }
    return this.of(role);
  }

  /** Proposes a role for each free column that passes a test. */
  take(role: string, fits: (heading: string, column: number) => boolean): number[] {
    const fitting = this.free.filter((column) => fits(this.header[column], column));
    return this.propose(role, fitting);
  }

  /** Proposes a role for the first free column that passes a test, unless one has it. Returns that column, or −1. */
  takeFirst(role: string, fits: (heading: string, column: number) => boolean): number {
    const first = this.of(role).length > 0 ? undefined : this.free.find((column) => fits(this.header[column], column));
    this.propose(role, first === undefined ? [] : [first]);
    return this.one(role);
  }

  /** The cells of a column, without the heading and the blanks. */
  cells(column: number): readonly string[] {
    this.#bodies[column] ??= bodyOf(this.table, column);
    return this.#bodies[column];
  }

  /** Whether most of a column's cells are numbers. The rest are then errors, and not a reason to pass it over. */
  isNumeric(column: number): boolean {
    return 2 * this.cells(column).filter(looksNumeric).length > this.cells(column).length;
  }

  /** Columns as a message names them. */
  names(columns: readonly number[], between?: string): string {
    const names = columns.map((column) =>
      this.keys[column] ? quote(this.header[column]) : `column ${this.table.positions[column]}`,
    );
    return between === undefined ? few(names, 8) : names.join(between);
  }

  /** The option that gives a column a role. Without a column it only shows the form. */
  hint(role: string, column?: number): Mention {
    return hintFor(this.table, role, column);
  }

  /** The options that give a role to each of some columns, as alternatives. */
  hints(role: string, columns: readonly number[]): Phrase {
    if (columns.length === 0) return this.hint(role);
    return columns.slice(0, MOST_HINTS).map((column, at) => [at > 0 ? " or " : "", this.hint(role, column)]);
  }

  /** The options that give a role to all of some columns. */
  hintEach(role: string, columns: readonly number[]): Phrase {
    return hintEach(this.table, role, columns);
  }

  /** An error at the header. */
  refusal(reason: Phrase, column?: number): InputError {
    return tableError(this.table, reason, 0, column);
  }

  /** Notes the free columns that could matter, which by default are all that have a heading or a cell. */
  noteUnused(advice: Phrase = ROLE_ADVICE, couldMatter: (column: number) => boolean = () => true): void {
    const unused = this.free.filter(
      (column) =>
        !this.isAside(column) && (this.header[column] || this.cells(column).length > 0) && couldMatter(column),
    );
    const names = unused.map((column) => this.header[column] || String(this.table.positions[column]));
    if (unused.length > 0) this.table.notes.push(unusedNote(this.table.file, "column", names, advice));
  }

  /** The table with only the columns that have these roles, in that order. */
  arranged(...roles: readonly string[]): Table {
    const columns = roles.flatMap((role) => this.of(role));
    const isSame = columns.length === this.header.length && columns.every((column, at) => column === at);
    return isSame ? this.table : pickColumns(this.table, columns);
  }
}

/** More alternatives than this make a message hard to read. `inspect` lists them all. */
const MOST_HINTS = 3;

/** The option that gives a column a role, in a table whose first row is its header or is empty. Without a column it only shows the form. */
export function hintFor({ stated, positions, rows, lines }: Table, role: string, column?: number): Mention {
  const line = rows[0].length > 0 ? lines[0] : undefined;
  const address = column === undefined ? "COLUMN" : (stated?.address(positions[column], line) ?? positions[column]);
  return option("role", `${role}=${address}`);
}

/** The options that give a role to all of some columns of a table. A long run of them is a range. */
export function hintEach(table: Table, role: string, columns: readonly number[]): Phrase {
  const { positions, stated } = table;
  const [first, last] = [columns[0], columns[columns.length - 1]].map((column) => positions[column]);
  const isRun = columns.every((column, at) => positions[column] === first + at);
  if (isRun && columns.length > MOST_HINTS) return option("role", `${role}=${stated?.prefix ?? ""}${first}-${last}`);
  return columns.map((column, at) => [at > 0 ? " " : "", hintFor(table, role, column)]);
}

/**
 * Carries a table's kept columns into the reading, from row `top` down. Each goes to the first of the owners whose rows agree on it,
 * or else to the very first, with its different cells side by side.
 */
export function keepColumns(table: Table, top: number, owners: Owners): void {
  const { keep = [], kept = [] } = table.stated ?? {};
  for (const { heading, cells } of keep) {
    const gathered = owners.map(([of, nameIn]) => {
      const values = new Map<string, Set<string>>();
      for (let row = top; row < table.rows.length; row++) {
        const name = nameIn(table.rows[row]);
        const cell = cells.get(table.lines[row]);
        if (name && cell) values.set(name, (values.get(name) ?? new Set<string>()).add(cell));
      }
      return { of, values };
    });
    const { of, values } =
      gathered.find((one) => [...one.values.values()].every(({ size }) => size === 1)) ?? gathered[0];
    const at = kept.findIndex((one) => one.of === of);
    const { columns, rows } = kept[at] ?? { columns: [], rows: new Map<string, string[]>() };
    const rowOf = (name: string): [string, string[]] => [
      name,
      [...(rows.get(name) ?? columns.map(() => "")), [...(values.get(name) ?? [])].join("; ")],
    ];
    const names = new Set([...rows.keys(), ...values.keys()]);
    kept[at < 0 ? kept.length : at] = { of, columns: [...columns, heading], rows: new Map([...names].map(rowOf)) };
  }
}
