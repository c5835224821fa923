import { figure, rough } from "@div/core";
import type { Point } from "../draw/graphviz.js";
import { type Attributes, type Content, tag } from "../draw/markup.js";
import { BADGE_HEIGHT, badge, badgeWidth, type Mark, MUTED, PAPER } from "../draw/palette.js";
import { label, shorten, textWidth } from "../draw/text.js";
import type { Board, Box } from "./board.js";
import type { Course } from "./links.js";
import type { Link, Site } from "./model.js";

/** The places that a label tries, the best first: shares of a line, and directions from a symbol. */
const ALONG = [0.5, 0.42, 0.58, 0.33, 0.67, 0.25, 0.75];
const AROUND = [
  [0, -1],
  [0, 1],
  [1, 0],
  [-1, 0],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
];

export function rowWidth(marks: readonly Mark[]): number {
  return marks.reduce((sum, mark) => sum + badgeWidth(mark), 0);
}

/** The badges of `marks`, strung along a line whose middle is `at(0)`. */
export function badgeBoxes(marks: readonly Mark[], at: (offset: number) => Point): Box[] {
  return marks.map((mark, place) => {
    const width = badgeWidth(mark);
    const before = rowWidth(marks.slice(0, place));
    return { ...at(before + width / 2 - rowWidth(marks) / 2), width, height: BADGE_HEIGHT };
  });
}

/** Numbers a cut edge with the cuts that hold it, as near its middle as there is room. */
export function linkBadges({ cuts }: Link, { at, length }: Course, board: Board): Content {
  if (cuts.length === 0) return undefined;
  const start = at(0);
  const end = at(length);
  const reading = end.x - start.x + (end.y - start.y) / 2 < 0 ? -1 : 1;
  const choices = ALONG.map((share) => badgeBoxes(cuts, (offset) => at(share * length + reading * offset)));
  return choices[board.freest(choices).choice].map((box, place) => {
    board.take(box);
    return badge(box.x, box.y, cuts[place]);
  });
}

function write(text: string, size: number, style: Attributes, boxes: Box[], board: Board, always: boolean): Content {
  const { choice, clear } = board.freest(boxes.map((box) => [box]));
  if (!clear && !always) return undefined;
  const box = boxes[choice];
  board.take(box);
  const halo = { stroke: PAPER, "stroke-width": 3, "stroke-linejoin": "round", "paint-order": "stroke" };
  return tag("g", halo, label(box.x, box.y, text, size, { "text-anchor": "middle", ...style }));
}

/** Writes a site's name beside its symbol. Only a terminal's name, or one that `must` be there, may cover other things. */
export function siteName(
  { name, role }: Pick<Site, "name" | "role">,
  symbol: Box,
  prominent: boolean,
  board: Board,
  must = false,
): Content {
  const text = shorten(name, 22);
  const size = role ? 15 : prominent ? 13 : 11;
  const width = textWidth(text, size) * (role ? 1.1 : 1) + 2;
  const height = size + 1;
  const boxes = (prominent ? [2, 9, 16] : [2, 9]).flatMap((gap) =>
    AROUND.map(([across, down]) => {
      const reach = across && down ? gap - 2 : gap;
      const x = symbol.x + across * ((symbol.width + width) / 2 + reach);
      return { x, y: symbol.y + down * ((symbol.height + height) / 2 + reach), width, height };
    }),
  );
  const style = role ? { "font-weight": "bold" } : prominent ? {} : { fill: MUTED };
  return write(text, size, style, boxes, board, must || role !== undefined);
}

/** Writes an edge's capacity, or the length of a path, beside its line if there is room. */
export function linkNote(link: Link, { at, length }: Course, board: Board): Content {
  const capacity = link.capacity === Infinity ? "inf" : link.capacity === undefined ? "" : rough(link.capacity);
  const text = link.length > 1 ? `${figure(link.length)} edges` : capacity;
  if (text === "") return undefined;
  const width = textWidth(text, 11) + 2;
  const height = 12;
  const on = at(length / 2);
  const beside = at(length / 2, 1);
  const extent = (Math.abs(beside.x - on.x) * width + Math.abs(beside.y - on.y) * height) / 2;
  const aside = extent + (link.cuts.length > 0 ? 11 : 2);
  const boxes = ALONG.flatMap((share) =>
    [-aside, aside].map((side) => ({ ...at(share * length, side), width, height })),
  );
  return write(text, 11, { fill: MUTED, "font-style": "italic" }, boxes, board, false);
}
