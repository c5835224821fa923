import { knownVertices, type PackedGraph } from "@div/catalogue";
import { counted, figure } from "@div/core";
import { type Scene, type Series, type SubjectOf, seriesOf } from "../content/scene.js";

/** The cuts that get a colour, and how their network was cut. Edges and vertices go by number. */
export interface ShownCuts {
  readonly series: readonly Series[];
  /** The edges or vertices of each cut. */
  readonly cuts: readonly (readonly number[])[];
  readonly sources: readonly number[];
  readonly sinks: readonly number[];
  readonly vertexCuts: boolean;
  readonly directed: boolean;
  /** Whether the graph's capacities count. */
  readonly weighted: boolean;
  readonly cutValue: number;
}

export function shownCuts(scene: Scene, { graph, result }: SubjectOf<"cuts">): ShownCuts {
  const series = seriesOf(scene);
  return {
    series,
    cuts: series.map(({ index }) => scene.members(index) as number[]),
    sources: result.sources.map(knownVertices(graph)),
    sinks: result.sinks.map(knownVertices(graph)),
    vertexCuts: result.cut === "vertices",
    directed: result.directed,
    weighted: result.capacity !== null,
    cutValue: result.cutValue,
  };
}

/** The two ends of a cut edge, or a cut vertex twice. */
export function endsOf(graph: PackedGraph, { vertexCuts }: ShownCuts, member: number): [number, number] {
  return vertexCuts ? [member, member] : [graph.tails[member], graph.heads[member]];
}

/** "3 edges" or "1 vertex". */
export function sizeOf({ length }: readonly number[], vertexCuts: boolean): string {
  return vertexCuts ? counted(length, "vertex", "vertices") : counted(length, "edge");
}

/** Each cut's size, and how much of it is in none of the others shown. */
export function sizesOf({ cuts, vertexCuts }: ShownCuts): string[] {
  const holders = new Map<number, number>();
  for (const cut of cuts) for (const member of cut) holders.set(member, (holders.get(member) ?? 0) + 1);
  const own = (cut: readonly number[]): string => figure(cut.filter((member) => holders.get(member) === 1).length);
  return cuts.map((cut) => sizeOf(cut, vertexCuts) + (cuts.length > 1 ? `, ${own(cut)} in no other cut` : ""));
}
