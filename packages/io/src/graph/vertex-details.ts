import type { PackedGraph } from "@div/catalogue";
import { NumberColumn } from "./number-column.js";

// Each attribute that is a coordinate: 0 and 1 are x and y on a plane, 2 and 3 on the globe.
const AXES = new Map([
  ["x", 0],
  ["y", 1],
  ["longitude", 2],
  ["lon", 2],
  ["long", 2],
  ["lng", 2],
  ["latitude", 3],
  ["lat", 3],
]);

/** Picks labels and positions out of the vertices' attributes. They only name and draw, so a bad one is passed over. */
export class VertexDetails {
  readonly #labels = [] as (string | undefined)[];
  readonly #axes = Array.from({ length: 4 }, () => new NumberColumn());
  #placed = false;

  add(vertex: number, name: string, value: unknown): void {
    const key = name.toLowerCase();
    const axis = AXES.get(key);
    if (axis !== undefined) this.#setAxis(axis, vertex, value);
    else if (key === "pos") this.#setPosition(vertex, value);
    else if (key === "label" || (key === "name" && this.#labels[vertex] === undefined)) {
      if ((typeof value === "string" && value !== "") || typeof value === "number") this.#labels[vertex] = `${value}`;
    }
  }

  /** Positions are all from the plane or all from the globe, whichever places more vertices. */
  finish(count: number): Pick<PackedGraph, "labels" | "x" | "y"> {
    const labels = this.#labels.length > 0 && Array.from({ length: count }, (_, vertex) => this.#labels[vertex]);
    if (!this.#placed) return labels ? { labels } : {};
    const plane = this.#system(0, count);
    const globe = this.#system(2, count);
    const { x, y, known } = globe.known > plane.known ? globe : plane;
    return { ...(labels && { labels }), ...(known > 0 && { x, y }) };
  }

  #setAxis(axis: number, vertex: number, value: unknown): void {
    const coordinate = typeof value === "string" && value.trim() !== "" ? Number(value) : value;
    if (typeof coordinate !== "number" || !Number.isFinite(coordinate)) return;
    this.#axes[axis].set(vertex, coordinate);
    this.#placed = true;
  }

  /** A position is a list, text such as Graphviz's `1,2!`, or one number after another as NetworkX writes it in GML. */
  #setPosition(vertex: number, value: unknown): void {
    const parts = typeof value === "string" ? value.replace(/[!()[\]]/g, "").split(",") : value;
    if (!Array.isArray(parts)) return;
    if (parts.length === 1) {
      const axis = [0, 1].find((free) => Number.isNaN(this.#axes[free].get(vertex)));
      if (axis !== undefined) this.#setAxis(axis, vertex, parts[0]);
    } else for (const axis of [0, 1]) this.#setAxis(axis, vertex, parts[axis]);
  }

  #system(axis: number, count: number): { x: Float64Array; y: Float64Array; known: number } {
    const x = this.#axes[axis].toArray(count);
    const y = this.#axes[axis + 1].toArray(count);
    let known = 0;
    for (let vertex = 0; vertex < count; vertex++) {
      if (Number.isNaN(x[vertex]) || Number.isNaN(y[vertex])) x[vertex] = y[vertex] = Number.NaN;
      else known++;
    }
    return { x, y, known };
  }
}
