import { checkExact, finestPlaces, InputError, type Note, note, quote, type RunOptions, toUnits } from "@div/core";
import { type CutProof, cutSide, proveCut } from "@div/flow";
import { createLattice, joinArcs, type Lattice, orderArcs } from "@div/lattice";
import type { ElementCost } from "@div/problem";
import { closureSolver } from "./closure.js";

/** @internal The costs of a lattice's elements as whole numbers, in units of 10^−`places`. */
export interface Costs {
  /** By an element's id. */
  of(id: number): number;
  readonly places: number;
  /** Says so where they had too many digits. */
  readonly rounded?: Note;
}

/** @internal Scales costs to whole numbers whose sizes add up to at most `most`. Decimals are rounded if need be. */
export function wholeCosts(
  amounts: Float64Array,
  most: number,
  noun = "costs",
): Omit<Costs, "of"> & { units: Float64Array } {
  const total = amounts.reduce((sum, amount) => sum + Math.abs(amount), 0);
  checkExact((total * 2 ** 52) / most, `the sum of the ${noun}`);
  const wanted = finestPlaces(amounts);
  const places = Math.min(wanted, Math.max(0, Math.floor(Math.log10(most / total))));
  const rounded =
    places < wanted ? note("rounded", `The ${noun} were rounded to ${places} decimal places.`) : undefined;
  return { units: amounts.map((amount) => toUnits(amount, places)), places, rounded };
}

/** @internal Asks for each element's cost, and scales them as {@link wholeCosts} does. */
export function costsOf({ elements, naming }: Lattice, cost: ElementCost, most: number): Costs {
  if (typeof cost !== "function") throw new InputError(`expected a function, got ${quote(cost)}`, { path: "cost" });
  const amounts = Float64Array.from(elements.id, (id) => {
    const label = naming.label(id);
    const amount = cost(id, label);
    if (Number.isFinite(amount)) return amount;
    throw new InputError(`the cost of ${quote(label)} must be a finite number, got ${quote(amount)}`);
  });
  const { units, ...scale } = wholeCosts(amounts, most);
  const byId = new Map(Array.from(elements.id, (id, e) => [id, units[e]]));
  return { ...scale, of: (id) => byId.get(id) as number };
}

/** What each node adds to the cost of an ideal that holds it. */
export function nodeCosts({ size, elements: { id, enter, leave } }: Lattice, costs: Costs): Float64Array {
  const added = new Float64Array(size);
  for (let e = 0; e < id.length; e++) {
    const amount = costs.of(id[e]);
    added[enter[e]] += amount;
    added[leave[e]] -= amount;
  }
  return added;
}

/** @internal The sublattice of the cheapest solutions, and their cost in units. One maximum flow, whose proof is checked. */
export function cheapestLattice<S>(
  lattice: Lattice<S>,
  costs: Costs,
  run: RunOptions,
): { lattice: Lattice<S>; cost: number } {
  const top = lattice.size - 1;
  const network = closureSolver(lattice, run)((e) => costs.of(lattice.elements.id[e]));
  const { slot, mate, residual, excess } = network;
  const added = nodeCosts(lattice, costs);
  const order = orderArcs(lattice);
  const flow = (arc: number): number => (slot[arc] < 0 ? 0 : residual[mate[slot[arc]]]);
  const ideal = cutSide(network, "source");
  const proof: CutProof = {
    size: lattice.size,
    tails: order.heads,
    heads: order.tails,
    flow,
    capacity: (_, backwards) => (backwards ? 0 : Infinity),
    supply: (node) => -added[node],
    side: (node) => (node === 0 ? 1 : node === top ? -1 : 0),
  };
  proveCut(proof, ideal);
  // A cheapest ideal holds both ends of an arc with flow or neither, every node with flow to spare, and none that lacks some.
  const tight = Int32Array.from(slot.keys()).filter((arc) => flow(arc) > 0);
  const uneven = Int32Array.from(excess.keys()).filter((node) => excess[node] !== 0);
  const arcs = joinArcs(
    lattice.arcs,
    { tails: tight.map((arc) => order.heads[arc]), heads: tight.map((arc) => order.tails[arc]) },
    {
      tails: uneven.map((node) => (excess[node] > 0 ? node : top)),
      heads: uneven.map((node) => (excess[node] > 0 ? 0 : node)),
    },
  );
  return {
    lattice: createLattice({ ...lattice, bottom: 0, top, arcs }),
    cost: added.reduce((sum, amount, node) => sum + amount * ideal[node], 0),
  };
}
