import type { Pace } from "@div/core";
import { MinCostFlow } from "@div/flow";
import { EFFORT, spend, stepsFor, untilSpent } from "../effort.js";
import type { Query } from "../ground.js";
import type { Face } from "./face.js";

/**
 * Changing a pair costs a shortest cycle through it in the residual graph. Two searches from each right agent price all its
 * pairs. Those that the steps do not reach have their reduced cost as a bound.
 * @param least The cost of the face's own flow.
 */
export function settleOnFace(face: Face, least: number, budget: number, queries: readonly Query[], pace: Pace): void {
  const solver = new MinCostFlow(face, face.flow);
  solver.resolve({ cost: face.reduced }, 0, () => {});
  const regrets = new Float64Array(face.pairs + 1).fill(NaN).fill(Infinity, face.pairs);
  const steps = stepsFor(EFFORT.regrets, face.size + 2 * face.tails.length, pace);
  untilSpent(() => {
    for (const node of new Set(face.heads.subarray(0, face.pairs))) {
      spend(pace, "pricing", solver.work, steps);
      for (const [pair, regret] of solver.regretsInto(node, face.pairs, budget - least)) regrets[pair] = regret;
    }
  });
  for (const query of queries) {
    const [pair] = query.ways;
    if (Number.isNaN(regrets[pair])) query.least = least + Math.abs(face.reduced[pair]);
    else query.least = query.most = least + regrets[pair];
  }
}
