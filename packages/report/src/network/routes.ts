import type { Forest, Incidence } from "./search.js";

/** A path between two roots of a forest, through one edge between their trees. */
export interface Route {
  readonly edge: number;
  readonly from: number;
  readonly to: number;
  readonly length: number;
}

/** The shortest route between each two neighbouring trees that avoids the `closed` edges, shortest first. */
export function routesOf({ ends }: Incidence, { order, depth, root }: Forest, closed: Uint8Array): Route[] {
  const shortest = new Map<number, Route>();
  for (let edge = 0; edge < closed.length; edge++) {
    const tail = ends[2 * edge];
    const head = ends[2 * edge + 1];
    if (closed[edge] || depth[tail] < 0 || root[tail] === root[head]) continue;
    const pair = Math.min(root[tail], root[head]) * order.length + Math.max(root[tail], root[head]);
    const length = depth[tail] + depth[head] + 1;
    if (length < (shortest.get(pair)?.length ?? Infinity)) {
      shortest.set(pair, { edge, from: order[root[tail]], to: order[root[head]], length });
    }
  }
  return [...shortest.values()].sort((a, b) => a.length - b.length);
}

/** Those of `routes` that close no cycle with earlier ones. Shortest first, that is Mehlhorn's Steiner forest. */
export function spanning<R extends Pick<Route, "from" | "to">>(routes: Iterable<R>): R[] {
  const parent = new Map<number, number>();
  const top = (vertex: number): number => {
    let at = vertex;
    while (parent.has(at)) at = parent.get(at) as number;
    return at;
  };
  return [...routes].filter(({ from, to }) => {
    const a = top(from);
    const b = top(to);
    if (a !== b) parent.set(a, b);
    return a !== b;
  });
}

export function edgesOf({ edge }: Route, { ends }: Incidence, { depth, via }: Forest): number[] {
  const edges = [edge];
  for (const end of [2 * edge, 2 * edge + 1]) {
    for (let vertex = ends[end]; depth[vertex] > 0; vertex = ends[via[vertex]]) edges.push(via[vertex] >> 1);
  }
  return edges;
}
