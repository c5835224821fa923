import { isOver, type Pace } from "@div/core";
import type { Piece } from "../ground.js";
import { type Family, isBetter, MOST_COMPARED, type Task } from "./loss.js";
import { flipped } from "./pieces.js";
import type { Pool } from "./pool.js";

/** Tries in a row, for each member, that gain nothing before it stops. Most partners of a member are met by then. */
const PATIENCE = 60;
/** What a try counts for, in passes over the ground: it finds the pieces and builds two solutions. */
const PASSES_IN_A_TRY = 10;

/** About half of the pieces, at random, whose costs add up to between `least` and `most`. Nothing if no such are found. */
export function someOf(
  pieces: readonly Piece[],
  least: number,
  most: number,
  random: () => number,
): Set<Piece> | undefined {
  const shuffled = pieces
    .map((piece) => ({ piece, key: random() }))
    .sort((a, b) => a.key - b.key)
    .map(({ piece }) => piece);
  const chosen = new Set(shuffled.filter(() => random() < 0.5));
  const miss = (sum: number): number => Math.max(least - sum, sum - most, 0);
  let sum = [...chosen].reduce((total, { cost }) => total + cost, 0);
  for (const piece of shuffled) {
    const next = sum + (chosen.has(piece) ? -piece.cost : piece.cost);
    if (miss(next) >= miss(sum)) continue;
    sum = next;
    if (!chosen.delete(piece)) chosen.add(piece);
  }
  return miss(sum) === 0 ? chosen : undefined;
}

/**
 * Swaps pieces between members to make them distinct and move the closest apart. That leaves the loss as it is, since no
 * element changes how often it is held.
 */
export function spreadOut(
  task: Task,
  start: Family,
  pool: Pool,
  steps: number,
  random: () => number,
  pace: Pace,
): Family {
  const { budget, pass, weight, pieces: piecesOf, solutionAt } = task.ground;
  const k = start.members.length;
  let family = start;
  let tries = steps / (PASSES_IN_A_TRY * pass + k * Math.min(k, MOST_COMPARED) * start.members[0].elements.length);
  for (let idle = 0; idle < PATIENCE * k && tries-- > 0 && !isOver(pace); idle++) {
    const places = [Math.floor(random() * k), Math.floor(random() * k)];
    const [a, b] = places.map((at) => family.members[at]);
    const pieces = piecesOf(a, b, weight);
    const chosen = pieces.length > 1 && someOf(pieces, b.cost - budget, budget - a.cost, random);
    if (!chosen) continue;
    const swapped = [a, b].map(({ side }) => solutionAt(flipped(side, chosen)));
    // A solution may have dropped elements that it no longer needs, and then the loss is no longer known.
    const isSwap = swapped[0].weight + swapped[1].weight === a.weight + b.weight;
    if (!isSwap || !swapped.every((one) => one.cost <= budget && pool.add(one))) continue;
    const next = { ...family, members: family.members.with(places[0], swapped[0]).with(places[1], swapped[1]) };
    if (!isBetter(task, next, family)) continue;
    family = next;
    idle = 0;
  }
  return family;
}
