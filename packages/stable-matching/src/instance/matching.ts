// A matching is given here as the ids of its pairs, in increasing order.
import { jsonText } from "@div/core";
import type { Matching } from "../types.js";
import { type Instance, rankOf } from "./instance.js";

/** What the figures need of a matching. It has no object for each pair, which is most of a matching's memory. */
export interface Outline extends Pick<Matching, "unmatched" | "ranks"> {
  readonly placed: number;
  /** The number of partners of each right agent that has any. */
  readonly load: ReadonlyMap<string, number>;
}

const PAIRS_AT_ONCE = 2000;

/** The left agent of each pair. */
function leftAgents({ left: { start } }: Instance, ids: Int32Array): Int32Array {
  const agents = new Int32Array(ids.length);
  for (let i = 0, a = 0; i < ids.length; i++) {
    while (ids[i] >= start[a + 1]) a++;
    agents[i] = a;
  }
  return agents;
}

export function outlineOf(instance: Instance, ids: Int32Array, agents = leftAgents(instance, ids)): Outline {
  const { left, right, mirror } = instance;
  // A long list that grows is copied to fresh memory again and again.
  const ranks: Matching["ranks"] = { left: new Array(ids.length), right: new Array(ids.length) };
  const isPlaced = new Uint8Array(left.names.length);
  const taken = new Int32Array(right.names.length);
  for (let i = 0; i < ids.length; i++) {
    const b = left.choices[ids[i]];
    isPlaced[agents[i]] = 1;
    taken[b]++;
    ranks.left[i] = rankOf(left, agents[i], ids[i]);
    ranks.right[i] = rankOf(right, b, mirror[ids[i]]);
  }
  const unmatched = {
    left: left.names.filter((_, a) => isPlaced[a] === 0),
    right: right.names.filter((_, b) => taken[b] === 0),
  };
  return {
    unmatched,
    ranks,
    placed: left.names.length - unmatched.left.length,
    get load(): ReadonlyMap<string, number> {
      const load = new Map<string, number>();
      for (let b = 0; b < taken.length; b++) if (taken[b] > 0) load.set(right.names[b], taken[b]);
      return load;
    },
  };
}

export function matchingOf(instance: Instance, ids: Int32Array): Matching {
  const { left, right } = instance;
  const agents = leftAgents(instance, ids);
  const pairs: Matching["pairs"] = new Array(ids.length);
  for (let i = 0; i < ids.length; i++) pairs[i] = [left.names[agents[i]], right.names[left.choices[ids[i]]]];
  const { unmatched, ranks } = outlineOf(instance, ids, agents);
  return { pairs, unmatched, ranks };
}

/** A function that writes a matching as JSON without building its pairs. */
export function matchingJson(instance: Instance): (ids: Int32Array) => Generator<string> {
  const { left, right } = instance;
  let halves: [openings: string[], closings: string[]] | undefined;
  const pairsText = (ids: Int32Array, agents: Int32Array, from: number): string => {
    halves ??= [left.names.map((name) => `,[${jsonText(name)},`), right.names.map((name) => `${jsonText(name)}]`)];
    const [openings, closings] = halves;
    const end = Math.min(ids.length, from + PAIRS_AT_ONCE);
    let text = "";
    for (let i = from; i < end; i++) text += openings[agents[i]] + closings[left.choices[ids[i]]];
    return from === 0 ? text.slice(1) : text;
  };
  return function* (ids: Int32Array): Generator<string> {
    const agents = leftAgents(instance, ids);
    const { unmatched, ranks } = outlineOf(instance, ids, agents);
    yield '{"pairs":[';
    for (let from = 0; from < ids.length; from += PAIRS_AT_ONCE) yield pairsText(ids, agents, from);
    yield `],"unmatched":${jsonText(unmatched)},"ranks":`;
    yield JSON.stringify(ranks);
    yield "}";
  };
}
