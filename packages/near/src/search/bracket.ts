import { divisor } from "@div/core";
import { untilSpent } from "../effort.js";
import type { Corner, Frontier, Solution } from "../ground.js";
import { plainBound, Tally, type Task } from "./loss.js";

/** The whole multipliers stay below this, so that they are exact. */
const LARGEST_MULTIPLIER = 2 ** 50;
/** A ratio past 2 to this power, either way, is past every corner, since costs and losses are below 2^53. */
const WIDEST_RATIO = 60;

/** Where a corner lies. */
export type Point = Pick<Corner, "cost" | "loss">;

/** The whole multipliers a and b at which two corners are equally good. */
export function chord(cheap: Point, dear: Point): [a: number, b: number] {
  const a = cheap.loss - dear.loss;
  const b = dear.cost - cheap.cost;
  const common = divisor(a, b) || 1;
  return [a / common, b / common];
}

/** Whether a corner lies strictly below the line through two others. */
export function isBelow(corner: Point, cheap: Point, dear: Point): boolean {
  const [a, b] = chord(cheap, dear).map(BigInt);
  return a * BigInt(corner.cost - cheap.cost) + b * BigInt(corner.loss - cheap.loss) < 0n;
}

/** A number that divides every loss. */
export function unitOf({ ground, objective: { stakes } }: Task): number {
  const amounts = [ground.weight, ground.twins?.weight, stakes?.weight, stakes?.twinWeight, stakes?.lean];
  const within = (common: number, amount: number): number => (common === 1 ? 1 : divisor(Math.abs(amount), common));
  return amounts.reduce((common, some) => some?.reduce(within, common) ?? common, 0) || 1;
}

/** The sides of the corners nearest to a total budget, as far as they were found, and a proved bound on the loss. */
export interface Bracket {
  readonly starts: readonly (() => Uint8Array[])[];
  readonly bound: number;
}

/**
 * Walks the frontier of total cost against loss to k times the budget. Every corner on the way gives a Lagrangian bound,
 * and the two around the budget give the best.
 */
export function bracketOf(task: Task, start: Solution, solve: Frontier, slack = 0): Bracket {
  const { k } = task.objective;
  const most = k * task.ground.budget;
  const unit = unitOf(task);
  let bound = plainBound(task);
  let cheap: Corner | undefined;
  let cheaper: Corner | undefined;
  let dear: Corner | undefined;
  const visit = (a: number, b: number): Corner => {
    const corner = solve(a, b);
    bound = Math.max(bound, Math.ceil(corner.boundAt(most) / unit) * unit);
    return corner;
  };
  const keep = (corner: Corner): void => {
    if (corner.cost > most) {
      dear = corner;
    } else {
      cheaper = cheap;
      cheap = corner;
    }
  };
  untilSpent(() => {
    // The first ratio is a guess, by default the tolerance over the loss. It changes by ever larger factors until the budget is passed.
    const spare = most - k * start.cost + 1;
    const worst = new Tally(task).lossOf(Array(k).fill(start));
    const gain = Math.max(1, task.objective.marginal(k - 1) - task.objective.marginal(0));
    let ratio = task.ground.reachOf ? task.ground.reachOf(spare) / gain : spare / Math.max(unit, worst - bound);
    for (let leap = 2; !(cheap && dear) && !(cheap && cheap.loss <= bound) && leap < 2 ** WIDEST_RATIO; leap *= 2) {
      keep(visit(Math.ceil(Math.min(1 / ratio, LARGEST_MULTIPLIER)), Math.ceil(Math.min(ratio, LARGEST_MULTIPLIER))));
      ratio *= dear ? 1 / leap : leap;
      if (Math.abs(Math.log2(ratio)) > WIDEST_RATIO) break;
    }
    while (cheap && dear && cheap.loss > bound && cheap.loss > dear.loss) {
      // No corner can raise the bound above the chord.
      const onChord = cheap.loss + ((dear.loss - cheap.loss) * (most - cheap.cost)) / (dear.cost - cheap.cost);
      if (slack > 0 && onChord - bound <= slack * Math.abs(bound)) break;
      const corner = visit(...chord(cheap, dear));
      if (!isBelow(corner, cheap, dear)) break;
      keep(corner);
    }
  });
  const blend = dear && cheap?.towards?.bind(cheap, dear, most);
  return {
    starts: [blend, cheap?.sides, dear?.sides, cheaper?.sides].filter((start) => start !== undefined),
    bound: bound + 0,
  };
}
