// The edges or vertices of a result on its map.
import { rough } from "@div/core";
import { holds } from "../model/rows.js";
import type { CutMap, Row, View } from "../model/view.js";
import { colourOf } from "../parts/context.js";
import { type Child, el, type Part } from "../parts/element.js";
import { ramp } from "../parts/plan.js";
import { courseOf, isInSight, onScreen, type Point, pathOf, placeOf, type Sight } from "./plane.js";

/** With more marks in sight than this, they are plain dots with no numbers. */
const MOST_BADGES = 70;
/** From light to dark, and all visible on both backgrounds. */
const SHADES = ["#f2c14e", "#f0903a", "#e2542f", "#c2255c", "#9140c9"];

/** A row with its course in the map's units. A vertex has one point. */
export interface Member {
  readonly row: Row;
  readonly course: readonly Point[];
  /** How many earlier members join the same two vertices. */
  readonly lane: number;
}

/** A member that is in sight, with the middle of its course and the direction there. */
export interface Seen extends Member {
  readonly line: readonly Point[];
  readonly spot: Point;
  readonly along: Point;
}

export function membersOf(map: CutMap, rows: readonly Row[]): Member[] {
  const lanes = new Map<string, number>();
  return [...new Map(rows.map((row) => [row.place, row]))].flatMap(([place, row]) => {
    if (place === undefined) return [];
    const course =
      map.cut === "edges" ? courseOf(map, place) : [placeOf(map, place)].filter((point) => point !== undefined);
    const ends = String([...course].sort());
    const lane = lanes.get(ends) ?? 0;
    lanes.set(ends, lane + 1);
    return course.length > 0 ? [{ row, course, lane }] : [];
  });
}

export function seenOf(members: readonly Member[], sight: Sight): Seen[] {
  return members.flatMap((member) => {
    const line = member.course.map((point) => onScreen(sight, point));
    const half = line.length >> 1;
    const [a, b] = [line[Math.max(0, half - 1)], line[half]];
    const length = Math.hypot(b[0] - a[0], b[1] - a[1]);
    const sign = b[0] < a[0] ? -1 : 1;
    const along: Point = length > 0 ? [(sign * (b[0] - a[0])) / length, (sign * (b[1] - a[1])) / length] : [1, 0];
    const aside = member.lane * Math.min(20, length / 2);
    const spot: Point = [(a[0] + b[0]) / 2 - aside * along[1], (a[1] + b[1]) / 2 + aside * along[0]];
    return [spot, ...line].some((point) => isInSight(sight, point)) ? [{ ...member, line, spot, along }] : [];
  });
}

function strokes(seen: readonly Seen[]): string {
  return seen.map(({ line }) => pathOf(line)).join("");
}

/** An arrowhead near the end of each edge that is long enough for one. */
export function arrows(lines: readonly (readonly Point[])[]): string {
  const heads = lines.map((line) => {
    const [[ax, ay], [bx, by]] = [line.at(-2) ?? line[0], line[line.length - 1]];
    const length = Math.hypot(bx - ax, by - ay);
    const [dx, dy] = [(bx - ax) / length, (by - ay) / length];
    const at = (back: number, aside: number): Point => [
      Math.round(bx - back * dx - aside * dy),
      Math.round(by - back * dy + aside * dx),
    ];
    return length > 44 ? `${pathOf([at(20, 4), at(11, 0), at(20, -4)])}z` : "";
  });
  return heads.join("");
}

/** A mark of each cut's colour on each of its members, in a row. What all of three or more share has one mark. */
export function cutMarks(
  view: View,
  shown: readonly number[],
  seen: readonly Seen[],
): { marks: Child; spots: Point[] } {
  const holdersOf = ({ row }: Seen): number[] => {
    const holders = shown.filter((solution) => holds(view, row, solution));
    return holders.length > 2 && holders.length === shown.length ? [-1] : holders;
  };
  const holders = seen.map(holdersOf);
  const isRoomy = holders.flat().length <= MOST_BADGES;
  const textOf = (solution: number): string =>
    solution < 0 ? "all" : view.solutions[solution].isBest ? "B" : view.solutions[solution].mark;
  const classOf = (solution: number): string => (solution < 0 ? "dv-every" : colourOf(view, solution));
  const placed = seen.flatMap(({ spot, along }, at) =>
    holders[at].map((solution, place) => {
      const offset = (place - (holders[at].length - 1) / 2) * (isRoomy ? 17 : 6);
      const point: Point = [Math.round(spot[0] + offset * along[0]), Math.round(spot[1] + offset * along[1])];
      return { solution, point };
    }),
  );
  const badges = (): Child =>
    placed.map(({ solution, point }) =>
      el(
        "g.dv-mark",
        { class: classOf(solution), transform: `translate(${point.join(" ")})` },
        el("circle", { r: solution < 0 ? 11 : 9 }),
        el("text", { y: 4 }, textOf(solution)),
      ),
    );
  const specks = (): Child =>
    [-1, ...shown].map((solution) => {
      const d = placed.map((one) => (one.solution === solution ? pathOf([one.point]) : "")).join("");
      return d && el("path.dv-specks", { class: classOf(solution), d });
    });
  return {
    marks: [el("path.dv-members", { d: strokes(seen) }), isRoomy ? badges() : specks()],
    spots: placed.map(({ point }) => point),
  };
}

/** Gives each row a place on the scale of shades, from 0 to 1. A row that has none is drawn in ink. */
export interface Shading {
  shareOf(row: Row): number | undefined;
  readonly key: Part;
}

export function byUse(view: View, shown: readonly number[]): Shading {
  const uses = (row: Row): number => shown.filter((solution) => holds(view, row, solution)).length;
  return {
    shareOf: (row) => (uses(row) - 1) / (shown.length - 1 || 1),
    key: ramp(`In 1 ${view.words.solution}`, `in all ${shown.length}`, SHADES),
  };
}

/** The closest calls are the darkest. */
export function byRegret(rows: readonly Row[]): Shading {
  const most = rows.reduce((found, { regret = 0 }) => Math.max(found, regret), 0);
  return {
    shareOf: ({ regret }) => (regret === undefined ? undefined : 1 - regret / (most || 1)),
    key: ramp("Cost to change: 0", rough(most), SHADES.toReversed()),
  };
}

/** For an explanation that has no costs. */
export const BY_VARYING: Shading = {
  shareOf: ({ isHeld }) => (isHeld ? undefined : 0.25),
  key: el("p.dv-keys", null, el("span", null, el("i", { style: { background: SHADES[1] } }), "In some but not all")),
};

export function shadedMarks({ shareOf }: Shading, seen: readonly Seen[]): Child {
  const levels = seen.map(({ row }) => Math.round((shareOf(row) ?? -1) * (SHADES.length - 1)));
  return [...new Set(levels)].sort().map((level) => {
    const own = seen.filter((_, at) => levels[at] === level);
    const style = { stroke: SHADES[level] ?? "var(--dv-ink)" };
    const spots = own.map(({ spot }) => pathOf([spot])).join("");
    return [el("path.dv-shaded", { d: strokes(own), style }), el("path.dv-specks", { d: spots, style })];
  });
}
