// Points on a map and on the screen.
import type { Geometry } from "../model/view.js";
import type { Child } from "../parts/element.js";

export type Point = readonly [x: number, y: number];
export type Bounds = readonly [low: Point, high: Point];

/** A window on a map: a point p of the map is at k·p + (x, y) in a box of this size. */
export interface Sight {
  readonly k: number;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** What a map gives the box that zooms and pans it. */
export interface ViewportProps {
  readonly geometry: Geometry;
  readonly label: string;
  /** What is in sight at first, and the name of the button that brings it back. */
  readonly home: { readonly bounds: Bounds; readonly name: string };
  /** Whenever this changes, it is brought into sight. */
  readonly target?: Bounds;
  /** Whenever this changes, the page scrolls to the map if that is out of sight. */
  readonly reveal?: unknown;
  draw(sight: Sight): Child;
  onClick?(point: Point, sight: Sight): void;
  /** With this, dragging draws a shape and does not pan. A box or a lasso is given as a polygon on the screen. */
  readonly drag?: { readonly shape: "box" | "lasso"; done(polygon: readonly Point[], sight: Sight): void };
}

/** The share of the window that what is framed may fill. */
const FILL = 0.86;
/** The least width and height that is framed, in a map's units, so that a lone vertex shows its surroundings. */
const LEAST_FRAMED = 2000;

export function placeOf({ x, y }: Geometry, vertex: number): Point | undefined {
  const [across, down] = [x[vertex], y[vertex]];
  return across === null || down === null ? undefined : [across, down];
}

/** The points along an edge. There are none if an end has no position. */
export function courseOf(geometry: Geometry, edge: number): Point[] {
  const course = geometry.courses[edge];
  if (course) return Array.from({ length: course.length / 2 }, (_, at) => [course[2 * at], course[2 * at + 1]]);
  const [tail, head] = [placeOf(geometry, geometry.tails[edge]), placeOf(geometry, geometry.heads[edge])];
  return tail && head ? [tail, head] : [];
}

export function boundsOf(points: readonly Point[]): Bounds | undefined {
  if (points.length === 0) return undefined;
  const corner = (pick: (a: number, b: number) => number): Point =>
    points.reduce((found, point) => [pick(found[0], point[0]), pick(found[1], point[1])]);
  return [corner(Math.min), corner(Math.max)];
}

export function wholeBounds(geometry: Geometry): Bounds {
  const origin: Point = [0, 0];
  return (
    boundsOf(geometry.x.map((_, vertex) => placeOf(geometry, vertex)).filter((point) => point !== undefined)) ?? [
      origin,
      origin,
    ]
  );
}

/** The sight that has some bounds in its middle, as large as they fit. */
export function framing([low, high]: Bounds, width: number, height: number): Sight {
  const scale = (room: number, axis: 0 | 1): number => (FILL * room) / Math.max(high[axis] - low[axis], LEAST_FRAMED);
  const k = Math.min(scale(width, 0), scale(height, 1));
  return { k, x: (width - k * (low[0] + high[0])) / 2, y: (height - k * (low[1] + high[1])) / 2, width, height };
}

export function onScreen({ k, x, y }: Sight, point: Point): Point {
  return [Math.round(10 * (k * point[0] + x)) / 10, Math.round(10 * (k * point[1] + y)) / 10];
}

export function isInSight({ width, height }: Sight, [x, y]: Point): boolean {
  return x >= 0 && x <= width && y >= 0 && y <= height;
}

export function pathOf(points: readonly Point[]): string {
  return points.length === 0
    ? ""
    : `M${points.map((point) => point.join(" ")).join("L")}${points.length === 1 ? "h0" : ""}`;
}

/** The distance from a point to a line through some points. */
export function distanceTo([x, y]: Point, line: readonly Point[]): number {
  return line.reduce((least, [ax, ay], at) => {
    const [bx, by] = line[at + 1] ?? line[at];
    const share = Math.max(
      0,
      Math.min(1, ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2) || 0),
    );
    return Math.min(least, Math.hypot(ax + share * (bx - ax) - x, ay + share * (by - ay) - y));
  }, Infinity);
}

/** By the even-odd rule. */
export function isInside([x, y]: Point, polygon: readonly Point[]): boolean {
  const crossings = polygon.filter(([ax, ay], at) => {
    const [bx, by] = polygon[(at + 1) % polygon.length];
    return ay > y !== by > y && x < ax + ((bx - ax) * (y - ay)) / (by - ay);
  });
  return crossings.length % 2 === 1;
}
