import type { PackedGraph } from "@div/catalogue";

/** The direction of a graph whose edges each have their own: `twoWay` is kept only where they differ. */
export function directionOf(twoWay: Uint8Array): Pick<PackedGraph, "directed" | "twoWay"> {
  if (!twoWay.includes(1)) return { directed: true };
  return twoWay.includes(0) ? { directed: true, twoWay } : { directed: false };
}
