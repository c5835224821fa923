// Tests assignments from the definition. Nothing here knows of flows.
import { counted, expectPairs, figure, quote } from "@div/core";
import type { Trial } from "@div/problem";
import { type Instance, loadsOf } from "./instance.js";
import { compare, costOf, type Standing, shortfall, standingOf, userValue } from "./standing.js";
import type { AssignmentFacts } from "./types.js";

/** The entries of some pairs, or why they are not pairs of the instance. */
function entriesOf({ finder, rank }: Instance, pairs: readonly [string, string][]): Int32Array | string {
  const entries = new Int32Array(pairs.length);
  const isHeld = new Uint8Array(rank.length);
  for (let at = 0; at < pairs.length; at++) {
    const [left, right] = pairs[at];
    const [a, b] = finder.agents(left, right);
    if (a < 0 || b < 0) return finder.unknown(left, right);
    entries[at] = finder.pair(a, b);
    if (entries[at] < 0) return `${quote(right)} is not among the choices that ${quote(left)} is allowed`;
    if (isHeld[entries[at]]++ > 0) return `it holds ${quote(left)} with ${quote(right)} twice`;
  }
  return entries;
}

function brokenLimit(instance: Instance, entries: Int32Array, mayClose?: boolean): string | undefined {
  const loads = loadsOf(instance, entries);
  for (const side of ["left", "right", "groups"] as const) {
    const { names, low, high } = instance[side];
    const { one, many } = (side === "left" ? instance.right : instance.left).noun;
    const agent = loads[side].findIndex((load, at) => load > high[at] || (load < low[at] && !(mayClose && load === 0)));
    if (agent < 0) continue;
    const load = loads[side][agent];
    const limit = load > high[agent] ? `capacity is ${figure(high[agent])}` : `minimum is ${figure(low[agent])}`;
    return `${quote(names[agent])} has ${counted(load, one, many)}, and its ${limit}`;
  }
  return undefined;
}

/** Each assignment must be as good as `best`, or under a tolerance have as many pairs. One that is none is held as the reason why. */
export function assignmentTrial(
  instance: Instance,
  { by, mayClose }: Pick<AssignmentFacts, "by" | "mayClose">,
  best: Standing,
  hasTolerance: boolean,
): Trial<Int32Array | string> {
  return {
    read: (saved, path) => entriesOf(instance, expectPairs(saved, path)),
    fault(entries): string | undefined {
      if (typeof entries === "string") return entries;
      const own = standingOf(instance, entries);
      const isWorse = hasTolerance ? own.pairs < best.pairs : compare(by, own, best) > 0;
      return (
        brokenLimit(instance, entries, mayClose) ??
        (isWorse ? `it has ${shortfall(instance, by, own, best)}` : undefined)
      );
    },
    holds: (entries, text) => (entries as Int32Array).includes(instance.finder.find(text)),
    value: (entries) => userValue(instance, costOf(instance, entries as Int32Array)),
    elements: (entries) => Array.from(entries as Int32Array, (key) => ({ key })),
  };
}
