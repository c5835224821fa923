import type { RunOptions } from "@div/core";
import { type CutProof, createNetwork, cutSide, maximizeFlow, proveCut } from "@div/flow";
import { firstPlace, type Instance } from "../instance/instance.js";

/** No weakly stable matching is larger than the largest matching of the pairs that are possible. One maximum flow, checked. */
export function sizeBound(instance: Instance, possible: Uint8Array, run: RunOptions): number {
  const { left, seats, supervisors } = instance;
  const firstRight = left.names.length + 1;
  const firstSupervisor = firstRight + seats.length;
  const sink = firstSupervisor + (supervisors?.seats.length ?? 0);
  const arcs = { tails: [] as number[], heads: [] as number[], capacities: [] as number[] };
  const add = (tail: number, head: number, capacity: number): void => {
    arcs.tails.push(tail);
    arcs.heads.push(head);
    arcs.capacities.push(Math.min(capacity, possible.length));
  };
  for (let a = 0; a < left.names.length; a++) {
    add(0, a + 1, firstPlace(instance, a + 1) - firstPlace(instance, a));
    for (let e = left.start[a]; e < left.start[a + 1]; e++)
      if (possible[e]) add(a + 1, firstRight + left.choices[e], 1);
  }
  for (const [b, count] of seats.entries())
    add(firstRight + b, supervisors ? firstSupervisor + supervisors.owner[b] : sink, count);
  for (const [b, count] of supervisors?.seats.entries() ?? []) add(firstSupervisor + b, sink, count);

  const network = createNetwork(sink + 1, Int32Array.from(arcs.tails), Int32Array.from(arcs.heads));
  for (const [arc, capacity] of arcs.capacities.entries()) network.residual[network.slot[arc]] = capacity;
  network.excess[0] = possible.length + 1;
  network.excess[sink] = -network.excess[0];
  maximizeFlow(network, run);
  const proof: CutProof = {
    ...arcs,
    size: sink + 1,
    flow: (arc) => arcs.capacities[arc] - network.residual[network.slot[arc]],
    capacity: (arc, backwards) => (backwards ? 0 : arcs.capacities[arc]),
    side: (node) => (node === 0 ? 1 : node === sink ? -1 : 0),
  };
  return proveCut(proof, cutSide(network, "source"));
}
