// Edges shaded by how many cuts use them, or by what it costs to decide the other way.
import { rough } from "@div/core";
import { holds } from "../model/rows.js";
import type { Row, View } from "../model/view.js";
import { type Child, el, type Part, ramp } from "../parts/element.js";
import type { Seen } from "./marks.js";
import { type Point, pathOf } from "./plane.js";

/** From light to dark, and all visible on both backgrounds. */
const SHADES = ["#f2c14e", "#f0903a", "#e2542f", "#c2255c", "#9140c9"];

/** Twin edges are drawn this many pixels apart. */
const LANE = 5;

/** Gives each row a place on the scale of shades, from 0 to 1. A row that has none is drawn in ink. */
export interface Shading {
  shareOf(row: Row): number | undefined;
  readonly key: Part;
  /** What the rows in ink are. */
  readonly inked?: string;
}

export function byUse(view: View, shown: readonly number[], rows: readonly Row[]): Shading {
  const uses = (row: Row): number => shown.filter((solution) => holds(view, row, solution)).length;
  const most = rows.reduce((found, row) => Math.max(found, uses(row)), 2);
  return {
    shareOf: (row) => (uses(row) - 1) / (most - 1),
    key: ramp(`In 1 ${view.words.solution}`, `in ${most}`, SHADES),
  };
}

/** The closest calls are the darkest. */
function byRegret(rows: readonly Row[]): Shading {
  const most = rows.reduce((found, { regret = 0 }) => Math.max(found, regret), 0);
  return {
    shareOf: ({ regret }) => (regret === undefined ? undefined : 1 - regret / (most || 1)),
    key: ramp("Cost to change: 0", rough(most), SHADES.toReversed()),
    inked: "In every cut, or undecided",
  };
}

/** For an explanation that has no costs. */
const BY_VARYING: Shading = {
  shareOf: ({ isHeld }) => (isHeld ? undefined : 0.25),
  key: el("p.dv-keys", null, el("span", null, el("i", { style: { background: SHADES[1] } }), "In some but not all")),
  inked: "In every cut",
};

export function byExplanation(rows: readonly Row[]): Shading {
  return rows.some(({ regret }) => regret !== undefined) ? byRegret(rows) : BY_VARYING;
}

function strokeOf({ line, lane, along }: Seen): string {
  return pathOf(line.map(([x, y]): Point => [x - LANE * lane * along[1], y + LANE * lane * along[0]]));
}

export function shadedMarks({ shareOf }: Shading, seen: readonly Seen[], width: number): Child {
  const levels = seen.map(({ row }) => Math.round((shareOf(row) ?? -1) * (SHADES.length - 1)));
  return [...new Set(levels)].sort().map((level) => {
    const own = seen.filter((_, at) => levels[at] === level);
    const style = { stroke: SHADES[level] ?? "var(--dv-ink)", strokeWidth: `${width}px` };
    return el("path.dv-shaded", { d: own.map(strokeOf).join(""), style });
  });
}
