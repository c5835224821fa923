import type { BoundedNetwork } from "./residual.js";
import { MinCostFlow } from "./solver.js";

/** Each round scales the greatest gain that is left down to this. */
const GAIN = 2n ** 16n;
/** No cycle of 2^28 such gains pays for an arc that costs this, so a dearer one may as well cost just that. */
const PROHIBITIVE = 2 ** 44;

/** The most that one unit more or less on any arc would gain. */
function greatestGain({ low, high }: BoundedNetwork, flow: Int32Array, reduced: readonly bigint[]): bigint {
  let greatest = 0n;
  for (const [arc, amount] of reduced.entries()) {
    if (flow[arc] < high[arc] && -amount > greatest) greatest = -amount;
    if (flow[arc] > low[arc] && amount > greatest) greatest = amount;
  }
  return greatest;
}

/**
 * @internal The cheapest flow for whole costs of any size. Each round solves for the leading bits of the reduced costs. It
 * ends when no arc could gain at its exact reduced cost, which proves the optimum.
 * @param start A flow that keeps to the bounds and is conserved.
 */
export function cheapestExactly(
  network: BoundedNetwork,
  cost: readonly bigint[],
  start: Int32Array,
  pause: () => void,
): Int32Array {
  const { tails, heads } = network;
  const solver = new MinCostFlow(network, start);
  const { flow, potential } = solver;
  let reduced = cost;
  while (true) {
    const gain = greatestGain(network, flow, reduced);
    if (gain === 0n) return flow;
    const unit = gain / GAIN + 1n;
    const rounded = (amount: bigint): number => Math.max(-PROHIBITIVE, Math.min(PROHIBITIVE, Number(amount / unit)));
    potential.fill(0);
    solver.resolve({ cost: Float64Array.from(reduced, rounded) }, Number(GAIN), pause);
    reduced = reduced.map((amount, arc) => amount + unit * BigInt(potential[tails[arc]] - potential[heads[arc]]));
  }
}
