// The ground whose solutions are sets of nodes: the sides of cuts, or the ideals of a lattice.
import { checkpoint, InfeasibleError, type RunOptions } from "@div/core";
import type { Costed, Ground, Solution, Terms } from "../ground.js";
import { leastOverlap, mostDiverse } from "../objective.js";
import { type Pin, totalCost } from "./cutter.js";
import { Enumeration } from "./enumerate.js";
import { frontierOf } from "./frontier.js";
import { landscapeOf, type Terrain } from "./landscape.js";
import { contracted, type Demand, type Region, slotsOf, tightened, wholeRegion } from "./region.js";
import { piecesBetween, sharedWeight, solutionAt } from "./solution.js";

/** @internal An instance as a terrain. */
export interface Priced<S> extends Terms<S> {
  /** It lacks what is forbidden. */
  readonly terrain: Terrain;
  readonly demands: readonly Demand[];
  /** The same before any steering, where that differs. The budget comes from its cheapest solution. */
  readonly unsteered?: Terrain;
  /** The solution of a side, which the search takes to have this cost. */
  solution(holds: (node: number) => boolean, cost?: number): S;
}

/** All the solutions of a terrain, with the cheapest found. */
function regionOf(terrain: Terrain, demands: readonly Demand[], run: RunOptions): Region {
  checkpoint(run, "maximum flow");
  const land = landscapeOf(terrain);
  if (!land) throw new InfeasibleError("no solution within the budget avoids all that is forbidden");
  return wholeRegion(land, Infinity, demands, run);
}

/** Settles the budget, and narrows the landscape down to where the solutions within it lie. */
function regionWithin(priced: Priced<unknown>, budgetAt: (least: number) => number, run: RunOptions): Region {
  let region = regionOf(priced.terrain, priced.demands, run);
  const budget = budgetAt((priced.unsteered ? regionOf(priced.unsteered, [], run) : region).cheapest.cost);
  region = { ...region, budget: Math.min(budget, totalCost(region.land)) };
  if (budget === Infinity || budget < region.cheapest.cost) return region;
  // One step at a time, so that the larger landscape can be freed.
  region = contracted(region, run);
  return tightened(region, run);
}

function groundOf<S>(priced: Priced<S>, region: Region): Ground<S> {
  const { land, budget, cheapest, cutter } = region;
  const { head, mate } = land.network;
  const demanded = region.demands.map((demand) => slotsOf(land, demand));
  const pinsOf = ({ elements }: Solution): Pin[] =>
    demanded.flatMap((ways): Pin[] => {
      const slot = ways.find((way) => elements.includes(way)) as number;
      return [
        [head[mate[slot]], 1],
        [head[slot], -1],
      ];
    });
  return {
    budget,
    cheapest,
    demanded,
    weight: land.weight,
    twins: land.twoWay && { mate, weight: land.twoWay },
    pass: land.pass,
    steps: () => cutter.passes * land.pass,
    solutionAt: (side) => solutionAt(land, side),
    sharedWeight: (a, b) => sharedWeight(land, a, b),
    cheapestAt: (rate, prices, like) => cutter.solve(rate, prices, pinsOf(like)),
    frontier: (objective, start, pause) => frontierOf(land, demanded, objective, start, pause),
    pieces: (a, b, prices) => piecesBetween(land, a.side, b.side, prices),
    list: (pause) => new Enumeration(region, demanded, pause),
    named: ({ side, cost }) => priced.solution((node) => side[land.nodeOf[node]] === 1, cost),
  };
}

/** @internal A terrain as the search takes it. */
export function closedSets<S>(priced: Priced<S>, run: RunOptions): Costed<S> {
  return {
    ...priced,
    objective: priced.terrain.kind === "cuts" ? leastOverlap : mostDiverse,
    ground: (budgetAt) => groundOf(priced, regionWithin(priced, budgetAt, run)),
  };
}
