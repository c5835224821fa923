import { decimalPlaces, fromUnits, quote, toUnits } from "@div/core";
import type { Trial } from "@div/diverse";
import { createNetwork, markReachable } from "@div/flow";
import { flowArcs } from "./arcs.js";
import type { MinimumCuts } from "./cut-lattice.js";
import { pathFinder } from "./path.js";
import type { CutProblem } from "./problem.js";
import { cutReader, type SavedCut } from "./saved-cut.js";
import { loadCapacities } from "./scale.js";
import { describePath } from "./vertices.js";

/** A function that finds an element which a cut does not need: no path would be open if only it were put back. */
function spareFinder(problem: CutProblem): (elements: ReadonlySet<number>) => number | undefined {
  const arcs = flowArcs(problem);
  const { size, tails, heads, twoWay, capacity } = arcs;
  const network = createNetwork(size, tails, heads);
  return (elements) => {
    loadCapacities(
      network,
      arcs,
      capacity.map((amount, arc) => (elements.has(arc) ? 0 : amount)),
    );
    const near = markReachable(network, new Uint8Array(size).fill(1, arcs.source, arcs.source + 1), "forward");
    const far = markReachable(network, new Uint8Array(size).fill(1, arcs.sink, arcs.sink + 1), "backward");
    const bridges = (arc: number): boolean =>
      near[tails[arc]] + far[heads[arc]] === 2 || (twoWay?.[arc] === 1 && near[heads[arc]] + far[tails[arc]] === 2);
    return [...elements].find((arc) => capacity[arc] === 0 || !bridges(arc));
  };
}

/** A sum of decimals without the noise of floating point. */
function exactSum(amounts: readonly number[]): number {
  const places = amounts.reduce(
    (most, amount) => Math.max(most, Number.isFinite(amount) ? decimalPlaces(amount) : 0),
    0,
  );
  return fromUnits(
    amounts.reduce((sum, amount) => sum + toUnits(amount, places), 0),
    places,
  );
}

/** Tests saved cuts from the definition, with a few searches of the graph for each. They must be minimum, or else minimal. */
export function cutTrial(
  problem: CutProblem,
  { lattice, facts, value, scaled }: MinimumCuts,
  minimum: boolean,
): Trial<SavedCut> {
  const findPath = pathFinder(problem);
  const findSpare = minimum ? undefined : spareFinder(problem);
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
      const path = findPath((element) => !elements.has(element));
      if (path) return `the path ${describePath(problem.graph, path)} survives`;
      const spare = findSpare?.(elements);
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
