import type { PackedGraph } from "@div/catalogue";
import { groupBy, type Rows } from "@div/core";

/** A graph with the edges at each vertex, whatever their direction. An item is an edge's number, times 2, plus its end. */
export interface Incidence extends Rows {
  /** The vertex at each end of each edge, so that `ends[item ^ 1]` is the neighbour. */
  readonly ends: Int32Array;
}

/** O(vertices + edges). */
export function incidenceOf({ vertexCount, tails, heads }: PackedGraph): Incidence {
  const ends = new Int32Array(2 * tails.length);
  for (let edge = 0; edge < tails.length; edge++) {
    ends[2 * edge] = tails[edge];
    ends[2 * edge + 1] = heads[edge];
  }
  return { ...groupBy(vertexCount, ends), ends };
}

/** A breadth-first forest. */
export interface Forest {
  /** The vertices reached, nearest first, so beginning with the roots. */
  readonly order: Int32Array;
  /** Each vertex's distance from its root, or −1. */
  readonly depth: Int32Array;
  /** Each vertex's root, as a position in the list of roots. */
  readonly root: Int32Array;
  /** The end of an edge by which each vertex's parent reached it. */
  readonly via: Int32Array;
}

/** Searches from distinct `roots` at once, along the edges that are not `closed`. O(vertices + edges). */
export function search({ start, items, ends }: Incidence, roots: readonly number[], closed?: Uint8Array): Forest {
  const size = start.length - 1;
  const order = new Int32Array(size);
  const root = new Int32Array(size);
  const via = new Int32Array(size);
  const depth = new Int32Array(size).fill(-1);
  let reached = 0;
  for (const vertex of roots) {
    depth[vertex] = 0;
    root[vertex] = reached;
    order[reached++] = vertex;
  }
  for (let next = 0; next < reached; next++) {
    const vertex = order[next];
    for (let at = start[vertex]; at < start[vertex + 1]; at++) {
      const neighbour = ends[items[at] ^ 1];
      if (depth[neighbour] >= 0 || closed?.[items[at] >> 1]) continue;
      depth[neighbour] = depth[vertex] + 1;
      root[neighbour] = root[vertex];
      via[neighbour] = items[at];
      order[reached++] = neighbour;
    }
  }
  return { order: order.subarray(0, reached), depth, root, via };
}
