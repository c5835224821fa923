import type { RunOptions } from "@div/core";
import type { DisjointOptions, DisjointResult } from "@div/disjoint";
import type {
  CheckOptions,
  CheckResult,
  DiverseOptions,
  DiverseResult,
  NearOptions,
  ToleranceOptions,
} from "@div/diverse";
import { openLattice, perform } from "@div/diverse";
import type {
  BestResult,
  CountOptions,
  CountResult,
  Explanation,
  Lattice,
  ListOptions,
  ResultOptions,
  SteeringOptions,
  Summarized,
} from "@div/lattice";
import { cutProblem } from "./space.js";
import type { AnyGraph, CutFacts, CutOf, CutOptions } from "./types.js";

/** Options of the functions that build the lattice and no more. */
export interface CutLatticeOptions extends CutOptions, SteeringOptions, RunOptions {}

/** Options of {@link bestMinCut}. */
export interface BestCutOptions extends CutOptions, ResultOptions {
  /** The terminal that the cut should be nearest to. `source` by default. */
  readonly by?: "source" | "sink";
}

/**
 * The lattice of all minimum cuts, from the one nearest the source to the one nearest the sink. An element's id is
 * the edge's index, or the vertex's number. One maximum flow, then linear time (Lemma 15).
 *
 * @throws InfeasibleError when no finite cut exists.
 */
export function minCutLattice<const O extends CutLatticeOptions = object>(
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
 */
export function diverseMinCuts<const O extends CutOptions & DiverseOptions & NearOptions = object>(
  graph: AnyGraph,
  options?: O,
): CutFacts & Summarized<DiverseResult<CutOf<O>>, O> {
  return perform(cutProblem, "diverse", graph, options);
}

/** The most minimum cuts that share no edge or vertex. One maximum flow, then linear time (Theorem 31). */
export function disjointMinCuts<const O extends CutOptions & DisjointOptions = object>(
  graph: AnyGraph,
  options?: O,
): CutFacts & Summarized<DisjointResult<CutOf<O>>, O> {
  return perform(cutProblem, "disjoint", graph, options);
}

/** The number of distinct minimum cuts, which can be far below the number of minimum vertex partitions. */
export function countMinCuts(
  graph: AnyGraph,
  options?: CutOptions & CountOptions & ToleranceOptions,
): CutFacts & CountResult {
  return perform(cutProblem, "count", graph, options);
}

/** Every minimum cut once, lazily, with polynomial delay. With `within`, every minimal cut within it, cheapest first. */
export function listMinCuts<const O extends CutOptions & ListOptions & ToleranceOptions = object>(
  graph: AnyGraph,
  options?: O,
): IterableIterator<CutOf<O>> & { notes: string[] } {
  return perform(cutProblem, "list", graph, options);
}

/** The minimum cut nearest the source or the sink. */
export function bestMinCut<const O extends BestCutOptions = object>(
  graph: AnyGraph,
  options?: O,
): CutFacts & Summarized<BestResult<CutOf<O>>, O> {
  return perform(cutProblem, "best", graph, options);
}

/** What is in every minimum cut, what varies, and the poset behind it. */
export function explainMinCuts(graph: AnyGraph, options?: CutLatticeOptions): CutFacts & Explanation {
  return perform(cutProblem, "explain", graph, options);
}

/**
 * Tests saved cuts from the definition: no path may survive, and the capacity must be the minimum. A fault names the
 * surviving path. An edge is given by its `index`, its ends or both. One search of the graph for each cut.
 */
export function checkMinCuts(
  graph: AnyGraph,
  solutions: readonly unknown[],
  options?: CutOptions & CheckOptions & ToleranceOptions,
): CutFacts & CheckResult {
  return perform(cutProblem, "check", graph, options, solutions);
}
