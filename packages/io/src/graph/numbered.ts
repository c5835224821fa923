import { checkLimit, LIMITS, quote } from "@div/core";
import { lineEnd } from "../text/lines.js";
import { GraphBuilder } from "./builder.js";

/** A line that is no comment. */
export interface Line {
  readonly words: string[];
  readonly line: number;
}

/** The lines that do not start with `%`, blank ones included. A word may be in double quotes. */
export function* linesOf(text: string): Generator<Line> {
  for (let at = 0, line = 1; at < text.length; at = lineEnd(text, at) + 1, line++) {
    const words = text.slice(at, lineEnd(text, at)).match(/"[^"]*"|\S+/g) ?? [];
    if (!words[0]?.startsWith("%")) yield { words, line };
  }
}

/** Builds a graph whose size is stated first. Only the vertices that the file names take memory. */
export class NumberedBuilder extends GraphBuilder {
  #size = 0;

  /** A count in a header. */
  count(word: string | undefined, what: string, line: number): number {
    if (!/^\d+$/.test(word ?? "")) throw this.fault(`expected the number of ${what}, got ${quote(word)}`, line);
    checkLimit(Number(word), what === "vertices" ? LIMITS.nodes : LIMITS.entries, what, this.place(line));
    return Number(word);
  }

  /** Sets the number of vertices. All are made, in order, unless a short file claims so many that they would fill the memory. */
  resize(word: string | undefined, line: number, textLength: number): number {
    this.#size = this.count(word, "vertices", line);
    for (let number = 1; this.#size <= textLength + 10_000 && number <= this.#size; number++)
      this.vertex(String(number), line);
    return this.#size;
  }

  numbered(word: string | number | undefined, line: number): number {
    if (/^\d+$/.test(String(word)) && Number(word) >= 1 && Number(word) <= this.#size)
      return this.vertex(String(Number(word)), line);
    throw this.fault(`expected a vertex from 1 to ${this.#size}, got ${quote(word)}`, line);
  }

  /** Adds an edge between two numbers, with its weight if it has one. */
  join(tail: string | number, head: string | number | undefined, weight: string | undefined, line: number): number {
    const edge = this.edge(this.numbered(tail, line), this.numbered(head, line));
    if (weight !== undefined) this.edgeAttribute(edge, "weight", weight, line);
    return edge;
  }
}
