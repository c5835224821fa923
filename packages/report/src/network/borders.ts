import type { PackedGraph } from "@div/catalogue";
import type { Point } from "../draw/graphviz.js";
import { endsOf, type ShownCuts } from "./cuts.js";
import type { Ground } from "./ground.js";
import { incidenceOf } from "./search.js";

/** Pixels to a cell of the grid on which borders are traced: about the width of the line, so finer would not show. */
const CELL = 3;
/** In cells: how far the two sides are blurred into each other, and how near a line comes to an edge that it crosses. */
const BLUR = 2;
const TOUCH = 5;
/** The most points of a line between two edges of its cut. */
const LONGEST_GAP = 120;

/** 1 for each vertex that the sources still reach, 0 for each that still reaches a sink, and −1 for the rest. */
function sidesOf(graph: PackedGraph, shown: ShownCuts): (cut: readonly number[]) => Int8Array {
  const { start, items, ends } = incidenceOf(graph);
  return (cut) => {
    const closed = new Set(cut);
    const side = new Int8Array(graph.vertexCount).fill(-1);
    for (const [mark, roots] of [shown.sinks, shown.sources].entries()) {
      const queue = [...roots];
      for (const root of roots) side[root] = mark;
      for (const vertex of queue) {
        for (const item of items.subarray(start[vertex], start[vertex + 1])) {
          const next = ends[item ^ 1];
          const runs = !shown.directed || graph.twoWay?.[item >> 1] === 1 || (item & 1) !== mark;
          if (!runs || side[next] >= 0 || closed.has(shown.vertexCuts ? next : item >> 1)) continue;
          side[next] = mark;
          if (!graph.zones?.[next]) queue.push(next);
        }
      }
    }
    return side;
  };
}

/** Gives each empty cell (−1) the value of the nearest filled one, as far as `most` cells away. */
function spread(cells: Float32Array, columns: number, most: number): Float32Array {
  let rim = [...cells.keys()].filter((cell) => cells[cell] >= 0);
  for (let round = 0; round < most && rim.length > 0; round++) {
    // Steps across and diagonal steps take turns, which keeps the front near to round.
    const steps = round % 2 === 0 ? [0, columns, -columns] : [0];
    const next: number[] = [];
    for (const cell of rim) {
      const beside = [-1, 1].filter((step) => Math.floor((cell + step) / columns) === Math.floor(cell / columns));
      for (const other of [
        cell - columns,
        cell + columns,
        ...steps.flatMap((up) => beside.map((step) => cell + up + step)),
      ]) {
        if (cells[other] !== -1) continue;
        cells[other] = cells[cell];
        next.push(other);
      }
    }
    rim = next;
  }
  return cells;
}

/** The stretches of a ring that touch the cut, joined across the gaps that are short and stay on the page. */
function stretches(
  ring: readonly Point[],
  touches: (point: Point) => boolean,
  isInner: (point: Point) => boolean,
): Point[][] {
  const first = ring.findIndex(touches);
  const found: Point[][] = [[]];
  let gap: Point[] = [];
  for (const point of first < 0 ? [] : [...ring.slice(first), ...ring.slice(0, first + 1)]) {
    gap.push(point);
    if (!touches(point)) continue;
    if (gap.length <= LONGEST_GAP && gap.every(isInner)) found[found.length - 1].push(...gap);
    else found.push([point]);
    gap = [];
  }
  return found.filter((stretch) => stretch.length > 1);
}

/**
 * For each cut, the lines between the ground on the source's side and that on the sink's. Each is traced a little further
 * towards the sink than the last, so that cuts which share a stretch lie side by side there.
 */
export async function bordersOf(graph: PackedGraph, shown: ShownCuts, ground: Ground): Promise<Point[][][]> {
  const [{ blur2 }, { contours }] = await Promise.all([import("d3-array"), import("d3-contour")]);
  const columns = Math.ceil(ground.width / CELL);
  const rows = Math.ceil(ground.height / CELL);
  const cellOf = ({ x, y }: Point): number => Math.floor(y / CELL) * columns + Math.floor(x / CELL);
  const isInner = ({ x, y }: Point): boolean => Math.min(x, y, ground.width - x, ground.height - y) > 3 * CELL;
  const sides = sidesOf(graph, shown);
  return shown.cuts.map((cut, place) => {
    const field = new Float32Array(columns * rows).fill(-1);
    const near = field.slice();
    sides(cut).forEach((side, vertex) => {
      const point = side >= 0 && ground.at(vertex);
      if (point) field[cellOf(point)] = side;
    });
    for (const member of cut) {
      const [a, b] = endsOf(graph, shown, member).map(ground.at);
      for (let share = 0; a && b && share <= 1; share += CELL / (CELL + Math.hypot(b.x - a.x, b.y - a.y))) {
        near[cellOf({ x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) })] = 1;
      }
    }
    spread(near, columns, TOUCH);
    blur2({ data: spread(field, columns, Infinity), width: columns }, BLUR);
    const level = 0.5 - 0.11 * (place - (shown.cuts.length - 1) / 2);
    const rings = contours().size([columns, rows]).contour(Array.from(field), level).coordinates.flat();
    return rings
      .map((ring) => ring.map(([x, y]) => ({ x: x * CELL, y: y * CELL })))
      .flatMap((ring) => stretches(ring, (point) => isInner(point) && near[cellOf(point)] === 1, isInner));
  });
}
