import { cutSide, type Network } from "@div/flow";
import type { LatticeDraft } from "@div/lattice";
import type { FlowArcs } from "./arcs.js";
import type { Scaled } from "./scale.js";
import type { Usefulness } from "./useful.js";

/** A 1 for each node on the source's side of every cut, and a 1 for each on the sink's side. */
interface Sides {
  readonly below: Uint8Array;
  readonly above: Uint8Array;
}

/** The sides after a maximum flow. Of the nodes that are of no use, dead ends go with the source and the rest with the sink. */
export function settledSides(network: Network, nodes?: Usefulness): Sides {
  const below = cutSide(network, "source");
  const above = cutSide(network, "sink");
  for (let v = 0; nodes && v < network.size; v++) {
    if (nodes.useful[v] === 0) (nodes.deadEnd[v] === 1 ? below : above)[v] = 1;
  }
  return { below, above };
}

/** Merges the source's side into node 0, and the sink's side into the last node. */
function undecidedNodes({ below, above }: Sides): { top: number; node: Int32Array } {
  const node = new Int32Array(below.length);
  let top = 1;
  for (let v = 0; v < node.length; v++) if (below[v] === 0 && above[v] === 0) node[v] = top++;
  for (let v = 0; v < node.length; v++) if (above[v] === 1) node[v] = top;
  return { top, node };
}

/** A side of a cut is closed under residual arcs, and the full arcs that leave it are the cut (Picard and Queyranne). */
export function residualOrder(
  network: Network,
  sides: Sides,
  { tails, heads, twoWay }: FlowArcs,
  { capacity, places }: Scaled,
  byCount: boolean,
): Omit<LatticeDraft<unknown>, "naming"> {
  const { slot, mate, residual } = network;
  const { top, node } = undecidedNodes(sides);
  // Room that is never written takes no memory.
  const id = new Int32Array(slot.length);
  const enter = new Int32Array(slot.length);
  const leave = new Int32Array(slot.length);
  const before = new Int32Array(2 * slot.length);
  const after = new Int32Array(2 * slot.length);
  let count = 0;
  let bare = 0;
  for (let a = 0; a < slot.length; a++) {
    if (slot[a] < 0) continue;
    const from = node[tails[a]];
    const to = node[heads[a]];
    if (from === to || capacity[a] === 0) continue;
    const forward = residual[slot[a]] > 0;
    const backward = !forward || residual[mate[slot[a]]] > 0;
    if (!forward || (!backward && twoWay?.[a] === 1)) {
      id[count] = a;
      enter[count] = forward ? to : from;
      leave[count++] = forward ? from : to;
    } else if (to !== 0 && from !== top) {
      before[bare] = to;
      after[bare++] = from;
      if (!backward) continue;
      before[bare] = from;
      after[bare++] = to;
    }
  }
  const ids = id.subarray(0, count);
  return {
    size: top + 1,
    bottom: 0,
    top,
    arcs: { tails: before.subarray(0, bare), heads: after.subarray(0, bare) },
    elements: {
      id: ids,
      enter: enter.subarray(0, count),
      leave: leave.subarray(0, count),
      weight: byCount ? new Float64Array(count).fill(1) : weightsOf(ids, capacity),
      places: byCount ? 0 : places,
    },
  };
}

function weightsOf(ids: Int32Array, capacity: Float64Array): Float64Array {
  const weight = new Float64Array(ids.length);
  for (let e = 0; e < ids.length; e++) weight[e] = capacity[ids[e]];
  return weight;
}
