import { maximizeFlow } from "./max-flow.js";
import { createNetwork, cutSide, type Network } from "./network.js";

/** @internal Convex costs on the rises of arcs, of any size. The first and the last node keep their levels. */
export interface ExactCosts {
  readonly tails: Int32Array;
  readonly heads: Int32Array;
  /** What it costs to raise each node by one level. */
  readonly supply: readonly bigint[];
  /** What it costs to take an arc from this rise to the next, or nothing where one of the two is not allowed. */
  slope(arc: number, rise: number): bigint | undefined;
}

/** All the excess of a round is scaled down to this, so that the sums in a maximum flow stay exact. */
const MOST_EXCESS = 2n ** 50n;

/** The room above and below each arc's flow, which is absent where it is endless, and the excess of each node. */
interface Residual {
  readonly above: (bigint | undefined)[];
  readonly below: (bigint | undefined)[];
  readonly excess: bigint[];
}

/** Moves each flow to between the slopes on either side of its arc's rise. */
function fitted({ tails, heads, supply, slope }: ExactCosts, levels: Int32Array, flows: bigint[]): Residual {
  const residual: Residual = { above: [], below: [], excess: [...supply] };
  const { above, below, excess } = residual;
  for (let arc = 0; arc < flows.length; arc++) {
    const rise = levels[heads[arc]] - levels[tails[arc]];
    const least = slope(arc, rise - 1);
    const most = slope(arc, rise);
    if (least !== undefined && flows[arc] < least) flows[arc] = least;
    if (most !== undefined && flows[arc] > most) flows[arc] = most;
    above.push(most === undefined ? most : most - flows[arc]);
    below.push(least === undefined ? least : flows[arc] - least);
    excess[heads[arc]] += flows[arc];
    excess[tails[arc]] -= flows[arc];
  }
  // The two ends move together, so the first stands for both, and takes up whatever the others leave.
  excess[excess.length - 1] = 0n;
  excess[0] -= excess.reduce((sum, amount) => sum + amount, 0n);
  return residual;
}

/** Moves as much excess as can be, in whole multiples of `unit`. */
function push(network: Network, { above, below, excess }: Residual, unit: bigint, flows: bigint[]): void {
  const { slot, mate, residual } = network;
  const scaled = (room?: bigint): number => Math.min(room === undefined ? Infinity : Number(room / unit), 2 ** 51);
  const before = Float64Array.from(above, scaled);
  for (const [arc, forward] of slot.entries()) {
    if (forward < 0) continue;
    residual[forward] = before[arc];
    residual[mate[forward]] = scaled(below[arc]);
  }
  network.excess.set(excess.map((amount) => Number(amount / unit)));
  maximizeFlow(network);
  for (const [arc, forward] of slot.entries()) {
    if (forward >= 0 && residual[forward] !== before[arc]) flows[arc] += unit * BigInt(before[arc] - residual[forward]);
  }
}

/** Whether lowering a set of nodes saves anything: its excess must be more than the room on the arcs out of it. */
function saves({ tails, heads }: ExactCosts, { above, below, excess }: Residual, set: Uint8Array): boolean {
  let saving = excess.reduce((sum, amount, node) => (set[node] === 1 ? sum + amount : sum), 0n);
  for (let arc = 0; arc < tails.length; arc++) {
    if (set[tails[arc]] === set[heads[arc]]) continue;
    const room = set[tails[arc]] === 1 ? above[arc] : below[arc];
    if (room === undefined) return false;
    saving -= room;
  }
  return saving > 0n;
}

/**
 * @internal Turns the levels and flows that are optimal for rounded costs into those for the exact costs, in place. Each
 * round is a maximum flow on the leading bits of the excess. It ends when the flow is conserved, which proves the optimum.
 */
export function refineLevels(costs: ExactCosts, levels: Int32Array, flows: bigint[], pause: () => void): void {
  const last = levels.length - 1;
  const merged = (node: number): number => (node === last ? 0 : node);
  const network = createNetwork(levels.length, costs.tails.map(merged), costs.heads.map(merged));
  while (true) {
    const residual = fitted(costs, levels, flows);
    const total = residual.excess.reduce((sum, amount) => (amount > 0n ? sum + amount : sum), 0n);
    if (total === 0n) return;
    pause();
    push(network, residual, total / MOST_EXCESS + 1n, flows);
    const stranded = cutSide(network, "source");
    stranded[last] = stranded[0];
    if (!saves(costs, residual, stranded)) continue;
    for (let node = 0; node <= last; node++) levels[node] += stranded[0] - stranded[node];
  }
}
