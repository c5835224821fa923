import { legible } from "@div/views/still";

/** Finished SVG or HTML. Anything else that goes into an element is text, and is escaped. */
export interface Markup {
  readonly markup: string;
}

/** What an element may hold. `false` and `undefined` stand for nothing. */
export type Content = Markup | string | false | undefined | readonly Content[];

/** An element's attributes. Those that are `undefined` are left out. */
export type Attributes = Readonly<Record<string, string | number | undefined>>;

function escaped(text: string): string {
  return legible(text).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

function serialize(content: Content): string {
  if (!content) return "";
  if (typeof content === "string") return escaped(content);
  return "markup" in content ? content.markup : content.map(serialize).join("");
}

/** A coordinate, to the precision that a picture needs. */
export function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

/** A point as path data and transforms spell it. */
export function pointText({ x, y }: { x: number; y: number }): string {
  return `${rounded(x)} ${rounded(y)}`;
}

/** An element. Its name and those of its attributes are trusted; values and text are not. */
export function tag(name: string, attributes: Attributes, ...content: Content[]): Markup {
  let opening = name;
  for (const [key, value] of Object.entries(attributes)) {
    if (value === undefined) continue;
    opening += ` ${key}="${typeof value === "number" ? rounded(value) : escaped(value).replaceAll('"', "&quot;")}"`;
  }
  return { markup: `<${opening}>${serialize(content)}</${name}>` };
}
