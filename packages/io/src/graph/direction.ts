import type { PackedGraph } from "@div/catalogue";

/** The direction of a graph whose edges each have their own: `twoWay` is kept only where they differ. */
export function directionOf(twoWay: Uint8Array): Pick<PackedGraph, "directed" | "twoWay"> {
  if (!twoWay.includes(1)) return { directed: true };
  return twoWay.includes(0) ? { directed: true, twoWay } : { directed: false };
}

/** The edges whose reverse is looked for. A file that lists both directions does so throughout, so a sample shows it. */
const SAMPLE = 200;

/** Whether most of the first edges are also listed in reverse. O(edges). */
export function isListedTwice({
  tails,
  heads,
  vertexCount,
}: Pick<PackedGraph, "tails" | "heads" | "vertexCount">): boolean {
  const sample = [...tails.subarray(0, SAMPLE).keys()].filter((edge) => tails[edge] !== heads[edge]);
  const isHead = new Uint8Array(vertexCount);
  for (const edge of sample) isHead[heads[edge]] = 1;
  const back = new Set<number>();
  for (let edge = 0; edge < tails.length; edge++)
    if (isHead[tails[edge]] === 1) back.add(heads[edge] * vertexCount + tails[edge]);
  return 2 * sample.filter((edge) => back.has(tails[edge] * vertexCount + heads[edge])).length > sample.length;
}
