import { expectFlag, expectName, InputError, quote, type RunOptions } from "@div/core";
import { type Kept, keptFor } from "./kept.js";
import { packGraph } from "./pack.js";
import type { AnyGraph, CutFacts, CutOptions, PackedGraph } from "./types.js";
import { findVertex, idFinder, idOf, withDeclared } from "./vertices.js";

/** A graph with every option settled. An element is an edge, or a vertex when `vertex` is set. */
export interface CutProblem {
  readonly graph: PackedGraph;
  /** What the questions about this graph keep for each other, if they do. */
  readonly kept?: Kept;
  readonly vertex: boolean;
  /** Whether the graph's capacities are ignored. */
  readonly unit: boolean;
  readonly directed: boolean;
  /** A 1 for each edge of a directed graph that runs both ways. */
  readonly twoWay?: Uint8Array;
  readonly sources: readonly number[];
  readonly sinks: readonly number[];
  /** Each element's capacity, or nothing when all are 1. */
  readonly capacities?: Float64Array;
  /** Each edge's capacity, also for vertex cuts, where all that matters is that 0 carries nothing. */
  readonly edgeCapacities?: Float64Array;
  /** Whether the capacities come from the graph. */
  readonly weighted: boolean;
  readonly weigh: "capacity" | "count";
}

function terminals(graph: PackedGraph, options: CutOptions, role: "source" | "sink", find = idFinder(graph)): number[] {
  const given = [options[role] ?? [], options[`${role}s`] ?? []].flat();
  const names = given.length > 0 || options[role] ? given : [graph[role] ?? []].flat();
  if (names.length === 0) throw new InputError(`no ${role} is given, and the graph names none`, { path: role });
  return [...new Set(names.map((name) => findVertex(graph, expectName(name, role), role, find)))];
}

/** The problem with 0 for each edge at a zone that is no terminal, since nothing may pass through one. O(edges). */
export function closeZones(problem: CutProblem): CutProblem {
  const { zones, tails, heads } = problem.graph;
  if (!zones) return problem;
  const closed = zones.slice();
  for (const vertex of [...problem.sources, ...problem.sinks]) closed[vertex] = 0;
  const open = problem.edgeCapacities?.slice() ?? new Float64Array(tails.length).fill(1);
  for (let edge = 0; edge < open.length; edge++) if (closed[tails[edge]] || closed[heads[edge]]) open[edge] = 0;
  return { ...problem, capacities: problem.vertex ? problem.capacities : open, edgeCapacities: open };
}

/** Validates the graph and the options. The zones are left open, since a local flow passes them over by itself. */
export function settle(input: AnyGraph, options: CutOptions & RunOptions): CutProblem {
  const { unit, directed, undirected } = options;
  const vertex = options.vertex ?? false;
  if (directed && undirected) throw new InputError("the graph cannot be both directed and undirected");
  if (unit && options.capacity !== undefined) {
    throw new InputError("capacities cannot be both chosen and ignored as unit", { path: "capacity" });
  }
  const known = keptFor(input, options);
  const graph = withDeclared(known?.graph ?? packGraph(input, options), [options.source, options.sink].flat());
  const kept = known?.graph === graph ? known : undefined;
  const sources = terminals(graph, options, "source", kept?.find);
  const sinks = terminals(graph, options, "sink", kept?.find);
  const isSource = new Set(sources);
  const both = sinks.find((sink) => isSource.has(sink));
  if (both !== undefined) throw new InputError(`${quote(idOf(graph, both))} is both a source and a sink`);
  const edgeCapacities = unit ? undefined : graph.capacities;
  return {
    graph,
    kept,
    vertex,
    unit: Boolean(unit),
    directed: !undirected && (directed ?? expectFlag(graph.directed, "directed") ?? true),
    twoWay: directed ? undefined : graph.twoWay,
    sources,
    sinks,
    capacities: vertex ? (unit ? undefined : graph.vertexCapacities) : edgeCapacities,
    weighted: !unit && (vertex ? graph.vertexCapacities : graph.capacities) !== undefined,
    edgeCapacities,
    weigh: options.weigh ?? "capacity",
  };
}

/** A key for how a problem takes its graph, whatever the terminals. */
export function layoutKey({ vertex, unit, directed, twoWay }: CutProblem): string {
  return [vertex, unit, directed, twoWay !== undefined].join();
}

/** Whether an edge can be crossed from its head to its tail as well. */
export function runsBothWays({ directed, twoWay }: CutProblem, edge: number): boolean {
  return !directed || twoWay?.[edge] === 1;
}

/** What a result says about the instance. */
export function factsOf(problem: CutProblem, cutValue: number): CutFacts {
  const { graph, vertex, directed, weighted, weigh, sources, sinks } = problem;
  return {
    cutValue,
    cut: vertex ? "vertices" : "edges",
    directed,
    capacity: weighted ? (graph.capacityName ?? "capacity") : null,
    weigh,
    sources: sources.map((v) => idOf(graph, v)),
    sinks: sinks.map((v) => idOf(graph, v)),
  };
}
