import {
  counted,
  expectList,
  few,
  groupBy,
  InputError,
  type Key,
  namePairs,
  once,
  quote,
  rough,
  type SolutionSheet,
} from "@div/core";
import type { Cut, CutFacts, PackedGraph } from "./types.js";
import { idFinder, idOf, knownVertices } from "./vertices.js";

/** More terminals than this are counted, and not listed. */
const MOST_NAMED = 4;

/** A vertex's id, with its label before it where that says more. */
function nameOf(graph: PackedGraph, vertex: number): string {
  const id = idOf(graph, vertex);
  const label = graph.labels?.[vertex];
  return label && label !== id ? `${label} (${id})` : id;
}

/** The cut value, the terminals, and how the graph was taken. */
export function cutHeading(facts: CutFacts, graph: PackedGraph): string[] {
  const { cutValue, cut, directed, capacity, weigh, sources, sinks } = facts;
  const find = knownVertices(graph);
  const named = (ids: string[], role: string): string => {
    const first = ids.slice(0, MOST_NAMED).map((id) => nameOf(graph, find(id)));
    return ids.length > MOST_NAMED ? `${counted(ids.length, role)} (${first.slice(0, 2).join(", ")}, …)` : few(first);
  };
  const size = `${counted(graph.vertexCount, "vertex", "vertices")} and ${counted(graph.tails.length, "edge")}`;
  const capacities = capacity === null ? "every capacity is taken as 1" : `capacities come from "${capacity}"`;
  const weights = weigh === "count" && capacity !== null ? `, but ${cut} count 1 each in the diversity` : "";
  return [
    `Minimum ${cut === "vertices" ? "vertex " : ""}cut value ${rough(cutValue, [facts.budget ?? 0])}, from ${named(sources, "source")} to ${named(sinks, "sink")}.`,
    `${directed ? "Directed" : "Undirected"} graph of ${size}; ${capacities}${weights}.`,
  ];
}

/** An edge as `require` spells it, and back. Its index is given where its ends could stand for another edge too. */
function edgeSpellings(graph: PackedGraph, directed: boolean): Pick<SolutionSheet, "element" | "keyOf"> {
  const { tails, heads, twoWay, vertexCount } = graph;
  const lookUp = idFinder(graph);
  const between = once(() => {
    const leaving = groupBy(vertexCount, tails);
    const stored = (tail: number, head: number): number[] =>
      Array.from(leaving.items.subarray(leaving.start[tail], leaving.start[tail + 1])).filter((e) => heads[e] === head);
    return (from: number, to: number): number[] => [
      ...stored(from, to),
      ...stored(to, from).filter((edge) => !directed || twoWay?.[edge]),
    ];
  });
  return {
    element: (key) => {
      const [tail, head] = [tails[Number(key)], heads[Number(key)]];
      const ends = `${idOf(graph, tail)},${idOf(graph, head)}`;
      return between()(tail, head).length > 1 || namePairs(ends).length > 1 ? `#${key} ${ends}` : ends;
    },
    keyOf: (element) => {
      const readings = namePairs(element).map((ids) => ids.map(lookUp));
      const [edge] = readings.flatMap(([from, to]) => (from < 0 || to < 0 ? [] : between()(from, to)));
      const index = /^#(\d+) /.exec(element)?.[1];
      return edge ?? (index === undefined ? undefined : Number(index));
    },
  };
}

/** Cuts for people. A row's key is the number of its edge or vertex. */
export function cutSheet(facts: CutFacts, graph: PackedGraph): SolutionSheet<Cut> {
  if (!ArrayBuffer.isView(graph?.tails)) throw new InputError("expected what packGraph returns", { path: "graph" });
  const { directed, sources, sinks } = facts;
  const { tails, heads, twoWay, labels } = graph;
  const vertices = facts.cut === "vertices";
  const find = knownVertices(graph);
  const lookUp = idFinder(graph);
  const weighted = facts.capacity !== null;
  const capacity = (key: Key): number => (vertices ? graph.vertexCapacities : graph.capacities)?.[Number(key)] ?? 1;
  const edgeName = (edge: number): string =>
    `#${edge} ${nameOf(graph, tails[edge])} ${directed && !twoWay?.[edge] ? "→" : "–"} ${nameOf(graph, heads[edge])}`;
  const name = (key: Key): string => (vertices ? nameOf(graph, Number(key)) : edgeName(Number(key)));
  const side = (ids: string[], role: string): string =>
    expectList(ids, `${role}s`).length === 1 ? labels?.[find(ids[0])] || ids[0] : counted(ids.length, role);
  const from = side(sources, "source");
  const to = side(sinks, "sink");
  const keysOf = (cut: Cut): number[] =>
    "vertices" in cut ? cut.vertices.map(find) : cut.edges.map(({ index }) => index);
  return {
    noun: `${facts.budget === undefined ? "" : "near-"}minimum ${vertices ? "vertex cut" : "cut"}`,
    where: directed ? ` from ${from} to ${to}` : ` between ${from} and ${to}`,
    facts: [
      ["Cut value", rough(facts.cutValue, [facts.budget ?? 0])],
      ["Graph", directed ? "directed" : "undirected"],
      facts.capacity === null ? ["Capacities", "all 1"] : ["Capacities from", facts.capacity],
    ],
    elements: facts.cut,
    titles: [vertices ? "Vertex" : "Edge", ...(weighted ? ["Capacity"] : [])],
    describe: (key) => [name(key), ...(weighted ? [rough(capacity(key))] : [])],
    cells: (cut, visit) => {
      for (const key of keysOf(cut)) {
        if (vertices || tails[key] !== undefined) visit(key, "●");
        else throw new InputError(`the result names edge ${quote(key)}, which the graph does not have`);
      }
    },
    weight: weighted && facts.weigh === "capacity" ? capacity : undefined,
    shared: (key) => (weighted ? `${name(key)} (capacity ${rough(capacity(key))})` : name(key)),
    entries: (cut) => keysOf(cut).map(name),
    joint: vertices ? undefined : directed ? " → " : " – ",
    ...(vertices
      ? { element: (key) => idOf(graph, Number(key)), keyOf: (id) => (lookUp(id) < 0 ? undefined : lookUp(id)) }
      : edgeSpellings(graph, directed)),
    amount: weighted ? capacity : undefined,
    keptAs: (of) => {
      const ends = (key: Key): number[] => (vertices ? [Number(key)] : [tails[Number(key)], heads[Number(key)]]);
      if (of === "vertices") return (key) => ends(key).map((vertex) => idOf(graph, vertex));
      return of === "edges" && !vertices ? (key) => [String(key)] : undefined;
    },
    labels: (element) => {
      const readings = vertices ? [[element]] : namePairs(element.replace(/^#\d+ /, ""));
      const ends = labels && readings.map((ids) => ids.map(lookUp)).find((found) => !found.includes(-1));
      if (!ends?.some((vertex) => nameOf(graph, vertex) !== idOf(graph, vertex))) return undefined;
      return ends.map((vertex) => labels?.[vertex] || idOf(graph, vertex));
    },
  };
}
