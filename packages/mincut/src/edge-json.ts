import { jsonText } from "@div/core";
import type { CutProblem } from "./problem.js";
import { idOf, labeller } from "./vertices.js";

/** Edges are written in blocks of indices that differ only in this many low bits. */
const BLOCK_BITS = 9;

function isSame(a: Int32Array, b: Int32Array): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return at === a.length && at === b.length;
}

/**
 * A function that writes a cut as JSON without building it. Cuts tend to share most of their edges, so the text of a
 * block is kept for the next cut.
 */
export function edgeJson({ graph, capacities }: CutProblem): (edges: Int32Array) => Generator<string> {
  const { tails, heads, ids, firstId = 0 } = graph;
  const labelOf = labeller(graph);
  const name = (vertex: number): string => (ids ? jsonText(idOf(graph, vertex)) : `"${vertex + firstId}"`);
  const labels = (edge: number): string =>
    labelOf ? `,"sourceLabel":${jsonText(labelOf(tails[edge]))},"targetLabel":${jsonText(labelOf(heads[edge]))}` : "";
  const written = (edge: number): string =>
    `{"index":${edge},"source":${name(tails[edge])},"target":${name(heads[edge])},"capacity":${capacities ? capacities[edge] : 1}${labels(edge)}}`;

  const latest = new Map<number, { edges: Int32Array; text: string }>();
  const blockText = (block: number, edges: Int32Array): string => {
    const known = latest.get(block);
    if (known && isSame(known.edges, edges)) return known.text;
    const parts: string[] = [];
    for (let at = 0; at < edges.length; at++) parts.push(written(edges[at]));
    const text = parts.join(",");
    latest.set(block, { edges, text });
    return text;
  };

  return function* (edges: Int32Array): Generator<string> {
    yield '{"edges":[';
    for (let from = 0, to = 0; from < edges.length; from = to) {
      const block = edges[from] >> BLOCK_BITS;
      to = blockEnd(edges, from);
      yield (from > 0 ? "," : "") + blockText(block, edges.subarray(from, to));
    }
    yield "]}";
  };
}

function blockEnd(edges: Int32Array, from: number): number {
  const block = edges[from] >> BLOCK_BITS;
  let to = from;
  while (to < edges.length && edges[to] >> BLOCK_BITS === block) to++;
  return to;
}
