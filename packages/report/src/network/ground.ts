import type { PackedGraph } from "@div/catalogue";
import type { Point } from "../draw/graphviz.js";

const PAGE = { width: 860, height: 900, margin: 24 };
/** The most strokes for edges, which is under a megabyte of SVG. A larger network is snapped to a coarser grid. */
const MOST_STROKES = 40_000;

/** A network laid on a page at its own coordinates, with north at the top. */
export interface Ground {
  readonly width: number;
  readonly height: number;
  /** Where a vertex lies in pixels, if it has a position. */
  at(vertex: number): Point | undefined;
  /** How many vertices have none. */
  readonly unplaced: number;
}

/** Nothing unless at least half the vertices have positions, and those are not all one point. */
export function groundOf({ x, y, vertexCount }: PackedGraph): Ground | undefined {
  if (!x || !y) return undefined;
  const isPlaced = (vertex: number): boolean => Number.isFinite(x[vertex] + y[vertex]);
  const known = Int32Array.from(x.keys()).filter(isPlaced);
  const [[west, east], [south, north]] = [x, y].map((axis) => [
    known.reduce((least, vertex) => Math.min(least, axis[vertex]), Infinity),
    known.reduce((most, vertex) => Math.max(most, axis[vertex]), -Infinity),
  ]);
  const { margin } = PAGE;
  const scale = Math.min((PAGE.width - 2 * margin) / (east - west), (PAGE.height - 2 * margin) / (north - south));
  if (2 * known.length < vertexCount || !(scale > 0 && scale < Infinity)) return undefined;
  return {
    width: Math.ceil((east - west) * scale) + 2 * margin,
    height: Math.ceil((north - south) * scale) + 2 * margin,
    at: (vertex) =>
      isPlaced(vertex)
        ? { x: margin + (x[vertex] - west) * scale, y: margin + (north - y[vertex]) * scale }
        : undefined,
    unplaced: vertexCount - known.length,
  };
}

/** A path with a stroke between each two vertices, or a dot where they fall together. Equal strokes are drawn once. */
export function strokes({ at }: Ground, count: number, ends: (position: number) => readonly [number, number]): string {
  for (let step = 1; ; step *= 2) {
    const drawn = new Set<string>();
    const snap = ({ x, y }: Point): string => `${step * Math.round(x / step)} ${step * Math.round(y / step)}`;
    for (let position = 0; position < count && drawn.size <= MOST_STROKES; position++) {
      const [a, b] = ends(position).map(at);
      if (a && b) drawn.add(`M${[snap(a), snap(b)].sort().join("L")}`);
    }
    if (drawn.size <= MOST_STROKES) return [...drawn].join("");
  }
}

/** Whether the edges join neighbours in the plane, as roads and pipes do. Only then is a cut a line on a map. */
export function isMapLike({ vertexCount, tails, heads, x = new Float64Array(), y = x }: PackedGraph): boolean {
  const quantile = (values: Float64Array, share: number): number => {
    const known = values.filter(Number.isFinite).sort();
    return known[Math.floor(share * known.length)];
  };
  const span = (values: Float64Array): number => quantile(values, 0.95) - quantile(values, 0.05);
  const lengths = Float64Array.from(tails, (tail, edge) =>
    Math.hypot(x[tail] - x[heads[edge]], y[tail] - y[heads[edge]]),
  );
  return quantile(lengths, 0.5) <= (2 * Math.max(span(x), span(y))) / Math.sqrt(vertexCount);
}
