import type { Point } from "../draw/graphviz.js";
import { type Content, type Markup, pointText, tag } from "../draw/markup.js";
import { FAINT, INK, MUTED } from "../draw/palette.js";
import type { Link } from "./model.js";

/** The course of a link: the point at a distance along it from its start, and a distance to its side. */
export interface Course {
  readonly length: number;
  at(along: number, aside?: number): Point;
}

/** How a path that stands for several edges is drawn. */
export const ROUTE_STYLE = { stroke: MUTED, "stroke-width": 1.6, "stroke-dasharray": "1 5", "stroke-linecap": "round" };

/** How an edge is drawn whose cuts have no colour. */
export const OTHER_CUT_STYLE = { stroke: INK, "stroke-width": 3, "stroke-dasharray": "7 4" };

/** The offset of a line's middle, to one side or the other, that keeps it `enough` pixels from the sites on its way, or most nearly. */
function clearestBow(a: Point, b: Point, points: readonly Point[], enough: number): number {
  const length = Math.hypot(b.x - a.x, b.y - a.y) || 1;
  const clearance = (bow: number): number =>
    points.reduce((least, { x, y }) => {
      const share = ((x - a.x) * (b.x - a.x) + (y - a.y) * (b.y - a.y)) / length ** 2;
      const aside = ((y - a.y) * (b.x - a.x) - (x - a.x) * (b.y - a.y)) / length;
      return share > 0.001 && share < 0.999 ? Math.min(least, Math.abs(aside - 4 * bow * share * (1 - share))) : least;
    }, enough);
  const bows = [0, 0.08, -0.08, 0.16, -0.16].map((share) => share * Math.min(length, 500));
  return bows.reduce((best, bow) => (clearance(bow) > clearance(best) ? bow : best));
}

/** Straight lines, but bowed where several links join the same two sites or one would run over one of the `obstacles`. */
export function coursesOf(links: readonly Link[], points: readonly Point[], obstacles = points): Course[] {
  const pair = ({ from, to }: Link): number => Math.min(from, to) * points.length + Math.max(from, to);
  return links.map((link) => {
    const a = points[link.from];
    const b = points[link.to];
    const length = Math.hypot(b.x - a.x, b.y - a.y) || 1;
    const dx = (b.x - a.x) / length;
    const dy = (b.y - a.y) / length;
    const bundle = links.filter((other) => pair(other) === pair(link));
    const isWide = bundle.some((other) => other.cuts.length > 0 || other.length > 1);
    const spacing = (bundle.indexOf(link) - (bundle.length - 1) / 2) * Math.min(isWide ? 24 : 9, 200 / bundle.length);
    const bow =
      bundle.length === 1
        ? clearestBow(a, b, obstacles, link.length > 1 ? 20 : 6)
        : spacing * Math.sign(link.to - link.from);
    const at = (along: number, aside = 0): Point => {
      const offset = aside + 4 * bow * (along / length) * (1 - along / length);
      return { x: a.x + dx * along - dy * offset, y: a.y + dy * along + dx * offset };
    };
    return { length, at };
  });
}

/** The path data of a course up to `end`, shifted `aside`. */
export function strand({ at }: Course, end: number, aside: number): string {
  const a = at(0, aside);
  const middle = at(end / 2, aside);
  const b = at(end, aside);
  const control = { x: 2 * middle.x - (a.x + b.x) / 2, y: 2 * middle.y - (a.y + b.y) / 2 };
  return `M${pointText(a)}Q${pointText(control)} ${pointText(b)}`;
}

function arrowhead({ at }: Course, tip: number, size: number, fill: string): Markup {
  const corners = [at(tip), at(tip - size, size / 2.2), at(tip - size, -size / 2.2)];
  return tag("path", { d: `M${corners.map(pointText).join("L")}Z`, fill });
}

/** A link's line: grey, or a strand for each cut that holds it, side by side. `clearance` is its head's radius. */
export function drawLink({ cuts, oneWay, length, inOtherCut }: Link, course: Course, clearance: number): Content {
  const tip = course.length - clearance;
  const head = cuts.length > 0 ? 13 : 8;
  const end = oneWay ? tip - head + 1 : course.length;
  const width = Math.min(5, 9 / Math.sqrt(cuts.length + 2), 14 / cuts.length);
  const plain = length > 1 ? ROUTE_STYLE : inOtherCut ? OTHER_CUT_STYLE : { stroke: FAINT, "stroke-width": 1.5 };
  const strands = cuts.map(({ colour }, place) => {
    const d = strand(course, end, (place - (cuts.length - 1) / 2) * width);
    return tag("path", { d, stroke: colour.fill, "stroke-width": width });
  });
  const headColour = cuts.length === 0 ? FAINT : cuts.length === 1 ? cuts[0].colour.fill : MUTED;
  return [
    cuts.length > 0 ? strands : tag("path", { d: strand(course, end, 0), ...plain }),
    oneWay && arrowhead(course, tip, head, headColour),
  ];
}
