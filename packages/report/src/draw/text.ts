import { legible } from "@div/views/still";
import { type Attributes, type Markup, tag } from "./markup.js";

/** Fonts of the same metrics, so that text fits wherever it is shown. */
export const FONT = "Helvetica, Arial, 'Liberation Sans', sans-serif";

export const CENTRED_BOLD = { "font-weight": "bold", "text-anchor": "middle" };

function advance(character: string): number {
  if (character >= "\u2190") return 1.05;
  if (" .,:;!'|()[]/\\fijlrtI".includes(character)) return 0.3;
  if ("mwMW@%…".includes(character)) return 0.9;
  return character === character.toLowerCase() ? 0.56 : 0.71;
}

/** An estimate of the width of `text` in pixels. No font is at hand to measure it. */
export function textWidth(text: string, size: number): number {
  let width = 0;
  for (const character of legible(text)) width += advance(character);
  // Where none of the usual fonts is installed, the fallback is about a tenth wider.
  return 1.1 * width * size;
}

/** `text` in at most `most` characters. The middle goes, since names often differ only at one end. */
export function shorten(text: string, most = 28): string {
  if (text.length <= most) return text;
  const characters = [...(text.length > 4 * most ? text.slice(0, 2 * most) + text.slice(-2 * most) : text)];
  if (characters.length <= most) return text;
  const tail = Math.floor(most / 3);
  return `${characters.slice(0, most - tail - 1).join("")}…${characters.slice(-tail).join("")}`;
}

/** Breaks `text` at spaces into lines of at most `width` pixels. */
export function wrap(text: string, size: number, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ").map((long) => shorten(long, 48))) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, size) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** One line of SVG text whose middle is at height `y`. */
export function label(x: number, y: number, text: string, size = 12, attributes: Attributes = {}): Markup {
  return tag("text", { x, y: y + 0.35 * size, "font-size": size, ...attributes }, text);
}
