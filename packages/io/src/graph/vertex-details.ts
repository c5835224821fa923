import type { PackedGraph } from "@div/catalogue";
import type { Plan } from "../plan/plan.js";
import { headerKey } from "../table/header.js";
import type { Attributes } from "./attributes.js";
import { NumberColumn } from "./number-column.js";
import { type Axis, axisOf, unwrapped } from "./vocabulary.js";

/** What an attribute says of a vertex. A `name` is its label unless it has a `label` too. */
type Detail = Axis | "pos" | "label" | "name";

/** Bounds the memory where every vertex has attribute names of its own. */
const MOST_NAMES = 1000;

/** The role that gives each detail. */
const ROLES: Readonly<Record<Detail, string>> = {
  x: "x",
  y: "y",
  lon: "x",
  lat: "y",
  pos: "x",
  label: "label",
  name: "label",
};

/** Whether positions can be longitudes and latitudes. NaN is for no position. */
export function fitsGlobe(x: Float64Array, y: Float64Array): boolean {
  return !x.some((lon) => Math.abs(lon) > 360) && !y.some((lat) => Math.abs(lat) > 90);
}

/** Picks labels and positions out of the vertices' attributes. They only name and draw, so a bad one is passed over. */
export class VertexDetails {
  readonly #labels = [] as (string | undefined)[];
  readonly #axes = { x: new NumberColumn(), y: new NumberColumn(), lon: new NumberColumn(), lat: new NumberColumn() };
  /** The role that the user gave to each name, by its key. */
  readonly #stated: ReadonlyMap<string, string>;
  readonly #details = new Map<string, Detail | undefined>();
  #placed = false;
  #isGlobe = false;

  constructor({ said }: Attributes) {
    const roles = said.filter(([{ option }]) => option === "role");
    this.#stated = new Map(roles.map(([{ value }, name]) => [headerKey(name), value]));
  }

  add(vertex: number, name: string, value: unknown): void {
    const detail = this.#details.has(name) ? this.#details.get(name) : this.#detailOf(name);
    if (this.#details.size < MOST_NAMES) this.#details.set(name, detail);
    if (detail === "pos") this.#setPosition(vertex, value);
    else if (detail === "label" || detail === "name") {
      const isText = (typeof value === "string" && value !== "") || typeof value === "number";
      if (isText && (detail === "label" || this.#labels[vertex] === undefined)) this.#labels[vertex] = `${value}`;
    } else if (detail) this.#setAxis(detail, vertex, value);
  }

  /** Takes note of a graph's attribute that says what its x and y are, as OSMnx writes one. */
  addSystem(name: string, value: unknown): void {
    if (name === "crs" && /^epsg:4326$/i.test(String(value))) this.#isGlobe = true;
  }

  /** Positions are all from the plane or all from the globe, whichever places more vertices. Gives the plan their roles. */
  finish(count: number, plan: Plan): Pick<PackedGraph, "labels" | "x" | "y" | "geographic"> {
    const labels = this.#labels.length > 0 && Array.from({ length: count }, (_, vertex) => this.#labels[vertex]);
    const show = (...details: Detail[]): void => {
      for (const detail of details) plan.take(ROLES[detail], (name) => this.#details.get(name) === detail);
    };
    show("label", "name");
    if (!this.#placed) return labels ? { labels } : {};
    const plane = this.#system("x", "y", count);
    const globe = this.#system("lon", "lat", count);
    const { x, y, known } = globe.known > plane.known ? globe : plane;
    if (x === globe.x) show("lon", "lat");
    else show("x", "y");
    const isStatedGlobe = plan.of("x").some((column) => axisOf(plan.header[column]) === "lon");
    const geographic = (x === globe.x || isStatedGlobe || this.#isGlobe) && fitsGlobe(x, y);
    return { ...(labels && { labels }), ...(known > 0 && { x, y, ...(geographic && { geographic }) }) };
  }

  #detailOf(name: string): Detail | undefined {
    const stated = this.#stated.get(headerKey(name)) ?? this.#stated.get(headerKey(unwrapped(name)));
    if (stated === "x" || stated === "y" || stated === "label") return stated;
    const key = unwrapped(name).toLowerCase();
    const detail = key === "pos" || key === "label" || key === "name" ? key : axisOf(name);
    if (!detail || stated === "ignore") return undefined;
    const roles = [...this.#stated.values()];
    // Where the user named one coordinate, the other must join it on the plane.
    const isJoined = (detail === "lon" || detail === "lat") && (roles.includes("x") || roles.includes("y"));
    if (detail !== "label" && detail !== "name" && roles.includes(ROLES[detail])) return undefined;
    if (ROLES[detail] === "label" && roles.includes("label")) return "name";
    return isJoined ? (ROLES[detail] as Axis) : detail;
  }

  #setAxis(axis: Axis, vertex: number, value: unknown): void {
    const coordinate = typeof value === "string" && value.trim() !== "" ? Number(value) : value;
    if (typeof coordinate !== "number" || !Number.isFinite(coordinate)) return;
    this.#axes[axis].set(vertex, coordinate);
    this.#placed = true;
  }

  /** A position is a list, text such as Graphviz's `1,2!`, or one number after another as NetworkX writes it in GML. */
  #setPosition(vertex: number, value: unknown): void {
    const parts = typeof value === "string" ? value.replace(/[!()[\]]/g, "").split(",") : value;
    if (!Array.isArray(parts)) return;
    const axes = ["x", "y"] as const;
    if (parts.length === 1) {
      const axis = axes.find((free) => Number.isNaN(this.#axes[free].get(vertex)));
      if (axis !== undefined) this.#setAxis(axis, vertex, parts[0]);
    } else for (const [at, axis] of axes.entries()) this.#setAxis(axis, vertex, parts[at]);
  }

  #system(across: Axis, up: Axis, count: number): { x: Float64Array; y: Float64Array; known: number } {
    const x = this.#axes[across].toArray(count);
    const y = this.#axes[up].toArray(count);
    let known = 0;
    for (let vertex = 0; vertex < count; vertex++) {
      if (Number.isNaN(x[vertex]) || Number.isNaN(y[vertex])) x[vertex] = y[vertex] = Number.NaN;
      else known++;
    }
    return { x, y, known };
  }
}
