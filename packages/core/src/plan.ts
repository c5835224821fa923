// How files were read, and what they carry into results, as plain data.

/** A column of a table, or an attribute of a graph's edges or vertices. */
export interface ColumnPlan {
  /** Empty where the table has no header. */
  heading: string;
  /** Its position in the file, from 1. An attribute has none. */
  position?: number;
  /** One of its file's `roles`. */
  role: string;
  /** Whether the option `role` gave it that role. Otherwise it was detected. */
  stated: boolean;
  /** What names this column and no other, after the `=` of the option `role`. */
  address: string;
  /** Its first few cells. */
  examples: string[];
}

/** What a file, or a sheet of a workbook, was read as. */
export interface FilePlan {
  file: string;
  sheet?: string;
  /** What it holds, such as `network`, `choices` or `places`. */
  role: string;
  /** The roles that its columns can have. The last is `ignore`. */
  roles: string[];
  columns: ColumnPlan[];
}

/** Columns of the input that the option `keep` carries into results. */
export interface Kept {
  /** What they describe. */
  readonly of: "left" | "right" | "items" | "edges" | "vertices";
  readonly columns: readonly string[];
  /** The cells of each one, by its name or id, or by the `index` of an edge as text. */
  readonly rows: ReadonlyMap<string, readonly string[]>;
}
