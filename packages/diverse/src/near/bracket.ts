import { divisor } from "../weights.js";
import { untilSpent } from "./effort.js";
import { type Corner, chord, Frontier, isBelow } from "./frontier.js";
import { narrowed } from "./landscape.js";
import { type Goal, plainBound, Tally } from "./loss.js";
import type { Region } from "./region.js";
import { type Solution, solutionAt } from "./solution.js";

/** The corners nearest to a total budget, as far as they were found, and a proved bound on the loss. */
export interface Bracket {
  readonly corners: readonly Corner[];
  readonly bound: number;
}

/**
 * A frontier on which the demands that can be met in only one direction are met. Its corners are in the nodes of the
 * region's own landscape.
 * @param demanded For each demand, the slots that would meet it.
 * @param start A solution that meets the demands.
 */
export function steeredFrontier(
  { land }: Pick<Region, "land">,
  goal: Goal,
  demanded: readonly number[][],
  start: Solution,
  pause: () => void,
): (a: number, b: number) => Corner {
  const { head, mate } = land.network;
  const pinned = new Int8Array(land.size);
  for (const [slot] of demanded.filter((ways) => ways.length === 1)) {
    pinned[head[mate[slot]]] = 1;
    pinned[head[slot]] = -1;
  }
  const same = { ...land, nodeOf: Int32Array.from(pinned.keys()) };
  const steered = pinned.some(Boolean) ? narrowed(same, () => false, pinned) : same;
  const side = new Uint8Array(steered.size);
  for (let v = 0; v < land.size; v++) side[steered.nodeOf[v]] = start.side[v];
  const frontier = new Frontier(steered, goal, solutionAt({ ...steered, kind: "lattice" }, side), pause);
  return (a, b) => {
    const corner = frontier.solve(a, b);
    return { ...corner, levels: steered.nodeOf.map((v) => corner.levels[v]) };
  };
}

/**
 * Walks the frontier of total cost against loss to k times the budget. Every corner on the way gives a Lagrangian bound,
 * and the two around the budget give the best.
 */
export function bracketOf(
  region: Region,
  goal: Goal,
  start: Solution,
  solve: (a: number, b: number) => Corner,
): Bracket {
  const { land, budget } = region;
  const most = goal.k * budget;
  const unit = land.weight.reduce((common, weight) => (common === 1 ? 1 : divisor(weight, common)), 0) || 1;
  let bound = plainBound(land, goal);
  let cheap: Corner | undefined;
  let cheaper: Corner | undefined;
  let dear: Corner | undefined;
  const visit = (a: number, b: number): Corner => {
    const corner = solve(a, b);
    bound = Math.max(bound, Math.ceil(corner.boundAt(most) / unit) * unit);
    return corner;
  };
  const keep = (corner: Corner): void => {
    if (corner.cost > most) dear = corner;
    else [cheaper, cheap] = [cheap, corner];
  };
  untilSpent(() => {
    // The first guess trades the whole tolerance for the whole loss. Each further one leaps until the budget is passed.
    const spare = most - goal.k * start.cost + 1;
    const worst = new Tally(land, goal).lossOf(Array(goal.k).fill(start));
    let ratio = spare / Math.max(unit, worst - bound);
    for (let leap = 2; !(cheap && dear) && !(cheap && cheap.loss <= bound) && leap < 2 ** 64; leap *= 2) {
      keep(visit(Math.ceil(Math.min(1 / ratio, 2 ** 50)), Math.ceil(Math.min(ratio, 2 ** 50))));
      ratio *= dear ? 1 / leap : leap;
      if (Math.abs(Math.log2(ratio)) > 60) break;
    }
    while (cheap && dear && cheap.loss > bound && cheap.loss > dear.loss) {
      const corner = visit(...chord(cheap, dear));
      if (!isBelow(corner, cheap, dear)) break;
      keep(corner);
    }
  });
  return { corners: [cheap, dear, cheaper].filter((corner) => corner !== undefined), bound: bound + 0 };
}
