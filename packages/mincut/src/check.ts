import { exactSum, fromUnits, quote } from "@div/core";
import type { Trial } from "@div/problem";
import type { MinimumCuts } from "./cut-lattice.js";
import { graphSearch } from "./path.js";
import type { CutProblem } from "./problem.js";
import { cutReader, type SavedCut } from "./saved-cut.js";
import { describePath } from "./vertices.js";

/** Tests saved cuts from the definition, with a few searches of the graph for each. They must be minimum, or else minimal. */
export function cutTrial(
  problem: CutProblem,
  { lattice, facts, value, scaled }: MinimumCuts,
  minimum: boolean,
): Trial<SavedCut> {
  const search = graphSearch(problem);
  const capacityOf = (element: number): number =>
    minimum && scaled.capacity[element] < scaled.plenty
      ? fromUnits(scaled.capacity[element], scaled.places)
      : (problem.capacities?.[element] ?? 1);
  const total = ({ elements }: SavedCut): number => exactSum([...elements].map(capacityOf));
  return {
    read: cutReader(problem),
    fault(cut): string | undefined {
      const { elements, fault } = cut;
      if (fault !== undefined) return fault;
      const isOpen = (element: number): boolean => !elements.has(element);
      const { path, stoppedAt } = search(isOpen);
      if (path) return `the path ${describePath(problem.graph, path)} survives`;
      // A cut needs an element only if the searches from both ends come to it.
      const fromSinks = minimum ? undefined : search(isOpen, true).stoppedAt;
      const spare = fromSinks && [...elements].find((element) => !stoppedAt.has(element) || !fromSinks.has(element));
      if (spare !== undefined)
        return `it is not minimal: it is still a cut without ${quote(lattice.naming.label(spare))}`;
      if (!minimum || [...elements].reduce((sum, element) => sum + scaled.capacity[element], 0) === value)
        return undefined;
      return `it is a cut, but its capacity is ${total(cut)} and the minimum is ${facts.cutValue}`;
    },
    remark({ elements }): string | undefined {
      const idle = [...elements].find((element) => scaled.capacity[element] === 0);
      return idle === undefined
        ? undefined
        : `is padded with ${quote(lattice.naming.label(idle))}, which carries nothing and adds no diversity`;
    },
    holds: ({ elements }, text) => elements.has(lattice.naming.find(text)),
    value: total,
    elements: ({ elements }) =>
      [...elements]
        .filter((key) => scaled.capacity[key] > 0)
        .map((key) => ({ key, weight: problem.weigh === "count" ? 1 : capacityOf(key) })),
  };
}
