// One minimum cut at a time of a graph that is kept, without the lattice of them all.
import { checkpoint, fromUnits, once, type RunOptions } from "@div/core";
import { type End, LocalFlow, LocalProver, type SharedArcs } from "@div/flow";
import { sharedArcs, terminalNodes } from "./arcs.js";
import type { Kept } from "./kept.js";
import { type CutProblem, layoutKey } from "./problem.js";
import { scaleForAll } from "./scale.js";

/** Steps for each arc after which a local flow gives up. A flow through the whole network takes about twice that time. */
const STEPS_PER_ARC = 4;
/** Steps that are allowed besides, since on a small graph they take no time. */
const FREE_STEPS = 2000;
/** Past this many edges the first question builds no index, since it may be the only one. Below, that takes milliseconds. */
const LARGE = 100_000;

/** A minimum cut, with its value in the graph's own unit. */
export interface LocalCut {
  readonly value: number;
  /** In ascending order. */
  readonly elements: Int32Array;
}

interface Solver {
  readonly flow: LocalFlow;
  readonly prover: LocalProver;
  readonly budget: number;
  readonly places: number;
}

function solverFor(problem: CutProblem): Solver | undefined {
  const { vertexCount, tails } = problem.graph;
  // The flow through the whole network leaves out the vertices that no edge touches, where they are this many.
  if (vertexCount > 2 * tails.length + FREE_STEPS) return undefined;
  const given = sharedArcs(problem);
  const scaled = scaleForAll(given.capacity);
  if (!scaled) return undefined;
  const arcs: SharedArcs = { ...given, capacity: scaled.capacity };
  const budget = FREE_STEPS + STEPS_PER_ARC * arcs.tails.length;
  return { flow: new LocalFlow(arcs), prover: new LocalProver(arcs), budget, places: scaled.places };
}

/** Finds cuts by local flows, on one graph taken in one way. Where those keep failing, it tries ever more rarely. */
class LocalCuts {
  readonly #solver: () => { readonly built?: Solver };
  /** The questions to pass over before the next try. */
  #rest: number;
  /** The tries in a row that have failed. */
  #misses = 0;

  constructor(problem: CutProblem) {
    this.#solver = once(() => ({ built: solverFor(problem) }));
    this.#rest = problem.graph.tails.length > LARGE ? 1 : 0;
  }

  find(problem: CutProblem, end?: End): LocalCut | undefined {
    if (this.#rest > 0) {
      this.#rest--;
      return undefined;
    }
    const { built } = this.#solver();
    if (!built) return undefined;
    const terminals = terminalNodes(problem);
    const answer = built.flow.solve(terminals, built.budget, end);
    if (!answer) {
      this.#rest = 2 ** this.#misses++ - 1;
      return undefined;
    }
    this.#misses = 0;
    const { value, arcs } = built.prover.prove(terminals, answer);
    return { value: fromUnits(value, built.places), elements: arcs };
  }
}

/** For each kept graph, the finder for each way to take it. */
const finders = new WeakMap<Kept, Map<string, LocalCuts>>();

/**
 * The proved minimum cut nearest one end, or with no `end` any one. Nothing where the flow through the whole network
 * must answer: the graph is not kept, its capacities may need rounding, no cut is finite, or the work passes a budget.
 */
export function localCut(problem: CutProblem, run: RunOptions, end?: End): LocalCut | undefined {
  const { kept } = problem;
  if (!kept) return undefined;
  checkpoint(run, "maximum flow");
  const key = layoutKey(problem);
  const known = finders.get(kept) ?? new Map<string, LocalCuts>();
  const cuts = known.get(key) ?? new LocalCuts(problem);
  finders.set(kept, known.set(key, cuts));
  return cuts.find(problem, end);
}
