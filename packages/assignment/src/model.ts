// An instance as a flow network, with its agents in an order that the seed draws.
import { groupBy, seededRandom, shuffled } from "@div/core";
import { type AllocationNetwork, type Limits, networkOf } from "@div/near";
import type { Instance } from "./instance.js";
import type { Side } from "./sides.js";

/** The network of an instance. */
export interface Model {
  readonly network: AllocationNetwork;
  /** The entry that each pair of the network stands for. */
  readonly entries: Int32Array;
  /** The arc that counts the partners of an agent, by its number in the instance. */
  arcOf(side: "left" | "right" | "groups", agent: number): number;
}

function renumbered({ low, high }: Side, numbers: Int32Array): Limits {
  const limits = { low: new Float64Array(numbers.length), high: new Float64Array(numbers.length) };
  for (let agent = 0; agent < numbers.length; agent++) {
    limits.low[numbers[agent]] = low[agent];
    limits.high[numbers[agent]] = high[agent];
  }
  return limits;
}

/**
 * The agents get random numbers, and the pairs are sorted by those. The solver then sees nothing of the order of the file,
 * so two agents with the same wishes have the same chances. O(agents + choices).
 */
export function modelOf(instance: Instance, seed: number): Model {
  const { packed, holder, rank, left, right, groups } = instance;
  const random = seededRandom(seed);
  const draw = ({ names }: Side): Int32Array => shuffled(names.length, random);
  const numbers = { left: draw(left), right: draw(right), groups: draw(groups) };
  // The entries that are not allowed go to one more right agent, and are cut off.
  const count = right.names.length;
  const byRight = groupBy(
    count + 1,
    packed.choices.map((b, entry) => (rank[entry] > 0 ? numbers.right[b] : count)),
  );
  const allowed = byRight.items.subarray(0, byRight.start[count]);
  const leftOf = (entry: number): number => numbers.left[holder[entry]];
  const entries = groupBy(left.names.length, allowed.map(leftOf), allowed).items;
  const owner = new Int32Array(count);
  for (const [b, group] of groups.owner.entries()) owner[numbers.right[b]] = group < 0 ? -1 : numbers.groups[group];
  const network = networkOf({
    lefts: entries.map(leftOf),
    rights: entries.map((entry) => numbers.right[packed.choices[entry]]),
    left: renumbered(left, numbers.left),
    right: renumbered(right, numbers.right),
    groups: { ...renumbered(groups, numbers.groups), owner },
  });
  return { network, entries, arcOf: (side, agent) => network.arcOf(side, numbers[side][agent]) };
}
