// Saved solutions in the terms of a ground.
import { seededRandom } from "@div/core";
import type { Held } from "@div/problem";
import type { Ground, Origins } from "./ground.js";
import type { Objective, Stakes } from "./objective.js";

/** How much of each element's weight some solutions hold, in all. With `most` at 1, what several hold counts once. */
export function heldOf(
  ground: Ground,
  { ids, elements, weights }: Origins,
  saved: readonly Held[],
  most = Infinity,
): Float64Array {
  const uses = new Map<number, number>();
  for (const one of saved) for (const id of one.ids) uses.set(id, Math.min(most, (uses.get(id) ?? 0) + 1));
  const held = new Float64Array(ground.weight.length);
  for (let row = 0; row < ids.length; row++) held[elements[row]] += weights[row] * (uses.get(ids[row]) ?? 0);
  return held;
}

/** Tells the saved solutions by a sum of random marks of their elements, which others almost never have. */
function recognizer(ground: Ground, { ids, elements }: Origins, saved: readonly Held[]): Stakes["isSeen"] {
  const markOf = (id: number): number => seededRandom(id)();
  const marks = new Float64Array(ground.weight.length);
  for (let row = 0; row < ids.length; row++) marks[elements[row]] += markOf(ids[row]);
  const sumOf = (some: Int32Array, mark: (at: number) => number): number =>
    some.reduce((sum, at) => (sum + mark(at)) % 1, 0);
  const seen = new Set(saved.flatMap((one) => (one.lost.length > 0 ? [] : sumOf(one.ids, markOf))));
  const known = new WeakMap<Int32Array, boolean>();
  return (held) => {
    if (!known.has(held)) known.set(held, seen.has(sumOf(held, (element) => marks[element])));
    return known.get(held) as boolean;
  };
}

/** The objective with saved solutions counted in. What they lose among themselves is left out of the loss. */
export function withSaved(objective: Objective, ground: Ground, origins: Origins, saved: readonly Held[]): Objective {
  const isCoverage = objective.measure === "cov";
  const held = heldOf(ground, origins, saved, isCoverage ? 1 : Infinity);
  const stakes = {
    count: saved.length,
    weight: ground.weight,
    lean: held.map((amount, element) => objective.leanOf(ground.weight[element], amount, saved.length)),
    isSeen: recognizer(ground, origins, saved),
  };
  if (!isCoverage) return { ...objective, stakes };
  const { ids, weights } = origins;
  const isTwoWay = (row: number): boolean => ids[row] === ids[row - 1] || ids[row] === ids[row + 1];
  const twoWay =
    ground.twins &&
    heldOf(ground, { ...origins, weights: weights.map((weight, row) => (isTwoWay(row) ? weight : 0)) }, saved, 1);
  const weight = ground.weight.map((amount, element) => amount - held[element]);
  const twinWeight = twoWay && ground.twins?.weight.map((amount, element) => amount - twoWay[element]);
  return { ...objective, stakes: { ...stakes, weight, twinWeight } };
}
