// What a click on the map of a result means, and the card that answers it.
import { h } from "preact";
import { holds } from "../model/rows.js";
import type { CutMap, Row } from "../model/view.js";
import { badge, type Context } from "../parts/context.js";
import { el, type Part } from "../parts/element.js";
import { canSteer, pinMark, Steer } from "../parts/steer.js";
import { type Member, seenOf } from "./marks.js";
import { courseOf, distanceTo, onScreen, type Point, type Sight } from "./plane.js";

/** How far from a line a click may land, in pixels. */
const REACH = 14;
const HEADINGS = ["east", "south-east", "south", "south-west", "west", "north-west", "north", "north-east"];

/** A row for an edge that the result does not have, of which the map knows only its number and its course. */
function strangerOf(map: CutMap, at: number): Row {
  const edge = map.numbers?.[at] ?? at;
  const course = courseOf(map, at);
  const [[ax, ay], [bx, by]] = [course[0], course[course.length - 1]];
  const heading = HEADINGS.at(Math.round((4 * Math.atan2(by - ay, bx - ax)) / Math.PI));
  return {
    cells: [`Edge #${edge}${map.directed ? `, heading ${heading}` : ""}`],
    element: `#${edge}`,
    place: edge,
    isHeld: false,
  };
}

/** What a click means: the nearest member, or else with `anyEdge` the nearest edge. Twins lie equally near. */
export function rowsAt(map: CutMap, members: readonly Member[], point: Point, sight: Sight, anyEdge: boolean): Row[] {
  const nearest = <T>(things: readonly T[], distance: (thing: T) => number): T[] => {
    const distances = things.map(distance);
    const least = distances.reduce((found, one) => Math.min(found, one), REACH);
    return things.filter((_, at) => distances[at] <= least + 0.01);
  };
  const found = nearest(seenOf(members, sight), ({ line, spot }) =>
    Math.min(distanceTo(point, line), distanceTo(point, [spot])),
  );
  if (found.length > 0 || !anyEdge || map.cut !== "edges") return found.map(({ row }) => row);
  const lineOf = (edge: number): Point[] => courseOf(map, edge).map((one) => onScreen(sight, one));
  return nearest([...map.tails.keys()], (edge) => distanceTo(point, lineOf(edge))).map((edge) => strangerOf(map, edge));
}

export function card(context: Context, row: Row, titles: readonly string[]): Part {
  const { view } = context;
  const facts = row.cells.slice(1).flatMap((cell, at) => (cell ? `${titles[at + 1]}: ${cell}` : []));
  const holders = view.solutions.map((_, at) => holds(view, row, at) && [" ", badge(view, at)]);
  return el(
    "div",
    null,
    el(
      "p",
      null,
      el("strong", null, row.cells[0]),
      pinMark(context, row),
      holders,
      el("span.dv-muted", null, ` ${facts.join(", ")}`),
    ),
    canSteer(context, row) && h(Steer, { context, row }),
  );
}
