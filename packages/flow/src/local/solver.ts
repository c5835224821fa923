import { NONE } from "../forest.js";
import { Frontier } from "./frontier.js";
import { Landmarks } from "./landmarks.js";
import { type Neighbours, neighboursOf } from "./neighbours.js";
import type { End, LocalAnswer, SharedArcs, Terminals, Transfers } from "./types.js";

/** The search from one end. */
interface Search {
  readonly end: End;
  /** What its nodes are marked with. */
  readonly mark: number;
  readonly frontier: Frontier;
  /** The node that it left last, which the other search heads for. */
  latest: number;
  /** The most room in a slot that it passed over as too narrow. */
  widestRefused: number;
}

/**
 * @internal Maximum flows between many pairs of terminals in one network, each touching little of it.
 *
 * It augments along paths, wide ones first (capacity scaling). A path comes from two greedy searches that take turns
 * and head for each other, so it costs a few times its length. The last search ends as soon as either side is used up,
 * so a cut near a terminal is found without a look at the rest. Building takes O(nodes + arcs).
 */
export class LocalFlow {
  readonly #network: Neighbours;
  readonly #landmarks: Landmarks;
  /** What each slot carries, which is minus what its mate does. All 0 between questions. */
  readonly #flow: Float64Array;
  readonly #mark: Uint8Array;
  /** The slot that joins each marked node to its search, in the direction of the flow. */
  readonly #via: Int32Array;
  readonly #forward: Search;
  readonly #backward: Search;
  /** The slots that flow has been sent along, some of them more than once. */
  #used: number[] = [];
  #work = 0;

  constructor(arcs: SharedArcs) {
    const { size } = arcs;
    this.#network = neighboursOf(arcs);
    this.#landmarks = new Landmarks(this.#network);
    this.#flow = new Float64Array(this.#network.head.length);
    this.#mark = new Uint8Array(size);
    this.#via = new Int32Array(size);
    const search = (end: End, mark: number): Search => {
      const frontier = new Frontier(size, this.#landmarks.most);
      return { end, mark, frontier, latest: NONE, widestRefused: 0 };
    };
    this.#forward = search("source", 1);
    this.#backward = search("sink", 2);
  }

  /**
   * A maximum flow and a minimum cut. Nothing if the flow is endless, or takes more than about `budget` steps.
   * @param end Asks for the cut nearest this end, which costs a search of all that lies on its side. By default it is
   * the cut that turns up first.
   */
  solve(terminals: Terminals, budget: number, end?: End): LocalAnswer | undefined {
    let stuck = this.#maximize(terminals, budget);
    if (stuck && end && end !== stuck.end) {
      const other = stuck;
      stuck = this.#rivalOf(other);
      this.#plant(terminals);
      while (!stuck.frontier.isEmpty) this.#advance(stuck, other, 1);
    }
    const flow = this.#takeFlow();
    return stuck && { flow, end: stuck.end, side: stuck.frontier.found.slice() };
  }

  /** Gives the search that no slot with room leads out of. */
  #maximize(terminals: Terminals, budget: number): Search | undefined {
    let width = Number.POSITIVE_INFINITY;
    this.#work = 0;
    while (this.#work <= budget) {
      this.#plant(terminals);
      let search = this.#forward;
      let bridge = NONE;
      while (bridge === NONE && !search.frontier.isEmpty) {
        const other = this.#rivalOf(search);
        bridge = this.#advance(search, other, width);
        search = other;
      }
      if (bridge !== NONE) {
        if (!this.#augment(bridge)) return undefined;
      } else if (search.widestRefused > 0) {
        width = Math.min(search.widestRefused, Math.ceil(width / 2));
      } else {
        return search;
      }
    }
    return undefined;
  }

  #rivalOf(search: Search): Search {
    return search === this.#forward ? this.#backward : this.#forward;
  }

  /** Starts both searches afresh. */
  #plant(terminals: Terminals): void {
    const searches = [this.#forward, this.#backward];
    for (const search of searches) {
      search.frontier.clear(this.#mark);
      search.latest = terminals[search.end][0];
      search.widestRefused = 0;
    }
    for (const search of searches) {
      for (const root of terminals[search.end]) {
        this.#mark[root] = search.mark;
        this.#via[root] = NONE;
        search.frontier.add(root, this.#landmarks.between(root, this.#rivalOf(search).latest));
        this.#work++;
      }
    }
  }

  /** Leaves one node by its slots with at least `width` of room. Stops at one that meets the other search, and gives that. */
  #advance(search: Search, other: Search, width: number): number {
    const { start, head, mate, capacity, closed } = this.#network;
    const flow = this.#flow;
    const mark = this.#mark;
    const isForward = search === this.#forward;
    const v = search.frontier.take();
    search.latest = v;
    this.#work += start[v + 1] - start[v];
    for (let s = start[v], stop = start[v + 1]; s < stop; s++) {
      const w = head[s];
      // Terminals are always marked, so a closed one still counts.
      if (mark[w] === search.mark || (mark[w] === 0 && closed[w] === 1)) continue;
      const slot = isForward ? s : mate[s];
      const room = capacity[slot] - flow[slot];
      if (room < width) {
        if (room > search.widestRefused) search.widestRefused = room;
        continue;
      }
      if (mark[w] !== 0) return slot;
      mark[w] = search.mark;
      this.#via[w] = slot;
      search.frontier.add(w, this.#landmarks.between(w, other.latest));
    }
    return NONE;
  }

  /** Sends all that fits along the path through a slot between the two searches. False if that has no end. */
  #augment(bridge: number): boolean {
    const { head, mate, capacity } = this.#network;
    const flow = this.#flow;
    const via = this.#via;
    const used = this.#used;
    const first = used.length;
    for (let s = bridge; s !== NONE; s = via[head[mate[s]]]) used.push(s);
    for (let s = via[head[bridge]]; s !== NONE; s = via[head[s]]) used.push(s);
    let amount = Number.POSITIVE_INFINITY;
    for (let at = first; at < used.length; at++) amount = Math.min(amount, capacity[used[at]] - flow[used[at]]);
    if (amount === Number.POSITIVE_INFINITY) return false;
    for (let at = first; at < used.length; at++) {
      flow[used[at]] += amount;
      flow[mate[used[at]]] -= amount;
    }
    return true;
  }

  /** Gives the flow, and takes it out of the network. A slot that carries anything was on some path. */
  #takeFlow(): Transfers {
    const { head, mate } = this.#network;
    const flow = this.#flow;
    const from: number[] = [];
    const to: number[] = [];
    const amount: number[] = [];
    const slots = new Int32Array(this.#used).sort();
    for (let at = 0; at < slots.length; at++) {
      const s = slots[at];
      if (flow[s] <= 0) continue;
      from.push(head[mate[s]]);
      to.push(head[s]);
      amount.push(flow[s]);
      flow[s] = 0;
      flow[mate[s]] = 0;
    }
    this.#used = [];
    return { from, to, amount };
  }
}
