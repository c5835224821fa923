import {
  type Cell,
  CHOICE_OPTIONS,
  type Description,
  expectList,
  expectObject,
  type RowTable,
  type SavedRow,
  STEERING_OPTIONS,
  TOLERANCE_OPTIONS,
} from "@div/core";
import { cutHeading, cutSheet } from "./sheet.js";
import type { Cut, CutFacts, PackedGraph } from "./types.js";
import { labeller } from "./vertices.js";

export { edgeCount, idFinder, idOf, knownVertices } from "./vertices.js";

/** An empty cut has one row all the same, which says what kind of cut it is. */
function rows({ edges, vertices, labels }: Record<string, unknown>): Cell[][] {
  const kind = edges === undefined && vertices !== undefined ? "vertices" : "edges";
  const all = expectList(edges ?? vertices, `solution.${kind}`).map((member, at) => {
    if (kind === "vertices")
      return [
        kind,
        undefined,
        undefined,
        undefined,
        undefined,
        member,
        undefined,
        undefined,
        (labels as unknown[])?.[at],
      ];
    const { index, source, target, capacity, sourceLabel, targetLabel } = expectObject(member, "solution.edges");
    return [kind, index, source, target, capacity, undefined, sourceLabel, targetLabel];
  });
  return all.length > 0 ? (all as Cell[][]) : [[kind]];
}

function read(saved: readonly SavedRow[]): unknown {
  const [first] = saved;
  const kind = first.text("cut")?.toLowerCase();
  const vertices = saved.flatMap((row) => row.text("vertex") ?? []);
  if (kind === "vertices" || !(first.has("index") || first.has("source"))) return { vertices };
  const edges = saved.flatMap((row) => {
    const ends = { source: row.text("source"), target: row.text("target") };
    const edge = { index: row.number("index"), ...ends, capacity: row.number("capacity") };
    const fields = Object.entries(edge).filter(([, value]) => value !== undefined);
    return fields.length > 0 ? [Object.fromEntries(fields)] : [];
  });
  if (kind === "edges" || saved.every((row) => row.isBlank("vertex"))) return { edges };
  if (edges.length > 0) throw first.fault("this solution has both edges and vertices");
  return { vertices };
}

const table: RowTable = {
  fields: ["edges", "vertices"],
  columns: ["cut", "index", "source", "target", "capacity", "vertex"],
  numbers: ["index", "capacity"],
  enough: [["index"], ["source", "target"], ["vertex"]],
  rows,
  labelling: {
    columns: ["source_label", "target_label", "vertex_label"],
    applies: (graph: PackedGraph) => labeller(graph) !== undefined,
  },
  read,
  implies: (solution) => ("vertices" in solution ? { vertex: true } : {}),
};

const TERMINAL = { type: "names", value: "VERTEX", help: "An id or a unique label", usual: "from the file" } as const;
const SWITCH = { type: "switch", rare: true, changesReading: true } as const;

export const cutDescription: Description<PackedGraph, Cut, CutFacts> = {
  name: "cuts",
  words: {
    title: "Minimum cuts of a network",
    short: "cut",
    element: "an edge as FROM,TO or '#INDEX', or a vertex of a vertex cut",
    best: { source: "nearest the source", sink: "nearest the sink" },
    value: "capacity",
    ends: ["cut nearest the source", "cut nearest the sink"],
  },
  options: {
    by: { type: ["source", "sink"], actions: ["best"], help: "The cut nearest this end", usual: "source" },
    source: { ...TERMINAL, label: "Source" },
    sink: { ...TERMINAL, label: "Sink" },
    sources: { type: "code", help: "More sources" },
    sinks: { type: "code", help: "More sinks" },
    ...TOLERANCE_OPTIONS,
    ...CHOICE_OPTIONS,
    vertex: { ...SWITCH, rare: false, label: "Cut vertices, not edges", help: "Cut vertices instead of edges" },
    directed: { ...SWITCH, label: "Directed", excludes: "undirected", help: "Take every edge as one-way" },
    undirected: { ...SWITCH, label: "Undirected", help: "Take every edge as two-way" },
    capacity: {
      type: "text",
      label: "Capacity column",
      rare: true,
      excludes: "unit",
      changesReading: true,
      help: "The column or attribute of the capacities",
      usual: "capacity, then weight",
    },
    unit: { ...SWITCH, label: "Ignore capacities", help: "Take every capacity as 1" },
    weigh: {
      type: ["capacity", "count"],
      label: "An element counts for",
      rare: true,
      saved: true,
      help: "What an element counts for in the diversity",
      usual: "capacity",
    },
    ...STEERING_OPTIONS,
  },
  fields: ["edges", "nodes"],
  numeric: false,
  table,
  instanceKey: "graph",
  heading: cutHeading,
  sheet: cutSheet,
};
