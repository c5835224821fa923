import { checkpoint, fromUnits, InputError, isOver, type Note, note, option, type Pace, say } from "@div/core";
import type { TradeoffPoint } from "@div/problem";
import { EFFORT, PASSES_IN_A_PAUSE, SPENT, stepsFor, untilSpent } from "./effort.js";
import type { Costed } from "./ground.js";
import type { Goal } from "./objective.js";
import { chord, isBelow, type Point } from "./search/bracket.js";
import { checkSums } from "./search/loss.js";

/** No loss or cost reaches twice this, so at this multiplier the other only breaks ties. */
const LARGEST = 2 ** 52;

const PARTIAL = note(
  "tradeoff-partial",
  "The search stopped before it had found every row of the trade-off. The rows given are exact.",
);

/** The corners among points on a frontier: by rising cost, each with a lower loss, and none on a straight line. */
function cornersOf(points: readonly Point[]): Point[] {
  const hull: Point[] = [];
  for (const point of points.toSorted((a, b) => a.cost - b.cost || a.loss - b.loss)) {
    if (hull.length > 0 && point.loss >= hull[hull.length - 1].loss) continue;
    while (hull.length > 1 && !isBelow(hull[hull.length - 1], hull[hull.length - 2], point)) hull.pop();
    hull.push(point);
  }
  return hull;
}

/** Finds the two ends by ever more lopsided prices, and then looks under each chord, the long ones first. */
function trace(solve: (a: number, b: number) => Point, leastCost: number, leastLoss: number, found: Point[]): void {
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
  costed: Costed<unknown>,
  goal: Goal,
  run: Pace,
): { tradeoff: TradeoffPoint[]; notes: Note[] } {
  const ground = costed.ground(() => Infinity, run);
  const objective = costed.objective(goal);
  if (ground.demanded.length > 0) {
    const reason = say`cannot be used with ${option("require")}, since a solution might not need what it is made to hold`;
    throw new InputError(reason, { path: "tradeoff" });
  }
  checkSums({ ground, objective });
  const found: Point[] = [];
  let pauses = stepsFor(EFFORT.tradeoff, ground.pass, run) / (PASSES_IN_A_PAUSE * ground.pass);
  const frontier = ground.frontier(objective, ground.cheapest, () => {
    checkpoint(run, "tracing the trade-off", found.length);
    if (pauses-- <= 0 || isOver(run)) throw SPENT;
  });
  const solve = (a: number, b: number): Point => {
    // The sides of hundreds of corners would fill the memory.
    const { cost, loss } = frontier(a, b, "exact");
    found.push({ cost, loss });
    return { cost, loss };
  };
  const complete = untilSpent(() => trace(solve, goal.k * ground.cheapest.cost, frontier(0, 1, "exact").loss, found));
  const tradeoff = cornersOf(found).map(({ cost, loss }) => ({
    meanCost: (costed.sign * cost) / (goal.k * 10 ** costed.places) + 0,
    [objective.name]: fromUnits(Math.abs(loss), costed.weightPlaces),
  }));
  const rounded = costed.rounded ? [note("tradeoff-rounded", ["For the trade-off: ", costed.rounded.phrase])] : [];
  return { tradeoff, notes: [...(complete ? [] : [PARTIAL]), ...rounded] };
}
