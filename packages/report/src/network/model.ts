import { idOf } from "@div/catalogue";
import { figure } from "@div/core";
import {
  type Scene,
  type Series,
  type SubjectOf,
  seriesCaptions,
  solutionName,
  withComparison,
} from "../content/scene.js";
import type { Point } from "../draw/graphviz.js";
import { shownCuts, sizeOf } from "./cuts.js";
import { excerptOf } from "./excerpt.js";

/** A vertex as it is drawn. */
export interface Site {
  readonly id: string;
  readonly name: string;
  readonly role?: "source" | "sink";
  /** The shown cuts that hold it. */
  readonly cuts: readonly Series[];
  readonly inOtherCut?: boolean;
  /** It has edges that are left out. */
  readonly partial: boolean;
  /** Its position in the input. */
  readonly given?: Point;
}

/** An edge, or a path drawn as one line, between two sites. */
export interface Link {
  readonly from: number;
  readonly to: number;
  readonly oneWay: boolean;
  readonly cuts: readonly Series[];
  /** The number of edges that it stands for. */
  readonly length: number;
  /** It is in a cut that has no colour, since there are too many. */
  readonly inOtherCut?: boolean;
  /** For a path, what it carries of a maximum flow. Absent where capacities play no part. */
  readonly capacity?: number;
  /** It stands for all that a sample leaves out, and carries a maximum flow. */
  readonly isRest?: boolean;
}

/** The part of a network that is drawn, as SVG and DOT share it. */
export interface Network {
  readonly sites: readonly Site[];
  readonly links: readonly Link[];
  readonly directed: boolean;
  /** Whether it holds the paths of a maximum flow. If not, one link stands for them. */
  readonly isFaithful: boolean;
  readonly legend: readonly { series: Series; text: string }[];
  readonly captions: readonly string[];
}

function positionOf({ graph }: SubjectOf<"cuts">, vertex: number): Point | undefined {
  const x = graph.x?.[vertex] ?? Number.NaN;
  const y = graph.y?.[vertex] ?? Number.NaN;
  return Number.isFinite(x) && Number.isFinite(y) ? { x, y: -y } : undefined;
}

/** Chooses what to draw of a network and its cuts, and says what that leaves out. */
export function networkOf(scene: Scene, subject: SubjectOf<"cuts">, shown = shownCuts(scene, subject)): Network {
  const { graph } = subject;
  const { series, cuts, sources, sinks, vertexCuts, directed, weighted, cutValue } = shown;
  const excerpt = excerptOf(graph, shown);
  const sets = cuts.map((cut) => new Set(cut));
  const holding = (member: number): Series[] => series.filter((_, place) => sets[place].has(member));
  const inAny = new Set(scene.repeats.flatMap(([index]) => scene.members(index) as number[]));

  const sites = excerpt.vertices.map(
    (vertex): Site => ({
      id: idOf(graph, vertex),
      name: graph.labels?.[vertex] || idOf(graph, vertex),
      role: sources.includes(vertex) ? "source" : sinks.includes(vertex) ? "sink" : undefined,
      cuts: vertexCuts ? holding(vertex) : [],
      inOtherCut: vertexCuts && inAny.has(vertex) && holding(vertex).length === 0,
      partial: excerpt.partial.has(vertex),
      given: positionOf(subject, vertex),
    }),
  );
  const site = (vertex: number): number => excerpt.vertices.indexOf(vertex);
  const links = excerpt.edges.map(
    (edge): Link => ({
      from: site(graph.tails[edge]),
      to: site(graph.heads[edge]),
      oneWay: directed && !graph.twoWay?.[edge],
      cuts: vertexCuts ? [] : holding(edge),
      inOtherCut: !vertexCuts && inAny.has(edge) && holding(edge).length === 0,
      length: 1,
      capacity: vertexCuts || !weighted ? undefined : graph.capacities?.[edge],
    }),
  );
  for (const { from, to, edges, amount } of excerpt.shortcuts) {
    const oneWay = directed && amount !== undefined;
    const capacity = vertexCuts || !weighted ? undefined : amount;
    links.push({ from: site(from), to: site(to), oneWay, cuts: [], length: edges.length, capacity });
  }

  if (!excerpt.isFaithful) {
    const ends = { from: site(sources[0]), to: site(sinks[0]) };
    links.push({ ...ends, oneWay: directed, cuts: [], length: 1, capacity: cutValue, isRest: true });
  }

  const legend = series.map((one, place) => {
    const size = sizeOf(cuts[place], vertexCuts);
    const drawn = [...sites, ...links].filter((part) => part.cuts.includes(one)).length;
    const share = drawn < cuts[place].length ? `, ${drawn} drawn` : "";
    return {
      series: one,
      text: withComparison(scene, one.index, `${solutionName(scene, one.index)}: ${size}${share}`),
    };
  });
  const captions = seriesCaptions(scene, series);
  if (sites.length < graph.vertexCount || excerpt.partial.size > 0) {
    const vertices = `${sites.length} of ${figure(graph.vertexCount)} vertices`;
    const edges = `${excerpt.edges.length} of ${figure(graph.tails.length)} edges`;
    captions.unshift(`Reduced to the part around the cuts: ${vertices} and ${edges}.`);
  }
  if (!excerpt.isFaithful)
    captions.push("Only a sample is drawn. One dashed line from source to sink stands for the rest.");
  if (cuts[0]?.length === 0) captions.push("No flow can reach the sink, so the minimum cut is empty.");
  return { sites, links, directed, isFaithful: excerpt.isFaithful, legend, captions };
}
