import { gather } from "@div/core";
import type { BoundedNetwork } from "./residual.js";

type Arcs = Pick<BoundedNetwork, "size" | "tails" | "heads">;

/** @internal Some arcs as a digraph on just the nodes that they touch. Those keep their order, and any other has the `number` −1. */
export function partOf(whole: Arcs, arcs: Int32Array): Arcs & { readonly number: Int32Array } {
  const tails = gather(whole.tails, arcs);
  const heads = gather(whole.heads, arcs);
  const number = new Int32Array(whole.size).fill(-1);
  for (let at = 0; at < arcs.length; at++) number[tails[at]] = number[heads[at]] = 0;
  // Even with no arcs there is one node, as a network must have.
  number[0] = 0;
  let size = 0;
  for (let v = 0; v < number.length; v++) if (number[v] === 0) number[v] = size++;
  return { size, tails: gather(number, tails), heads: gather(number, heads), number };
}
