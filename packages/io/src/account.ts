// Notes on the parts of a file that a reader did not use. Every unused part is named, unless its name is on a list of
// harmless ones. So a heading in an unknown language gets a note, and is never dropped silently.
import { few, type Note, option, type Phrase, quote, say } from "@div/core";
import { noteOn } from "./source.js";
import { headerKey } from "./table/header.js";
import { looksNumeric } from "./table/numbers.js";
import { isBlank } from "./table/table.js";

/** The values kept of each field: enough to tell numbers, switches and names apart, in constant memory. */
const SAMPLE = 200;
/** Bounds the memory where every element has attribute names of its own. */
const MOST_FIELDS = 1000;
/** A field with at most this many different texts could be a switch, such as a direction: forward, back or both. */
const FEW_TEXTS = 3;

/** Names of ids, labels, coordinates, styles and remarks. */
const DESCRIPTIVE =
  /^(?:(?:edge|link|arc|row|osm)?(?:id|no|index|key|number|name)|unnamed\d+|label|title|description|comments?|notes?|remarks?|schema|version|author|licen[cs]e|credits?|url|date|year|[xyz]|pos|lat|lng|lon|long|latitude|longitude|geometry|[rgb]|colou?r|style|shape|font\w*|penwidth|arrow\w*|minlen|dir)$/;
/** Names of an edge's lengths, costs and categories, which do not affect its capacity. */
const BESIDE_CAPACITY =
  /^(?:length|dist|distance|cost|(?:travel|freeflow)?time|delay|latency|toll)(?:km|mi|m|s|ms|min)?$|^(?:km|miles|kind|type|category|owner|operator)$/;

/** Whether a name, or the last part of a nested one, is known to say nothing about the problem. */
export function isDescriptive(name: string): boolean {
  return DESCRIPTIVE.test(headerKey(name.slice(name.lastIndexOf(".") + 1)));
}

export const ROLE_ADVICE = say`${option("role")} says what a column is, and ${option("keep")} carries it into the results`;

/** The one wording for unused parts. `advice` says how to have them read. */
export function unusedNote(file: string, kind: string, names: readonly string[], advice: Phrase = ""): Note {
  const parts = `the ${kind}${names.length > 1 ? "s" : ""} ${few(names.map(quote), 12)}`;
  return noteOn(file, "unused", advice === "" ? `did not use ${parts}` : say`did not use ${parts}; ${advice}`);
}

/** Sees the first values of each column or attribute that has no role, and says which of them could matter. */
export class Fields {
  readonly #values = new Map<string, string[]>();

  add(name: string, value: unknown): void {
    const values = this.#values.get(name) ?? [];
    if (values.length >= SAMPLE || value === null || typeof value === "object") return;
    if (!isBlank(String(value))) values.push(String(value));
    if (this.#values.size < MOST_FIELDS) this.#values.set(name, values);
  }

  /** Forgets the fields that have been given a role. */
  drop(isUsed: (name: string) => boolean): void {
    for (const name of this.names()) if (isUsed(name)) this.#values.delete(name);
  }

  names(): string[] {
    return [...this.#values.keys()];
  }

  /** The fields that hold numbers, and so could give the capacities. A label may be one, where it is written on an edge. */
  amounts(): string[] {
    return this.#where((name, values) => values.some(looksNumeric) && (!isDescriptive(name) || /^label$/i.test(name)));
  }

  /** The fields that could change what an edge carries or where: other numbers, switches, and names of vertices. */
  doubtful(isVertex: (name: string) => boolean): string[] {
    return this.#where((name, values) => {
      if (isDescriptive(name) || BESIDE_CAPACITY.test(headerKey(name))) return false;
      return values.some(looksNumeric) || new Set(values).size <= FEW_TEXTS || values.every(isVertex);
    });
  }

  #where(fits: (name: string, values: readonly string[]) => boolean): string[] {
    return [...this.#values].flatMap(([name, values]) => (values.length > 0 && fits(name, values) ? name : []));
  }
}
