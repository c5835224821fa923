import type { Ground, Piece, Solution } from "../ground.js";
import { flipped } from "./pieces.js";

/** The pieces whose swap brings two costs that are `gap` apart nearest to each other, taken from the largest down. */
function evening(pieces: readonly Piece[], gap: number): Piece[] {
  const rest = pieces.toSorted((x, y) => Math.abs(y.cost) - Math.abs(x.cost));
  // The gap if every piece were shared out half and half. Each then goes to the side that narrows it.
  let left = rest.reduce((sum, { cost }) => sum + cost, gap);
  return rest.filter(({ cost }) => {
    const swapped = Math.abs(left + cost) < Math.abs(left - cost);
    left += swapped ? cost : -cost;
    return swapped;
  });
}

/**
 * The solutions of some sides, with their costs evened out until all are within the budget or `swaps` have been tried.
 * Swapping a piece between two solutions changes neither their total cost nor how often any element is held.
 */
export function balanced(ground: Ground, sides: readonly Uint8Array[], swaps: number): Solution[] {
  const { budget, solutionAt } = ground;
  const members = sides.map(solutionAt);
  let left = swaps;
  const even = (dear: number, cheap: number): boolean => {
    const { side, cost } = members[dear];
    const other = members[cheap];
    if (cost <= budget || other.cost >= cost || left-- <= 0) return false;
    const pieces = evening(ground.pieces(members[dear], other, ground.weight), cost - other.cost);
    const change = pieces.reduce((sum, piece) => sum + piece.cost, 0);
    if (!(Math.max(cost + change, other.cost - change) < cost)) return false;
    members[dear] = solutionAt(flipped(side, pieces));
    members[cheap] = solutionAt(flipped(other.side, pieces));
    return true;
  };
  for (let moved = true; moved && left > 0; ) {
    members.sort((a, b) => a.cost - b.cost);
    moved = members.findLastIndex((_, dear) => members.some((_, cheap) => even(dear, cheap))) >= 0;
  }
  return members;
}
