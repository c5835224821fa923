import type { PackedGraph } from "@div/catalogue";
import { type Labels, quote } from "@div/core";
import { addNote } from "../source.js";
import type { GraphContext } from "./context.js";

type Role = "source" | "sink";

/** Collects a graph's own `source` and `sink` attributes, which count only where they name vertices. */
export class TerminalAttributes {
  /** The values under each spelling, so that `Source "http://…"` does not spoil `source "a"`. */
  readonly #values = new Map<string, string[]>();

  add(name: string, value: unknown): void {
    if (!/^(?:source|sink)$/i.test(name)) return;
    const values = this.#values.get(name) ?? [];
    for (const item of Array.isArray(value) ? value : [value]) {
      if (typeof item === "string" || typeof item === "number") values.push(String(item));
    }
    if (values.length > 0) this.#values.set(name, values);
  }

  /** The terminals as ids. Each was given as an id, or else as a unique label. */
  finish(context: GraphContext, ids: Labels, labels: PackedGraph["labels"]): Pick<PackedGraph, Role> {
    const terminals: { source?: string | string[]; sink?: string | string[] } = {};
    if (this.#values.size === 0) return terminals;
    const labelled = new Map<string | undefined, number>();
    for (const [vertex, label] of labels?.entries() ?? []) labelled.set(label, labelled.has(label) ? -1 : vertex);
    const find = (name: string): number => (ids.find(name) >= 0 ? ids.find(name) : (labelled.get(name) ?? -1));
    const hasSink = [...this.#values.keys()].some((name) => name.toLowerCase() === "sink");

    for (const [attribute, names] of this.#values) {
      const role = attribute.toLowerCase() as Role;
      const stray = names.find((name) => find(name) < 0);
      if (stray !== undefined) {
        // Alone, a `source` that is no vertex says where the data came from.
        if (hasSink) {
          const said = `the graph's ${attribute} ${quote(stray)} names no one vertex, so it is not used`;
          addNote(context, "terminal-unused", said);
        }
        continue;
      }
      const clash = names.find((name) => (labelled.get(name) ?? -1) >= 0 && labelled.get(name) !== find(name));
      if (clash) {
        const said = `the graph's ${attribute} ${quote(clash)} is taken as an id; it is also another's label`;
        addNote(context, "terminal-as-id", said);
      }
      const found = names.map((name) => ids.names[find(name)]);
      if (attribute === role || !(role in terminals)) terminals[role] = found.length === 1 ? found[0] : found;
    }
    return terminals;
  }
}
