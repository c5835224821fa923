import {
  checkExact,
  decimalPlaces,
  expectNames,
  InfeasibleError,
  joinNotes,
  note,
  notesOf,
  quote,
  toUnits,
} from "@div/core";
import { findElement, type SteeringOptions } from "@div/lattice";
import { LARGEST_TOTAL, type Priced } from "@div/near";
import { budgetOf } from "@div/problem";
import { flowArcs } from "./arcs.js";
import type { MinimumCuts } from "./cut-lattice.js";
import type { CutProblem } from "./problem.js";
import type { Cut } from "./types.js";

/** The sums over k cuts must be exact too, so one cut gets less room than the whole network. */
const LARGEST_CUT = 2 ** 44;

/** Capacities as whole numbers. One above `most` is in no cut that matters, so it becomes endless. */
function inUnits(capacity: Float64Array, most: number): { units: Float64Array; places: number; rounded: boolean } {
  let wanted = 0;
  let total = 0;
  for (const amount of capacity) {
    if (amount > most || amount === Infinity) continue;
    wanted = Math.max(wanted, decimalPlaces(amount));
    total += 2 * amount;
  }
  checkExact((total * 2 ** 53) / LARGEST_TOTAL, "eight times the sum of the capacities");
  let places = wanted;
  const fits = (): boolean =>
    total * 10 ** places <= LARGEST_TOTAL && Math.min(most, total) * 10 ** places <= LARGEST_CUT;
  while (places > 0 && !fits()) places--;
  // What carries anything at all must still be cut, so it never rounds to 0.
  const units = capacity.map((amount) => (amount > most ? Infinity : amount && Math.max(1, toUnits(amount, places))));
  return { units, places, rounded: places < wanted };
}

/** All the cuts of a problem with their costs, without the edges or vertices that are too dear for any within the tolerance. */
export function pricedCuts(
  problem: CutProblem,
  cuts: MinimumCuts,
  steering: SteeringOptions,
  within?: unknown,
): Priced<Cut> {
  const { naming, notes } = cuts.lattice;
  const arcs = flowArcs(problem);
  const { tails, heads, twoWay } = arcs;
  const most = within === undefined ? Infinity : budgetOf(cuts.value, cuts.scaled.places, within).amount;
  const { units, places, rounded } = inUnits(arcs.capacity, most * (1 + 1e-9));
  const byCount = problem.weigh === "count";
  const runs = (arc: number, backwards: boolean): boolean => units[arc] > 0 && (!backwards || twoWay?.[arc] === 1);
  const weight = (arc: number, backwards: boolean): number =>
    !runs(arc, backwards) || units[arc] === Infinity ? -1 : byCount ? 1 : units[arc];
  const terrainWithout = (forbidden: ReadonlySet<number>): Priced<Cut>["terrain"] => ({
    ...arcs,
    kind: "cuts",
    cost: (arc, backwards) =>
      !runs(arc, backwards) ? 0 : forbidden.size > 0 && forbidden.has(arc) ? Infinity : units[arc],
    weight,
    twoWayWeight: twoWay && ((arc: number): number => Math.max(0, weight(arc, true))),
  });
  const forbidden = new Set(expectNames(steering.forbid, "forbid").map((text) => findElement(naming, text, "forbid")));
  const demands = expectNames(steering.require, "require").map((text) => {
    const arc = findElement(naming, text, "require");
    if (units[arc] > 0 && units[arc] < Infinity) return { tail: tails[arc], head: heads[arc], twoWay: runs(arc, true) };
    throw new InfeasibleError(`cannot require ${quote(text)}: it is in no cut within the budget`);
  });
  const rounding = `The capacities have too many digits for exact sums, so they were rounded to ${places} decimal places.`;
  return {
    terrain: terrainWithout(forbidden),
    demands,
    unsteered: forbidden.size > 0 ? terrainWithout(new Set()) : undefined,
    places,
    weightPlaces: byCount ? 0 : places,
    sign: 1,
    rounded: rounded ? note("rounded", `${rounding} The result holds for the rounded ones.`) : undefined,
    notes: joinNotes(notesOf(notes).filter(({ code }) => code !== "rounded")),
    solution(holds): Cut {
      const crossed: number[] = [];
      for (let arc = 0; arc < tails.length; arc++) {
        const inside = holds(tails[arc]);
        if (inside !== holds(heads[arc]) && runs(arc, !inside)) crossed.push(arc);
      }
      return naming.solution(Int32Array.from(crossed));
    },
  };
}
