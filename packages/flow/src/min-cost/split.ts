import { gather } from "@div/core";
import { expectProved } from "../certificate.js";
import { maximizeFlow } from "../max-flow.js";
import { createNetwork } from "../network.js";
import type { BoundedNetwork } from "./residual.js";

type Arcs = Pick<BoundedNetwork, "size" | "tails" | "heads" | "supply">;

/** A flow that is `part` / `whole` of another, with each arc's share rounded up or down. One maximum flow. */
function shareOf({ size, tails, heads, supply }: Arcs, flow: Int32Array, part: number, whole: number): Int32Array {
  const share = flow.map((amount) => Math.floor((amount * part) / whole));
  const uneven: number[] = [];
  for (let arc = 0; arc < flow.length; arc++) if ((flow[arc] * part) % whole !== 0) uneven.push(arc);
  const arcs = Int32Array.from(uneven);
  const network = createNetwork(size, gather(tails, arcs), gather(heads, arcs));
  const { slot, residual, excess } = network;
  excess.set(supply?.map((amount) => amount * part) ?? []);
  for (const forward of slot) residual[forward] = 1;
  for (let arc = 0; arc < flow.length; arc++) {
    excess[heads[arc]] += share[arc];
    excess[tails[arc]] -= share[arc];
  }
  maximizeFlow(network);
  expectProved(!excess.some(Boolean), "a share of a flow is not conserved");
  for (let at = 0; at < arcs.length; at++) share[arcs[at]] += 1 - residual[slot[at]];
  return share;
}

/**
 * @internal Splits a flow of k times the supplies into k that differ by at most 1 on every arc. So if it keeps to k
 * times some bounds, each keeps to those. k − 1 maximum flows, in log k levels of recursion.
 */
export function* splitFlow(network: Arcs, flow: Int32Array, k: number): Generator<Int32Array> {
  if (k === 1) {
    yield flow;
    return;
  }
  const half = k >> 1;
  const share = shareOf(network, flow, half, k);
  yield* splitFlow(network, share, half);
  yield* splitFlow(
    network,
    flow.map((amount, arc) => amount - share[arc]),
    k - half,
  );
}
