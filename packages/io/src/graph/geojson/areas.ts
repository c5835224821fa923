import type { PackedGraph } from "@div/catalogue";
import { counted, InputError, option, say } from "@div/core";
import { addNote, type FileNotes } from "../../source.js";
import type { Layer } from "./features.js";

/** 1 if a point is inside a ring, −1 if it is outside and 0 if it is on it. The ring need not repeat its first point. */
function sideOf(ring: Float64Array, x: number, y: number): number {
  let side = -1;
  for (let at = 0, before = ring.length - 2; at < ring.length; before = at, at += 2) {
    const ax = ring[before] - x;
    const ay = ring[before + 1] - y;
    const bx = ring[at] - x;
    const by = ring[at + 1] - y;
    const cross = ax * by - ay * bx;
    if (cross === 0 && ax * bx + ay * by <= 0) return 0;
    if (ay > 0 !== by > 0 && cross > 0 === by > 0) side = -side;
  }
  return side;
}

/** The least and the greatest of every `step`th number, without NaN. */
function spanOf(lists: readonly Float64Array[], first = 0, step = 1): [number, number] {
  let least = Infinity;
  let most = -Infinity;
  for (const list of lists) {
    for (let at = first; at < list.length; at += step) {
      if (list[at] < least) least = list[at];
      if (list[at] > most) most = list[at];
    }
  }
  return [least, most];
}

/** The vertices inside any polygon of a layer, or on its border. O(vertices × corners) at worst. */
export function verticesInside(layer: Layer, { x, y }: PackedGraph, notes: FileNotes): number[] {
  const place = { file: notes.file };
  const polygons = layer.features.flatMap((feature) => feature.polygons);
  if (polygons.length === 0) throw new InputError("expected a polygon around the terminals, but found none", place);
  if (!x || !y) {
    const reason = say`a polygon picks terminals by their positions, and the network has none; give ${option("positions")}`;
    throw new InputError(reason, place);
  }
  const isInside = new Uint8Array(x.length);
  for (const [outer, ...holes] of polygons) {
    const [left, right] = spanOf([outer], 0, 2);
    const [bottom, top] = spanOf([outer], 1, 2);
    for (const [vertex, across] of x.entries()) {
      const up = y[vertex];
      if (!(across >= left && across <= right && up >= bottom && up <= top)) continue;
      if (sideOf(outer, across, up) >= 0 && holes.every((hole) => sideOf(hole, across, up) <= 0)) isInside[vertex] = 1;
    }
  }
  const inside = [...isInside.keys()].filter((vertex) => isInside[vertex]);
  if (inside.length === 0) {
    const rings = polygons.map(([outer]) => outer);
    const box = (across: number[], up: number[]): string =>
      `x from ${across.join(" to ")} and y from ${up.join(" to ")}`;
    const spans = `it has ${box(spanOf(rings, 0, 2), spanOf(rings, 1, 2))}, and the vertices have ${box(spanOf([x]), spanOf([y]))}`;
    throw new InputError(`no vertex is inside the polygon: ${spans}`, place);
  }
  const unplaced = x.filter(Number.isNaN).length;
  if (unplaced > 0) {
    const said = `took ${counted(unplaced, "vertex", "vertices")} with no position to be outside the polygon`;
    addNote(notes, "terminals-unplaced", said);
  }
  return inside;
}
