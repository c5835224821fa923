// Families of k solutions, scored from the definitions.
import type { Item } from "./brute-force.js";

/** A solution with its cost, which is a whole number. */
export interface Priced {
  readonly items: readonly Item[];
  readonly cost: number;
}

interface Point {
  readonly cost: number;
  readonly loss: number;
}

/** Every multiset of k of the solutions. */
export function families<T>(all: readonly T[], k: number): T[][] {
  if (k === 0) return [[]];
  return all.flatMap((first, at) => families(all.slice(at), k - 1).map((rest) => [first, ...rest]));
}

/** The overlap of a family, or its negated diversity. */
export function lossOf(family: readonly Priced[], goal: "overlap" | "diversity", measure: "sum" | "cov"): number {
  const uses = new Map<Item["key"], { weight: number; times: number }>();
  for (const { key, weight = 1 } of family.flatMap(({ items }) => items)) {
    uses.set(key, { weight, times: 1 + (uses.get(key)?.times ?? 0) });
  }
  let loss = 0;
  for (const { weight, times } of uses.values()) {
    if (goal === "overlap") loss += weight * (measure === "sum" ? (times * (times - 1)) / 2 : times - 1);
    else loss -= weight * (measure === "sum" ? times * (family.length - times) : 1);
  }
  return loss;
}

function turnsUp(a: Point, b: Point, c: Point): boolean {
  return BigInt(b.cost - a.cost) * BigInt(c.loss - a.loss) > BigInt(c.cost - a.cost) * BigInt(b.loss - a.loss);
}

/** The corners of the lower convex hull, from the cheapest point to the one with the least loss. */
export function lowerHull(points: readonly Point[]): Point[] {
  const hull: Point[] = [];
  for (const point of points.toSorted((a, b) => a.cost - b.cost || a.loss - b.loss)) {
    if (hull.length > 0 && point.loss >= hull[hull.length - 1].loss) continue;
    while (hull.length > 1 && !turnsUp(hull[hull.length - 2], hull[hull.length - 1], point)) hull.pop();
    hull.push(point);
  }
  return hull;
}
