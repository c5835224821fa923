import { checkExact } from "@div/core";
import { expectProved, proveCheapest } from "../certificate.js";
import { Dijkstra, type Direction } from "./dijkstra.js";
import { sendFree } from "./free-flow.js";
import { type BoundedNetwork, type FlowCosts, Residual } from "./residual.js";

/** Costs of this many bits tie so often that they are solved faster without scaling. */
const FIRST_BITS = 8;
/** Each further stage takes this many more bits. Fewer make more stages, and more make longer ones. */
const BITS_IN_A_STAGE = 4;
/** The passes that single paths get before they must show a gain. Where they are slow, a round does better. */
const PASSES_ON_TRIAL = 0.5;
/** The further passes that they earn each time the waiting nodes are halved, which is about what a round takes to do that. */
const PASSES_FOR_A_HALVING = 3;
/** The limit of a search shrinks by this factor with each short path, so one long path is forgotten after some hundreds. */
const LIMIT_DECAY = 0.99;

/**
 * @internal A minimum-cost flow with convex costs, by the primal-dual method with cost scaling. The flow and the
 * potentials are kept, so a solve after a small change to the costs or the bounds is quick.
 *
 * Excess goes along single shortest paths for as long as those are short to find. A round then gives every node with
 * excess a shortest path at once, and sends a maximum flow over the arcs that have no reduced cost.
 */
export class MinCostFlow {
  readonly flow: Int32Array;
  readonly potential: Float64Array;
  readonly #graph: Residual;
  readonly #dijkstra: Dijkstra;
  readonly #path: Int32Array;
  readonly #pass: number;
  #passes = 0;

  /** The caller may change the network's bounds between solves. The first solve stays near the flow `start`. */
  constructor(
    readonly network: BoundedNetwork,
    start = network.low,
  ) {
    this.#graph = new Residual(network, start);
    this.#dijkstra = new Dijkstra(this.#graph);
    this.#path = new Int32Array(network.size);
    this.#pass = network.size + this.#graph.head.length;
    this.flow = this.#graph.flow;
    this.potential = this.#graph.potential;
  }

  /** The steps taken so far. */
  get work(): number {
    return this.#dijkstra.work + this.#passes * this.#pass;
  }

  /**
   * Finds the cheapest flow and checks its proof. False if no flow keeps to the bounds.
   * @param change About how far the potentials are from those sought. Scaling starts from there.
   */
  solve(costs: FlowCosts, change: number, pause: () => void): boolean {
    const { potential } = this;
    const stages = Math.max(0, Math.ceil((Math.log2(change) - FIRST_BITS) / BITS_IN_A_STAGE));
    for (let unit = 2 ** (BITS_IN_A_STAGE * stages); unit >= 1; unit /= 2 ** BITS_IN_A_STAGE) {
      const origin = potential[0];
      for (let v = 0; v < potential.length; v++) potential[v] = Math.floor((potential[v] - origin) / unit + 0.5);
      this.#graph.fit(costs, unit);
      this.#passes += 2;
      const isFeasible = this.#conserve(pause);
      for (let v = 0; v < potential.length; v++) potential[v] *= unit;
      if (!isFeasible) return false;
    }
    checkExact(
      4 * potential.reduce((most, amount) => Math.max(most, Math.abs(amount)), 0),
      "the sums of costs along a path",
    );
    proveCheapest({ ...this.network, ...costs, flow: this.flow, potential });
    return true;
  }

  /** The same where a flow is known to keep to the bounds. */
  resolve(costs: FlowCosts, change: number, pause: () => void): void {
    expectProved(this.solve(costs, change, pause), "a network has lost its flow");
  }

