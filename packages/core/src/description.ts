import type { OptionSpecs } from "./options.js";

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
  sheet(facts: F, instance: I): Sheet<S>;
  /** Gives the figures to choose a solution by. `words.figures` has their titles. */
  figures?(facts: F, instance: I): { of(solution: S): Figures };
}

/** A few numbers that sum a solution up, by their names. */
export type Figures = Record<string, number | number[]>;

/** @internal A problem in words. Each noun is in the singular, and takes an s in the plural. */
export interface Words {
  /** Its solutions as a heading, such as "Minimum cuts of a network". */
  readonly title: string;
  /** A solution in short, such as "cut". */
  readonly short: string;
  /** How `require` and `forbid` spell an element. */
  readonly element?: string;
  /** What each choice of `by` picks, as it follows the noun. The least solution is first and the greatest second. */
  readonly best: Readonly<Record<string, string>>;
  /** What a solution's `value` is called, where it can have one. */
  readonly value?: string;
  /** The title of each figure that people are shown, and how to read them. */
  readonly figures?: Readonly<Record<string, string>>;
  readonly figureLegend?: string;
  /** The codes of the notes that people must see before the answer. */
  readonly warnings?: readonly string[];
  /** What the least and the greatest solution are called. */
  readonly ends: readonly [bottom: string, top: string];
}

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

/** @internal What a row of a sheet stands for: an edge, a left agent, an item or a chain. */
export type Key = string | number;

/** @internal One instance's solutions for people: a table with a row for each key and a column for each solution. */
export interface Sheet<S = unknown> {
  /** A solution in full, such as "minimum vertex cut". */
  readonly noun: string;
  /** What follows the noun in a title, such as " from a to b". */
  readonly where?: string;
  /** The main facts of the instance, each with its name. */
  readonly facts: readonly (readonly [name: string, value: string])[];
  /** What the distance between two solutions counts. */
  readonly distance: string;
  /** True where the solutions come from several lattices, so that no one poset explains them. */
  readonly severalLattices?: boolean;
  /** What the weights of elements measure, such as "capacity". By default they count the elements. */
  readonly weighs?: string;
  /** What a row is called, and what the elements of solutions are. */
  readonly row: readonly [one: string, many: string];
  readonly elements: string;
  /** The titles of the columns that describe a row, and their cells. */
  readonly titles: readonly string[];
  describe(key: Key): string[];
  /** Calls `visit` with each cell of a solution's column. Throws if the solution does not fit the instance. */
  cells(solution: S, visit: (key: Key, cell: string) => void): void;
  /** Stands where a solution has no cell. */
  readonly absent?: string;
  /** Whether having no cell is worse than any grade. */
  readonly absentIsWorst?: boolean;
  /** The title of a lone solution's column. Without it, the rows say it all. */
  readonly valueTitle?: string;
  /** How to read the cells. */
  readonly legend?: string;
  /** What a row counts for in distances. 1 by default. */
  weight?(key: Key): number;
  /** A cell in a picture: its text, a detail beside it and a shade from 0 upwards. `shading` says how to read those. */
  grade?(solution: S, key: Key): { text: string; detail: string; shade: number };
  readonly shading?: string;
  /** A row that is the same in every solution, as an item of a list. */
  shared(key: Key, cell: string): string;
  /** A whole solution as a list of short entries. */
  entries(solution: S): string[];
  /** A second table about these solutions, with a row of titles and then a column for each. */
  annex?(solutions: readonly S[]): { title: string; rows: string[][] };
  /** What a count or an explanation is about, where that is only some of the solutions. */
  readonly scope?: string;
  /** Lists of what the table does not show about these solutions. */
  remarks?(solutions: readonly S[]): [title: string, items: string[]][];
  /** What stands between the two names of an element in a picture. Absent where an element has one name. */
  readonly joint?: string;
  /** The labels of the names in an element, as `require` spells it, where they say more than the names. */
  labels?(element: string): string[] | undefined;
  /** Says what varies better than lists of elements would, as a table with titles. */
  ranges?(): string[][];
}

/** @internal A solution's value, which it has where the solutions differ in cost. */
export function valueIn(solution: unknown): number | undefined {
  return (solution as { value?: number }).value;
}
