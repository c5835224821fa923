// What the options `role`, `where` and `keep` say, before any file is looked at.
import { InputError, type Mention, option, quote } from "@div/core";
import { headerKey } from "../table/header.js";
import type { PlanOptions } from "./types.js";

/** One thing that the user said about a column. */
export interface Statement {
  readonly option: "role" | "where" | "keep";
  /** As it was typed. */
  readonly mention: Mention;
  readonly column: string;
  /** The role that the column has, or the value that it must have. */
  readonly value: string;
  /** Under `COLUMN!=VALUE`, the column must not have the value. */
  readonly isNegated?: boolean;
  /** Whether any file had the column. */
  isUsed: boolean;
}

function halves(name: "role" | "where", text: unknown, shape: string): [string, string] {
  const at = typeof text === "string" ? text.indexOf("=") : -1;
  if (typeof text !== "string" || at <= 0)
    throw new InputError(`expected ${shape}, got ${quote(text)}`, { path: name });
  return [text.slice(0, at).trim(), text.slice(at + 1).trim()];
}

/** The statements in the options, in their order. */
export function statementsOf({ role = [], where = [], keep = [] }: PlanOptions): Statement[] {
  const statement = (name: Statement["option"], text: string, column: string, value: string): Statement => ({
    option: name,
    mention: option(name, text),
    column,
    value,
    isUsed: false,
  });
  const roles = [role].flat().map((text) => {
    const [value, column] = halves("role", text, "ROLE=COLUMN");
    return statement("role", text, column, value.toLowerCase());
  });
  const conditions = [where].flat().map((text) => {
    const [start, value] = halves("where", text, "COLUMN=VALUE or COLUMN!=VALUE");
    const column = start.replace(/(?<=.)\s*!$/, "");
    return { ...statement("where", text, column, value), isNegated: column !== start };
  });
  return [...roles, ...conditions, ...keep.map((text) => statement("keep", String(text), String(text).trim(), ""))];
}

/** Whether a reader must look at every column, and so cannot take a shortcut through the bytes. */
export function needsPlan(options: PlanOptions): boolean {
  return options.plans !== undefined || statementsOf(options).length > 0;
}

/** Whether a cell has the value of a condition. Letter case does not count, and `2.0` is `2`. */
export function hasValue(cell: string, value: string): boolean {
  const plain = (text: string): string =>
    text
      .trim()
      .normalize()
      .toLowerCase()
      .replace(/^(-?\d+)[.,]0+$/, "$1");
  return cell === value || plain(cell) === plain(value);
}

/** The COLUMN of `TABLE:COLUMN`, if TABLE is one of the names of a table. */
export function columnWithin(address: string, names: readonly string[]): string | undefined {
  for (let at = address.indexOf(":"); at > 0; at = address.indexOf(":", at + 1)) {
    const table = headerKey(address.slice(0, at));
    if (table !== "" && names.some((name) => headerKey(name) === table)) return address.slice(at + 1).trim();
  }
  return undefined;
}
