import { idOf, type PackedGraph } from "@div/catalogue";
import { exactSum } from "@div/core";
import type { Settings } from "../types.js";
import { each, type Fields, firstOf, firstRows, type Glance } from "./json.js";

export function glance(graph: PackedGraph): Glance {
  const {
    vertexCount,
    tails,
    heads,
    capacities,
    capacityName,
    twoWay,
    directed = true,
    x,
    labels,
    source,
    sink,
  } = graph;
  const name = (vertex: number): string => labels?.[vertex] ?? idOf(graph, vertex);
  const finite = capacities?.filter(Number.isFinite);
  const both = directed ? (twoWay?.filter(Boolean).length ?? 0) : tails.length;
  const facts: [string, number | string | undefined][] = [
    ["Vertices", vertexCount],
    ["Edges", tails.length],
    ["Two-way edges", both],
    ["Capacities from", capacityName ?? "nothing, so all are 1"],
    ["Total capacity", finite && exactSum([...finite])],
    ["Edges that cannot be cut", finite && finite.length < tails.length ? tails.length - finite.length : undefined],
    ["Vertices with a position", x?.filter((across) => !Number.isNaN(across)).length],
    ["Sources", source === undefined ? undefined : firstOf([source].flat().map(String))],
    ["Sinks", sink === undefined ? undefined : firstOf([sink].flat().map(String))],
  ];
  const rows = firstRows(tails.length).map((edge) => [
    `#${edge}`,
    name(tails[edge]),
    name(heads[edge]),
    String(capacities?.[edge] ?? 1),
    !directed || twoWay?.[edge] ? "both ways" : "one way",
  ]);
  return {
    facts: facts.flatMap(([title, value]) => (value === undefined ? [] : [[title, value] as const])),
    rows: [["Edge", "From", "To", "Capacity", "Runs"], ...rows],
  };
}

function capacityOf(amount: number | undefined): number | string | undefined {
  return amount === Number.POSITIVE_INFINITY ? "inf" : amount;
}

export function plain(graph: PackedGraph, options: Settings): Fields {
  const {
    vertexCount,
    tails,
    heads,
    capacities,
    vertexCapacities,
    twoWay,
    directed = true,
    x,
    y,
    labels,
    zones,
  } = graph;
  const known = (figure?: number): number | undefined => (Number.isNaN(figure) ? undefined : figure);
  return {
    directed,
    source: options.source ?? graph.source,
    sink: options.sink ?? graph.sink,
    nodes: each(vertexCount, (vertex) => ({
      id: idOf(graph, vertex),
      label: labels?.[vertex],
      capacity: capacityOf(vertexCapacities?.[vertex]),
      zone: zones?.[vertex] ? true : undefined,
      x: known(x?.[vertex]),
      y: known(y?.[vertex]),
    })),
    edges: each(tails.length, (edge) => ({
      source: idOf(graph, tails[edge]),
      target: idOf(graph, heads[edge]),
      capacity: capacityOf(capacities?.[edge]),
      undirected: directed && twoWay?.[edge] ? true : undefined,
    })),
  };
}
