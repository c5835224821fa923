import { type Content, type Markup, tag } from "./markup.js";
import { INK, MUTED, PAPER } from "./palette.js";
import { FONT, label, shorten, textWidth, wrap } from "./text.js";

/** One entry of a legend. Its symbol is centred on the origin and at most 36 pixels wide. */
export interface Key {
  readonly symbol: Content;
  readonly text: string;
}

/** A drawing with its top left corner at the origin. */
export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly body: Content;
}

/** A drawing with the words that go below it. */
export interface Painting extends Drawing {
  /** Each group of keys starts a new line. */
  readonly legend?: readonly (readonly Key[])[];
  /** True where it is empty or all the same, so that a report is better without it. */
  readonly saysNothing?: boolean;
  /** How to read it, and what it leaves out. */
  readonly captions: readonly string[];
}

/** A painting with its heading. */
export interface Figure extends Painting {
  readonly title: string;
  readonly subtitle: string;
}

const MARGIN = 24;
/** The width that the words round a narrow drawing get. */
export const LEAST_WIDTH = 560;
const SYMBOL_WIDTH = 42;

function paragraph(text: string, size: number, width: number, style: Record<string, string>): Drawing {
  const lines = wrap(text, size, width * (style["font-weight"] ? 0.9 : 1));
  const body = lines.map((line, row) => label(0, (row + 0.5) * size * 1.4, line, size, style));
  return { width, height: lines.length * size * 1.4, body };
}

function legendRows(keys: readonly Key[], width: number): Drawing {
  let x = 0;
  let y = 12;
  const body = keys.map(({ symbol, text }) => {
    const length = SYMBOL_WIDTH + textWidth(text, 13);
    if (x > 0 && x + length > width) {
      x = 0;
      y += 24;
    }
    const place = `translate(${Math.round(x + 18)} ${y})`;
    x += length + 22;
    return tag("g", { transform: place }, symbol, label(SYMBOL_WIDTH - 18, 0, text, 13));
  });
  return { width, height: keys.length > 0 ? y + 12 : 0, body };
}

/** A figure as an `svg` element on opaque white. It has no ids, so that several can share a page. */
export function frame(figure: Figure): Markup {
  const inner = Math.max(LEAST_WIDTH, figure.width);
  const gap = (height: number): Drawing => ({ width: 0, height, body: undefined });
  const blocks = [
    paragraph(shorten(figure.title, 200), 19, inner, { "font-weight": "bold" }),
    paragraph(figure.subtitle, 13, inner, { fill: MUTED }),
    gap(14),
    figure,
    gap(12),
    ...(figure.legend ?? []).map((keys) => legendRows(keys, inner)),
    gap(4),
    ...figure.captions.map((caption) => paragraph(caption, 12, inner, { fill: MUTED })),
  ];
  let top = MARGIN - 4;
  const placed = blocks.map(({ body, height }) => {
    const group = body && tag("g", { transform: `translate(${MARGIN} ${Math.round(top)})` }, body);
    top += height;
    return group;
  });
  const size = { width: Math.ceil(inner + 2 * MARGIN), height: Math.ceil(top + MARGIN - 6) };
  const viewBox = `0 0 ${size.width} ${size.height}`;
  return tag(
    "svg",
    { xmlns: "http://www.w3.org/2000/svg", ...size, viewBox, role: "img", "font-family": FONT, fill: INK },
    tag("title", {}, figure.title),
    tag("desc", {}, [figure.subtitle, ...figure.captions].join(" ")),
    tag("rect", { ...size, fill: PAPER }),
    placed,
  );
}
