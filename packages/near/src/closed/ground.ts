// The ground whose solutions are sets of nodes: the sides of cuts, or the ideals of a lattice.
import { checkpoint, InfeasibleError, IntList, type Pace, type RunOptions } from "@div/core";
import type { Costed, Ground, Origins, Solution, Terms } from "../ground.js";
import { leastOverlap, mostDiverse } from "../objective.js";
import { endsOf, type Pin, totalCost } from "./cutter.js";
import { listSides } from "./enumerate.js";
import { frontierOf } from "./frontier.js";
import { type Landscape, landscapeOf, type Terrain } from "./landscape.js";
import { MinimalCuts } from "./minimal.js";
import { contracted, type Demand, type Region, slotsOf, tightened, wholeRegion } from "./region.js";
import { settleQueries } from "./regrets.js";
import { piecesBetween, sharedWeight, solutionAt } from "./solution.js";

/** Branching on islands tries both directions of each demanded edge. For more than these, the listing has the better bound. */
const FEW_DEMANDS = 6;

/** @internal An instance as a terrain. */
export interface Priced<S> extends Terms<S> {
  /** It lacks what is forbidden. */
  readonly terrain: Terrain;
  readonly demands: readonly Demand[];
  /** The same before any steering, where that differs. The budget comes from its cheapest solution. */
  readonly unsteered?: Terrain;
  /** The solution of a side of that terrain, where its nodes are others. */
  unsteeredSolution?(holds: (node: number) => boolean): S;
  /** The id of the element on an arc, or −1. By default it is the arc's number. */
  idOf?(arc: number): number;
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

/** Whether all the ideals of a lattice cost the same. */
function isFlat({ kind, nodeCost }: Landscape): boolean {
  return kind === "lattice" && !nodeCost.subarray(1, -1).some(Boolean);
}

/** Settles the budget, and narrows the landscape down to where the solutions within it lie. `best` is a side of the unsteered terrain. */
function regionWithin(
  priced: Priced<unknown>,
  budgetAt: (least: number) => number,
  pace: Pace,
): { region: Region; best: Uint8Array } {
  let region = regionOf(priced.terrain, priced.demands, pace);
  const { best, least } = cheapestSide(priced.unsteered ? regionOf(priced.unsteered, [], pace) : region);
  const budget = budgetAt(least);
  region = { ...region, budget: Math.min(budget, totalCost(region.land)) };
  if (budget === Infinity || budget < region.cheapest.cost) return { region, best };
  // One step at a time, so that the larger landscape can be freed.
  region = contracted(region, pace);
  return { region: isFlat(region.land) ? region : tightened(region, pace), best };
}

function cheapestSide({ land, cheapest }: Region): { best: Uint8Array; least: number } {
  return { best: new Uint8Array(land.nodeOf.map((v) => cheapest.side[v])), least: cheapest.cost };
}

/** The elements on the terrain's arcs that the landscape's slots have merged. */
function originsOf({ terrain, idOf }: Priced<unknown>, { size, network, nodeOf, isElement }: Landscape): Origins {
  const { start, head } = network;
  const slots = new Map<number, number>();
  for (let v = 0; v < size; v++)
    for (let s = start[v]; s < start[v + 1]; s++) if (isElement[s] === 1) slots.set(v * size + head[s], s);
  const ids = new IntList();
  const elements = new IntList();
  const weights: number[] = [];
  const enter = (arc: number, backwards: boolean, slot?: number): void => {
    const id = idOf?.(arc) ?? arc;
    if (slot === undefined || id < 0 || terrain.weight(arc, backwards) < 0) return;
    ids.push(id);
    elements.push(slot);
    weights.push(terrain.weight(arc, backwards));
  };
  for (let arc = 0; arc < terrain.tails.length; arc++) {
    const tail = nodeOf[terrain.tails[arc]];
    const next = nodeOf[terrain.heads[arc]];
    if (tail === next) continue;
    enter(arc, false, slots.get(tail * size + next));
    enter(arc, true, slots.get(next * size + tail));
  }
  return { ids: ids.done(), elements: elements.done(), weights: Float64Array.from(weights) };
}

function groundOf<S>(priced: Priced<S>, { region, best }: ReturnType<typeof regionWithin>): Ground<S> {
  const { land, budget, cheapest, cutter } = region;
  const { mate } = land.network;
  const demanded = region.demands.map((demand) => slotsOf(land, demand));
  const pinsOf = ({ elements }: Solution): Pin[] =>
    demanded.flatMap((ways) => endsOf(land, ways.find((way) => elements.includes(way)) as number));
  const meet: Ground["meet"] = (pause) => {
    const cuts: MinimalCuts = new MinimalCuts(region, () => pause(cuts.steps));
    return cuts.cheapest({ held: demanded, lacked: [] }, budget);
  };
  return {
    budget,
    cheapest,
    isFlat: isFlat(land),
    demanded,
    weight: land.weight,
    twins: land.twoWay && { mate, weight: land.twoWay },
    mayNarrowOn: region.mayNarrowOn,
    pass: land.pass,
    steps: () => cutter.passes * land.pass,
    solutionAt: (side) => solutionAt(land, side),
    sharedWeight: (a, b) => sharedWeight(land, a, b),
    cheapestAt: (rate, prices, like) => cutter.solve(rate, prices, pinsOf(like)),
    frontier: (objective, start, pause) => frontierOf(land, demanded, objective, start, pause),
    pieces: (a, b, prices) => piecesBetween(land, a.side, b.side, prices),
    list: (pause) => listSides(region, demanded, pause),
    meet: demanded.length <= FEW_DEMANDS ? meet : undefined,
    settle: (queries, start, pace) => settleQueries(region, demanded, queries, start, pace),
    origins: () => originsOf(priced, land),
    reference: () => (priced.unsteeredSolution ?? priced.solution)((node) => best[node] === 1),
    named: ({ side, cost }) => priced.solution((node) => side[land.nodeOf[node]] === 1, cost),
  };
}

/** @internal A terrain as the search takes it. */
export function closedSets<S>(priced: Priced<S>): Costed<S> {
  return {
    ...priced,
    objective: priced.terrain.kind === "cuts" ? leastOverlap : mostDiverse,
    ground: (budgetAt, pace) => groundOf(priced, regionWithin(priced, budgetAt, pace)),
  };
}
