import type { RunOptions } from "@div/core";
import { createNetwork, maximizeFlow, type Network } from "@div/flow";
import { type Lattice, orderArcs } from "@div/lattice";

/**
 * A function that solves for the cheapest solutions, given a whole-number cost for each element (Picard, 1976).
 * They are the ideals that hold the network's source side, none of its sink side, and with each node all that it
 * reaches. The bottom and the top have no arcs there, and the network is reused by the next call.
 */
export function closureSolver(lattice: Lattice, run: RunOptions): (cost: (element: number) => number) => Network {
  const { size, elements } = lattice;
  const { tails, heads } = orderArcs(lattice);
  const innerTails = tails.map((tail, a) => (tail === 0 || heads[a] === size - 1 ? heads[a] : tail));
  const network = createNetwork(size, heads, innerTails);
  const { slot, residual, excess } = network;
  return (cost: (element: number) => number): Network => {
    residual.fill(0);
    for (let a = 0; a < slot.length; a++) if (slot[a] >= 0) residual[slot[a]] = Number.POSITIVE_INFINITY;
    excess.fill(0);
    for (let e = 0; e < elements.id.length; e++) {
      const amount = cost(e);
      excess[elements.enter[e]] -= amount;
      excess[elements.leave[e]] += amount;
    }
    excess[0] = 1;
    excess[size - 1] = -1;
    maximizeFlow(network, run);
    return network;
  };
}
