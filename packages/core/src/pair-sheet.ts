// What matchings and assignments show alike.
import { figure } from "./figures.js";
import type { Noun } from "./pairs.js";
import type { SolutionSheet } from "./sheet.js";

type Paired = { readonly pairs: readonly (readonly [string, string])[] };

/** Each left agent with the positions of its pairs, which stand together. */
function* spansOf({ pairs }: Paired): Generator<[agent: string, from: number, to: number]> {
  for (let from = 0, to = 1; from < pairs.length; from = to++) {
    while (to < pairs.length && pairs[to][0] === pairs[from][0]) to++;
    yield [pairs[from][0], from, to];
  }
}

/** @internal The number of partners of each right agent that has any. */
export function loadOf({ pairs }: Paired): Map<string, number> {
  const load = new Map<string, number>();
  for (const pair of pairs) load.set(pair[1], (load.get(pair[1]) ?? 0) + 1);
  return load;
}

/** @internal The names that are in all of some lists, and those that are in only some. */
export function alwaysAndSometimes(lists: readonly (readonly string[])[]): [string[], string[]] {
  const times = new Map<string, number>();
  for (const name of lists.flat()) times.set(name, (times.get(name) ?? 0) + 1);
  const those = (always: boolean): string[] =>
    [...times.keys()].filter((name) => (times.get(name) === lists.length) === always);
  return [those(true), those(false)];
}

/** @internal How many of its places each right agent has filled in each solution. */
export function fullness(
  noun: Noun,
  places: readonly (readonly [name: string, places: string])[],
  solutions: readonly Paired[],
): { title: string; rows: string[][] } {
  const loads = solutions.map(loadOf);
  const rows = places.map(([name, count]) => [name, count, ...loads.map((load) => figure(load.get(name) ?? 0))]);
  return { title: `How full each ${noun.one} is`, rows: [[noun.title, "Places"], ...rows] };
}

/** @internal The rows of a sheet whose keys are the names of left agents. `detail` follows each partner in brackets. */
export function pairRows<S extends Paired>(
  detail: (solution: S, pair: number) => string,
): Pick<SolutionSheet<S>, "elements" | "describe" | "cells" | "shared" | "joint" | "keptAs"> {
  return {
    elements: "pairs",
    describe: (agent) => [String(agent)],
    cells: (solution, visit) => {
      for (const [agent, from, to] of spansOf(solution)) {
        const cells = solution.pairs.slice(from, to).map(([, name], at) => `${name} (${detail(solution, from + at)})`);
        visit(agent, cells.join(", "));
      }
    },
    shared: (agent, cell) => `${agent} – ${cell}`,
    joint: " with ",
    keptAs: (of) => (of === "left" ? (agent) => [String(agent)] : undefined),
  };
}
