import { gather } from "@div/core";
import type { BoundedNetwork } from "@div/flow";

/** @internal The fewest and the most partners of each of some agents. */
export interface Limits {
  readonly low: ArrayLike<number>;
  readonly high: ArrayLike<number>;
}

/** @internal Pairs of a left and a right agent, of which some are to be chosen within everyone's limits. */
export interface Allocation {
  readonly pairs: number;
  /** The two agents of a pair. */
  leftOf(pair: number): number;
  rightOf(pair: number): number;
  readonly left: Limits;
  readonly right: Limits;
  /** Limits on groups of right agents, such as a supervisor's projects. An `owner` of −1 is in no group. */
  readonly groups?: Limits & { readonly owner: Int32Array };
}

/**
 * @internal A network whose first arcs are pairs, which carry 0 or 1. Of the other arcs, each node has at most one to a lower
 * node. So those form a forest, and the pairs that are chosen settle the whole flow.
 */
export interface PairNetwork extends BoundedNetwork {
  readonly pairs: number;
}

/** @internal The network of an allocation. Its last arc leads from the sink back to the source, and so counts the pairs. */
export interface AllocationNetwork extends PairNetwork {
  /** The arc that counts an agent's partners. The node of that agent is {@link nodeAt} the arc. */
  arcOf(side: "groups" | "right" | "left", agent: number): number;
  nodeAt(arc: number): number;
}

const SOURCE = 0;
const SINK = 1;
const FIRST_AGENT = 2;

/** @internal Source → left agents → right agents → groups → sink. O(pairs + agents). */
export function networkOf({ pairs, leftOf, rightOf, left, right, groups }: Allocation): AllocationNetwork {
  const groupCount = groups?.low.length ?? 0;
  const first = { groups: 0, right: groupCount, left: groupCount + right.low.length };
  const agents = first.left + left.low.length;
  const column = (): Int32Array => new Int32Array(pairs + agents + 1);
  const network = {
    size: FIRST_AGENT + agents,
    pairs,
    tails: column(),
    heads: column(),
    low: column(),
    high: column(),
  };
  const { tails, heads, low, high } = network;
  const degree = new Int32Array(agents);
  for (let pair = 0; pair < pairs; pair++) {
    tails[pair] = FIRST_AGENT + first.left + leftOf(pair);
    heads[pair] = FIRST_AGENT + first.right + rightOf(pair);
    high[pair] = 1;
    degree[tails[pair] - FIRST_AGENT]++;
  }
  // No limit needs to be above the number of pairs, so all fit 32 bits. A minimum above that stays out of reach.
  const limit = (at: number, { low: least, high: most }: Limits, agent: number, reach: number): void => {
    low[pairs + at] = Math.min(least[agent], pairs + 1);
    high[pairs + at] = Math.max(low[pairs + at], Math.min(most[agent], reach));
  };
  const last = pairs + agents;
  for (let at = 0; at < agents; at++) {
    const owner = at < first.right || at >= first.left ? -1 : (groups?.owner[at - first.right] ?? -1);
    tails[pairs + at] = at >= first.left ? SOURCE : FIRST_AGENT + at;
    heads[pairs + at] = at >= first.left ? FIRST_AGENT + at : owner < 0 ? SINK : FIRST_AGENT + owner;
    if (at >= first.left) limit(at, left, at - first.left, degree[at]);
    else if (at >= first.right) limit(at, right, at - first.right, pairs);
    else limit(at, groups as Limits, at, pairs);
    if (at >= first.left) high[last] += high[pairs + at];
  }
  tails[last] = SINK;
  return {
    ...network,
    arcOf: (side, agent) => pairs + first[side] + agent,
    nodeAt: (arc) => FIRST_AGENT + arc - pairs,
  };
}

/** The whole flow that the pairs in `side` settle. `side` may also be the difference of two, with `supply` left out. */
export function flowOf({ size, tails, heads, pairs, supply }: PairNetwork, side: ArrayLike<number>): Int32Array {
  const flow = new Int32Array(tails.length);
  const excess = supply?.slice() ?? new Float64Array(size);
  const down = new Int32Array(size).fill(-1);
  const send = (arc: number, amount: number): void => {
    flow[arc] = amount;
    excess[heads[arc]] += amount;
    excess[tails[arc]] -= amount;
  };
  for (let arc = 0; arc < pairs; arc++) if (side[arc] !== 0) send(arc, side[arc]);
  for (let arc = pairs; arc < tails.length; arc++) down[Math.max(tails[arc], heads[arc])] = arc;
  for (let v = size - 1; v > 0; v--) if (down[v] >= 0) send(down[v], tails[down[v]] === v ? excess[v] : -excess[v]);
  return flow;
}

/**
 * Some arcs of a network with their flow. What the others carry is in the supplies.
 * @param ends The arcs' ends, by the numbers that the nodes are to have.
 */
export function restrictedTo(
  arcs: Int32Array,
  whole: BoundedNetwork,
  wholeFlow: Int32Array,
  { size, tails, heads }: Pick<BoundedNetwork, "size" | "tails" | "heads">,
): Required<BoundedNetwork> & { readonly flow: Int32Array } {
  const flow = gather(wholeFlow, arcs);
  const supply = new Float64Array(size);
  for (let at = 0; at < arcs.length; at++) {
    supply[tails[at]] += flow[at];
    supply[heads[at]] -= flow[at];
  }
  return { size, tails, heads, low: gather(whole.low, arcs), high: gather(whole.high, arcs), supply, flow };
}
