import { type Note, type Place, quote } from "@div/core";
import { noteOn } from "../source.js";

/** A name in the form in which tables are matched: in any case, with accents composed, and with pandas' `7.0` as `7`. */
export function nameKey(name: string): string {
  return name
    .replace(/^(\d+)[.,]0$/, "$1")
    .replace(/\s+/g, " ")
    .normalize()
    .toLowerCase();
}

/** What names have in common if they differ only in spacing. A space between digits parts two numbers, and stays. */
export function spacingKey(name: string): string {
  return /\s/.test(name) ? name.replace(/\s+/g, " ").replace(/(?<!\d) | (?!\d)/g, "") : name;
}

/** What names have in common if they differ only in letter case or spacing. */
export function spellingKey(name: string): string {
  return spacingKey(nameKey(name));
}

/** Finds the agents of one side by name. */
export class Roster {
  readonly names: readonly string[];
  readonly #exact: Map<string, number>;
  readonly #loose = new Map<string, number>();

  /** A name that no agent has finds the only agent with the same {@link spellingKey}, unless it is a list of others. */
  constructor(names: readonly string[]) {
    this.names = names;
    this.#exact = new Map(names.map((name, number) => [name, number]));
    for (const [name, number] of this.#exact) {
      const key = spellingKey(name);
      this.#loose.set(key, this.#loose.has(key) ? -1 : number);
    }
  }

  /** The number of the agent, or −1. */
  find(name: string): number {
    const exact = this.#exact.get(name);
    if (exact !== undefined) return exact;
    const number = this.#loose.get(spellingKey(name)) ?? -1;
    const isRespaced = number >= 0 && nameKey(this.names[number]) !== nameKey(name);
    return isRespaced && name.split(/\s+/).every((word) => this.#exact.has(word)) ? -1 : number;
  }

  has(name: string): boolean {
    return this.find(name) >= 0;
  }
}

/** The test of whether a name is one of some. */
export function among(names: readonly string[]): (name: string) => boolean {
  const roster = new Roster(names);
  return (name) => roster.has(name);
}

/** The note on a name that was matched loosely. */
export function matchedNote({ file = "" }: Place, given: string, name: string): Note {
  return noteOn(file, "names-matched", `took names such as ${quote(given)} for ${quote(name)}`);
}
