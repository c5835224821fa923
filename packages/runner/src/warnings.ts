import { describe } from "@div/catalogue";
import type { Outcome } from "./types.js";

/** The codes of the notes that change how to read the answer to any problem: doubts about the files, and names that came or went. */
const WARNINGS = new Set(
  [
    "files-arranged files-swapped value-missed names-gone names-came",
    // Allocations.
    "answered-twice capacity-doubted merit-guessed merit-missing ranks-guessed supervisors-unlimited zero-rank",
    // Networks.
    "capacity-missing capacity-unused per-lane ends-guessed ids-guessed direction-guessed direction-unused listed-twice",
    "relations-mixed network-guessed lines-unjoined network-apart terminals-unplaced",
  ].flatMap((codes) => codes.split(" ")),
);

/** Whether the note at a position is one that people must see before the answer. */
export function isWarning({ problem, notes }: Pick<Outcome, "problem" | "notes">, at: number): boolean {
  const { code } = notes[at];
  return WARNINGS.has(code) || describe(problem).words.warnings?.includes(code) === true;
}
