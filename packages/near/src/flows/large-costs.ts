import { cheapestExactly } from "@div/flow";
import type { PairNetwork } from "./network.js";

/**
 * Makes a flow the cheapest for convex costs of any size. Each use of a pair becomes an arc of its own.
 * @param costOf What a use of an arc costs, counted from 0. Only on a pair may it rise.
 */
export function cheapenExactly(
  network: PairNetwork,
  costOf: (arc: number, use: number) => bigint,
  flow: Int32Array,
  pause: () => void,
): void {
  const isPair = (arc: number): boolean => arc < network.pairs;
  const uses = Array.from(network.high).flatMap((most, arc) =>
    Array.from({ length: isPair(arc) ? most : 1 }, (_, use) => ({ arc, use })),
  );
  const ends = (nodes: Int32Array): Int32Array => Int32Array.from(uses, ({ arc }) => nodes[arc]);
  const shares = (amounts: Int32Array): Int32Array =>
    Int32Array.from(uses, ({ arc, use }) => (isPair(arc) ? Number(use < amounts[arc]) : amounts[arc]));
  const { tails, heads, low, high } = network;
  const parallel = { ...network, tails: ends(tails), heads: ends(heads), low: shares(low), high: shares(high) };
  const cost = uses.map(({ arc, use }) => costOf(arc, use));
  const found = cheapestExactly(parallel, cost, shares(flow), pause);
  flow.fill(0);
  for (const [at, { arc }] of uses.entries()) flow[arc] += found[at];
}
