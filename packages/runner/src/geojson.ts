// Cuts as GeoJSON (RFC 7946): a feature for each edge of the network, or for each vertex where vertices are cut.
import {
  type Compared,
  type Cut,
  comparisonsOf,
  idOf,
  isNearExplanation,
  knownVertices,
  type PackedGraph,
} from "@div/catalogue";
import { counted, InputError, jsonText, type Note, note, option, say, wordsOf } from "@div/core";
import { keptColumns } from "./kept.js";
import { cutsVertices, edgeSpelled, rowMaker } from "./rows.js";
import type { Outcome } from "./types.js";

/** A property's name, with its value for an edge or a vertex by number. Every feature has every property. */
type Property = readonly [name: string, valueOf: (at: number) => unknown];

/** The edges or the vertices of a network. */
interface Layer {
  readonly count: number;
  readonly noun: readonly [one: string, many: string];
  readonly properties: readonly Property[];
  /** Its positions, or none if one is not known. */
  points(at: number): number[][];
  /** The number of an element of an explanation, and those of a cut's elements. */
  find(element: string): number;
  membersOf(cut: Cut): number[];
  /** A cut of only this one. */
  alone(at: number): object;
}

function layerOf(outcome: Outcome): Layer {
  if (outcome.problem !== "cuts") throw new InputError(`GeoJSON holds only cuts, and no ${outcome.problem}`);
  const graph = outcome.instance as PackedGraph;
  const { tails, heads, x, y, courses, labels, keys } = graph;
  const known = (points: number[][]): number[][] => (points.flat().every(Number.isFinite) ? points : []);
  const pointOf = (vertex: number): number[] => [x?.[vertex] ?? NaN, y?.[vertex] ?? NaN];
  const naming = (name: string, labelName: string, vertexOf: (at: number) => number): Property[] => [
    [name, (at) => idOf(graph, vertexOf(at))],
    ...(labels ? [[labelName, (at: number) => labels[vertexOf(at)]] as const] : []),
  ];
  const findVertex = knownVertices(graph);
  const membersOf = (cut: Cut): number[] =>
    "edges" in cut ? cut.edges.map(({ index }) => index) : cut.vertices.map(findVertex);
  if (cutsVertices(outcome)) {
    return {
      count: graph.vertexCount,
      noun: ["vertex", "vertices"],
      properties: [...naming("vertex", "label", (at) => at), ["capacity", (at) => graph.vertexCapacities?.[at] ?? 1]],
      points: (at) => known([pointOf(at)]),
      find: findVertex,
      membersOf,
      alone: (at) => ({ vertices: [idOf(graph, at)] }),
    };
  }
  return {
    count: tails.length,
    noun: ["edge", "edges"],
    properties: [
      ["index", (at) => at],
      ...(keys ? [["key", (at: number) => keys[at]] as const] : []),
      ...naming("source", "source_label", (at) => tails[at]),
      ...naming("target", "target_label", (at) => heads[at]),
      ["capacity", (at) => graph.capacities?.[at] ?? 1],
    ],
    points: (at) => {
      const course = courses?.[at] ?? [];
      if (course.length < 4) return known([pointOf(tails[at]), pointOf(heads[at])]);
      return known(Array.from({ length: course.length >> 1 }, (_, i) => [course[2 * i], course[2 * i + 1]]));
    },
    find: edgeSpelled(graph),
    membersOf,
    alone: (index) => ({ edges: [{ index, source: idOf(graph, tails[index]), target: idOf(graph, heads[index]) }] }),
  };
}

/** Which of the cuts hold each element: how many, their numbers, and a 0 or 1 for each. */
function cutProperties(result: Compared, { membersOf }: Layer): Property[] {
  const cuts = Array.from(result.solutions as Cut[], (cut) => new Set(membersOf(cut)));
  const numbers = (at: number): number[] => cuts.flatMap((cut, number) => (cut.has(at) ? number + 1 : []));
  const flag = (name: string, cut: ReadonlySet<number>): Property => [name, (at) => Number(cut.has(at))];
  return [
    ["cut_count", (at) => numbers(at).length],
    ["cuts", (at) => numbers(at).join(",")],
    ...(comparisonsOf(result) ? [flag("best", new Set(membersOf(result.reference as unknown as Cut)))] : []),
    ...cuts.map((cut, number) => flag(`cut_${number + 1}`, cut)),
  ];
}

