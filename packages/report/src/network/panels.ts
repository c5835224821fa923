import type { Drawing } from "../draw/figure.js";
import type { Point } from "../draw/graphviz.js";
import { tag } from "../draw/markup.js";
import { badge, FAINT, INK, MUTED, RULE } from "../draw/palette.js";
import { CENTRED_BOLD, label, wrap } from "../draw/text.js";
import { siteName } from "./annotations.js";
import { Board, square } from "./board.js";
import { coursesOf, strand } from "./links.js";
import type { Network } from "./model.js";
import { boundsOf } from "./positions.js";

const PANEL = { width: 290, across: 3, heading: 32, gap: 24, inset: 10, line: 16 };
const HALO = { stroke: RULE, "stroke-width": 5, "paint-order": "stroke" };

/** A small copy of the network for each cut, for when their numbers would hide each other on one. */
export function panels({ sites, links, legend }: Network, places: readonly Point[]): Drawing {
  const box = boundsOf(places);
  const scale = (PANEL.width - 2 * PANEL.inset) / Math.max(box.width, box.height);
  const points = places.map(({ x, y }) => ({
    x: PANEL.inset + (x - box.x) * scale,
    y: PANEL.inset + (y - box.y) * scale,
  }));
  const paths = coursesOf(links, points, []).map((course) => strand(course, course.length, 0));
  const wide = PANEL.width + PANEL.gap;
  const headings = legend.map(({ text }) => wrap(text, 13, PANEL.width - 20));
  const above = PANEL.heading + PANEL.line * (Math.max(...headings.map(({ length }) => length)) - 1);
  const tall = above + box.height * scale + 2 * PANEL.inset + PANEL.gap;
  const body = legend.map(({ series }, panel) => {
    const { fill } = series.colour;
    const held = paths.filter((_, at) => links[at].cuts.includes(series));
    const dots = sites.map(({ role, cuts }, at) => {
      const { x, y } = points[at];
      if (role) return label(x, y, role === "source" ? "S" : "T", 15, { ...CENTRED_BOLD, ...HALO });
      const dot = cuts.includes(series) ? { r: 5, fill, stroke: INK } : { r: 1.8, fill: MUTED };
      return tag("circle", { cx: x, cy: y, ...dot });
    });
    const board = new Board();
    const ends = new Set(links.flatMap(({ from, to, cuts }) => (cuts.includes(series) ? [from, to] : [])));
    const boxes = points.map((point, at) => square(point, sites[at].role ? 16 : 4));
    for (const [at, box] of boxes.entries()) if (ends.has(at) || sites[at].role) board.take(box);
    const names = sites.map(
      ({ name, cuts }, at) => (ends.has(at) || cuts.includes(series)) && siteName({ name }, boxes[at], false, board),
    );
    const lines = [
      tag("path", { d: paths.join(""), fill: "none", stroke: FAINT, "stroke-width": 0.6 }),
      held.length > 0 && tag("path", { d: held.join(""), fill: "none", stroke: fill, "stroke-width": 2.2 }),
    ];
    const words = headings[panel].map((line, row) => label(24, row * PANEL.line, line, 13));
    const heading = tag("g", { transform: `translate(16 ${12 - above})` }, badge(0, 0, series), words);
    const top = Math.round(Math.floor(panel / PANEL.across) * tall) + above;
    return tag("g", { transform: `translate(${(panel % PANEL.across) * wide} ${top})` }, heading, lines, dots, names);
  });
  return {
    width: Math.min(body.length, PANEL.across) * wide,
    height: Math.ceil(body.length / PANEL.across) * tall,
    body,
  };
}
