// The data of the views. What makes it is loaded on first use.
import type { PackedGraph } from "@div/catalogue";
import type { PickerNetwork, View } from "@div/report";
import type { Outcome } from "./types.js";

export type { PickerNetwork, View };

/** An outcome of `diverse`, `disjoint`, `best` or `explain` as the views take it. */
export async function viewOutcome(outcome: Outcome): Promise<View> {
  return (await import("./picture.js")).viewOutcome(outcome);
}

/** A network as the picker of terminals takes it, or nothing if it has no positions and is too large to lay out. */
export async function networkOf(graph: PackedGraph): Promise<PickerNetwork | undefined> {
  return (await import("./picture.js")).networkOf(graph);
}