  /** A 1 for each node of a set out of which more must flow than can flow in. All are 0 if a flow keeps to the bounds. */
  starved(): Uint8Array {
    const { excess } = this.#graph;
    const dijkstra = this.#dijkstra;
    this.potential.fill(0);
    this.#graph.fit({ cost: new Float64Array(this.flow.length) }, 1);
    sendFree(this.#graph);
    // After a maximum flow, no excess can reach a deficit.
    dijkstra.search(this.#uneven(-1).slice(-1), -1, () => false);
    const set = new Uint8Array(excess.length);
    for (const v of dijkstra.settled.subarray(0, dijkstra.count)) set[v] = 1;
    return set;
  }

  /** After a solve: keeps an arc's flow as it is, until its bounds are changed again. */
  fix(arc: number): void {
    this.network.low[arc] = this.network.high[arc] = this.flow[arc];
    this.#graph.reprice(arc);
  }

  /** After a solve with linear costs: what it costs to move an arc of one unit to its other bound, or `Infinity` past `limit`. */
  regret(arc: number, limit: number): number {
    const { tails, heads, low } = this.network;
    const own = Math.abs(this.#graph.reduced(arc));
    const rises = this.flow[arc] === low[arc];
    const goal = rises ? tails[arc] : heads[arc];
    if (own > limit) return Infinity;
    const last = this.#dijkstra.search([rises ? heads[arc] : tails[arc]], 1, (v) => v === goal, limit - own);
    return last < 0 ? Infinity : own + this.#dijkstra.distance[goal];
  }

  /** The same for every such arc among the first `count` that leads into a node, with one search each way. */
  *regretsInto(node: number, count: number, limit: number): Generator<[arc: number, regret: number]> {
    const { start, head, arcAt } = this.#graph;
    for (const direction of [1, -1] as const) {
      this.#dijkstra.search([node], direction, () => false, limit);
      for (let s = start[node]; s < start[node + 1]; s++) {
        const arc = ~arcAt[s];
        if (arc < 0 || arc >= count || (this.flow[arc] === this.network.low[arc]) !== direction > 0) continue;
        const regret = Math.abs(this.#graph.reduced(arc)) + this.#dijkstra.distance[head[s]];
        yield [arc, regret > limit ? Infinity : regret];
      }
    }
  }

  /** The nodes with excess, or with a direction of −1 those with a deficit. */
  #uneven(direction: Direction): number[] {
    const { excess } = this.#graph;
    const nodes: number[] = [];
    for (let v = 0; v < excess.length; v++) if (direction * excess[v] > 0) nodes.push(v);
    return nodes;
  }

  #conserve(pause: () => void): boolean {
    for (let isRound = false; ; isRound = !isRound) {
      const sides = [this.#uneven(1), this.#uneven(-1)];
      if (sides[0].length === 0) return true;
      pause();
      // The side with fewer nodes tends to hold the hubs. A search from a hub is long, and gives it only one path.
      const direction = sides[0].length >= sides[1].length ? 1 : -1;
      const [many, few] = direction > 0 ? sides : sides.reverse();
      if (!(isRound ? this.#round(few, many.length, direction) : this.#paths(many, direction))) return false;
    }
  }

  /** Serves nodes one shortest path at a time, until the steps run out. False if one has no path. */
  #paths(nodes: readonly number[], direction: Direction): boolean {
    const { excess } = this.#graph;
    const dijkstra = this.#dijkstra;
    const before = dijkstra.work;
    const isGoal = (v: number): boolean => direction * excess[v] < 0;
    let limit = 0;
    for (const [served, root] of nodes.entries()) {
      const halvings = Math.log2(nodes.length / (nodes.length - served));
      const most = before + this.#pass * (PASSES_ON_TRIAL + PASSES_FOR_A_HALVING * halvings);
      while (direction * excess[root] > 0) {
        if (dijkstra.work > most) return true;
        // A path is seldom much longer than those before it, and a search with a limit keeps most nodes off its heap.
        let goal = dijkstra.search([root], direction, isGoal, limit);
        if (goal < 0) goal = dijkstra.search([root], direction, isGoal);
        if (goal < 0) return false;
        limit = Math.max(LIMIT_DECAY * limit, 2 * dijkstra.distance[goal]);
        dijkstra.shift(direction, goal);
        this.#augment(root, goal, direction);
      }
    }
    return true;
  }

  /** Sends all that fits, at no reduced cost, along the path that the last search found. */
  #augment(root: number, goal: number, direction: Direction): void {
    const graph = this.#graph;
    const { tails, heads } = this.network;
    const { via } = this.#dijkstra;
    // The arcs of the path, each as ~arc where the flow goes against it.
    const path = this.#path;
    let length = 0;
    let amount = Math.min(direction * graph.excess[root], -direction * graph.excess[goal]);
    for (let v = goal; v !== root; ) {
      const step = direction > 0 ? graph.arcAt[via[v]] : ~graph.arcAt[via[v]];
      const arc = step < 0 ? ~step : step;
      amount = Math.min(amount, step < 0 ? this.flow[arc] - graph.least(arc) : graph.most(arc) - this.flow[arc]);
      path[length++] = step;
      v = tails[arc] + heads[arc] - v;
    }
    for (let at = 0; at < length; at++) {
      if (path[at] < 0) graph.send(~path[at], -amount);
      else graph.send(path[at], amount);
    }
  }

  /** Gives `count` nodes a path of no reduced cost to or from the roots, and uses those paths. False if one has none. */
  #round(roots: readonly number[], count: number, direction: Direction): boolean {
    const { excess } = this.#graph;
    const against = direction > 0 ? -1 : 1;
    let left = count;
    const last = this.#dijkstra.search(roots, against, (v) => direction * excess[v] > 0 && --left === 0);
    if (last < 0) return false;
    this.#dijkstra.shift(against, last);
    sendFree(this.#graph);
    this.#passes += 2;
    return true;
  }
}
