import { asPrinted, expectName, groupBy, InputError, namePairs, once, quote, regroup } from "@div/core";
import type { Naming } from "@div/lattice";
import { edgeJson } from "./edge-json.js";
import { type CutProblem, runsBothWays } from "./problem.js";
import type { Cut, CutEdge } from "./types.js";
import { findVertex, idOf, labeller, verticesNamed } from "./vertices.js";

/** A function that lists the edges that lead from one vertex to another. It builds its index when first called. */
export function edgeFinder(problem: CutProblem): (from: number, to: number) => number[] {
  const { vertexCount, tails, heads } = problem.graph;
  const index = once(() => regroup(vertexCount, tails, groupBy(vertexCount, heads).items));
  const stored = (tail: number, head: number): number[] => {
    const { start, items } = index();
    let low = start[tail];
    let high = start[tail + 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (heads[items[middle]] < head) low = middle + 1;
      else high = middle;
    }
    const found: number[] = [];
    for (; low < start[tail + 1] && heads[items[low]] === head; low++) found.push(items[low]);
    return found;
  };
  return (from: number, to: number): number[] =>
    stored(from, to).concat(from === to ? [] : stored(to, from).filter((e) => runsBothWays(problem, e)));
}

/** The texts of edges or vertices. An edge of a result gives its ends beside its index, so that the two can be compared. */
export function spellEdges(given: unknown, path: string): string[] {
  return [given].flat().map((element) => {
    if (typeof element !== "object" || element === null) return expectName(element, path);
    const { index, source, target } = element as Partial<CutEdge>;
    const ends = `${expectName(source, `${path}.source`)},${expectName(target, `${path}.target`)}`;
    return index === undefined ? ends : `#${index} ${ends}`;
  });
}

function findEdge(problem: CutProblem, between: (from: number, to: number) => number[], text: string): number {
  const { graph, capacities } = problem;
  const pairs = namePairs(text);
  const known = pairs.filter((pair) => pair.every((name) => verticesNamed(graph, name).length > 0));
  const [, index, ends = ""] = /^#(\d+)(?: (.*))?$/s.exec(text) ?? [];
  if (index !== undefined && known.length === 0) {
    const edge = Number(index);
    if (edge >= graph.tails.length) {
      throw new InputError(`there is no edge #${index}: the ${graph.tails.length} edges are numbered from #0`);
    }
    const own = [graph.tails[edge], graph.heads[edge]].map((vertex) => idOf(graph, vertex));
    const stated = namePairs(ends).filter((pair) => pair.every((name) => verticesNamed(graph, name).length > 0));
    const isOwn = (name: string): boolean => verticesNamed(graph, name).some((v) => own.includes(idOf(graph, v)));
    if (stated.length === 0 || stated.some((pair) => pair.every(isOwn))) return edge;
    throw new InputError(`edge #${index} is ${quote(own.join())} in the graph, not ${quote(ends)}`);
  }
  if (pairs.length === 0) throw new InputError(`expected an edge as #INDEX or FROM,TO, got ${quote(text)}`);
  const readings = (known.length > 0 ? known : pairs.slice(-1))
    .map(([from, to]) => between(findVertex(graph, from), findVertex(graph, to)))
    .filter((edges) => edges.length > 0);
  if (readings.length === 0) throw new InputError(`there is no edge ${quote(text)}`);
  if (readings.length > 1) throw new InputError(`${quote(text)} can be read as two different edges; use #INDEX`);
  // Parallel edges that carry anything are cut together, so one stands for all.
  return readings[0].find((edge) => capacities?.[edge] !== 0) ?? readings[0][0];
}

function edgeNaming(problem: CutProblem): Naming<Cut> {
  const { graph, capacities } = problem;
  const { tails, heads } = graph;
  const between = edgeFinder(problem);
  const labelOf = labeller(graph);
  const edge = (index: number): CutEdge => ({
    index,
    source: idOf(graph, tails[index]),
    target: idOf(graph, heads[index]),
    capacity: capacities ? capacities[index] : 1,
    ...(graph.keys?.[index] !== undefined && { key: graph.keys[index] }),
    ...(labelOf && { sourceLabel: labelOf(tails[index]), targetLabel: labelOf(heads[index]) }),
  });
  return {
    solution: (ids) => ({ edges: Array.from({ length: ids.length }, (_, i) => edge(ids[i])) }),
    json: edgeJson(problem),
    label(id: number): string {
      const ends = `${idOf(graph, tails[id])},${idOf(graph, heads[id])}`;
      return between(tails[id], heads[id]).length > 1 ? `#${id} ${ends}` : ends;
    },
    find: asPrinted((text) => findEdge(problem, between, text)),
  };
}

/** An element's id is the edge's index, or the vertex's number. */
export function cutNaming(problem: CutProblem): Naming<Cut> {
  if (!problem.vertex) return edgeNaming(problem);
  const label = (vertex: number): string => idOf(problem.graph, vertex);
  const labelOf = labeller(problem.graph);
  return {
    solution: (ids) => ({ vertices: Array.from(ids, label), ...(labelOf && { labels: Array.from(ids, labelOf) }) }),
    label,
    find: asPrinted((text) => findVertex(problem.graph, text)),
  };
}
