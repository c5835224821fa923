import { type Description, figure, type Sheet } from "@div/core";

/** What is needed to word a result. */
export interface Page {
  readonly sheet: Sheet;
  readonly words: Description["words"];
  readonly width: number;
}

/** The most rows of a table for people. */
export const MOST_ROWS = 30;
export const SEE_ALL = "Use --csv or --json to see all.";

/** A diversity. Only `spread` has digits that are not exact. */
export function score(value: number, measure: string): string {
  return figure(measure === "spread" ? Number(value.toFixed(4)) : value);
}

/** What follows a number of solutions that is not that of all. */
export function scopeOf({ sheet }: Page): string {
  return sheet.scope ? ` ${sheet.scope}` : "";
}
