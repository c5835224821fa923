import type { NamedCapacity as Capacity, NamedSides, NamedProject as Project } from "@div/catalogue";
import type { Place, SideWords } from "@div/core";
import type { ReadOptions } from "../format.js";
import type { Source } from "../source.js";
import type { MatrixOptions } from "../table/matrix.js";
import type { Table } from "../table/table.js";

export type { Capacity, Project };

/** How to read preferences. `format` is `json`, `csv`, `tsv`, `xlsx`, `glasgow`, `glasgow-sm` or `glasgow-hr`. */
export interface PreferenceReadOptions extends ReadOptions, MatrixOptions {
  /** `lists` by default. A matrix of numbers is never read without `ranks` or `scores`. */
  readonly layout?: "lists" | "columns" | "ranks" | "scores";
  /** Drop a name that the other side does not have, where that would be an error. */
  readonly skipUnknown?: boolean;
  /** Whether the right agents are the rows or the columns of the second matrix; `agents` is for the first. */
  readonly rightAgents?: "rows" | "columns";
  /** A table of project, supervisor and capacity. The left lists then name projects, and the right side is the supervisors. */
  readonly projects?: Source;
  /** A table of how many partners each left agent may have. */
  readonly leftCapacities?: Source;
  /** One ranking of the left side. With this or `lottery`, the right side needs no table of preferences. */
  readonly merit?: Source;
  readonly lottery?: boolean;
  /** The capacity of each right agent, or each project, that has none of its own. */
  readonly places?: number;
  /** Of several rows for one agent, the `first` or the `last` counts. Or each is one choice, in a `list` with the best first or in a `tie`. */
  readonly repeats?: "first" | "last" | "list" | "tie";
  /** The words that stand for ranks or scores, best first. */
  readonly scale?: readonly string[];
}

/** An agent and its list, still in names. */
export interface Agent {
  readonly name: string;
  /** Best first. JSON nests its ties, and the other formats give `tied`. */
  readonly choices: readonly (string | readonly string[])[];
  /** Whether each choice is tied with the one before it. */
  readonly tied?: readonly boolean[];
  /** Where the agent, or one of its choices, stands in the file. */
  place(...steps: number[]): Place;
}

/** Preferences as any format gives them. */
export interface NamedPreferences extends Omit<NamedSides, "left" | "right" | "merit"> {
  readonly left: readonly Agent[];
  readonly right: readonly Agent[];
  readonly merit?: Agent;
}

/** The limits of one agent. NaN stands for a figure that is not given. */
export interface Limit {
  readonly name: string;
  readonly capacity: number;
  readonly minimum: number;
  readonly supervisor?: string;
  /** Where the name or one of the figures stands. */
  place(field?: "capacity" | "minimum"): Place;
}

/** A table of limits, with what it calls its agents. */
export interface Limits {
  readonly rows: readonly Limit[];
  readonly word?: SideWords["left"];
  /** The supervisors' limits, where a table of projects has them. */
  readonly supervisors?: Limits;
}

/** What may come in further tables. */
export interface Extras extends Pick<NamedPreferences, "projects" | "merit">, Pick<Limits, "supervisors"> {
  readonly leftCapacities?: Limits;
}

/** What stands beside the choices in a table: the limits of its own agents, those of the other side, and a ranking of its agents. */
export interface Beside {
  readonly own?: Limits;
  readonly others?: Limits;
  readonly merit?: Agent;
}

/** What the tables of choices hold. */
export interface Sides extends Pick<NamedPreferences, "left" | "right" | "merit" | "words"> {
  readonly capacities?: Limits;
  readonly leftCapacities?: Limits;
}

/** The same without a right side. `targets` are the names that a matrix ranks. */
export type LeftSide = Omit<Sides, "right"> & { readonly targets?: readonly string[] };

/** One side's lists as cells: the agent's name, then its choices. */
export interface Lists extends Beside {
  readonly table: Table;
  readonly header?: readonly string[];
  readonly lists: readonly (readonly string[])[];
  place(list: number, cell: number): Place;
}
