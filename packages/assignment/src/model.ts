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

/** The entries that are allowed, by their left agents in the given order, and for each agent in a random order. */
function shuffledEntries({ packed: { start }, rank }: Instance, order: Int32Array, random: () => number): Int32Array {
  const entries = new Int32Array(rank.length);
  let count = 0;
  for (const a of order) {
    const first = count;
    for (let entry = start[a]; entry < start[a + 1]; entry++) {
      if (rank[entry] === 0) continue;
      const place = first + Math.floor(random() * (count - first + 1));
      entries[count++] = entries[place];
      entries[place] = entry;
    }
  }
  return entries.subarray(0, count);
}

/**
 * The agents get random numbers, and each one's pairs a random order. The solver then sees nothing of the order of the file,
 * so two agents with the same wishes have the same chances. O(agents + choices).
 */
export function modelOf(instance: Instance, seed: number): Model {
  const { packed, holder, left, right, groups } = instance;
  const random = seededRandom(seed);
  const draw = ({ names }: Side): Int32Array => shuffled(names.length, random);
  const numbers = { left: draw(left), right: draw(right), groups: draw(groups) };
  const entries = shuffledEntries(instance, groupBy(left.names.length, numbers.left).items, random);
  const owner = new Int32Array(right.names.length);
  for (const [b, group] of groups.owner.entries()) owner[numbers.right[b]] = group < 0 ? -1 : numbers.groups[group];
  const network = networkOf({
    pairs: entries.length,
    leftOf: (pair) => numbers.left[holder[entries[pair]]],
    rightOf: (pair) => numbers.right[packed.choices[entries[pair]]],
    left: renumbered(left, numbers.left),
    right: renumbered(right, numbers.right),
    groups: { ...renumbered(groups, numbers.groups), owner },
  });
  return { network, entries, arcOf: (side, agent) => network.arcOf(side, numbers[side][agent]) };
}
