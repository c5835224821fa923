import { checkExact, checkpoint, fromUnits, InfeasibleError, type Note, type RunOptions } from "@div/core";
import type { Results } from "../problem/types.js";
import { budgetOf } from "./budget.js";
import { totalCost } from "./cutter.js";
import { type Landscape, landscapeOf, type Terrain } from "./landscape.js";
import { contracted, type Demand, type Region, tightened, wholeRegion } from "./region.js";
import type { Solution } from "./solution.js";

/** @internal An instance with its costs, from which the solutions within a tolerance are found. */
export interface Priced<S> {
  /** It lacks what is forbidden. */
  readonly terrain: Terrain;
  readonly demands: readonly Demand[];
  /** The same before any steering, where that differs. The budget comes from its cheapest solution. */
  readonly unsteered?: Terrain;
  /** Costs are in units of 10^−`places`, and weights in units of 10^−`weightPlaces`. */
  readonly places: number;
  readonly weightPlaces: number;
  /** −1 where the user's values are the negated costs, so that high is good. */
  readonly sign: 1 | -1;
  /** Says so where amounts were rounded. Nothing is then called optimal. */
  readonly rounded?: Note;
  readonly notes: readonly string[];
  /** Where these are only some of the problem's solutions: makes a result claim only what holds of all. */
  widen?(result: Results<S>["diverse"]): Results<S>["diverse"];
  /** The solution of a side, which the search takes to have this cost. */
  solution(holds: (node: number) => boolean, cost?: number): S;
}

/** The solutions within a tolerance. */
export interface Nearby<S> extends Priced<S> {
  readonly region: Region;
  /** The budget and the best value, in the user's terms. */
  readonly budget: number;
  readonly best: number;
  named(solution: Solution): S & { value: number };
}

/** A cost in the user's terms. */
export function inUserTerms({ sign, places }: Priced<unknown>, cost: number): number {
  return sign * fromUnits(cost, places) + 0;
}

/** All the solutions of a terrain, with the cheapest found. */
export function regionOf(terrain: Terrain, demands: readonly Demand[], run: RunOptions): Region {
  checkpoint(run, "maximum flow");
  const land = landscapeOf(terrain);
  if (!land) throw new InfeasibleError("no solution within the budget avoids all that is forbidden");
  return wholeRegion(land, Infinity, demands, run);
}

/** Throws unless all sums over k solutions of a landscape are exact. */
export function checkSums(land: Landscape, k: number, dearest: number): void {
  const weight = land.weight.reduce((sum, amount) => sum + amount, 0);
  const heaviest = land.kind === "cuts" ? Math.min(weight, dearest) : weight;
  checkExact(Math.max(k * dearest, k * k * heaviest), `with k = ${k}, the sums of costs and weights`);
}

/** Settles the budget, and narrows the landscape down to where the solutions within it lie. */
export function nearby<S>(priced: Priced<S>, within: unknown, run: RunOptions): Nearby<S> {
  let region = regionOf(priced.terrain, priced.demands, run);
  const least = (priced.unsteered ? regionOf(priced.unsteered, [], run) : region).cheapest.cost;
  const { units, amount } = budgetOf(least, priced.places, within);
  const budget = priced.sign * amount + 0;
  if (region.cheapest.cost > units) {
    const best = `the best such has ${inUserTerms(priced, region.cheapest.cost)}, and the budget is ${budget}`;
    throw new InfeasibleError(`no solution within the budget meets what is required and forbidden: ${best}`);
  }
  // One step at a time, so that the larger landscape can be freed.
  region = { ...region, budget: Math.min(units, totalCost(region.land)) };
  region = contracted(region, run);
  region = tightened(region, run);
  const { nodeOf } = region.land;
  const named = ({ side, cost }: Solution): S & { value: number } =>
    Object.assign(priced.solution((node) => side[nodeOf[node]] === 1, cost) as S & object, {
      value: inUserTerms(priced, cost),
    });
  return { ...priced, region, budget, best: inUserTerms(priced, least), named };
}
