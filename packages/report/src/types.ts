import type { Drawable, Explanation } from "@div/catalogue";
import type { ActionName, Kept, PICTURES } from "@div/core";

export type { ReportResult } from "@div/catalogue";

/** What to draw: a result, and as much of its instance as the pictures need. */
export type Subject = Drawable & {
  /** The action that gave the result. Without it, the fields that the result has must tell. */
  readonly action?: ActionName;
  /** The result of `explain` for the same instance, which adds the Hasse diagram to a result with solutions. */
  readonly explanation?: Explanation;
};

/** `svg` and `dot` hold one picture. `html` holds the whole result, to search, compare and zoom. */
export type ReportFormat = "svg" | "dot" | "html";

/** The solutions themselves, their distance matrix, the diversity against k, what a tolerance buys, or the Hasse diagram. */
export type Picture = (typeof PICTURES)[number];

/** Options of `renderReport`. */
export interface ReportOptions {
  /** Replaces the heading. */
  readonly title?: string;
  /** The picture that SVG and DOT hold: `solutions` by default, and `poset` for the result of `explain`. */
  readonly picture?: Picture;
  /** The solution to highlight, counted from 0. The pictures count from 1. */
  readonly focus?: number;
  /** Gives all the solutions as CSV, for an HTML report to offer as a download. */
  readonly csv?: () => string;
  /** The inputs, of which an HTML report gives the base names. */
  readonly files?: readonly string[];
  /** The command that made the result, for an HTML report to quote as it stands. */
  readonly command?: string;
  /** Columns of the input that an HTML report shows beside the rows that they describe. */
  readonly kept?: readonly Kept[];
}

/** @internal Options of `viewOf`. */
export interface ViewOptions extends Pick<ReportOptions, "title" | "focus" | "files" | "kept"> {
  /** Also list the items that no selection holds, for a view that stays with the owner of the input. */
  readonly leftOut?: boolean;
}
