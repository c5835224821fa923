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

/** Finds the agents of one side by name. */
export class Roster {
  readonly names: readonly string[];
  readonly #exact: Map<string, number>;
  readonly #loose = new Map<string, number>();

  /** A name that no agent has finds the only agent with the same {@link nameKey}. */
  constructor(names: readonly string[]) {
    this.names = names;
    this.#exact = new Map(names.map((name, number) => [name, number]));
    for (const [name, number] of this.#exact) {
      const key = nameKey(name);
      this.#loose.set(key, this.#loose.has(key) ? -1 : number);
    }
  }

  /** The number of the agent, or −1. */
  find(name: string): number {
    return this.#exact.get(name) ?? this.#loose.get(nameKey(name)) ?? -1;
  }

  has(name: string): boolean {
    return this.find(name) >= 0;
  }
}

/** The note on a name that was matched loosely. */
export function matchedNote({ file = "" }: Place, given: string, name: string): Note {
  return noteOn(file, "names-matched", `took names such as ${quote(given)} for ${quote(name)}`);
}
