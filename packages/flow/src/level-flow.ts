import { RepeatedFlow } from "./max-flow.js";
import { createNetwork, type Network } from "./network.js";

/**
 * Levels on the nodes of a graph, and a flow on its arcs that will prove them optimal, whatever a rise costs.
 *
 * This is the dual of a convex minimum-cost flow (Iwamasa, Matsuda, Morihira and Sumita, arXiv 2504.17633). An arc that
 * rises by t carries a flow between the slopes of its cost on either side of t, and the levels are optimal once that flow
 * is conserved. A round moves all the excess that it can, then lowers by one whatever the rest of it reaches.
 */
export class LevelFlow {
  readonly network: Network;
  readonly flow: RepeatedFlow;

  constructor(
    readonly tails: Int32Array,
    readonly heads: Int32Array,
    readonly level: Int32Array,
  ) {
    const count = tails.length;
    // One more arc, with endless room both ways, holds the top at its distance from the bottom.
    const from = new Int32Array(count + 1);
    const to = new Int32Array(count + 1).fill(level.length - 1, count);
    from.set(tails);
    to.set(heads);
    this.network = createNetwork(level.length, from, to);
    this.flow = new RepeatedFlow(this.network);
    const { slot, mate, residual } = this.network;
    residual[slot[count]] = residual[mate[slot[count]]] = Number.POSITIVE_INFINITY;
  }

  rise(arc: number): number {
    return this.level[this.heads[arc]] - this.level[this.tails[arc]];
  }

  /** Gives an arc the flow in its range that is nearest to the one wanted, and counts it in the excess at its ends. */
  carry(arc: number, wanted: number, least: number, most: number): void {
    const { slot, mate, residual, excess } = this.network;
    const flow = Math.max(least, Math.min(most, wanted));
    residual[slot[arc]] = most - flow;
    residual[mate[slot[arc]]] = flow - least;
    excess[this.heads[arc]] += flow;
    excess[this.tails[arc]] -= flow;
  }

  /** Sets the range of an arc whose rise has just changed by 1 or −1. It was full that way, so its flow is now at the other end. */
  open(arc: number, change: number, room: number): void {
    const { slot, mate, residual } = this.network;
    const opened = change > 0 ? slot[arc] : mate[slot[arc]];
    residual[opened] = room;
    residual[mate[opened]] = 0;
  }

  /**
   * One round. False when no excess is left, so that the levels are optimal.
   * @param roomAt The width of the range of an arc's flow at a rise.
   */
  round(pause: () => void, roomAt: (arc: number, rise: number) => number): boolean {
    const { tails, heads, level } = this;
    const stranded = this.flow.maximize(pause);
    if (!stranded.includes(1)) return false;
    for (let v = 0; v < level.length; v++) level[v] += stranded[0] - stranded[v];
    for (let a = 0; a < tails.length; a++) {
      const change = stranded[tails[a]] - stranded[heads[a]];
      if (change !== 0) this.open(a, change, roomAt(a, this.rise(a)));
    }
    return true;
  }
}
