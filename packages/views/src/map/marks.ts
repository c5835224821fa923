// The edges or vertices of a result on its map.
import { holds } from "../model/rows.js";
import type { CutMap, Row, View } from "../model/view.js";
import { colourOf } from "../parts/context.js";
import { type Child, el } from "../parts/element.js";
import { courseOf, isInSight, onScreen, type Point, pathOf, placeOf, type Sight } from "./plane.js";

/** With more marks in sight than this, they are plain dots with no numbers. */
const MOST_BADGES = 100;
/** More marks of one cut than this touch each other, and marks further apart in pixels need not be neighbours. */
const MOST_THREADED = 400;
const LONGEST_LEAP = 70;

/** A row with its course in the map's units. A vertex has one point. */
export interface Member {
  readonly row: Row;
  /** Its position among the map's edges or vertices. */
  readonly at: number;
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
  const positions = map.numbers && new Map<number | undefined, number>(map.numbers.map((number, at) => [number, at]));
  return [...new Map(rows.map((row) => [row.place, row]))].flatMap(([place, row]) => {
    const at = positions ? positions.get(place) : place;
    if (at === undefined) return [];
    const course = map.cut === "edges" ? courseOf(map, at) : [placeOf(map, at)].filter((point) => point !== undefined);
    const ends = String([...course].sort());
    const lane = lanes.get(ends) ?? 0;
    lanes.set(ends, lane + 1);
    return course.length > 0 ? [{ row, at, course, lane }] : [];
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

export function strokes(seen: readonly Seen[]): string {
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

/** Joins the marks of one cut by their shortest tree, without its long leaps, so that the eye can follow the cut. O(n²). */
function threadThrough(points: readonly Point[]): string {
  if (points.length > MOST_THREADED) return "";
  const links: { from: Point; to: Point; length: number }[] = [];
  const waiting = points.slice(1).map((to) => ({ from: points[0], to, length: Infinity }));
  for (let last = points[0]; waiting.length > 0; last = links[links.length - 1].to) {
    let nearest = 0;
    for (const [at, link] of waiting.entries()) {
      const length = Math.hypot(link.to[0] - last[0], link.to[1] - last[1]);
      if (length < link.length) Object.assign(link, { from: last, length });
      if (link.length < waiting[nearest].length) nearest = at;
    }
    links.push(...waiting.splice(nearest, 1));
  }
  return links.map(({ from, to, length }) => (length <= LONGEST_LEAP ? pathOf([from, to]) : "")).join("");
}

/** A mark of each cut's colour on each of its members, in a row. What all of three or more share has one mark. */
export function cutMarks(
  view: View,
  shown: readonly number[],
  seen: readonly Seen[],
): { strokes: Child; marks: Child; spots: Point[] } {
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
  const threads = (): Child =>
    shown.map((solution) => {
      const own = placed.filter((one) => one.solution === solution || one.solution < 0).map(({ point }) => point);
      return el("path.dv-thread", { class: classOf(solution), d: threadThrough(own) });
    });
  return {
    strokes: [!isRoomy && threads(), el("path.dv-members", { d: strokes(seen), class: !isRoomy && "dv-crowded" })],
    marks: isRoomy ? badges() : specks(),
    spots: placed.map(({ point }) => point),
  };
}
