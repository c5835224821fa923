// The pictures of an explanation that has no steps between solutions.
import { closestCalls, elementName, type NearExplanation, type Overview } from "@div/catalogue";
import { few, figure } from "@div/core";
import { headline, keyFacts, latticeFacts } from "../content/headline.js";
import type { Scene } from "../content/scene.js";
import type { Figure } from "../draw/figure.js";
import { tag } from "../draw/markup.js";
import { COLOURS, MUTED, PAPER, RULE } from "../draw/palette.js";
import { label, shorten, textWidth } from "../draw/text.js";
import { MOST_ROWS } from "./grid.js";

const ROW = 22;
const HELD_WIDTH = 90;
const BAR_WIDTH = 280;
const LONGEST_NAME = 56;
/** About three lines of a caption. */
const MOST_NAMED = 12;

/** The closest calls, each with a bar for its cost. */
export function callsFigure(scene: Scene, explanation: NearExplanation): Figure {
  const { titles, calls, total, legend } = closestCalls(explanation, scene.sheet, MOST_ROWS);
  const words = { title: headline(scene), subtitle: keyFacts(scene) };
  if (total === 0) {
    const captions = [`Only one ${scene.noun} is within the budget.`];
    return { ...words, width: 0, height: 0, body: undefined, saysNothing: true, captions };
  }
  const names = calls.map(({ cells }) => shorten(cells[0], LONGEST_NAME));
  const held = Math.max(60, ...names.map((name) => textWidth(name, 13))) + 16;
  const left = held + HELD_WIDTH;
  const dearest = Math.max(...calls.map(({ cost }) => cost)) || 1;
  const { fill } = COLOURS[0];
  const rows = calls.map(({ cost, isBound, cells }, at) => {
    const y = (at + 1.5) * ROW;
    const length = (BAR_WIDTH * cost) / dearest;
    return [
      tag("line", { x1: 0, x2: left + BAR_WIDTH, y1: y - ROW / 2, y2: y - ROW / 2, stroke: RULE }),
      label(0, y, names[at], 13),
      label(held, y, cells[1], 13),
      cost > 0 &&
        tag("rect", { x: left, y: y - 6, width: length, height: 12, fill: isBound ? PAPER : fill, stroke: fill }),
      label(left + length + 6, y, cells[2], 12, { fill: MUTED }),
    ];
  });
  const heads = [0, held, left].map((x, at) => label(x, ROW / 2, titles[at], 12, { "font-weight": "bold" }));
  const part = calls.length < total ? [`Shows the ${calls.length} closest calls of ${figure(total)}.`] : [];
  return {
    ...words,
    width: left + BAR_WIDTH + 12 + Math.max(...calls.map(({ cells }) => textWidth(cells[2], 12))),
    height: (calls.length + 1) * ROW,
    body: [heads, rows],
    captions: [legend, ...part],
  };
}

/** What is fixed and what varies, in words, for solutions that form no lattice. */
export function factsFigure(scene: Scene, overview: Overview): Figure {
  const { sheet, noun } = scene;
  const list = (title: string, spellings: readonly string[]): string[] => {
    const names = spellings.map((spelling, at) => (at < MOST_NAMED ? elementName(sheet, spelling) : ""));
    return names.length > 0 ? [`${title}: ${few(names, MOST_NAMED)}.`] : [];
  };
  return {
    title: `What the ${sheet.noun}s share`,
    subtitle: latticeFacts(overview, scene),
    width: 0,
    height: 0,
    body: undefined,
    saysNothing: true,
    captions: [
      ...list(`In every ${noun}`, overview.forced),
      ...list("In some but not all", overview.varying),
      `The ${noun}s form no lattice, so there are no steps to draw.`,
    ],
  };
}
