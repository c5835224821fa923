// A matching is given here as the ids of its pairs, in increasing order.
import { jsonText, TextBuffer } from "@div/core";
import type { Matching } from "../types.js";
import { type Instance, rankOf } from "./instance.js";

/** What the figures need of a matching. It has no object for each pair, which is most of a matching's memory. */
export interface Outline extends Pick<Matching, "unmatched"> {
  readonly ranks: Readonly<Record<"left" | "right", ArrayLike<number>>>;
  readonly placed: number;
  /** The number of partners of each right agent that has any. */
  readonly load: ReadonlyMap<string, number>;
}

/** The entries in one piece of text. Short strings reuse their memory. */
const AT_ONCE = 2000;

/** The left agent of each pair. */
function leftAgents({ left: { start } }: Instance, ids: Int32Array): Int32Array {
  const agents = new Int32Array(ids.length);
  for (let i = 0, a = 0; i < ids.length; i++) {
    while (ids[i] >= start[a + 1]) a++;
    agents[i] = a;
  }
  return agents;
}

function namesWithNone(names: readonly string[], partners: ArrayLike<number>): string[] {
  const found: string[] = [];
  for (let at = 0; at < names.length; at++) if (partners[at] === 0) found.push(names[at]);
  return found;
}

function asList(numbers: ArrayLike<number>): number[] {
  const list: number[] = new Array(numbers.length);
  for (let at = 0; at < numbers.length; at++) list[at] = numbers[at];
  return list;
}

export function outlineOf(instance: Instance, ids: Int32Array, agents = leftAgents(instance, ids)): Outline {
  const { left, right, mirror } = instance;
  const ranks = { left: new Int32Array(ids.length), right: new Int32Array(ids.length) };
  const isPlaced = new Uint8Array(left.names.length);
  const taken = new Int32Array(right.names.length);
  for (let i = 0; i < ids.length; i++) {
    const b = left.choices[ids[i]];
    isPlaced[agents[i]] = 1;
    taken[b]++;
    ranks.left[i] = rankOf(left, agents[i], ids[i]);
    ranks.right[i] = rankOf(right, b, mirror[ids[i]]);
  }
  const unmatched = { left: namesWithNone(left.names, isPlaced), right: namesWithNone(right.names, taken) };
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
  return { pairs, unmatched, ranks: { left: asList(ranks.left), right: asList(ranks.right) } };
}

/** The entries of a list of this length, with commas between them. `add` writes one. */
function* listed(length: number, text: TextBuffer, add: (at: number) => void): Generator<string> {
  const piece = (from: number): string => {
    for (let at = from, end = Math.min(length, from + AT_ONCE); at < end; at++) {
      if (at > 0) text.add(",");
      add(at);
    }
    return text.take();
  };
  for (let from = 0; from < length; from += AT_ONCE) yield piece(from);
}

/** A function that writes a matching as JSON without building its pairs. */
export function matchingJson(instance: Instance): (ids: Int32Array) => Generator<string> {
  const { left, right } = instance;
  let halves: [openings: string[], closings: string[]] | undefined;
  return function* (ids: Int32Array): Generator<string> {
    halves ??= [left.names.map((name) => `[${jsonText(name)},`), right.names.map((name) => `${jsonText(name)}]`)];
    const [openings, closings] = halves;
    const text = new TextBuffer();
    const agents = leftAgents(instance, ids);
    const { unmatched, ranks } = outlineOf(instance, ids, agents);
    yield '{"pairs":[';
    yield* listed(ids.length, text, (at) => {
      text.add(openings[agents[at]]);
      text.add(closings[left.choices[ids[at]]]);
    });
    yield `],"unmatched":${jsonText(unmatched)},"ranks":{"left":[`;
    yield* listed(ids.length, text, (at) => text.addNumber(ranks.left[at]));
    yield '],"right":[';
    yield* listed(ids.length, text, (at) => text.addNumber(ranks.right[at]));
    yield "]}}";
  };
}
