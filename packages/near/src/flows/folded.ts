// k flows on a face at once, as one flow with k times the bounds (Hanaka, Kobayashi, Kurita, Lee and Otachi, arXiv 2112.05403).
import { checkLimit, LIMITS } from "@div/core";
import { MinCostFlow, splitFlow } from "@div/flow";
import { boundOf, type Corner, type Frontier } from "../ground.js";
import type { Objective } from "../objective.js";
import { flowBetween } from "./cycles.js";
import type { Face } from "./face.js";
import { cheapenExactly } from "./large-costs.js";
import type { PairNetwork } from "./network.js";
import { cheapen } from "./working-set.js";

/**
 * Unless a corner must be exact, the smaller multiplier is cut down to this, which keeps the ratio within 1%. Few distinct
 * costs make a flow quick, so a large face makes do with a tenth.
 */
const PRECISION = { usual: 64, rough: 6 };
/** From one corner to the next, most potentials move by less than this share of the spread of a pair's costs. */
const REACH = 0.25;
/** Paths of a hundred arcs of this cost still have exact sums. Past it the costs are rounded, or are taken in big integers. */
const LARGEST_COST = 2 ** 44;

interface FoldedCorner extends Corner {
  readonly found: Int32Array;
}

/** k times a face. No arc can carry more than all the pairs together, which keeps the bounds in 32 bits. */
function folded(face: Face, k: number): PairNetwork {
  const total = face.pairs + face.forced.length;
  checkLimit(k * face.pairs, LIMITS.entries, "pairs that can vary, counted once for each solution");
  checkLimit(k * total, 2 ** 31 - 1, "pairs, counted once for each solution");
  return {
    ...face,
    low: face.low.map((amount) => k * amount),
    high: face.high.map((amount) => k * Math.min(amount, total)),
    supply: face.supply.map((amount) => k * amount),
  };
}

function sidesOf(face: Face, flow: Int32Array, k: number): Uint8Array[] {
  return Array.from(splitFlow(face, flow, k), (one) => new Uint8Array(one.subarray(0, face.pairs)));
}

/** @internal k flows of which no two share a pair of the face, as a 1 for each pair, or nothing if there are not so many. */
export function disjointFlows(face: Face, k: number, pause: () => void): (() => Uint8Array[]) | undefined {
  const network = folded(face, k);
  network.high.fill(1, 0, face.pairs);
  const solver = new MinCostFlow(network);
  return solver.solve({ cost: new Float64Array(face.flow.length) }, 0, pause)
    ? () => sidesOf(face, solver.flow, k)
    : undefined;
}

/**
 * @internal The corners of a face's frontier, each from the potentials of the last. A pair's jth use costs what it adds
 * to the loss.
 * @param least The cost of the face's own flow.
 */
export function foldedFrontier(
  face: Face,
  least: number,
  objective: Objective,
  pause: () => void,
  isRough = false,
): Frontier {
  const { k, measure, marginal, stakes } = objective;
  const { pairs, reduced } = face;
  const network = folded(face, k);
  const flow = face.flow.map((amount) => k * amount);
  const potential = new Float64Array(face.size);
  const lossAt = new Float64Array(k + 1);
  for (let uses = 0; uses < k; uses++) lossAt[uses + 1] = lossAt[uses] + marginal(uses);
  const dearest = reduced.reduce((most, amount) => Math.max(most, Math.abs(amount)), 0);
  const steepest = marginal(k - 1) - marginal(0) + (stakes?.count ?? 0);
  const cost = new Float64Array(flow.length);
  const weightOf = (pair: number): number => stakes?.weight[pair] ?? (pair < pairs ? 1 : face.forced.length);
  const lossOf = (pair: number, uses: number): number =>
    weightOf(pair) * lossAt[uses] + (stakes?.lean[pair] ?? 0) * uses;
  const except = stakes && Uint8Array.from(stakes.weight, (weight) => Number(weight === 0));
  let last = { a: Infinity, b: Infinity };
  const solve = (a: number, b: number, extra: Float64Array): void => {
    for (let arc = 0; arc < cost.length; arc++) cost[arc] = a * reduced[arc] + (arc < pairs ? b * lossOf(arc, 1) : 0);
    // The potentials may come from either multiplier, so they grow only as much as both do.
    const growth = Math.min(a / last.a || 0, b / last.b);
    for (let v = 0; v < potential.length; v++) potential[v] *= growth;
    last = { a, b };
    const reach = a === 0 ? Infinity : REACH * b * steepest;
    const costs = { cost, convex: { count: pairs, extra, except } };
    cheapen(network, costs, { flow, potential }, { reach, change: extra[k - 1] }, pause);
  };
  const solveExactly = (a: number, b: number): void => {
    const addedLoss = (arc: number, use: number): number => (arc < pairs ? lossOf(arc, use + 1) - lossOf(arc, use) : 0);
    const costOf = (arc: number, use: number): bigint =>
      BigInt(a) * BigInt(reduced[arc]) + BigInt(b) * BigInt(addedLoss(arc, use));
    cheapenExactly(network, costOf, flow, pause);
  };
  return (wantedA, wantedB, precision): FoldedCorner => {
    const excess = Math.max(1, (wantedA * dearest + wantedB * steepest) / LARGEST_COST);
    const divisor =
      precision === "exact" ? 1 : Math.max(excess, Math.min(wantedA, wantedB) / PRECISION[isRough ? "rough" : "usual"]);
    const a = Math.ceil(wantedA / divisor);
    // Where cost plays no part, equal coverages go by the sum of distances, which spreads the solutions out.
    const breaksTies = a === 0 && measure === "cov";
    const b = breaksTies ? k * face.size : Math.ceil(wantedB / divisor);
    const extra = Float64Array.from({ length: k }, (_, j) => b * (marginal(j) - marginal(0)) + (breaksTies ? j : 0));
    if (precision === "exact" && excess > 1) solveExactly(a, b);
    else solve(a, b, extra);

    const corner = { cost: k * least, loss: lossOf(pairs, k) };
    for (let arc = 0; arc < flow.length; arc++) corner.cost += reduced[arc] * (flow[arc] - k * face.flow[arc]);
    for (let pair = 0; pair < pairs; pair++) corner.loss += lossOf(pair, flow[pair]);
    const found = flow.slice();
    const paid = BigInt(a) * BigInt(corner.cost) + BigInt(b) * BigInt(corner.loss);
    const towards: Corner["towards"] = (dear, most) =>
      sidesOf(face, flowBetween(face, found, (dear as FoldedCorner).found, most - corner.cost), k);
    return { ...corner, found, sides: () => sidesOf(face, found, k), towards, boundAt: boundOf(a, b, paid) };
  };
}

/**
 * A guess at what one use of a pair may cost, where k flows have `spare` to spend: the reduced cost up to which one use of each
 * pair would use that up. It saves the slowest corners, which are those far from the budget.
 */
export function reachOf({ pairs, reduced }: Face, spare: number): number {
  const sorted = reduced.slice(0, pairs).map(Math.abs).sort();
  let left = spare;
  for (const amount of sorted) {
    left -= amount;
    if (left < 0) return amount;
  }
  return (sorted.at(-1) ?? 0) + 1;
}
