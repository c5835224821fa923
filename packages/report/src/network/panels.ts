import type { Drawing } from "../draw/figure.js";
import type { Point } from "../draw/graphviz.js";
import { type Content, tag } from "../draw/markup.js";
import { badge, FAINT, INK, MUTED, RULE } from "../draw/palette.js";
import { label } from "../draw/text.js";
import { siteName } from "./annotations.js";
import { Board } from "./board.js";
import { coursesOf, strand } from "./links.js";
import type { Network } from "./model.js";
import { boundsOf } from "./positions.js";

const PANEL = { width: 290, across: 3, heading: 32, gap: 24, inset: 10 };

/** Small pictures of one height in rows, each under its cut's badge and a line of text. */
export function panelGrid(panels: readonly { head: Content; text: string; body: Content }[], height: number): Drawing {
  const [wide, tall] = [PANEL.width + PANEL.gap, PANEL.heading + height + PANEL.gap];
  const body = panels.map(({ head, text, body }, at) => {
    const [x, y] = [(at % PANEL.across) * wide, Math.round(Math.floor(at / PANEL.across) * tall)];
    const heading = tag("g", { transform: "translate(14 -20)" }, head, label(22, 0, text, 13));
    return tag("g", { transform: `translate(${x} ${y + PANEL.heading})` }, heading, body);
  });
  return {
    width: Math.min(panels.length, PANEL.across) * wide,
    height: Math.ceil(panels.length / PANEL.across) * tall,
    body,
  };
}

/** A small copy of the network for each cut, for when their numbers would hide each other on one. */
export function panels({ sites, links, legend }: Network, places: readonly Point[]): Drawing {
  const box = boundsOf(places);
  const scale = (PANEL.width - 2 * PANEL.inset) / Math.max(box.width, box.height);
  const points = places.map(({ x, y }) => ({
    x: PANEL.inset + (x - box.x) * scale,
    y: PANEL.inset + (y - box.y) * scale,
  }));
  const paths = coursesOf(links, points, []).map((course) => strand(course, course.length, 0));
  const copies = legend.map(({ series, text }) => {
    const { fill } = series.colour;
    const held = paths.filter((_, at) => links[at].cuts.includes(series));
    const dots = sites.map(({ role, cuts }, at) => {
      const { x, y } = points[at];
      const style = {
        "font-weight": "bold",
        "text-anchor": "middle",
        stroke: RULE,
        "stroke-width": 5,
        "paint-order": "stroke",
      };
      if (role) return label(x, y, role === "source" ? "S" : "T", 15, style);
      return tag("circle", {
        cx: x,
        cy: y,
        ...(cuts.includes(series) ? { r: 5, fill, stroke: INK } : { r: 1.8, fill: MUTED }),
      });
    });
    const board = new Board();
    const ends = new Set(links.flatMap(({ from, to, cuts }) => (cuts.includes(series) ? [from, to] : [])));
    const boxes = points.map((point, at) => ({
      ...point,
      width: sites[at].role ? 16 : 4,
      height: sites[at].role ? 16 : 4,
    }));
    for (const [at, box] of boxes.entries()) if (ends.has(at) || sites[at].role) board.take(box);
    const names = sites.map(
      ({ name, cuts }, at) => (ends.has(at) || cuts.includes(series)) && siteName({ name }, boxes[at], false, board),
    );
    const lines = [
      tag("path", { d: paths.join(""), fill: "none", stroke: FAINT, "stroke-width": 0.6 }),
      held.length > 0 && tag("path", { d: held.join(""), fill: "none", stroke: fill, "stroke-width": 2.2 }),
    ];
    return { head: badge(0, 0, series), text, body: [lines, dots, names] };
  });
  return panelGrid(copies, box.height * scale + 2 * PANEL.inset);
}
