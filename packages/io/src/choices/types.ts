import type { PackedChoices } from "@div/catalogue";
import type { Place } from "@div/core";
import type { Limit, Limits, PreferenceReadOptions } from "../preferences/types.js";

/** How to read the choices of one side. `format` is `json`, `csv`, `tsv` or `xlsx`. */
export interface AssignmentReadOptions
  extends Omit<PreferenceReadOptions, "rightAgents" | "rightColumns" | "merit" | "lottery"> {
  /** The numbers are costs. A matrix or rows of numbers then need no `layout`. */
  readonly costs?: boolean;
}

/** Everyone's choices as one file has them, before any other table has a say. `choices` numbers the `targets`. */
export interface Listing extends Pick<PackedChoices, "start" | "choices" | "tied" | "entryScores" | "words"> {
  readonly file: string;
  readonly agents: readonly string[];
  /** Whatever is chosen, in each spelling. */
  readonly targets: readonly string[];
  /**
   * `lists` may repeat a choice, and `rows` and a `matrix` may not. Names in a `matrix` are headings and those in `json`
   * are exact, so two spellings there are two names.
   */
  readonly shape: "lists" | "rows" | "matrix" | "json";
  /** The capacities that stand beside the lists. */
  readonly leftCapacities?: Limits;
  /** The right side's limits, where they stand in the same table. */
  readonly places?: Limits;
  placeOfEntry(entry: number): Place;
  /** Where a target is first named. */
  placeOfTarget(target: number): Place;
}

export type { Limit, Limits };

/** What may come with the choices. With `projects`, `places` is about their supervisors. */
export interface Bounds {
  readonly places?: Limits;
  readonly projects?: Limits;
  readonly leftCapacities?: Limits;
}
