import { checkpoint, type RunOptions } from "@div/core";
import { pushDownhill } from "./downhill.js";
import { cutSide, type Network } from "./network.js";
import { Pseudoflow } from "./pseudoflow.js";
import { SearchTrees } from "./search-trees.js";

/** Search trees may spend this many passes over the network on mending before pseudoflow takes over. */
const MENDING_PASSES = 2;

/**
 * Moves excess to deficits until no more can reach one. What cannot arrive is not sent back. A topological pass, then
 * pseudoflow: O(nodes² · arcs) at worst.
 */
export function maximizeFlow(network: Network, run: RunOptions = {}): void {
  pushDownhill(network);
  new Pseudoflow(network).run(() => checkpoint(run, "maximum flow"));
}

/**
 * @internal For a network that changes a little at a time: a function that maximizes the flow again and returns the source's
 * side of the cut, which is valid until the next call. It uses search trees for as long as they keep to their budget,
 * and pseudoflow from then on.
 */
export function repeatedFlow(network: Network): (pause: () => void) => Uint8Array {
  let solver: SearchTrees | Pseudoflow = new SearchTrees(network);
  return (pause: () => void): Uint8Array => {
    if (solver instanceof SearchTrees) {
      pause();
      const side = solver.run(MENDING_PASSES * (network.size + network.head.length));
      if (side) return side;
      solver = new Pseudoflow(network);
    }
    solver.run(pause);
    return cutSide(network, "source");
  };
}
