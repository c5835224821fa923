import fc from "fast-check";
import { expect, test } from "vitest";
import * as stable from "../src/index.js";
import { allMatchings, allStable, blocking, type Pairs, position } from "./brute-force.js";
import { arbitraryTied, opposedMarket } from "./markets.js";

function errorOf(run: () => unknown): string | undefined {
  try {
    run();
    return undefined;
  } catch (error) {
    if (error instanceof stable.InfeasibleError) return error.message;
    throw error;
  }
}

/** Tests each sentence of a message against the matchings that it speaks of, and gives the kinds of sentence. */
function audit(preferences, [a, b]: Pairs[0], message: string, all: Pairs[]): string[] {
  const { left, right, projects, capacities, leftCapacities } = preferences;
  const rightList = (p: string) => right[projects?.[p].supervisor ?? p];
  const seats = (projects ? projects[b].capacity : capacities?.[b]) ?? 1;
  const has = (pairs: Pairs, pair: string[]) => pairs.map(String).includes(String(pair));
  const claims: Record<string, [RegExp, (...names: string[]) => boolean]> = {
    unlisted: [/"(\w+)" does not list "(\w+)"/, (x, y) => position(left[x] ?? right[x], y) < 0],
    closed: [
      /"(\w+)" has no places/,
      (x) => (x === a ? leftCapacities[a] === 0 : seats === 0 || capacities[projects[b].supervisor] === 0),
    ],
    better: [
      /always does better than "\w+", and no worse than "(\w+)"/,
      (worst) =>
        position(left[a], worst) < position(left[a], b) &&
        all.every((pairs) => {
          const own = pairs.filter(([x]) => x === a);
          return own.length > 0 && own.every(([, y]) => position(left[a], y) <= position(left[a], worst));
        }),
    ],
    full: [
      /always full with .* none worse than "(\w+)"/,
      (worst) =>
        position(rightList(b), worst) < position(rightList(b), a) &&
        all.every((pairs) => {
          const own = pairs.filter(([, y]) => y === b);
          return own.length === seats && own.every(([x]) => position(rightList(b), x) <= position(rightList(b), worst));
        }),
    ],
    blocked: [
      /"(\w+)" and "(\w+)" would block/,
      (x, y) =>
        allMatchings(preferences).some((pairs) => has(pairs, [a, b]) && has(blocking(preferences, pairs), [x, y])),
    ],
  };
  expect(all.some((pairs) => has(pairs, [a, b]))).toBe(false);
  return Object.entries(claims).flatMap(([kind, [pattern, holds]]) => {
    const found = pattern.exec(message);
    if (found) expect(holds(...found.slice(1)), message).toBe(true);
    return found ? kind : [];
  });
}

test.each(["order", "lottery", "explore"] as const)("what is said of an impossible pair is true under %s", (ties) => {
  const seen = new Set<string>();
  const strict = fc.nat().map((seed) => ({ preferences: opposedMarket(seed, "several", false), seed }));
  const property = fc.property(fc.oneof({ arbitrary: arbitraryTied, weight: 12 }, strict), ({ preferences, seed }) => {
    const options = { ties, seed };
    const every = allStable(preferences);
    const all =
      ties === "explore" ? every : Array.from(stable.listStableMatchings(preferences, options), ({ pairs }) => pairs);
    const a = Object.keys(preferences.left)[seed % 2];
    for (const b of Object.keys(preferences.projects ?? preferences.right)) {
      const message = errorOf(() =>
        stable.diverseStableMatchings(preferences, { ...options, k: 1, require: [[a, b]] }),
      );
      if (message === undefined) continue;
      const kinds = audit(preferences, [a, b], message, all);
      for (const kind of kinds) seen.add(kind);
      // Only a pair that another tie-break allows may go without a reason.
      if (!every.some((pairs) => pairs.map(String).includes(`${a},${b}`))) expect(kinds, message).not.toEqual([]);
    }
  });
  fc.assert(property, { numRuns: 250 });
  expect([...seen].sort()).toEqual(["better", "blocked", "closed", "full", "unlisted"]);
});

test("the reason is given in names, also under a tolerance", () => {
  const preferences = { left: { ann: ["x", "y"], bob: ["x", "y"] }, right: { x: ["ann", "bob"], y: ["ann", "bob"] } };
  for (const within of [undefined, 1]) {
    expect(errorOf(() => stable.diverseStableMatchings(preferences, { k: 2, within, require: ["bob,x"] }))).toBe(
      'cannot require "bob,x": it is in no stable matching. "x" is always full with partners whom it prefers to "bob", none worse than "ann". With this pair fixed and the others matched around it, "ann" and "x" would block: "ann" prefers "x" to "y", and "x" prefers "ann" to "bob"',
    );
  }
});
