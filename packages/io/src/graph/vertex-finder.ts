import { idFinder, type PackedGraph } from "@div/catalogue";
import { tidy } from "./spacing.js";

function keyOf(name: string): string {
  return tidy(name).normalize();
}

/** The vertex of each name that only one has, and −1 for the others. */
function indexOf(names: readonly (string | undefined)[] = []): Map<string, number> {
  const index = new Map<string, number>();
  for (const [vertex, name] of names.entries()) {
    if (name !== undefined) index.set(keyOf(name), index.has(keyOf(name)) ? -1 : vertex);
  }
  return index;
}

/** A function that gives the vertex with an id, or else with a unique label, or −1. Spacing and Unicode form do not count. */
export function vertexFinder(graph: PackedGraph): (name: string) => number {
  const find = idFinder(graph);
  let indexes: Map<string, number>[] | undefined;
  return (name) => {
    const exact = find(name);
    if (exact >= 0) return exact;
    indexes ??= [indexOf(graph.ids), indexOf(graph.labels)];
    return indexes[0].get(keyOf(name)) ?? indexes[1].get(keyOf(name)) ?? -1;
  };
}
