import {
  checkLimit,
  didYouMean,
  expectList,
  expectName,
  expectObject,
  groupBy,
  InputError,
  Labels,
  LIMITS,
  quote,
  type Rows,
  strongComponents,
} from "@div/core";
import { readNames } from "../chains/table.js";
import type { Skeleton } from "../model/skeleton.js";
import type { Arcs } from "../model/types.js";

/** An element's name. Names are compared as text, so 7 and "7" are the same. */
export type Name = string | number;

/** A finite partially ordered set. Make one with {@link createPoset}, and never change it. */
export interface Poset {
  /** The names, each after all that lie below it. */
  readonly elements: readonly string[];
  /** Pairs of positions in `elements`, the lower first. They only generate the order, and may repeat. */
  readonly arcs: Arcs;
}

/** What the functions on a poset look up. */
interface Index {
  readonly labels: Labels;
  readonly successors: Rows;
  readonly predecessors: Rows;
}

const indexes = new WeakMap<Poset, Index>();
const LONGEST_CYCLE_SHOWN = 12;

/** Checks a poset and indexes it, once for each poset. */
export function indexOf(poset: Poset): Index {
  const known = indexes.get(poset);
  if (known) return known;
  const { elements, arcs } = expectObject(poset, "poset") as Partial<Poset>;
  const packed = Array.isArray(elements) && arcs?.tails instanceof Int32Array && arcs.heads instanceof Int32Array;
  if (!packed || !arcs.tails.every((tail, a) => tail >= 0 && tail < arcs.heads[a] && arcs.heads[a] < elements.length)) {
    throw new InputError("expected a poset, as createPoset returns it", { path: "poset" });
  }
  const index = {
    labels: new Labels(elements),
    successors: groupBy(elements.length, arcs.tails, arcs.heads),
    predecessors: groupBy(elements.length, arcs.heads, arcs.tails),
  };
  indexes.set(poset, index);
  return index;
}

/** The position of a name, or an error that suggests the nearest. */
export function positionOf(labels: Labels, name: unknown, path: string): number {
  const text = expectName(name, path);
  const position = labels.find(text);
  if (position < 0) throw new InputError(`unknown element ${quote(text)}${didYouMean(text, labels.names)}`, { path });
  return position;
}

/** A 1 at the position of each of `names`. */
export function maskOf(poset: Poset, names: readonly Name[], path: string): Uint8Array {
  const { labels } = indexOf(poset);
  const mask = new Uint8Array(poset.elements.length);
  for (const [i, name] of expectList(names, path).entries()) mask[positionOf(labels, name, `${path}[${i}]`)] = 1;
  return mask;
}

/** The names at the positions that `mask` marks. */
export function namesIn({ elements }: Poset, mask: Uint8Array): string[] {
  return elements.filter((_, v) => mask[v]);
}

/** A poset as the kernels take it, with no connectors. */
export function posetSkeleton(poset: Poset): Skeleton {
  indexOf(poset);
  return { real: new Uint8Array(poset.elements.length).fill(1), arcs: poset.arcs };
}

function readRelations(labels: Labels, relations: unknown): Arcs {
  const pairs = expectList(relations, "relations");
  checkLimit(pairs.length, LIMITS.entries, "relations");
  const tails = new Int32Array(pairs.length);
  const heads = new Int32Array(pairs.length);
  let count = 0;
  for (const [i, given] of pairs.entries()) {
    const path = `relations[${i}]`;
    const pair = expectList(given, path);
    if (pair.length !== 2) throw new InputError(`expected two names, got ${pair.length}`, { path });
    tails[count] = positionOf(labels, pair[0], path);
    heads[count] = positionOf(labels, pair[1], path);
    if (tails[count] !== heads[count]) count++;
  }
  return { tails: tails.slice(0, count), heads: heads.slice(0, count) };
}

/** Walks inside the strong component of `first` until a node comes round again. */
function cycleError(names: readonly string[], { start, items }: Rows, of: Int32Array, first: number): InputError {
  const walked = new Set<number>();
  let v = first;
  while (!walked.has(v)) {
    walked.add(v);
    v = items.subarray(start[v], start[v + 1]).find((next) => of[next] === of[first]) as number;
  }
  const path = [...walked];
  const cycle = path.slice(path.indexOf(v));
  const shown = cycle.slice(0, LONGEST_CYCLE_SHOWN).map((node) => quote(names[node]));
  if (cycle.length > shown.length) shown.push(`… (${cycle.length - shown.length} more)`);
  return new InputError(`the order has a cycle: ${[...shown, shown[0]].join(" < ")}`, { path: "relations" });
}

/**
 * The poset that `relations` generate, where `[a, b]` says a ≤ b. O(elements + relations).
 *
 * @throws InputError naming a cycle, a repeated element or an unknown one.
 */
export function createPoset(elements: readonly Name[], relations: readonly (readonly Name[])[] = []): Poset {
  checkLimit(expectList(elements, "elements").length, LIMITS.nodes, "elements");
  const labels = readNames(elements, "elements");
  const { tails, heads } = readRelations(labels, relations);
  if (tails.every((tail, a) => tail < heads[a])) return { elements: labels.names, arcs: { tails, heads } };
  const successors = groupBy(elements.length, tails, heads);
  const { count, of } = strongComponents(successors);
  const onCycle = tails.find((tail, a) => of[tail] === of[heads[a]]);
  if (onCycle !== undefined) throw cycleError(labels.names, successors, of, onCycle);
  return {
    elements: Array.from(groupBy(count, of).items, (v) => labels.names[v]),
    arcs: { tails: tails.map((v) => of[v]), heads: heads.map((v) => of[v]) },
  };
}
