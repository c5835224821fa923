import { checkpoint, note, type RunOptions } from "@div/core";
import { type DisjointLevels, disjointLevels } from "@div/disjoint";
import { type LevelGraph, LevelSolver, levelBound, proveLevels, type Reward } from "@div/flow";
import type { Lattice } from "@div/lattice";
import { levelGraph } from "./level-graph.js";
import type { Nested } from "./nested.js";
import { checkWeights, type WorkingWeights } from "./weights.js";

const SUM: Reward = { sum: 1, cov: 0 };
const COV: Reward = { sum: 0, cov: 1 };

/** Coverage first and the pairwise sum among equals, where a reward that large is still exact. */
function coverageReward(k: number, { total }: WorkingWeights): Reward {
  const both = { sum: 1, cov: Math.ceil((k * k) / 4) * total + 1 };
  return levelBound(total, k, both) <= Number.MAX_SAFE_INTEGER ? both : COV;
}

/** Half of the solutions at either end. An odd one out may lie anywhere, so it goes halfway (Lemma 30). */
export function extremeLevels({ size, elements }: Lattice, k: number): Nested {
  const touched = new Uint8Array(size);
  for (const v of elements.enter) if (v > 0) touched[v] = 1;
  let before = k > 1 ? Math.floor(touched.reduce((sum, mark) => sum + mark, 0) / 2) : 0;
  const levels = new Int32Array(size).fill(Math.ceil(k / 2), 1);
  for (let v = 1; before > 0; before -= touched[v++]) levels[v] = Math.floor(k / 2);
  levels[size - 1] = k;
  return { levels, optimal: true, gap: 0 };
}

/** k of the disjoint solutions, from the first to the last. Any k would score the same, but neighbours look alike. */
function evenlySpaced({ count, levels }: DisjointLevels, k: number): Int32Array {
  const spaced = new Int32Array(levels.length);
  for (let v = 1; v < levels.length; v++) {
    if (levels[v] === count) spaced[v] = k;
    else if (levels[v] > 0) spaced[v] = Math.max(1, Math.ceil((levels[v] * (k - 1)) / (count - 1)));
  }
  return spaced;
}

/** Checks the solver's flow against the definition of the reward. */
function proveBest(graph: LevelGraph, solver: LevelSolver, levels: Int32Array, k: number, { sum, cov }: Reward): void {
  const slope = (arc: number, rise: number): number =>
    rise < 0 ? Number.NEGATIVE_INFINITY : graph.weight[arc] * (sum * (2 * rise + 1 - k) - (rise === 0 ? cov : 0));
  proveLevels({ ...graph, levels, top: k, slope, flow: (arc) => solver.flowOn(arc) });
}

/** A function that gives the best levels for any k up to `most`, and reuses its work when k grows. */
export function flowLevels(
  lattice: Lattice,
  weights: WorkingWeights,
  measure: "sum" | "cov",
  most: number,
  run: RunOptions,
): (k: number) => Nested {
  const sweep = weights.balanced ? disjointLevels(lattice, { ...run, ignoreForced: true }) : undefined;
  let graph: LevelGraph | undefined;
  let solver: LevelSolver | undefined;
  return (k: number): Nested => {
    // Solutions of equal weight that share only what they must cannot be bettered.
    if (weights.total === 0) return { levels: new Int32Array(lattice.size).fill(k, 1), optimal: true, gap: 0 };
    if (sweep && k <= sweep.count) return { levels: evenlySpaced(sweep, k), optimal: true, gap: 0 };
    checkWeights(weights, most);
    checkpoint(run, "diversifying");
    graph ??= levelGraph(lattice, weights.weight);
    solver ??= new LevelSolver(graph, sweep?.levels);
    const reward = measure === "cov" ? coverageReward(k, weights) : SUM;
    if (measure === "cov") solver.solve(k, SUM, run);
    const levels = solver.solve(k, reward, run);
    proveBest(graph, solver, levels, k, reward);
    if (weights.error === 0) return { levels, optimal: true, gap: 0 };
    const gap = weights.error * weights.weight.length * (measure === "sum" ? (k * k) / 4 : 1);
    const why = "The weights have too many digits for exact arithmetic at this k";
    const rounded = note("rounded", `${why}, so the search rounded them to multiples of ${weights.error}.`);
    return { levels, optimal: false, gap, note: rounded };
  };
}
