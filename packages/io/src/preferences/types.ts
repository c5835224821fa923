import type { NamedCapacity as Capacity, NamedSides, NamedProject as Project } from "@div/catalogue";
import type { Place } from "@div/core";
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

/** What may come with the two sides' lists. */
export type Extras = Pick<NamedPreferences, "projects" | "leftCapacities" | "merit">;

/** One side's lists as cells: the agent's name, then its choices. */
export interface Lists {
  readonly table: Table;
  readonly header?: readonly string[];
  readonly lists: readonly (readonly string[])[];
  readonly capacities?: Capacity[];
  place(list: number, cell: number): Place;
}
