import type { RunOptions } from "@div/core";
import { type CutProof, createNetwork, cutSide, maximizeFlow, proveCut } from "@div/flow";
import { networkOn } from "../cutoffs/allocation.js";
import type { Instance } from "../instance/instance.js";

/** No weakly stable matching is larger than the largest matching of the pairs that are possible. One maximum flow, checked. */
export function sizeBound(instance: Instance, possible: Uint8Array, run: RunOptions): number {
  const [allocation] = networkOn(instance, possible);
  const { size, heads, high } = allocation;
  // The last arc leads from the sink back to the source, and is left out.
  const tails = allocation.tails.subarray(0, -1);
  const sink = allocation.tails[tails.length];
  const source = heads[tails.length];
  const network = createNetwork(size, tails, heads);
  for (let arc = 0; arc < tails.length; arc++) network.residual[network.slot[arc]] = high[arc];
  network.excess[source] = possible.length + 1;
  network.excess[sink] = -network.excess[source];
  maximizeFlow(network, run);
  const proof: CutProof = {
    size,
    tails,
    heads,
    flow: (arc) => high[arc] - network.residual[network.slot[arc]],
    capacity: (arc, backwards) => (backwards ? 0 : high[arc]),
    side: (node) => (node === source ? 1 : node === sink ? -1 : 0),
  };
  return proveCut(proof, cutSide(network, "source"));
}
