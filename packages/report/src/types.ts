import type { Drawable, Explanation } from "@div/catalogue";
import type { ActionName, PICTURES } from "@div/core";

export type { ReportResult } from "@div/catalogue";

/** What to draw: a result, and as much of its instance as the pictures need. */
export type Subject = Drawable & {
  /** The action that gave the result. Without it, the fields that the result has must tell. */
  readonly action?: ActionName;
  /** The result of `explain` for the same instance, which adds the Hasse diagram to a result with solutions. */
  readonly explanation?: Explanation;
};

/** `svg` and `dot` hold one picture. `html` holds every picture that the subject allows, with the result as text. */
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
  /** Gives all the solutions as CSV, for an HTML report to offer where its tables leave rows out. */
  readonly csv?: () => string;
}
