import { joinNotes } from "@div/core";
import { expectProved } from "@div/flow";
import { joinArcs, keepsOrder, type Lattice, onlyGrows, orderArcs, restrict, type SteeringOptions } from "@div/lattice";
import { type Costed, closedSets, type Priced, type Terrain } from "@div/near";
import { type Costs, nodeCosts } from "./costs.js";

/** @internal The most that the sizes of a lattice's costs may add up to. Each counts at both ends of its element. */
export const LARGEST_COSTS = 2 ** 49;

/** The inner nodes that are none of `ends`. */
function missedBy(ends: Int32Array, size: number): Int32Array {
  const hit = new Uint8Array(size);
  for (const node of ends) hit[node] = 1;
  return Int32Array.from(hit.keys()).filter((node) => node > 0 && node < size - 1 && hit[node] === 0);
}

function terrainOf(lattice: Lattice, costs: Costs): Terrain {
  const { size, elements } = lattice;
  const order = orderArcs(lattice);
  // Where solutions only grow, an element of no weight stands for each node that a solution lacks.
  const lacked = onlyGrows(lattice) ? elements.enter.filter((node) => node > 0) : new Int32Array();
  // Each node needs an arc in and an arc out, or nothing would keep its level between those of the ends.
  const first = missedBy(order.heads, size);
  const last = missedBy(order.tails, size);
  const { tails, heads } = joinArcs(
    order,
    { tails: new Int32Array(first.length), heads: first },
    { tails: last, heads: last.map(() => size - 1) },
    { tails: new Int32Array(lacked.length), heads: lacked },
  );
  const bare = (arc: number): number => (arc < tails.length - lacked.length ? -1 : 0);
  return {
    kind: "lattice",
    size,
    source: 0,
    sink: size - 1,
    tails,
    heads,
    cost: (_, backwards) => (backwards ? Infinity : 0),
    weight: (arc, backwards) => (backwards ? -1 : arc < elements.weight.length ? elements.weight[arc] : bare(arc)),
    nodeCost: nodeCosts(lattice, costs),
  };
}

/** Names a side, once it has proved to be an ideal of the cost that the search takes it to have. */
function namerOf<S>(lattice: Lattice<S>, costs: Costs): Priced<S>["solution"] {
  const { enter, leave } = lattice.elements;
  return (holds, cost) => {
    const ideal = Uint8Array.from({ length: lattice.size }, (_, node) => Number(holds(node)));
    const ids = lattice.elements.id.filter((_, e) => ideal[enter[e]] > ideal[leave[e]]);
    const total = ids.reduce((sum, id) => sum + costs.of(id), 0);
    expectProved(keepsOrder(lattice, ideal) && total === (cost ?? total), "a side is no solution of its cost");
    return lattice.naming.solution(ids);
  };
}

/** @internal The solutions of a lattice with their costs. `sign` is −1 where the user's values are the negated costs. */
export function pricedLattice<S>(
  whole: Lattice<S>,
  costs: Costs,
  steering: SteeringOptions,
  sign: 1 | -1 = 1,
): Priced<S> {
  const lattice = restrict(whole, steering);
  return {
    terrain: terrainOf(lattice, costs),
    demands: [],
    unsteered: lattice === whole ? undefined : terrainOf(whole, costs),
    places: costs.places,
    weightPlaces: lattice.elements.places,
    sign,
    rounded: costs.rounded,
    notes: joinNotes(lattice.notes),
    idOf: (arc) => lattice.elements.id[arc] ?? -1,
    solution: namerOf(lattice, costs),
    unsteeredSolution: namerOf(whole, costs),
  };
}

const NO_COSTS: Costs = { of: () => 0, places: 0 };

/** @internal The solutions of a lattice as the search takes them, with no costs to choose between them. */
export function flatCosted<S>(lattice: Lattice<S>): Costed<S> {
  return closedSets(pricedLattice(lattice, NO_COSTS, {}));
}
