// What it costs to hold or to lack each element, by small flows from the maximum one.

import type { Pace } from "@div/core";
import { EFFORT, SPENT, spend, stepsFor, untilSpent } from "../effort.js";
import type { Query, Solution } from "../ground.js";
import type { Pin } from "./cutter.js";
import { MinimalCuts } from "./minimal.js";
import { Probe } from "./probe.js";
import type { Region } from "./region.js";

/** The passes that the first try at one element may take. Most need a few branches, and some would use up any effort. */
const FIRST_PASSES = 40;
/** Each further try may take this many times as long, so that the earlier ones are a small part of it. */
const GROWTH = 8;

/** What the cheapest side that answers a query costs more than the cheapest of all, up to past `room`. */
function extraFor(probe: Probe, { land }: Region, { ways, has }: Query, room: number): number {
  const { head, mate } = land.network;
  const tail = head[mate[ways[0]]];
  const next = head[ways[0]];
  const attempt = (...pins: Pin[]): number => probe.attempt(pins, room);
  if (has) return Math.min(attempt([tail, 1], [next, -1]), ways.length > 1 ? attempt([tail, -1], [next, 1]) : Infinity);
  if (ways.length > 1) return Math.min(attempt([tail, 1], [next, 1]), attempt([tail, -1], [next, -1]));
  return Math.min(attempt([tail, -1]), attempt([next, 1]));
}

/** Finds the minimal cuts behind some lower bounds, the closest calls first. Each cut also answers for its other elements. */
function confirm(
  region: Region,
  demanded: readonly number[][],
  queries: readonly Query[],
  spent: (steps: number) => void,
): void {
  const { land, budget } = region;
  const cheapestWith = new Float64Array(land.cost.length).fill(Infinity);
  let end = 0;
  const cuts: MinimalCuts = new MinimalCuts(region, () => {
    if (cuts.steps > end) throw SPENT;
    spent(cuts.steps);
  });
  const isOpen = (query: Query): boolean => {
    if (query.has) query.most = Math.min(query.most, ...query.ways.map((slot) => cheapestWith[slot]));
    return query.least < query.most && query.least <= budget;
  };
  const answer = (query: Query): void => {
    const { ways, has } = query;
    const wants = { held: has ? [ways, ...demanded] : demanded, lacked: has ? [] : ways };
    const isDone = untilSpent(() => {
      const found = cuts.cheapest(wants, Math.min(budget, query.most - 1));
      query.most = found?.cost ?? query.most;
      for (const slot of found?.elements ?? []) cheapestWith[slot] = Math.min(cheapestWith[slot], query.most);
    });
    query.least = isDone ? query.most : Math.max(query.least, cuts.least);
  };
  let open = queries.filter(isOpen).sort((a, b) => a.least - b.least);
  untilSpent(() => {
    for (let passes = FIRST_PASSES; open.length > 0; passes *= GROWTH) {
      for (const query of open) {
        spent(cuts.steps);
        end = cuts.steps + passes * land.pass;
        if (isOpen(query)) answer(query);
      }
      open = open.filter(isOpen);
    }
  });
  for (const query of open) isOpen(query);
}

/**
 * In a lattice the cheapest side answers a query. So it does for a cut that is to lack an element, since a cut only
 * loses elements as it is made minimal. A cut that is to hold one may lose just that, so there the side gives a lower bound.
 */
export function settleQueries(
  region: Region,
  demanded: readonly number[][],
  queries: readonly Query[],
  start: Solution,
  pace: Pace,
): void {
  const { land, budget, cheapest, cutter } = region;
  const steps = stepsFor(EFFORT.regrets, land.pass, pace);
  const tolerance = budget - cheapest.cost;
  const probe: Probe = new Probe(cutter.network, tolerance, () => spend(pace, "pricing", probe.work, steps));
  const isExact = ({ has }: Query): boolean => land.kind === "lattice" || (!has && demanded.length === 0);
  // A side that crosses a slot pays at least the room that is left in it, which is a bound for what the steps do not reach.
  const roomIn = ({ ways, has }: Query): number =>
    has ? Math.min(...ways.map((slot) => cutter.network.residual[slot])) : 0;
  for (const query of queries) query.least = Math.max(start.cost, cheapest.cost + roomIn(query));
  const isPriced = untilSpent(() => {
    for (const query of queries.toSorted((a, b) => a.least - b.least)) {
      query.least = Math.max(query.least, cheapest.cost + extraFor(probe, region, query, tolerance));
      if (isExact(query)) query.most = query.least;
    }
  });
  if (isPriced && land.kind === "cuts")
    confirm(region, demanded, queries, (taken) => spend(pace, "pricing", probe.work + taken, steps));
}
