// What every map has: the network, its terminals and some names.
import type { Geometry } from "../model/view.js";
import { type Child, el } from "../parts/element.js";
import { courseOf, isInSight, onScreen, type Point, pathOf, placeOf, type Sight } from "./plane.js";

/** A network with no more vertices than this has a dot for each, and is shown whole at first. */
export const FEW_VERTICES = 300;
/** Up to this many terminals of a side get a letter each. */
export const FEW_TERMINALS = 12;
const LONGEST_NAME = 28;

const paths = new WeakMap<Geometry, string>();

/** All the edges as one path in the map's units, which zooming therefore never rebuilds. Twins are drawn once. */
function edgePath(geometry: Geometry): string {
  const known = paths.get(geometry);
  if (known !== undefined) return known;
  const { tails, heads, courses } = geometry;
  const strokes = tails.map((tail, edge) => {
    const course = courseOf(geometry, edge);
    return pathOf(tail > heads[edge] && !courses[edge] ? course.reverse() : course);
  });
  paths.set(geometry, [...new Set(strokes)].join(""));
  return edgePath(geometry);
}

/** Where some vertices are on the screen, of those that are in sight. */
export function spotsOf(
  geometry: Geometry,
  sight: Sight,
  vertices: Iterable<number>,
): { vertex: number; spot: Point }[] {
  return Array.from(vertices).flatMap((vertex) => {
    const place = placeOf(geometry, vertex);
    const spot = place && onScreen(sight, place);
    return spot && isInSight(sight, spot) ? [{ vertex, spot }] : [];
  });
}

export function dots(spots: readonly { spot: Point }[]): string {
  return spots.map(({ spot }) => pathOf([spot])).join("");
}

export function network(geometry: Geometry, sight: Sight): Child {
  const { x, shortcuts } = geometry;
  const transform = `translate(${sight.x} ${sight.y}) scale(${sight.k})`;
  const longer = shortcuts.map((vertex, at) => `${at % 2 === 0 ? "M" : "L"}${placeOf(geometry, vertex)?.join(" ")}`);
  const isSmall = x.length <= FEW_VERTICES;
  return [
    el("path.dv-edges", { d: edgePath(geometry), transform, "stroke-width": isSmall ? 1.5 : 1 }),
    longer.length > 0 && el("path.dv-edges", { d: longer.join(""), transform, "stroke-dasharray": "5 4" }),
    isSmall && el("path.dv-vertices", { d: dots(spotsOf(geometry, sight, x.keys())) }),
  ];
}

export function terminals(
  geometry: Geometry,
  sight: Sight,
  sources: readonly number[],
  sinks: readonly number[],
): Child {
  return [sources, sinks].map((side, at) => {
    const spots = spotsOf(geometry, sight, side);
    const role = at === 0 ? "dv-source" : "dv-sink";
    if (side.length > FEW_TERMINALS) {
      const d = dots(spots);
      return el("g.dv-terminals", { class: role }, el("path", { d }), at === 1 && el("path.dv-hollow", { d }));
    }
    return spots.map(({ spot }) =>
      el(
        "g.dv-terminal",
        { class: role, transform: `translate(${spot.join(" ")})` },
        el("rect", { x: -9, y: -9, width: 18, height: 18, rx: 4 }),
        el("text", { y: 4 }, at === 0 ? "S" : "T"),
      ),
    );
  });
}

export function terminalKeys(sources: readonly number[], sinks: readonly number[]): Child {
  return [sources, sinks].map((side, at) => {
    const text = (at === 0 ? "Source" : "Sink") + (side.length > 1 ? "s" : "");
    const letter = side.length > FEW_TERMINALS ? "" : "ST"[at];
    return (
      side.length > 0 &&
      el(
        "span",
        null,
        el("i", { class: `${at === 0 ? "dv-source" : "dv-sink"} ${letter ? "" : "dv-round"}` }, letter),
        text,
      )
    );
  });
}

/** Names beside their spots, leaving out any that would cover an earlier one or one of `taken`. */
export function names(sight: Sight, wanted: readonly { spot: Point; name: string }[], taken: readonly Point[]): Child {
  const boxes = taken.map(([x, y]) => ({ x, y, half: 9 }));
  return wanted.map(({ spot, name }) => {
    const letters = [...name];
    const text = letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…` : name;
    const half = 3.5 * text.length;
    const offsets = [0, -19, 0, 19, half + 13, 0, -half - 13, 0];
    const box = [0, 2, 4, 6]
      .map((at) => ({
        x: Math.max(half + 2, Math.min(sight.width - half - 2, spot[0] + offsets[at])),
        y: spot[1] + offsets[at + 1],
        half,
      }))
      .find(({ x, y }) =>
        boxes.every((other) => Math.abs(other.x - x) >= other.half + half || Math.abs(other.y - y) >= 16),
      );
    if (box) boxes.push(box);
    return box && el("text.dv-name", { x: box.x, y: box.y + 4 }, text);
  });
}
