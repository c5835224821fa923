import { gather, IntList } from "@div/core";
import { type FlowCosts, MinCostFlow, proveCheapest } from "@div/flow";
import { type PairNetwork, restrictedTo } from "./network.js";

/** A flow that keeps to the bounds and is conserved, with potentials that are near its own. */
export interface Start {
  readonly flow: Int32Array;
  readonly potential: Float64Array;
}

/** The least reduced cost of changing a pair's flow by one unit, either way. */
function marginOf(
  { tails, heads, low, high }: PairNetwork,
  { cost, convex }: FlowCosts,
  { flow, potential }: Start,
  arc: number,
): number {
  const reduced = cost[arc] + potential[tails[arc]] - potential[heads[arc]];
  const extra = convex?.except?.[arc] === 1 ? undefined : convex?.extra;
  const up = flow[arc] < high[arc] ? reduced + (extra ? extra[flow[arc]] : 0) : Infinity;
  const down = flow[arc] > low[arc] ? -reduced - (extra ? extra[flow[arc] - 1] : 0) : Infinity;
  return Math.min(up, down);
}

/** Solves on some arcs, with the others' flow as it is. */
function solveOn(
  network: PairNetwork,
  { cost, convex }: FlowCosts,
  state: Start,
  arcs: Int32Array,
  change: number,
  pause: () => void,
): void {
  const { flow, potential } = state;
  const ends = { size: network.size, tails: gather(network.tails, arcs), heads: gather(network.heads, arcs) };
  const part = restrictedTo(arcs, network, flow, ends);
  const own = new Float64Array(arcs.length);
  for (let at = 0; at < arcs.length; at++) own[at] = cost[arcs[at]];
  const solver = new MinCostFlow(part, part.flow);
  solver.potential.set(potential);
  const count = arcs.length - (flow.length - network.pairs);
  const except = convex?.except && new Uint8Array(arcs.map((arc) => Number(convex.except?.[arc])));
  solver.resolve({ cost: own, convex: convex && { count, extra: convex.extra, except } }, change, pause);
  for (let at = 0; at < arcs.length; at++) flow[arcs[at]] = solver.flow[at];
  potential.set(solver.potential);
}

/**
 * Makes a flow the cheapest, by column generation: a wide face has many pairs that are far too dear to matter. It solves on
 * the pairs whose margin is within `reach`, and again with more until no other could gain. The proof is checked on all.
 * @param change About how far the potentials are from those sought.
 */
export function cheapen(
  network: PairNetwork,
  costs: FlowCosts,
  state: Start,
  { reach, change }: { reach: number; change: number },
  pause: () => void,
): void {
  const isIn = new Uint8Array(state.flow.length).fill(1, network.pairs);
  state.potential.set(state.potential.map(Math.round));
  let passed = 1;
  for (let round = 0; ; round++) {
    const arcs = new IntList();
    let couldGain = round === 0;
    for (let arc = 0; arc < isIn.length; arc++) {
      const margin = isIn[arc] === 1 ? 0 : marginOf(network, costs, state, arc);
      if (margin > reach) continue;
      couldGain ||= margin < 0;
      isIn[arc] = 1;
      arcs.push(arc);
    }
    if (!couldGain) break;
    // A pause stands for passes over all the arcs.
    solveOn(network, costs, state, arcs.done(), round === 0 ? change : 0, () => {
      passed += arcs.length / isIn.length;
      if (passed < 1) return;
      passed--;
      pause();
    });
  }
  proveCheapest({ ...network, ...costs, ...state });
}
