// Searches of the graph itself, which know nothing of flows. What has no capacity is never open.
import { groupBy } from "@div/core";
import { type CutProblem, runsBothWays } from "./problem.js";

/** What a search from the sources, or backwards from the sinks, comes to. */
export interface Reach {
  /** A shortest path to a terminal on the other side, as vertices. The search ends there. */
  readonly path?: number[];
  /** The elements that were not open when the search came to them. */
  readonly stoppedAt: ReadonlySet<number>;
}

/** A function that searches the graph through the elements that `isOpen` accepts. O(vertices + edges) for each call. */
export function graphSearch(problem: CutProblem): (isOpen: (element: number) => boolean, backwards?: boolean) => Reach {
  const { graph, vertex, sources, sinks, capacities, edgeCapacities } = problem;
  const { vertexCount, tails, heads } = graph;
  const ends = new Int32Array(2 * tails.length);
  ends.set(tails);
  ends.set(heads, tails.length);
  const { start, items } = groupBy(vertexCount, ends);
  const previous = new Int32Array(vertexCount);
  const queue = new Int32Array(vertexCount);
  const pathTo = (end: number): number[] => {
    const path = [end];
    for (let at = end; previous[at] !== at; at = previous[at]) path.push(previous[at]);
    return path.reverse();
  };

  return (isOpen, backwards = false) => {
    const roots = backwards ? sinks : sources;
    const goals = new Set(backwards ? sources : sinks);
    const stoppedAt = new Set<number>();
    previous.fill(-1);
    queue.set(roots);
    for (const root of roots) previous[root] = root;
    for (let at = 0, count = roots.length; at < count; at++) {
      const v = queue[at];
      if (goals.has(v)) return { path: pathTo(v), stoppedAt };
      for (let i = start[v]; i < start[v + 1]; i++) {
        const isAtHead = items[i] >= tails.length;
        const edge = isAtHead ? items[i] - tails.length : items[i];
        const next = isAtHead ? tails[edge] : heads[edge];
        if (previous[next] >= 0 || edgeCapacities?.[edge] === 0) continue;
        if (isAtHead !== backwards && !runsBothWays(problem, edge)) continue;
        const element = vertex ? next : edge;
        const isTerminal = vertex && goals.has(next);
        if (!isTerminal && capacities?.[element] === 0) continue;
        if (isTerminal || isOpen(element)) {
          previous[next] = v;
          queue[count++] = next;
        } else {
          stoppedAt.add(element);
        }
      }
    }
    return { stoppedAt };
  };
}
