import type { OptionSpecs } from "./actions.js";
import type { SolutionSheet } from "./sheet.js";
import type { Words } from "./words.js";

/** @internal All that readers, reports and front ends know of a problem with instances `I`, solutions `S` and facts `F`. */
export interface Description<I = unknown, S = unknown, F = unknown> {
  /** What it is called on the command line. */
  readonly name: string;
  readonly words: Words;
  /** Its own options, and the steering options if it can be steered. */
  readonly options: OptionSpecs;
  /** The fields of an instance that could be mistaken for options. */
  readonly fields: string[];
  /** Whether its solutions are numbers that `abs` and `spread` can compare. */
  readonly numeric: boolean;
  readonly table: RowTable | VectorTable;
  /** Where a report's subject holds the instance. Without this, {@link sheet} must do without one. */
  readonly instanceKey?: string;
  readonly isInstanceOptional?: boolean;
  /** Sentences on how the instance was taken. */
  heading(facts: F, instance: I): string[];
  /** What a tolerance allows, where the problem can say it more plainly than by a budget. */
  allowance?(facts: F): string | undefined;
  sheet(facts: F, instance: I): SolutionSheet<S>;
  /** What follows a number of solutions where the lattice holds only some of them, such as " under this tie-break". */
  scope?(facts: F): string;
  /** Whether a result draws on several lattices, so that no one poset explains it. */
  severalLattices?(facts: F): boolean;
  /** Gives the figures to choose a solution by. `words.figures` has their titles. */
  figures?(facts: F, instance: I): { of(solution: S): Figures };
}

/** A few numbers that sum a solution up, by their names. */
export type Figures = Record<string, number | number[]>;

/** @internal A cell of a solution's row. */
export type Cell = string | number | undefined;

/** @internal A row of a saved solution, read by the names of its columns. An empty cell gives nothing. */
export interface SavedRow {
  has(column: string): boolean;
  text(column: string): string | undefined;
  number(column: string): number | undefined;
  /** Whether the cell is empty or stands for a blank, as `NA` does. */
  isBlank(column: string): boolean;
  fault(reason: string): Error;
}

/** @internal How a solution is stored. */
export interface StoredForm {
  /** The fields of which a solution in JSON has one. */
  readonly fields: readonly string[];
  /** A field that tells its solutions from those of another problem with the same `fields`. */
  readonly mark?: string;
  /** The columns in CSV after the solution's number, and those of them that hold numbers. */
  readonly columns: readonly string[];
  readonly numbers: readonly string[];
  /** Sets of columns, each of which is enough to read a solution back. */
  readonly enough: readonly (readonly string[])[];
}

/** @internal A solution that is a set, with a row for each element. */
export interface RowTable extends StoredForm {
  readonly namesIn?: undefined;
  /** A row has a cell for each column, and then one for each of `labelling`'s. */
  rows(solution: Record<string, unknown>): Cell[][];
  /** Further columns, for the instances that have labels. They are never read back. */
  readonly labelling?: { readonly columns: readonly string[]; applies(instance: never): boolean };
  read(rows: readonly SavedRow[]): unknown;
  /** The options that a saved solution gives away. */
  implies?(solution: object): object;
}

/** @internal A solution that is a list with a value for each of some names. Its two columns are the name and the value. */
export interface VectorTable extends StoredForm {
  /** The field of a result that lists the names. */
  readonly namesIn: string;
  /** The names in an instance. */
  names(instance: unknown): string[];
}

/** @internal A solution's value, which it has where the solutions differ in cost. */
export function valueIn(solution: unknown): number | undefined {
  return (solution as { value?: number }).value;
}
