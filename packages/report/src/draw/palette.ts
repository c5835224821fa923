import { BEST_NAME } from "@div/catalogue";
import { type Markup, tag } from "./markup.js";
import { CENTRED_BOLD, label } from "./text.js";

export const INK = "#1f2328";
export const MUTED = "#59636e";
export const FAINT = "#b6bec8";
export const RULE = "#e3e7ec";
export const PAPER = "#ffffff";

/** A fill, and the colour of text that can be read on it. */
export interface Colour {
  readonly fill: string;
  readonly ink: string;
}

/** One colour for each solution: six of Okabe and Ito's for colour-blind readers, then two dark ones of Paul Tol's. */
export const COLOURS: readonly Colour[] = [
  { fill: "#0072b2", ink: PAPER },
  { fill: "#e69f00", ink: "#000000" },
  { fill: "#009e73", ink: "#000000" },
  { fill: "#cc79a7", ink: "#000000" },
  { fill: "#56b4e9", ink: "#000000" },
  { fill: "#d55e00", ink: "#000000" },
  { fill: "#332288", ink: PAPER },
  { fill: "#882255", ink: PAPER },
];

/** The colour of the solutions that are not in focus. */
export const DIMMED: Colour = { fill: "#d3d9e0", ink: MUTED };

/** The two ends of the scale that shades cells. Dark text can be read on all of it. */
export const SHADES = ["#f3f8fd", "#7db7e3"];

/** A solution's number, counted from 0, and its colour. */
export interface Mark {
  readonly index: number;
  readonly colour: Colour;
}

/** The one mark of what is in every solution that is shown. */
export const EVERY: Mark = { index: -1, colour: { fill: INK, ink: PAPER } };

/** The mark of the best solution, where a result sets its own beside that. */
export const BEST: Mark = { index: -2, colour: { fill: "#000000", ink: PAPER } };

/** What a solution is called on its badge. */
export function markText(index: number): string {
  if (index === BEST.index) return BEST_NAME;
  return index === EVERY.index ? "all" : String(index + 1);
}

export const BADGE_HEIGHT = 19;

/** The width of a solution's badge, which grows with its digits. */
export function badgeWidth(mark: Mark): number {
  return Math.max(BADGE_HEIGHT, 7 * markText(mark.index).length + 8);
}

/** A solution's number on its colour, centred on a point, so that colour is never the only cue. */
export function badge(x: number, y: number, mark: Mark): Markup {
  const width = badgeWidth(mark);
  const box = { x: x - width / 2, y: y - BADGE_HEIGHT / 2, width, height: BADGE_HEIGHT, rx: BADGE_HEIGHT / 2 };
  return tag(
    "g",
    { "data-solution": markText(mark.index) },
    tag("rect", { ...box, fill: mark.colour.fill, stroke: PAPER, "stroke-width": 1.5 }),
    label(x, y, markText(mark.index), 12, { fill: mark.colour.ink, ...CENTRED_BOLD }),
  );
}
