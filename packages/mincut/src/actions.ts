import type { RunOptions } from "@div/core";
import type { Lattice, ResultOptions, SteeringOptions } from "@div/lattice";
import type { Call, ExplainCall, NearOptions, ProblemTypes, Steered, ToleranceOptions } from "@div/problem";
import { callOf, openLattice } from "@div/problem";
import { cutProblem } from "./space.js";
import type { AnyGraph, CutFacts, CutOf, CutOptions, EdgeName } from "./types.js";

/** Options of the functions that build the lattice and no more. */
export interface CutLatticeOptions extends CutOptions, SteeringOptions, RunOptions {}

/** Options of {@link bestMinCut}. */
export interface BestCutOptions extends CutOptions, ResultOptions {
  /** The terminal that the cut should be nearest to. `source` by default. */
  readonly by?: "source" | "sink";
}

/** The types of the functions on cuts. */
export interface CutTypes extends ProblemTypes {
  instance: AnyGraph;
  options: {
    diverse: CutOptions & NearOptions;
    disjoint: CutOptions;
    best: BestCutOptions;
    list: CutOptions & ToleranceOptions;
  };
  element: EdgeName;
  facts: CutFacts;
  solution: CutOf<this["given"]>;
  near: { overlap: number; lowerBound: number; shared: number };
}

/**
 * The lattice of all minimum cuts, from the one nearest the source to the one nearest the sink. An element's id is
 * the edge's index, or the vertex's number. One maximum flow, then linear time (Lemma 15).
 *
 * @throws InfeasibleError when no finite cut exists.
 */
export function minCutLattice<const O extends Steered<CutLatticeOptions, EdgeName> = object>(
  graph: AnyGraph,
  options?: O,
): Lattice<CutOf<O>> & { facts: CutFacts } {
  return openLattice(cutProblem, graph, options) as Lattice<CutOf<O>> & { facts: CutFacts };
}

/**
 * The k most diverse minimum cuts, exactly (Theorem 16).
 *
 * With `within`, k minimal cuts within that tolerance of the minimum that overlap little. They come from a bounded
 * search, with a proved `lowerBound` on the overlap.
 *
 * @example
 * const edges = [{ source: "s", target: "a" }, { source: "a", target: "t" }];
 * diverseMinCuts({ edges }, { source: "s", sink: "t", k: 2 }).solutions; // s→a, and a→t
 * @function
 */
export const diverseMinCuts: Call<CutTypes, "diverse"> = /* @__PURE__ */ callOf(cutProblem, "diverse");

/**
 * The most minimum cuts that share no edge or vertex. One maximum flow, then linear time (Theorem 31).
 * @function
 */
export const disjointMinCuts: Call<CutTypes, "disjoint"> = /* @__PURE__ */ callOf(cutProblem, "disjoint");

/**
 * The number of distinct minimum cuts, which can be far below the number of minimum vertex partitions.
 * @function
 */
export const countMinCuts: Call<CutTypes, "count"> = /* @__PURE__ */ callOf(cutProblem, "count");

/**
 * Every minimum cut once, lazily, with polynomial delay. With `within`, every minimal cut within it, cheapest first.
 * @function
 */
export const listMinCuts: Call<CutTypes, "list"> = /* @__PURE__ */ callOf(cutProblem, "list");

/**
 * The minimum cut nearest the source or the sink.
 * @function
 */
export const bestMinCut: Call<CutTypes, "best"> = /* @__PURE__ */ callOf(cutProblem, "best");

/**
 * What is in every minimum cut, what varies, and the poset behind it.
 * With `within`, the same of all the solutions within it, and what having or lacking each element costs.
 * @function
 */
export const explainMinCuts: ExplainCall<CutTypes, CutOptions> = /* @__PURE__ */ callOf(cutProblem, "explain");

/**
 * Tests saved cuts from the definition: no path may survive, and the capacity must be the minimum. A fault names the
 * surviving path. An edge is given by its `index`, its ends or both. One search of the graph for each cut.
 * @function
 */
export const checkMinCuts: Call<CutTypes, "check"> = /* @__PURE__ */ callOf(cutProblem, "check");
