import { checkpoint, type RunOptions } from "@div/core";
import { pushDownhill } from "./downhill.js";
import type { Network } from "./network.js";
import { Pseudoflow } from "./pseudoflow.js";
import { SearchTrees } from "./search-trees.js";

/** Passes that search trees may spend on mending. An easy flow needs about one, so past this pseudoflow takes over. */
const MENDING_PASSES = 2;

/** Whether every slot into a deficit is full, which is how the first pass leaves many a network. */
function isStuck({ size, start, mate, residual, excess }: Network): boolean {
  for (let v = 0; v < size; v++) {
    if (excess[v] >= 0) continue;
    for (let s = start[v]; s < start[v + 1]; s++) if (residual[mate[s]] > 0) return false;
  }
  return true;
}

/**
 * Moves excess to deficits until no more can reach one. What cannot arrive is not sent back. A topological pass, then
 * pseudoflow: O(nodes² · arcs) at worst.
 */
export function maximizeFlow(network: Network, run: RunOptions = {}): void {
  pushDownhill(network);
  const pause = (): void => checkpoint(run, "maximum flow");
  if (isStuck(network)) pause();
  else new Pseudoflow(network).run(pause);
}

/**
 * @internal Maximum flows in a network that changes a little at a time. It uses search trees for as long as they keep to their
 * budget, and pseudoflow from then on.
 */
export class RepeatedFlow {
  readonly #network: Network;
  #solver: SearchTrees | Pseudoflow;

  constructor(network: Network) {
    this.#network = network;
    this.#solver = new SearchTrees(network);
  }

  /** Whether every flow so far has taken only a few passes over the network. */
  get isEasy(): boolean {
    return this.#solver instanceof SearchTrees;
  }

  /** Maximizes the flow again and gives the source's side of the cut, which is valid until the next call. */
  maximize(pause: () => void): Uint8Array {
    const network = this.#network;
    if (this.#solver instanceof SearchTrees) {
      pause();
      const side = this.#solver.run(MENDING_PASSES * (network.size + network.head.length));
      if (side) return side;
      this.#solver = new Pseudoflow(network);
    }
    this.#solver.run(pause);
    return this.#solver.sourceSide();
  }
}
