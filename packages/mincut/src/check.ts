import { fromUnits } from "@div/core";
import type { Trial } from "@div/diverse";
import type { MinimumCuts } from "./cut-lattice.js";
import { pathFinder } from "./path.js";
import type { CutProblem } from "./problem.js";
import { cutReader, type SavedCut } from "./saved-cut.js";
import { describePath } from "./vertices.js";

/** Tests saved cuts from the definition, with one search of the graph for each. */
export function cutTrial(problem: CutProblem, { lattice, facts, value, scaled }: MinimumCuts): Trial<SavedCut> {
  const findPath = pathFinder(problem);
  const weightOf = (element: number): number =>
    problem.weigh === "count" ? 1 : fromUnits(scaled.capacity[element], scaled.places);
  return {
    read: cutReader(problem),
    fault({ elements, fault }): string | undefined {
      if (fault !== undefined) return fault;
      const path = findPath((element) => !elements.has(element));
      if (path) return `the path ${describePath(problem.graph, path)} survives`;
      if ([...elements].reduce((sum, element) => sum + scaled.capacity[element], 0) === value) return undefined;
      const total = [...elements].reduce((sum, element) => sum + (problem.capacities?.[element] ?? 1), 0);
      return `it is a cut, but its capacity is ${Number(total.toPrecision(15))} and the minimum is ${facts.cutValue}`;
    },
    holds: ({ elements }, text) => elements.has(lattice.naming.find(text)),
    elements: ({ elements }) =>
      [...elements].filter((key) => scaled.capacity[key] > 0).map((key) => ({ key, weight: weightOf(key) })),
  };
}
