import { checkpoint, fromUnits, InputError, type Note, note, option, type RunOptions, say } from "@div/core";
import type { TradeoffPoint } from "../types.js";
import { totalCost } from "./cutter.js";
import { EFFORT, PASSES_IN_A_PAUSE, SPENT, stepsFor, untilSpent } from "./effort.js";
import { type Corner, chord, Frontier, isBelow } from "./frontier.js";
import type { Goal } from "./loss.js";
import { checkSums, type Priced, regionOf } from "./priced.js";

const PARTIAL = note(
  "tradeoff-partial",
  "The search stopped before it had found every row of the trade-off. The rows given are exact.",
);

/** The corners among points on a frontier: by rising cost, each with a lower loss, and none on a straight line. */
function cornersOf(points: readonly Corner[]): Corner[] {
  const hull: Corner[] = [];
  for (const point of points.toSorted((a, b) => a.cost - b.cost || a.loss - b.loss)) {
    if (hull.length > 0 && point.loss >= hull[hull.length - 1].loss) continue;
    while (hull.length > 1 && !isBelow(hull[hull.length - 1], hull[hull.length - 2], point)) hull.pop();
    hull.push(point);
  }
  return hull;
}

/** Finds the two ends by ever more lopsided prices, and then looks under each chord, the long ones first. */
function trace(solve: (a: number, b: number) => Corner, leastCost: number, leastLoss: number, found: Corner[]): void {
  const LARGEST = 2 ** 52;
  const middle = solve(1, 1);
  let cheap = middle;
  let dear = middle;
  for (let a = 4; cheap.cost > leastCost && a <= LARGEST; a *= 4) cheap = solve(a, 1);
  for (let b = 4; dear.loss > leastLoss && b <= LARGEST; b *= 4) dear = solve(1, b);
  const known = cornersOf(found);
  const gaps = known.slice(1).map((next, at) => [known[at], next]);
  for (const [left, right] of gaps) {
    const corner = solve(...chord(left, right));
    const isBetween =
      left.cost < corner.cost && corner.cost < right.cost && corner.loss < left.loss && corner.loss > right.loss;
    if (isBetween && isBelow(corner, left, right)) gaps.push([left, corner], [corner, right]);
  }
}

/** The corners of the frontier of mean cost against overlap or diversity, for k solutions of any cost. */
export function tradeoffOf(
  priced: Priced<unknown>,
  goal: Goal,
  run: RunOptions,
): { tradeoff: TradeoffPoint[]; notes: Note[] } {
  if (priced.demands.length > 0) {
    throw new InputError(
      say`cannot be used with ${option("require")}, since a cut might not need what it is made to hold`,
      { path: "tradeoff" },
    );
  }
  const { land, cheapest } = regionOf(priced.terrain, [], run);
  checkSums(land, goal.k, totalCost(land));
  const found: Corner[] = [];
  let pauses = stepsFor(EFFORT.tradeoff, land.pass) / (PASSES_IN_A_PAUSE * land.pass);
  const frontier = new Frontier(land, goal, cheapest, () => {
    checkpoint(run, "tracing the trade-off", found.length);
    if (pauses-- <= 0) throw SPENT;
  });
  const solve = (a: number, b: number): Corner => {
    // The levels of hundreds of corners would fill the memory.
    found.push({ ...frontier.solve(a, b, "exact"), levels: new Int32Array() });
    return found[found.length - 1];
  };
  const complete = untilSpent(() => trace(solve, goal.k * cheapest.cost, frontier.solve(0, 1, "exact").loss, found));
  const tradeoff = cornersOf(found).map(({ cost, loss }) => ({
    meanCost: (priced.sign * cost) / (goal.k * 10 ** priced.places) + 0,
    [land.kind === "cuts" ? "overlap" : "diversity"]: fromUnits(Math.abs(loss), priced.weightPlaces),
  }));
  const rounded = priced.rounded ? [note("tradeoff-rounded", ["For the trade-off: ", priced.rounded.phrase])] : [];
  return { tradeoff, notes: [...(complete ? [] : [PARTIAL]), ...rounded] };
}
