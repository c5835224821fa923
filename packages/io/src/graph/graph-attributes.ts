import type { PackedGraph } from "@div/catalogue";
import { few, option, type Place, quote, say } from "@div/core";
import type { Plan } from "../plan/plan.js";
import { addNote } from "../source.js";
import { type AttributeKind, Attributes, showFile } from "./attributes.js";
import { proposeCapacity, readCapacities } from "./capacity-rules.js";
import { type Cells, keepCells } from "./cells.js";
import { edgeContext, type GraphContext } from "./context.js";
import { doubtCapacities, doubtEdges } from "./doubts.js";
import { EDGE_ROLES, NETWORK, proposeDirections, withEdgeRoles } from "./edge-roles.js";
import type { ReadGraph } from "./edges.js";
import { VertexDetails } from "./vertex-details.js";
import { isCapacityHeading, isRelationHeading, mayGiveDirection } from "./vocabulary.js";

/** How a format differs from the usual. */
export interface AttributeRules {
  /** A later value of an attribute replaces an earlier one, where two would otherwise be an error. */
  readonly overwrites?: boolean;
  /** The format says nothing of ends and directions, so attributes give them, as columns do in a table. */
  readonly isTabular?: boolean;
  /** The vertices have their attributes in a table that is read later. */
  readonly hasVertexTable?: boolean;
  /** The place of a bad value, for a format whose `at` is not a line. */
  readonly locate?: (of: "vertex" | "edge", at: number, attribute: string) => Place;
}

const AMOUNTS = ["capacity", "multiplier"];

/** The attributes of a graph's edges and vertices, and what their roles make of it. */
export class GraphAttributes {
  readonly edges: Attributes;
  readonly details: VertexDetails;
  readonly #vertices: Attributes;
  readonly #context: GraphContext;
  readonly #rules: AttributeRules;
  #plans?: { edges: Plan; vertices: Plan };

  constructor(context: GraphContext, rules: AttributeRules) {
    const { overwrites, isTabular = false, locate } = rules;
    const { file, options } = context;
    const shared = (of: "vertex" | "edge"): Pick<AttributeKind, "fileRole" | "overwrites" | "locate"> => ({
      fileRole: NETWORK.name,
      overwrites,
      locate: (at: number, name: string): Place => locate?.(of, at, name) ?? { file, line: at },
    });
    const mayGiveWay = (name: string): boolean => isTabular && (mayGiveDirection(name) || /rev|back|ba/i.test(name));
    this.edges = new Attributes(context, {
      ...shared("edge"),
      name: "edges",
      roles: (isTabular ? NETWORK.roles : EDGE_ROLES).filter((role) => !(options.vertex && AMOUNTS.includes(role))),
      isUsual: (name) => isCapacityHeading(name) || isRelationHeading(name) || mayGiveWay(name),
    });
    this.#vertices = new Attributes(context, {
      ...shared("vertex"),
      name: "vertices",
      roles: [...(options.vertex ? AMOUNTS : []), "label", "x", "y"],
      isUsual: (name) => options.vertex === true && isCapacityHeading(name),
    });
    this.details = new VertexDetails(this.#vertices);
    this.#context = context;
    this.#rules = rules;
  }

  addToVertex(vertex: number, name: string, value: unknown, at: number): void {
    this.details.add(vertex, name, value);
    this.#vertices.add(vertex, name, value, at);
  }

  /** The plan of the edges' attributes, once all of those have been added. */
  edgePlan(): Plan {
    return this.#planned().edges;
  }

  /** The graph with what the attributes say. `ownerOf` gives the number that an edge's attributes were added under. */
  finish(bare: PackedGraph, ownerOf?: (edge: number) => number): ReadGraph {
    const context = this.#context;
    const { edges: plan, vertices } = this.#planned();
    const details = this.details.finish(bare.vertexCount, vertices);
    const ofVertices = this.#readVertices(vertices, bare.ids ?? []);
    proposeCapacity(plan, edgeContext(context));
    if (this.#rules.isTabular) proposeDirections(plan, context);
    const cells = this.edges.cells(plan, bare.tails.length, ownerOf);
    const graph = withEdgeRoles(bare, cells, context);
    doubtEdges(plan, graph, context);
    this.#doubtRelations(cells);
    return { ...graph, ...ofVertices, ...details };
  }

  #planned(): { edges: Plan; vertices: Plan } {
    if (this.#plans) return this.#plans;
    const both = [this.edges, this.#vertices];
    const roles = both.flatMap(({ kind }) => kind.roles);
    const file = showFile(this.#context, NETWORK.name, [...roles, "capacity"]);
    const [ofEdges, ofVertices] = both.map(({ all }) => all.map(({ name }) => name));
    this.#plans = { edges: this.edges.plan(file, ofVertices), vertices: this.#vertices.plan(file, ofEdges) };
    return this.#plans;
  }

  #readVertices(plan: Plan, ids: readonly string[]): Pick<PackedGraph, "vertexCapacities" | "capacityName"> {
    const context = this.#context;
    const cells = this.#vertices.cells(plan, ids.length);
    for (const [column, name] of plan.header.entries())
      context.vertexColumns.push({ name, texts: () => cells.texts(column) });
    keepCells(cells, "vertices", () => ids.map((id, vertex) => [id, vertex]));
    if (!context.options.vertex || context.options.unit || this.#rules.hasVertexTable) return {};
    proposeCapacity(plan, context);
    const capacities = readCapacities(cells, context);
    doubtCapacities(plan, context);
    return capacities ? { vertexCapacities: capacities.values, capacityName: capacities.name } : {};
  }

  /** Ties of several kinds, such as friendship and rivalry, are seldom meant as one network. */
  #doubtRelations({ plan, texts }: Cells): void {
    const isPicked = this.edges.said.some(
      ([{ option: name }, column]) => name === "where" && isRelationHeading(column),
    );
    const column = isPicked ? undefined : plan.free.find((free) => isRelationHeading(plan.header[free]));
    const kinds = column === undefined ? [] : [...new Set(texts(column))];
    if (column === undefined || kinds.length < 2) return;
    const name = plan.header[column];
    const mixed = `read the edges of every ${quote(name)} as one network: ${few(kinds.map(quote), 8)}`;
    const advice = option("where", `${name}=${kinds.find(Boolean)}`);
    addNote(this.#context, "relations-mixed", say`${mixed}; ${advice} reads one of them`);
  }
}
