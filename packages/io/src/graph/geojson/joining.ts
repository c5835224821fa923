// The two ways in which lines become edges: by the ends that their properties name, or by their end points.
import type { PackedGraph } from "@div/catalogue";
import { counted, InputError, Labels, quote, say } from "@div/core";
import { type Plan, states } from "../../plan/plan.js";
import { addNote } from "../../source.js";
import { isMissing, textOf } from "../attribute-values.js";
import { turnedCourse } from "../edges.js";
import { tidy } from "../spacing.js";
import { isIdHeading, isLabelHeading } from "../vocabulary.js";
import { type Feature, type Layer, pointName } from "./features.js";

/** An edge, with the number of its feature. */
export interface Link {
  readonly feature: number;
  readonly ends: readonly string[];
  readonly course?: Float64Array;
}

function endPoints(course: Float64Array): string[] {
  return [0, course.length - 2].map((at) => pointName(course[at], course[at + 1]));
}

/** The name of each place that has a point, if some id or name tells all points apart. */
function pointNames(features: readonly Feature[]): Map<string, string> {
  const points = features.filter((feature) => feature.points.length > 0);
  const keys = [...new Set(points.flatMap(({ properties }) => Object.keys(properties)))];
  for (const key of [...keys.filter(isIdHeading), ...keys.filter(isLabelHeading)]) {
    const named = points.filter(({ properties }) => !isMissing(properties[key]));
    const names = named.map(({ properties, points: [[x, y]] }) => [pointName(x, y), textOf(properties[key])] as const);
    if (names.length > 0 && new Set(names.map(([, name]) => name)).size === names.length) return new Map(names);
  }
  return new Map();
}

/** A link for each line, and for each part of one that has several. A vertex is named by its point, or else as `x,y`. */
export function linksByPoints({ features }: Layer): Link[] {
  const names = pointNames(features);
  return features.flatMap(({ lines }, feature) =>
    lines.map((course) => ({ feature, course, ends: endPoints(course).map((point) => names.get(point) ?? point) })),
  );
}

/** The parts of a line as one course. */
function joined(parts: readonly Float64Array[]): Float64Array | undefined {
  return parts.length < 2 ? parts[0] : Float64Array.from(parts.flatMap((part) => [...part]));
}

/** The links, each drawn from its first end to its second. Where lines meet shows which end of a course is which. */
function oriented(links: readonly Link[]): Link[] {
  const visits = new Map<string, number>();
  const points = links.map(({ course }) => (course ? endPoints(course) : []));
  for (const [at, { ends }] of links.entries()) {
    for (const key of ends.flatMap((end) => points[at].map((point) => `${point} ${end}`)))
      visits.set(key, (visits.get(key) ?? 0) + 1);
  }
  const fit = ([from, to]: readonly string[], first: string, last: string): number =>
    (visits.get(`${first} ${from}`) ?? 0) + (visits.get(`${last} ${to}`) ?? 0);
  return links.map((link, at) => {
    const [first, last] = points[at];
    const isTurned = link.course && fit(link.ends, last, first) > fit(link.ends, first, last);
    return isTurned ? { ...link, course: turnedCourse(link.course) } : link;
  });
}

/** Whether lines that share an end point mostly give it different names, as dates or house numbers would. */
function disagreesWithMap(links: readonly Link[]): boolean {
  const names = new Map<string, string>();
  let balance = 0;
  for (const { ends, course } of links) {
    for (const [at, point] of (course ? endPoints(course) : []).entries()) {
      if (names.has(point)) balance += names.get(point) === ends[at] ? -1 : 1;
      else names.set(point, ends[at]);
    }
  }
  return balance > 0;
}

/** A link for each feature that is a line or has no geometry, between the vertices that its properties name. */
export function linksByNames({ features, placeOf }: Layer, plan: Plan): Link[] {
  const columns = [plan.one("source"), plan.one("target")];
  const byPoints = say`${plan.hint("ignore", columns[0])} ${plan.hint("ignore", columns[1])} joins the lines at their end points`;
  const links = features.flatMap(({ properties, points, lines, polygons }, feature): Link[] => {
    const cells = columns.map((column) => properties[plan.header[column]]);
    if (lines.length === 0 && (points.length + polygons.length > 0 || cells.every(isMissing))) return [];
    const ends = cells.map((cell) => tidy(textOf(cell)));
    const blank = ends.indexOf("");
    if (blank < 0) return [{ feature, ends, course: joined(lines) }];
    const reason = say`an edge needs two ends, but this one has no ${quote(plan.header[columns[blank]])}; ${byPoints}`;
    throw new InputError(reason, placeOf(feature));
  });
  const drawn = oriented(links);
  if (!states(plan.table, "source", "target") && disagreesWithMap(drawn)) {
    const taken = `took ${plan.names(columns, " and ")} as the ends of ${counted(links.length, "line")}`;
    addNote(plan.table, "ends-guessed", say`${taken}, although lines that meet on the map differ in them; ${byPoints}`);
  }
  return drawn;
}

/** The graph of some links. A vertex lies where its first line ends. */
export function graphOf(links: readonly Link[]): PackedGraph {
  const ids = new Labels();
  const tails = new Int32Array(links.length);
  const heads = new Int32Array(links.length);
  for (const [edge, { ends }] of links.entries()) {
    tails[edge] = ids.intern(ends[0]);
    heads[edge] = ids.intern(ends[1]);
  }
  const graph = { vertexCount: ids.names.length, ids: ids.names, tails, heads };
  const courses = links.map(({ course }) => course);
  if (!courses.some(Boolean)) return graph;
  const x = new Float64Array(graph.vertexCount).fill(Number.NaN);
  const y = x.slice();
  const place = (vertex: number, course: Float64Array, at: number): void => {
    if (!Number.isNaN(x[vertex])) return;
    x[vertex] = course[at];
    y[vertex] = course[at + 1];
  };
  for (const [edge, course] of courses.entries()) {
    if (!course) continue;
    place(tails[edge], course, 0);
    place(heads[edge], course, course.length - 2);
  }
  return { ...graph, x, y, courses };
}
