import { readFileSync } from "node:fs";

/** The arcs of a DIMACS file as tail, head and capacity. Its source is vertex 1 and its sink vertex 2. */
export function readArcs(file: string): number[][] {
  return readFileSync(file, "utf8")
    .split("\n")
    .filter((line) => line.startsWith("a "))
    .map((line) => line.split(" ").slice(1).map(Number));
}