/** Whether each element is in all cuts, in some or in none, and what having or lacking it costs. */
function explanationProperties({ result }: Outcome & { action: "explain" }, { find }: Layer): Property[] {
  const kinds = ["forced", "varying", "undecided"] as const;
  const statuses = new Map(kinds.flatMap((kind) => (result[kind] ?? []).map((one) => [find(one), kind] as const)));
  const status: Property = ["status", (at) => statuses.get(at) ?? "never"];
  if (isNearExplanation(result)) {
    const regrets = new Map(result.regrets.map((regret) => [find(regret.element), regret]));
    return [
      status,
      ["cost_with", (at) => regrets.get(at)?.with],
      ["cost_without", (at) => regrets.get(at)?.without],
      ["bound", (at) => Number(regrets.get(at)?.bound === true)],
    ];
  }
  const end = (name: "bottom" | "top"): Property => {
    const held = new Set([...result.forced, ...(result[name] ?? [])].map(find));
    return [name, (at) => Number(held.has(at))];
  };
  return [status, end("bottom"), end("top")];
}

function resultProperties(outcome: Outcome, layer: Layer): Property[] {
  if (outcome.action === "explain") return explanationProperties(outcome, layer);
  if ("solutions" in outcome.result && outcome.result.solutions) return cutProperties(outcome.result, layer);
  throw new InputError("GeoJSON shows the cuts of diverse, disjoint or best, or the result of explain");
}

/**
 * Says what a map cannot show as it should.
 * @throws InputError if nothing has a position.
 */
export function positionNotes(outcome: Outcome): Note[] {
  const { count, noun, points } = layerOf(outcome);
  const { geographic } = outcome.instance as PackedGraph;
  let missing = 0;
  let isOnGlobe = true;
  for (let at = 0; at < count; at++) {
    const own = points(at);
    if (own.length === 0) missing++;
    isOnGlobe &&= own.every(([x, y]) => Math.abs(x) <= 180 && Math.abs(y) <= 90);
  }
  if (missing === count) {
    const advice = say`give a table of id, longitude and latitude with ${option("positions")}`;
    throw new InputError(say`GeoJSON needs positions, and the network has none; ${advice}`);
  }
  const notes: Note[] = [];
  const advice = "set the layer's coordinate system in your GIS";
  if (geographic === false || !isOnGlobe) {
    const said = `The positions are not longitude and latitude, which GeoJSON expects. They are written as they are, so ${advice}.`;
    notes.push(note("positions-projected", said));
  } else if (!geographic) {
    const said = `A GIS will take x and y as longitude and latitude. If they are not, ${advice}.`;
    notes.push(note("positions-assumed", said));
  }
  if (missing > 0)
    notes.push(
      note("positions-missing", `Wrote ${counted(missing, ...noun)} with no geometry, for lack of a position.`),
    );
  return notes;
}

function geometryOf(points: number[][]): object | null {
  if (points.length === 0) return null;
  return points.length === 1 ? { type: "Point", coordinates: points[0] } : { type: "LineString", coordinates: points };
}

/** A feature collection with a line for each feature. Properties are flat, since a GIS shows them as a table. */
export function geojsonPieces(outcome: Outcome): Iterable<string> {
  const layer = layerOf(outcome);
  const properties = [...layer.properties, ...resultProperties(outcome, layer)];
  const notes = [...outcome.result.notes, ...positionNotes(outcome).map(({ phrase }) => wordsOf(phrase))];
  const kept = keptColumns(
    outcome,
    properties.map(([name]) => name),
  );
  const rowsOf = rowMaker(outcome);
  function* pieces(): Generator<string> {
    yield `{"type":"FeatureCollection","notes":${jsonText(notes)},"features":[`;
    for (let at = 0; at < layer.count; at++) {
      const [row] = kept.length > 0 ? rowsOf(layer.alone(at)) : [];
      const fields = [
        ...properties.map(([name, read]) => [name, read(at) ?? null]),
        ...kept.map(({ title, cell }) => [title, cell(row) ?? null]),
      ];
      const feature = {
        type: "Feature",
        geometry: geometryOf(layer.points(at)),
        properties: Object.fromEntries(fields),
      };
      yield `${at === 0 ? "" : ","}\n${jsonText(feature)}`;
    }
    yield "\n]}\n";
  }
  return pieces();
}
