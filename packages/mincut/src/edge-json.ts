import { jsonText, once, TextBuffer } from "@div/core";
import type { CutProblem } from "./problem.js";
import { labeller } from "./vertices.js";

/** Edges are written in blocks whose indices differ only in this many low bits. 512 edges make a short string. */
const BLOCK_BITS = 9;

function isSame(a: Int32Array, b: Int32Array): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return at === a.length && at === b.length;
}

function blockEnd(edges: Int32Array, from: number): number {
  const block = edges[from] >> BLOCK_BITS;
  let to = from;
  while (to < edges.length && edges[to] >> BLOCK_BITS === block) to++;
  return to;
}

/** A function that gives edges as JSON, each after a comma. */
function edgeWriter({ graph, capacities }: CutProblem): (edges: Int32Array) => string {
  const { tails, heads, ids, firstId = 0, keys } = graph;
  const labelOf = labeller(graph);
  const text = new TextBuffer();
  const addId = (vertex: number): void => {
    if (ids) text.add(jsonText(ids[vertex]).slice(1, -1));
    else text.addNumber(vertex + firstId);
  };
  return (edges) => {
    for (let at = 0; at < edges.length; at++) {
      const edge = edges[at];
      text.add(',{"index":');
      text.addNumber(edge);
      text.add(',"source":"');
      addId(tails[edge]);
      text.add('","target":"');
      addId(heads[edge]);
      text.add('","capacity":');
      text.addNumber(capacities ? capacities[edge] : 1);
      if (keys?.[edge] !== undefined) text.add(`,"key":${jsonText(keys[edge])}`);
      if (labelOf) text.add(`,"sourceLabel":${jsonText(labelOf(tails[edge]))}`);
      if (labelOf) text.add(`,"targetLabel":${jsonText(labelOf(heads[edge]))}`);
      text.add("}");
    }
    return text.take();
  };
}

/**
 * A function that writes a cut as JSON without building it. Cuts tend to share most of their edges, so the text of a
 * block is kept for the next cut.
 */
export function edgeJson(problem: CutProblem): (edges: Int32Array) => Generator<string> {
  const latest = new Map<number, { edges: Int32Array; text: string }>();
  const writer = once(() => edgeWriter(problem));
  const blockText = (edges: Int32Array): string => {
    const block = edges[0] >> BLOCK_BITS;
    const known = latest.get(block);
    if (known && isSame(known.edges, edges)) return known.text;
    const text = writer()(edges);
    latest.set(block, { edges, text });
    return text;
  };
  return function* (edges: Int32Array): Generator<string> {
    yield '{"edges":[';
    for (let from = 0, to = 0; from < edges.length; from = to) {
      to = blockEnd(edges, from);
      yield blockText(edges.subarray(from, to)).slice(from === 0 ? 1 : 0);
    }
    yield "]}";
  };
}
