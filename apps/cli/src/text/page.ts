import type { Description, Kept, SolutionSheet } from "@div/core";

/** What is needed to word a result. */
export interface Page {
  readonly sheet: SolutionSheet;
  readonly words: Description["words"];
  /** What follows a number of solutions that is not that of all. */
  readonly scope: string;
  readonly width: number;
  /** The columns of the input to show beside its rows. */
  readonly kept?: readonly Kept[];
}

/** The most rows of a table for people, which is about one screen. */
export const MOST_ROWS = 30;
export const SEE_ALL = "Use --csv or --json to see all.";
/** For what the CSV of a result does not hold. */
export const SEE_JSON = "Use --json to see all.";
