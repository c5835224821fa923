import { capitalized, type Note, note } from "@div/core";
import type { ResolvedOptions } from "@div/problem";

/** @internal How k solutions came out. */
export interface Outcome extends Pick<ResolvedOptions, "k" | "measure"> {
  readonly distinct: number;
  readonly unique: boolean;
  /** What was done about repeats. */
  readonly family: "nested" | "searched" | "too large";
  /** What has the solutions. "the problem" by default. */
  readonly scope?: string;
  /** Whether there are more solutions than this. */
  hasMoreThan(count: number): boolean;
}

/** @internal Whether a listing has more than `count` solutions. It takes no more than one further. */
export function hasMoreThan(listing: Iterator<unknown>, count: number): boolean {
  for (let seen = 0; seen <= count; seen++) if (listing.next().done) return false;
  return true;
}

function whyRepeats({ distinct, measure, family, scope = "the problem", hasMoreThan: hasMore }: Outcome): string {
  if (!hasMore(distinct)) return `${scope} has no others`;
  if (family === "nested") return "they were kept in nested order";
  if (family === "too large") return "the result is too large to search for a set with fewer repeats";
  if (measure === "abs") return "repeating the extremes scores highest";
  const searched = "a bounded search found no equally diverse set with fewer repeats";
  return `repeating far-apart solutions can score higher, and ${searched}. The cov measure avoids them`;
}

/** @internal Why fewer than k of the solutions are distinct, and what the measure overlooks. */
export function outcomeNotes(outcome: Outcome): Note[] {
  const { k, measure, distinct, unique, scope = "the problem" } = outcome;
  const notes: Note[] = [];
  if (unique && k > 1) return [note("unique", `${capitalized(scope)} has only one solution.`)];
  if (distinct < k) {
    const opening = `Only ${distinct} of the ${k} solutions ${distinct === 1 ? "is" : "are"} distinct`;
    notes.push(note("repeats", `${opening}: ${whyRepeats(outcome)}.`));
  }
  if (measure === "abs" && k > 2) {
    notes.push(note("extremes", "The abs measure only finds the extremes; spread places solutions between them."));
  }
  return notes;
}
