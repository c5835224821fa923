import type { FilePlan, Kept } from "@div/core";

/**
 * Says what is what in a file. A COLUMN is a heading or a position from 1. Among several tables, `TABLE:COLUMN` picks one by
 * its file, its sheet or its role.
 */
export interface PlanOptions {
  /** `ROLE=COLUMN`, which overrides detection. */
  readonly role?: string | readonly string[];
  /** `COLUMN=VALUE`. A row is read if it has one of the values of each such column. */
  readonly where?: string | readonly string[];
  /** The columns to carry into `kept`. */
  readonly keep?: readonly string[];
  /** @internal Gets the plan of each file, as far as the reading comes. */
  readonly plans?: FilePlan[];
}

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

/**
 * @internal What a file can hold. `lists` are anyone's choices, `ranks` and `matrix` are numbers for pairs, and `matching` and
 * `assignment` are whole instances.
 */
export type Shape =
  | "network"
  | "positions"
  | "lists"
  | "ranks"
  | "matrix"
  | "limits"
  | "projects"
  | "merit"
  | "matching"
  | "assignment"
  | "market"
  | "items"
  | "precedences"
  | "chains";
